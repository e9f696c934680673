import type { BoundsInput, MatrixInput, Scalar, Status, Traceable, VectorInput } from "./common.js";

/** A convex function with a prox in closed form. A set stands for its indicator; `p` is 1, 2 (the default) or `Infinity`. */
export type SimpleFunction =
  | { type: "norm"; p?: Scalar; weight?: Scalar }
  | { type: "box"; lower?: BoundsInput; upper?: BoundsInput }
  | { type: "ball"; p?: Scalar; radius?: Scalar }
  | { type: "simplex"; total?: Scalar }
  | { type: "quadratic"; P: MatrixInput; q?: VectorInput };

/** A formula f in one variable, which counts as +∞ where it is undefined. */
export interface ConjugateProblem {
  variables: string[];
  expression: string;
  /** Where f is sampled closely. */
  range?: VectorInput;
  points?: VectorInput;
  slopes?: VectorInput;
}

export interface ConjugateResult {
  status: Status;
  evidence: "sampled";
  /** `subdifferential` is `null` if empty. `slope` is its member nearest zero, or else the slope of f**. */
  points: { x: number; value: number; subdifferential: [number, number] | null; biconjugate: number; slope: number }[];
  /** `conjugate` is NaN if undecided, and `x` attains it. */
  slopes: { y: number; conjugate: number; x: number | null }[];
  residuals: { stationarity: number };
}

export interface ProxProblem {
  g: SimpleFunction;
  at: VectorInput;
  step?: Scalar;
}

export interface ProxResult {
  status: Status;
  /** The prox. `at` = x + step · y, and y ∈ ∂g(x). */
  x: number[];
  y: number[];
  envelope: number;
  /** g and g* at `at`. */
  value: number;
  conjugate: number;
  residuals: { moreau: number; fenchelYoung: number };
}

interface ProximalSettings extends Traceable {
  /** FISTA drops its momentum whenever that points uphill. */
  restart?: boolean;
  tolerance?: Scalar;
  maxIterations?: number;
}

/** min f + g, where f is ½‖Ax − b‖², or else `objective`, which needs a `step`. */
export interface ProximalGradientProblem extends ProximalSettings {
  A?: MatrixInput;
  b?: VectorInput;
  variables?: string[];
  objective?: string;
  g: SimpleFunction;
  start?: VectorInput;
  method?: "ista" | "fista" | "subgradient";
  step?: Scalar;
}

export interface ProximalGradientResult {
  status: Status;
  x: number[];
  objective: number;
  iterations: number;
  step: number;
  residuals: { stationarity: number };
  trace?: { x: number[]; objective: number }[];
}

/** min ½‖Ax − b‖² + λ‖x‖₁ for every λ. */
export interface LassoPathProblem {
  A: MatrixInput;
  b: VectorInput;
  lambda?: Scalar;
}

export interface LassoPoint {
  lambda: number;
  x: number[];
  /** Aᵀ(b − Ax). */
  correlations: number[];
  objective: number;
}

export interface LassoPathResult {
  status: Status;
  lambdaMax: number;
  /** From `lambdaMax` down to 0. The solution is linear between neighbours. */
  knots: LassoPoint[];
  /** The solution at `lambda`. */
  at?: LassoPoint;
  residuals: { stationarity: number };
}

/** min ‖x‖₁ subject to Ax = b. */
export interface BasisPursuitProblem extends Traceable {
  A: MatrixInput;
  b: VectorInput;
}

export interface BasisPursuitResult {
  status: Status;
  x: number[];
  /** ‖Aᵀy‖∞ ≤ 1 and bᵀy = ‖x‖₁; if infeasible, Aᵀy = 0 and bᵀy > 0. */
  y: number[];
  objective: number;
  residuals: { primal: number; dual: number; gap: number };
  trace?: LassoPoint[];
}

/** min ½‖x − signal‖² + λΣ|xᵢ₊₁ − xᵢ|. */
export interface TotalVariationProblem extends ProximalSettings {
  signal: VectorInput;
  lambda: Scalar;
  method?: "ista" | "fista";
}

export interface DenoisedSignal {
  x: number[];
  /** The dual point: x = signal − Dᵀu. */
  u: number[];
  objective: number;
  gap: number;
}

export interface TotalVariationResult extends DenoisedSignal {
  status: Status;
  /** The least λ that gives a constant. */
  lambdaMax: number;
  iterations: number;
  residuals: { stationarity: number };
  trace?: DenoisedSignal[];
}

export interface ProximalKinds {
  conjugate: { problem: ConjugateProblem; result: ConjugateResult };
  prox: { problem: ProxProblem; result: ProxResult };
  "proximal-gradient": { problem: ProximalGradientProblem; result: ProximalGradientResult };
  "lasso-path": { problem: LassoPathProblem; result: LassoPathResult };
  "basis-pursuit": { problem: BasisPursuitProblem; result: BasisPursuitResult };
  "total-variation": { problem: TotalVariationProblem; result: TotalVariationResult };
}
