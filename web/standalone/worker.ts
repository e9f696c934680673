// The worker of a lesson that is one file, with the core's bytes inside it.
import wasmBinary from "saddlepoint-core-bytes";
import { createEngine } from "../../wasm/src/engine.js";
import { serveCore } from "../../wasm/src/worker-server.js";

serveCore(() => createEngine(wasmBinary));
