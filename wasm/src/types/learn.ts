import type { Matrix, MatrixInput, Scalar, Status, Traceable, VectorInput } from "./common.js";

/** xᵀz, (xᵀz + 1)^degree or exp(−gamma ‖x − z‖²). By default `degree` is 2 and `gamma` is 1. */
export interface Kernel {
  type: "linear" | "polynomial" | "gaussian";
  degree?: number;
  gamma?: Scalar;
}

export interface SvmProblem extends Traceable {
  /** A point in each row. */
  X: MatrixInput;
  /** 1 or −1, with both present. */
  y: VectorInput;
  /** `null` or absent for the hard margin. */
  C?: Scalar | null;
  kernel?: Kernel;
  /** The largest KKT violation for `smo`, and the relative duality gap for the other methods. Default 1e-8. */
  tolerance?: Scalar;
  /** All but `smo` need the linear kernel; `subgradient` and `smoothing` also need a `C`. */
  method?: "smo" | "primal" | "subgradient" | "smoothing";
  maxIterations?: number;
  /** The cap on cached kernel rows. Default 256. */
  cacheMegabytes?: number;
  /** Points at which to evaluate the decision function f, as `decisions`. */
  at?: MatrixInput;
  /** A grid on which to evaluate f, as `values`. */
  grid?: { ranges: [Scalar, Scalar][]; counts: number[] };
}

export interface SvmStep {
  /** For `smo`: the two points whose multipliers moved, and all multipliers after that. */
  pair?: [number, number];
  alpha?: number[];
  w?: number[];
  b: number;
  /** The dual objective for `smo`, and otherwise the primal one. */
  objective: number;
}

export interface SvmSolution {
  status: Exclude<Status, "infeasible">;
  alpha: number[];
  /** For the linear kernel. */
  w?: number[];
  b: number;
  /** All optimal b. The ends can differ only when no multiplier is free. */
  bInterval: [number, number];
  /** ½‖w‖² + CΣξ. */
  objective: number;
  dualObjective: number;
  /** 1/‖w‖: half the width of the band between f = −1 and f = 1. */
  margin: number;
  /** yᵢ f(xᵢ). */
  functionalMargins: number[];
  slacks: number[];
  /** The points with α > 0. */
  supportVectors: number[];
  /** α = 0, 0 < α < C, or α = C. */
  cases: ("zero" | "free" | "bound")[];
  /** y f(x) above 1, equal to 1, from 0 to 1, or negative. */
  places: ("outside" | "on" | "inside" | "misclassified")[];
  iterations: number;
  residuals: { kkt: number; balance: number; gap: number };
  decisions?: number[];
  /** The first coordinate runs fastest. */
  values?: Float64Array;
  trace?: SvmStep[];
}

/** `infeasible`: a hard margin was asked for, and the classes cannot be separated. */
export type SvmResult = SvmSolution | { status: "infeasible" };

export interface KmeansProblem extends Traceable {
  /** A point in each row. */
  X: MatrixInput;
  /** May be left out when `centers` is given. */
  k?: number;
  /** 2 for means (the default), 1 for medians. */
  norm?: 1 | 2;
  /** The start. Without it, the best of `restarts` starts (default 10) from k-means++ is kept. */
  centers?: MatrixInput;
  seed?: number;
  restarts?: number;
  /** Of updates. With 0 the points are only assigned. */
  maxIterations?: number;
  /** `global` finds the global optimum of a small set. */
  method?: "lloyd" | "global";
  /** A centre without points stays (the default), or moves to the point farthest from all centres. */
  emptyClusters?: "keep" | "farthest";
  /** [[left, right], [bottom, top]]: adds `cells` and `borders`, for points in the plane. */
  window?: [[Scalar, Scalar], [Scalar, Scalar]];
}

export interface Clustering {
  centers: Matrix;
  labels: number[];
  objective: number;
  /** For each centre, the convex polygons that make up its part of the window. */
  cells?: [number, number][][][];
  /** The segments between different cells. */
  borders?: [[number, number], [number, number]][];
}

export interface KmeansResult extends Clustering {
  status: Status;
  /** The updates that moved a centre. */
  iterations: number;
  sizes: number[];
  /** The centres that the returned run began with. */
  start: Matrix;
  restartObjectives?: number[];
  residuals: { movement: number };
  /** The state after each step, beginning and ending with an assignment. */
  trace?: (Clustering & { step: "assign" | "update" })[];
}

export interface LearnKinds {
  svm: { problem: SvmProblem; result: SvmResult };
  kmeans: { problem: KmeansProblem; result: KmeansResult };
}

export interface LearnChecks {
  "svm/separator": { kind: "svm"; fields: "w" | "b" };
  "svm/max-margin": { kind: "svm"; fields: "w" | "b" };
  "svm/primal": { kind: "svm"; fields: "w" | "b" };
  "svm/multipliers": { kind: "svm"; fields: "alpha" };
  "kmeans/fixed-point": { kind: "kmeans"; fields: "centers" };
  "kmeans/poor-start": { kind: "kmeans"; fields: "centers" };
  "kmeans/optimal": { kind: "kmeans"; fields: "centers" };
}
