// Calls into the compiled core, with its failures turned into errors.
import createCore from "saddlepoint-core";
import { CoreCrash, InputError } from "./errors.js";
import { type Packed, pack, unpack } from "./pack.js";
import type { Progress, SolveOptions } from "./types/index.js";

type Outcome = { result: unknown } | { error: string; field?: string };
type Entry = "about" | "solve" | "check" | "read" | "variant" | "grade" | "selfTest";

export type Core = Record<Entry, (...args: Packed[]) => Outcome>;

type Listener = SolveOptions["onProgress"];

/** Calls an entry with its arguments in order, each under the name that errors should use. */
export type Call = <Result>(entry: Entry, args: Record<string, unknown>, onProgress?: Listener) => Result;

interface Running {
  onProgress: Listener;
  failure?: { thrown: unknown };
}

export async function startCore(wasmBinary: BufferSource): Promise<Call> {
  let running: Running | undefined;
  let crash: CoreCrash | undefined;

  /** An exception must not pass through the core, so it stops the solver and is thrown again afterwards. */
  function report(progress: Progress): boolean {
    try {
      running?.onProgress?.(progress);
      return true;
    } catch (thrown) {
      if (running) running.failure = { thrown };
      return false;
    }
  }

  // With `locateFile` set, the loader never builds a URL of its own, which fails in a blob worker.
  const core = await createCore({ wasmBinary, unpack, report, locateFile: (name: string) => name });

  function enter(entry: Entry, args: Packed[], call: Running): Outcome {
    if (crash) throw crash;
    if (running) throw new Error("The engine is busy: onProgress cannot call the engine that is reporting to it.");
    running = call;
    try {
      return core[entry](...args);
    } catch (cause) {
      crash = new CoreCrash(cause);
      throw crash;
    } finally {
      running = undefined;
    }
  }

  return <Result>(entry: Entry, args: Record<string, unknown>, onProgress?: Listener): Result => {
    const call: Running = { onProgress };
    const packed = Object.entries(args).map(([name, value]) => pack(value, name));
    const outcome = enter(entry, packed, call);
    if (call.failure) throw call.failure.thrown;
    if ("result" in outcome) return outcome.result as Result;
    if (outcome.field !== undefined) throw new InputError(outcome.field, outcome.error);
    throw new Error(`Internal error in Saddlepoint's core: ${outcome.error}`);
  };
}
