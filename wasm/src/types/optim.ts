import type { Scalar, Status, Traceable, VectorInput } from "./common.js";

export type StepRule = "fixed" | "exact" | "armijo" | "wolfe" | "strong-wolfe";

export interface LineSearchOptions {
  rule?: StepRule;
  /** The first step to try, and the only one of the fixed rule. Default 1. */
  initial?: Scalar;
  /** Sufficient decrease: φ(α) ≤ φ(0) + c1·α·φ'(0). Default 1e-4. */
  c1?: Scalar;
  /** Curvature: φ'(α) ≥ c2·φ'(0). Default 0.9, or 0.1 for conjugate gradients. */
  c2?: Scalar;
  /** Backtracking multiplies the step by this. Default 0.5. */
  shrink?: Scalar;
}

/** α, φ(α) = f(x + αd) and φ'(α). The last two are NaN outside the domain. */
export interface LinePoint {
  step: number;
  value: number;
  slope: number;
}

export interface Trial extends LinePoint {
  verdict: "accepted" | "too-short" | "too-long" | "undefined";
}

export type MinimizeMethod = "gradient" | "conjugate-gradient" | "newton" | "pure-newton" | "bfgs" | "l-bfgs" | "sqp";

export interface MinimizeProblem extends Traceable {
  variables: string[];
  objective: string;
  /** Each with `<=`, `>=` or `=`. */
  constraints?: string[];
  /** Need not be feasible. Zero by default. */
  start?: VectorInput;
  /** With constraints, `sqp` runs whatever is named here. */
  method?: MinimizeMethod;
  /** For conjugate gradients. */
  beta?: "polak-ribiere" | "fletcher-reeves";
  lineSearch?: LineSearchOptions;
  maxIterations?: number;
  /** Bounds the estimated distance to the minimiser, relative to the size of x. Default 1e-9. */
  tolerance?: Scalar;
  /** Only for the `line-search/` checks. Default −∇f. */
  direction?: VectorInput;
}

/** A point that was visited, and the move from it, which the last point lacks. */
export interface MinimizeIterate {
  x: number[];
  objective: number;
  /** The 2-norm of ∇f, or of the Lagrangian's gradient with constraints. */
  gradientNorm: number;
  /** The largest violation of a constraint. */
  violation: number;
  direction?: number[];
  step?: number;
  trials?: Trial[];
}

export interface MinimizeResiduals {
  stationarity: number;
  feasibility: number;
  complementarity: number;
}

export interface MinimizeResult {
  status: Status;
  /** Why the run ended, unless it is solved. */
  message?: string;
  /** The method that ran. */
  method: MinimizeMethod;
  x: number[];
  objective: number;
  /** One a constraint, in order, for L = f + Σ λg. */
  multipliers: number[];
  iterations: number;
  residuals: MinimizeResiduals;
  /** From the start to `x`. */
  trace?: MinimizeIterate[];
}

export interface LineSearchProblem {
  variables: string[];
  objective: string;
  start?: VectorInput;
  /** Default −∇f. */
  direction?: VectorInput;
  /** The default rule is `wolfe`. */
  lineSearch?: LineSearchOptions;
  /** A step to assess. */
  step?: Scalar;
  /** The first and last step to sample. By default from 0 to a little beyond the Armijo steps. */
  range?: [Scalar, Scalar];
  /** Steps that the default range widens to take in, unless one is four times as long. */
  include?: VectorInput;
  /** How many samples. Default 201. */
  count?: number;
}

/** Ascending intervals of steps. A lower end of 0 is excluded, and an upper end may be `Infinity`. */
export type StepIntervals = [number, number][];

export interface LineSearchResult {
  /** If the rule finds no step: `unbounded` when φ falls without limit, and otherwise `no_solution`. */
  status: Status;
  direction: number[];
  /** φ(0) and φ'(0). */
  value: number;
  slope: number;
  c1: number;
  c2: number;
  range: [number, number];
  samples: { steps: number[]; values: number[]; slopes: number[] };
  trials: Trial[];
  /** The step that the rule finds, and x + step · direction. */
  step: number | null;
  x: number[] | null;
  /** The first local minimiser of φ. */
  exactStep: number | null;
  intervals: { armijo: StepIntervals; wolfe: StepIntervals; strongWolfe: StepIntervals };
  /** The problem's `step`: where it leads and which rules it meets. */
  assessed?: LinePoint & { x: number[]; armijo: boolean; wolfe: boolean; strongWolfe: boolean };
}

export interface OptimKinds {
  minimize: { problem: MinimizeProblem; result: MinimizeResult };
  "line-search": { problem: LineSearchProblem; result: LineSearchResult };
}

export interface OptimChecks {
  "line-search/armijo": { kind: "minimize"; fields: "step" };
  "line-search/wolfe": { kind: "minimize"; fields: "step" };
  "line-search/strong-wolfe": { kind: "minimize"; fields: "step" };
  "line-search/exact": { kind: "minimize"; fields: "step" };
  "line-search/descent": { kind: "minimize"; fields: "direction" };
}
