// Assets that are fetched from a built site, which may be on another origin.

import type { Exercise } from "../../wasm/src/types/index.js";
import { startWorker } from "../../wasm/src/worker-client.js";
import { type Assets, assetUrl, EARLY_WORKER } from "../assets.js";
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

/** A lesson's page starts a worker of its own, with part of the core. Any later worker gets the whole. */
function takeEarlyWorker(): Worker | undefined {
  const early: unknown = Reflect.get(window, EARLY_WORKER);
  Reflect.deleteProperty(window, EARLY_WORKER);
  return early instanceof Worker ? early : undefined;
}

function exerciseInPage(name: string): Exercise | undefined {
  const scripts = document.querySelectorAll<HTMLScriptElement>("script[data-saddlepoint-exercise]");
  const script = [...scripts].find(({ dataset }) => dataset.saddlepointExercise === name);
  return script && JSON.parse(script.text);
}

export const siteAssets: Assets = {
  async exercise(name) {
    const url = assetUrl(`exercises/${encodePath(name)}.json`);
    return exerciseInPage(name) ?? (await download(url, `The exercise "${name}"`)).json();
  },
  async lab(name) {
    return (await importAsset<{ default: Lab }>(`labs/${encodeURIComponent(name)}.js`, `The lab "${name}"`)).default;
  },
  startWorker: () => takeEarlyWorker() ?? startWorker(assetUrl("worker.js")),
};
