// Calls into the compiled core, with its failures turned into errors.
import createCore from "saddlepoint-core";
import { InputError } from "./errors.js";
import { type Packed, pack, unpack } from "./pack.js";

type Outcome = { result: unknown } | { error: string; field?: string };
type Entry = "about" | "solve" | "check" | "read" | "variant" | "grade" | "selfTest";

export type Core = Record<Entry, (...args: Packed[]) => Outcome>;

/** Calls an entry with its arguments in order, each under the name that errors should use. */
export type Call = <Result>(entry: Entry, args: Record<string, unknown>) => Result;

export async function startCore(wasmBinary: BufferSource): Promise<Call> {
  // With `locateFile` set, the loader never builds a URL of its own, which fails in a blob worker.
  const core = await createCore({ wasmBinary, unpack, locateFile: (name: string) => name });
  return <Result>(entry: Entry, args: Record<string, unknown>): Result => {
    const outcome = core[entry](...Object.entries(args).map(([name, value]) => pack(value, name)));
    if ("result" in outcome) return outcome.result as Result;
    if (outcome.field !== undefined) throw new InputError(outcome.field, outcome.error);
    throw new Error(`Internal error in Saddlepoint's core: ${outcome.error}`);
  };
}
