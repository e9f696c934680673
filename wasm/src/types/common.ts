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

export interface About {
  /** The vector instructions that Eigen was compiled to use. */
  simd: string;
  kinds: string[];
  checks: string[];
}
