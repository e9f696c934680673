import { createEngine, type LoadOptions, type Saddlepoint } from "./engine.js";

export type { LoadOptions, Saddlepoint } from "./engine.js";
export { InputError } from "./errors.js";
export type * from "./types/index.js";

/** Fetched as bytes, so that it does not matter which media type the server sends. */
async function fetchCore(): Promise<ArrayBuffer> {
  const url = new URL("./core.wasm", import.meta.url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Could not load ${url.href}: the server answered ${response.status}.`);
  return response.arrayBuffer();
}

/** Starts the core. Its calls are synchronous, so a page should make them from a worker. */
export async function load(options: LoadOptions = {}): Promise<Saddlepoint> {
  return createEngine(options.wasmBinary ?? (await fetchCore()));
}
