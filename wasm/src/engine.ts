import { startCore } from "./boundary.js";
import { InputError } from "./errors.js";
import type { Exercise } from "./exercise/schema.js";
import { exerciseCalls } from "./exercise-calls.js";
import type {
  About,
  Answers,
  CheckName,
  CheckResult,
  Checks,
  Grade,
  Kind,
  Kinds,
  Reading,
  ResultWithin,
  SelfTest,
  Shape,
  SolveOptions,
  TimeLimit,
  Typed,
  Variant,
} from "./types/index.js";

export interface LoadOptions {
  /** The bytes of `core.wasm`, for hosts that cannot fetch it from beside the script. */
  wasmBinary?: BufferSource;
}

export interface Saddlepoint {
  /** What this build offers. */
  about(): About;
  /** Throws an `InputError` if the problem is malformed. */
  solve<K extends Kind, Limit extends TimeLimit = undefined>(
    problem: { kind: K; timeLimit?: Limit } & Kinds[K]["problem"],
    options?: SolveOptions,
  ): ResultWithin<K, Limit>;
  /** Judges an answer, as typed text or as numbers, by the conditions that define a right one. */
  check<N extends CheckName>(
    problem: { kind: Checks[N]["kind"] } & Kinds[Checks[N]["kind"]]["problem"],
    name: N,
    answer: Partial<Record<Checks[N]["fields"], Typed>>,
    options?: Record<string, unknown>,
  ): CheckResult;
  /** Reads typed text as a value of the given shape. */
  read<S extends Shape>(text: Typed, shape: S): Reading<S>;
  /** An exercise's id, version and seed always give the same variant. */
  variant(exercise: Exercise, seed: number): Variant;
  /** Loads what grading this variant needs. Only a variant with a programming part needs anything. */
  prepare(variant: Variant): Promise<void>;
  grade(variant: Variant, answers: Answers): Grade;
  /** Tries right, rounded, perturbed, empty and known wrong answers on a prepared variant. */
  selfTest(variant: Variant): SelfTest;
}

export async function createEngine(wasmBinary: BufferSource): Promise<Saddlepoint> {
  const call = await startCore(wasmBinary);
  return {
    about: () => call("about", {}),
    solve<Result>(problem: unknown, options?: SolveOptions): Result {
      const onProgress = options?.onProgress ?? undefined;
      if (onProgress !== undefined && typeof onProgress !== "function") {
        throw new InputError("onProgress", "onProgress must be a function.");
      }
      return call("solve", { problem, reports: onProgress !== undefined }, onProgress);
    },
    check: (problem, name, answer, options) => call("check", { problem, name, answer, options }),
    read: (text, shape) => call("read", { text, shape }),
    ...exerciseCalls(call),
  };
}
