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
