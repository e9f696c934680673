import type { MatrixInput, Scalar, Status, Traceable, VectorInput } from "./common.js";
import type { Kernel } from "./learn.js";

interface Supervised {
  /** A point in each row. A flat array is points with one coordinate. */
  X: MatrixInput;
  y: VectorInput;
  /** Points at which to evaluate the model, as `predictions`. */
  at?: MatrixInput;
  /** A grid on which to evaluate it, as `values`. */
  grid?: { ranges: [Scalar, Scalar][]; counts: number[] };
}

interface Trained {
  status: Status;
  objective: number;
  predictions?: number[];
  /** The first coordinate runs fastest. */
  values?: Float64Array;
}

export interface RegressionProblem extends Supervised {
  /** Default 1. At most 1 for points with several coordinates. */
  degree?: number;
  /** ½Σr² (the default), Σ|r|, max |r|, or Huber's loss. */
  loss?: "squares" | "absolute" | "largest" | "huber";
  /** Where Huber's loss turns from quadratic to linear. Default 1. */
  delta?: Scalar;
}

export interface RegressionResult extends Trained {
  /** Of 1, x, x², …, or of 1, x₁, x₂, …. */
  coefficients: number[];
  /** r = y − f(x). */
  errors: number[];
  /** A subgradient of the loss at r that is orthogonal to every term: the proof of optimality. */
  pulls: number[];
  /** The points with r = 0 (`absolute`), with the largest |r| (`largest`), or with |r| > δ (`huber`). */
  active: number[];
  /** How many of the terms are independent on the data. */
  rank: number;
  residuals: { balance: number; gap: number };
}

/** The labels `y` are 1 or −1, with both present. The model's value is the probability of 1. */
export interface LogisticProblem extends Supervised, Traceable {
  /** λ‖w‖₁, or ½λ‖w‖² (the default). */
  penalty?: "l1" | "l2";
  /** Required with `penalty`; otherwise 0. */
  lambda?: Scalar;
  /** w, then b. */
  start?: VectorInput;
  tolerance?: Scalar;
  maxIterations?: number;
}

export interface LogisticResult extends Trained {
  w: number[];
  b: number;
  /** The objective without its penalty. */
  crossEntropy: number;
  /** Of the cross-entropy, in w and then b. */
  gradient: number[];
  /** Of the label 1, at each data point. */
  probabilities: number[];
  /** With `no_solution`: a direction in which the objective falls for ever. */
  ray?: { w: number[]; b: number };
  iterations: number;
  residuals: { stationarity: number };
  trace?: { w: number[]; b: number; objective: number }[];
}

export interface SvrProblem extends Supervised, Traceable {
  /** Errors up to this size are free. */
  epsilon: Scalar;
  C: Scalar;
  kernel?: Kernel;
  /** The largest KKT violation, as a share of the range of y. Default 1e-8. */
  tolerance?: Scalar;
  maxIterations?: number;
}

export interface SvrResult extends Trained {
  /** f(x) = Σ βᵢK(xᵢ, x) + b. */
  beta: number[];
  /** For the linear kernel. */
  w?: number[];
  b: number;
  /** All optimal b. */
  bInterval: [number, number];
  dualObjective: number;
  /** y − f(x). */
  errors: number[];
  slacks: number[];
  /** The points with β ≠ 0. */
  supportVectors: number[];
  /** Relative to the tube. */
  places: ("inside" | "on" | "outside")[];
  iterations: number;
  residuals: { kkt: number; balance: number; gap: number };
  /** Steps of SMO, with the dual objective. */
  trace?: { pair: [number, number]; beta: number[]; objective: number }[];
}

export interface RegressionKinds {
  regression: { problem: RegressionProblem; result: RegressionResult };
  logistic: { problem: LogisticProblem; result: LogisticResult };
  svr: { problem: SvrProblem; result: SvrResult };
}
