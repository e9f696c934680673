// Assets that are fetched from a built site, which may be on another origin.
import { startWorker } from "../../wasm/src/worker-client.js";
import { type Assets, assetUrl } from "../assets.js";
import { messageOf } from "../core.js";
import type { Lab } from "../lab/define.js";

export const encodePath = (path: string) => path.split("/").map(encodeURIComponent).join("/");

/** `what` names the file for the reader, as in `The exercise "kkt/all-points"`. */
export async function download(url: URL, what: string): Promise<Response> {
  const response = await fetch(url).catch(() => {
    throw new Error(`${what} did not load: ${url.href} is out of reach, or this page is not allowed to read it.`);
  });
  if (response.status === 404) throw new Error(`${what} was not found at ${url.href}.`);
  if (!response.ok) throw new Error(`${what} did not load: the server answered ${response.status}.`);
  return response;
}

const failedImports = new Map<string, number>();

/** A browser remembers that an import failed, so each new try asks for a new address. */
export async function importAsset<Module>(path: string, what: string): Promise<Module> {
  const failures = failedImports.get(path) ?? 0;
  try {
    return await import(assetUrl(failures > 0 ? `${path}?try=${failures}` : path).href);
  } catch (error) {
    failedImports.set(path, failures + 1);
    throw new Error(`${what} could not be loaded. ${messageOf(error)}`);
  }
}

/** A lesson's page names its part of the core. Only its first worker gets that, since the part may be why it died. */
function takeCoreName(): string {
  const tag = document.querySelector<HTMLMetaElement>("meta[name=saddlepoint-core]");
  tag?.remove();
  return tag?.content ?? "";
}

export const siteAssets: Assets = {
  async exercise(name) {
    return (await download(assetUrl(`exercises/${encodePath(name)}.json`), `The exercise "${name}"`)).json();
  },
  async lab(name) {
    return (await importAsset<{ default: Lab }>(`labs/${encodeURIComponent(name)}.js`, `The lab "${name}"`)).default;
  },
  startWorker: () => startWorker(assetUrl("worker.js"), takeCoreName()),
};
