// The worker of a lesson that is one file.
import { fromBase64 } from "../../wasm/src/base64.js";
import { createEngine } from "../../wasm/src/engine.js";
import { serveCore } from "../../wasm/src/worker-server.js";

/** `build --standalone` defines it above this script. */
declare const CORE_BASE64: string;

serveCore(() => createEngine(fromBase64(CORE_BASE64)));
