/** A number, or text such as "1/3". */
export type Scalar = number | string;

export type VectorInput = ArrayLike<Scalar>;

/** `null` stands for no bound. */
export type BoundsInput = ArrayLike<Scalar | null>;

/** An array of rows, a row-major block, or sparse triplets. A flat array or a number is taken where one shape fits. */
export type MatrixInput =
  | ArrayLike<VectorInput>
  | VectorInput
  | number
  | { rows: number; cols: number; data: VectorInput }
  | { rows: number; cols: number; i: ArrayLike<number>; j: ArrayLike<number>; v: VectorInput };

/** An array of rows. */
export type Matrix = number[][];

export interface Complex {
  re: number;
  im: number;
}

export type Status = "solved" | "infeasible" | "unbounded" | "no_solution" | "diverged" | "limit" | "inaccurate";

export interface Traceable {
  /** Adds the iterates to the result, as `trace`. */
  trace?: boolean;
}

/** Seconds after which a solver stops with the status `limit`. */
export type TimeLimit = number | null | undefined;

/** What is sure to be in a result when time ran out. Some kinds add their best iterate: test with `"x" in result`. */
export interface TimedOut {
  status: "limit";
  timedOut: true;
}

export interface Progress {
  /** Seconds since the solve began. */
  elapsed: number;
  /** Steps of the method and of its subproblems. The count only grows. */
  steps: number;
  /** What the method is driving to zero, where it has such a measure. */
  residual?: number;
  /** The share of the work that is done, from 0 to 1, where that is known. */
  fraction?: number;
}

export interface SolveOptions {
  /** Called at most ten times a second. If it throws, the solve stops and fails with that error. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

export interface About {
  /** The vector instructions that Eigen was compiled to use. */
  simd: string;
  kinds: string[];
  checks: string[];
  /** In bytes: what is in use, and the largest that the heap has been. That much stays reserved for the engine. */
  memory: { heap: number; stack: number; peak: number };
}
