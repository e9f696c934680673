// The module worker of a built site. If it has a name, that is the lesson whose part of the core it should load.
import { load } from "./browser.js";
import { fetchCore } from "./fetch-core.js";
import { serveCore } from "./worker-server.js";

async function loadPart(lesson: string): ReturnType<typeof load> {
  return load({ wasmBinary: await fetchCore(new URL(`cores/${encodeURIComponent(lesson)}.wasm`, import.meta.url)) });
}

// Begun at once, so that the download does not wait for the page's first call.
const engine = self.name ? loadPart(self.name).catch(() => load()) : load();
engine.catch(() => {});
serveCore(() => engine);

// The core is compiled as it runs, so drawing any variant while the page is still loading makes the real one quick.
self.addEventListener("message", ({ data }) => {
  if (data?.rehearse) engine.then((sp) => sp.variant(JSON.parse(data.rehearse), 1)).catch(() => {});
});
