import type { Matrix, Scalar, Status, VectorInput } from "./common.js";

export interface SampleProblem {
  variables: string[];
  expression: string;
  /** The first and last value of each variable. */
  ranges: [Scalar, Scalar][];
  counts: number[];
}

export interface SampleResult {
  status: Status;
  /** The first variable runs fastest. NaN where the expression is undefined. */
  values: Float64Array;
}

export interface DifferentiateProblem {
  variables: string[];
  expression: string;
  /** Adds the numbers at this point to the result. */
  at?: VectorInput;
  /** `false` leaves out the formulas, for callers that need only the numbers. */
  symbolic?: boolean;
}

export interface Formula {
  text: string;
  latex: string;
}

export interface DifferentiateResult {
  status: Status;
  formulas?: { value: Formula; gradient: Formula[]; hessian: Formula[][] };
  value?: number;
  gradient?: number[];
  hessian?: Matrix;
}

export interface FormulaKinds {
  sample: { problem: SampleProblem; result: SampleResult };
  differentiate: { problem: DifferentiateProblem; result: DifferentiateResult };
}
