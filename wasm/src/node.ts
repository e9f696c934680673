import { readFile } from "node:fs/promises";
import { createEngine, type LoadOptions, type Saddlepoint } from "./engine.js";

export { InputError } from "./errors.js";

export async function load(options: LoadOptions = {}): Promise<Saddlepoint> {
  return createEngine(options.wasmBinary ?? (await readFile(new URL("./core.wasm", import.meta.url))));
}
