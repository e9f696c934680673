import { connectCore } from "../wasm/src/worker-client.js";
import { assets } from "./assets.js";

/** The one worker that every element of a page shares. */
export const core = connectCore(() => assets().startWorker());

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
