import type { Matrix, MatrixInput, Scalar, Status, Traceable, VectorInput } from "./common.js";

/** A constant step, or αₖ = beta/(delta + k)^power for k = 0, 1, … `delta` and `power` are 1 by default. */
export type StepSchedule = Scalar | { beta: Scalar; delta?: Scalar; power?: Scalar };

export type DescentConvexity = "unknown" | "convex" | "strongly-convex";

export interface GradientDescentProblem extends Traceable {
  variables: string[];
  objective: string;
  start?: VectorInput;
  step: StepSchedule;
  /** All are taken unless the run diverges. Default 100. */
  iterations?: number;
  /** Bounds the estimated distance to a minimiser, relative to the size of x. Default 1e-6. */
  tolerance?: Scalar;
  /** What you claim of f; it needs `minimum` or `minimizer`. A quadratic's constants are computed. */
  constants?: { L: Scalar; mu?: Scalar; minimum?: Scalar; minimizer?: VectorInput; convexity?: DescentConvexity };
}

export interface DescentConstants {
  L: number;
  /** Of the Polyak–Łojasiewicz inequality, and of strong convexity where that holds. */
  mu?: number;
  convexity: DescentConvexity;
  minimum?: number;
  minimizer?: number[];
  /** 2/L. */
  stepLimit: number;
  /** If f is strongly convex: 2/(L + μ), the factor by which it shrinks ‖x − x*‖, and that of a constant `step`. */
  bestStep?: number;
  bestRate?: number;
  rate?: number;
}

export interface GradientDescentIterate {
  x: number[];
  objective: number;
  gradientNorm: number;
  /** The step from here, and the sum of those before. */
  step: number;
  time: number;
  /** f(x) less the minimum, if that is known. */
  gap: number | null;
  /** `smooth` bounds the least earlier ‖∇f‖², and the others `gap`. `Infinity` where a theorem does not apply. */
  bounds: { smooth: number; convex: number; polyakLojasiewicz: number; stronglyConvex: number };
}

export interface GradientDescentResult {
  status: Status;
  message?: string;
  x: number[];
  objective: number;
  iterations: number;
  residuals: { stationarity: number };
  constants?: DescentConstants;
  /** False shows that the claimed constants are wrong. True does not prove them. */
  boundsHold?: boolean;
  trace?: GradientDescentIterate[];
}

export interface GradientFlowProblem {
  variables: string[];
  objective: string;
  /** The point at the first of the `times`. */
  start?: VectorInput;
  /** Ascending. */
  times: VectorInput;
}

export interface GradientFlowResult {
  status: Status;
  /** The times that were reached, with a row of `x` and a value of f for each. */
  times: number[];
  x: Matrix;
  values: number[];
  /** How far the fall in f is from ∫ ‖∇f‖² dt. */
  residuals: { energy: number };
}

export interface NewtonStepProblem {
  variables: string[];
  objective: string;
  start?: VectorInput;
}

export interface NewtonStepResult {
  /** `no_solution` if the model has no stationary point. */
  status: Status;
  /** f, ∇f and ∇²f at the start, and the Hessian's eigenvalues in ascending order. */
  objective: number;
  gradient: number[];
  hessian: Matrix;
  eigenvalues: number[];
  /** The second-order Taylor polynomial as a formula, and the kind of stationary point that it has. */
  model: string;
  shape: "minimum" | "maximum" | "saddle" | "singular";
  /** d = −H⁻¹g, gᵀd, start + d, and the model's value there. */
  direction: number[];
  slope: number;
  x: number[];
  predicted: number;
  residuals: { equation: number };
}

export interface ConjugateGradientProblem extends Traceable {
  /** Symmetric. */
  A: MatrixInput;
  b: VectorInput;
  start?: VectorInput;
  /** Default 1000. */
  maxIterations?: number;
  /** Bounds Ax − b relative to b. Default 1e-10. */
  tolerance?: Scalar;
}

export interface ConjugateGradientResult {
  /** `unbounded` if a direction shows that A is not positive definite. */
  status: Status;
  x: number[];
  iterations: number;
  residuals: { equation: number };
  /** direction = −gradient + beta · the previous direction. The last point has none. */
  trace?: { x: number[]; gradient: number[]; direction?: number[]; beta?: number; step?: number }[];
}

export interface StochasticGradientProblem extends Traceable {
  variables: string[];
  /** The objective is their mean. */
  terms: string[];
  start?: VectorInput;
  step: StepSchedule;
  /** How many terms a step draws. Default 1. */
  batch?: number;
  /** Whether a batch may hold a term twice. Default true. */
  replacement?: boolean;
  /** Default 100. */
  iterations?: number;
  /** Default 1. */
  runs?: number;
  seed?: number;
  /** Bounds each run's distance to the minimiser, relative to the size of x. Default 1e-6. */
  tolerance?: Scalar;
}

/** Means over the runs after some number of steps. The last two need a minimiser. */
export interface StochasticGradientStage {
  mean: number[];
  variance: number;
  squaredBias?: number;
  meanSquaredError?: number;
}

export interface StochasticGradientResult {
  status: Status;
  message?: string;
  /** The mean of the runs' last points, which are the rows of `ends`. */
  x: number[];
  ends: Matrix;
  objective: number;
  iterations: number;
  residuals: { stationarity: number };
  stages: StochasticGradientStage[];
  /** A local minimiser of the whole sum, and the variance of a batch's gradient there. */
  minimizer?: number[];
  noise?: number;
  /** The exact limit of the mean squared error, for quadratic terms and a constant step. May be `Infinity`. */
  floor?: number;
  /** For each stage, a row for each run. */
  trace?: Matrix[];
}

export interface DescentKinds {
  "gradient-descent": { problem: GradientDescentProblem; result: GradientDescentResult };
  "gradient-flow": { problem: GradientFlowProblem; result: GradientFlowResult };
  "newton-step": { problem: NewtonStepProblem; result: NewtonStepResult };
  "conjugate-gradient": { problem: ConjugateGradientProblem; result: ConjugateGradientResult };
  "stochastic-gradient": { problem: StochasticGradientProblem; result: StochasticGradientResult };
}
