import { createEngine, type LoadOptions, type Saddlepoint } from "./engine.js";
import { fetchCore } from "./fetch-core.js";

export type { LoadOptions, Saddlepoint } from "./engine.js";
export { InputError } from "./errors.js";
export type * from "./types/index.js";

/** Starts the core. Its calls are synchronous, so a page should make them from a worker. */
export async function load(options: LoadOptions = {}): Promise<Saddlepoint> {
  return createEngine(options.wasmBinary ?? (await fetchCore(new URL("./core.wasm", import.meta.url))));
}
