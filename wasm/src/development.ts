// The entry for a bundler's development server. Vite's moves this script away from core.wasm, so the core is inside it.
import coreBase64 from "saddlepoint-core-base64";
import { fromBase64 } from "./base64.js";
import { createEngine, type LoadOptions, type Saddlepoint } from "./engine.js";

export { InputError } from "./errors.js";

export async function load(options: LoadOptions = {}): Promise<Saddlepoint> {
  return createEngine(options.wasmBinary ?? fromBase64(coreBase64));
}
