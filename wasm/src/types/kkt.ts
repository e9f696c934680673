import type { Matrix, MatrixInput, Scalar, Status, Traceable, VectorInput } from "./common.js";
import type { Formula } from "./formula.js";
import type { QpProblem } from "./qp.js";

/** min f(x) subject to constraints, as `minimize` takes it. Its Lagrangian is L = f + Σ λᵢgᵢ. */
export interface ConstrainedProblem {
  variables: string[];
  objective: string;
  constraints?: string[];
}

export interface KktProblem extends ConstrainedProblem {
  x: VectorInput;
  /** To test in `conditions` and `residuals`, in place of the best ones. */
  multipliers?: VectorInput;
  /** A constraint counts as active within this distance of its boundary. Default 0. */
  activityTolerance?: Scalar;
  /** First moves x onto those constraints. */
  snap?: boolean;
  /** Bounds ‖∇ₓL‖ relative to the size of the terms of ∇f. Default 1e-8. */
  tolerance?: Scalar;
}

export type Decision = "holds" | "fails" | "undecided";
export type Curvature = "affine" | "convex" | "concave" | "undecided";
export type KktConditions<T> = Record<"primalFeasibility" | "dualFeasibility" | "complementarity" | "stationarity", T>;

/** All nonnegative combinations of `rays` plus all combinations of `lines`, which are unit vectors. */
export interface Cone {
  rays: number[][];
  lines: number[][];
}

export interface SecondOrderTest {
  verdict: "strict-minimum" | "not-minimum" | "undecided";
  /** The least dᵀ∇²L d over unit d in the critical cone: Infinity if the cone is {0}, NaN if not computed. */
  curvature: number;
  direction: number[] | null;
}

export interface Qualifications {
  licq: boolean;
  mfcq: boolean;
  abadie: Decision;
  /** Null beyond 500 rays. */
  linearizedCone: Cone | null;
  /** Null where it is not known. */
  tangentCone: Cone | null;
  /** A direction of the linearised cone that is proved not to be tangent. */
  notTangent: number[] | null;
}

export interface KktValues {
  x: number[];
  objective: number;
  gradient: number[];
  constraintValues: number[];
  constraintGradients: Matrix;
  active: number[];
  violated: number[];
}

export interface KktAnalysis extends KktValues {
  status: "solved";
  /** Of the multipliers with the right signs that vanish on inactive constraints, those that make ‖∇ₓL‖ least. */
  multipliers: number[];
  unique: boolean;
  /** Of −∇f on the cone of the active gradients. */
  projection: number[];
  /** −∇f − projection. */
  descent: number[];
  isKktPoint: boolean;
  conditions: KktConditions<boolean>;
  residuals: KktConditions<number>;
  /** Null at an infeasible point. */
  qualifications: Qualifications | null;
  /** Null unless x is a KKT point. */
  secondOrder: SecondOrderTest | null;
  slater: Decision;
  slaterPoint: number[] | null;
  curvature: { objective: Curvature; constraints: Curvature[] };
  /** Proved; `false` means not proved. */
  convex: boolean;
  /** A KKT point of a convex problem, and so a global minimum. */
  global: boolean;
}

/** `no_solution` where a function or a gradient is undefined. */
export type KktResult = KktAnalysis | (KktValues & { status: "no_solution" });

export interface KktPointsProblem extends ConstrainedProblem {
  /** Nonlinear equations are solved from `starts` points (default 40) round this one (default 0). */
  start?: VectorInput;
  starts?: number;
}

export interface KktPoint {
  x: number[];
  objective: number;
  multipliers: number[];
  unique: boolean;
  active: number[];
  /** False if it stands for a continuum of KKT points. */
  isolated: boolean;
  residuals: KktConditions<number>;
  secondOrder: SecondOrderTest;
}

export interface KktCandidate {
  x: number[];
  multipliers: number[];
  outcome: "kkt-point" | "infeasible" | "negative-multiplier";
  /** The constraints that rule it out. */
  culprits: number[];
}

export interface KktPointsResult {
  status: Status;
  /** Nothing can have been missed. Otherwise the points come from a search. */
  complete: boolean;
  convex: boolean;
  /** By increasing objective. */
  points: KktPoint[];
  /** Each guess at the active set, with the solutions of its equations. */
  cases: { active: number[]; candidates: KktCandidate[] }[];
}

/** By the eigenvalues of a quadratic L; by minimising a convex L; or only the lowest value that a search found. */
export type Evidence = "exact" | "convex" | "sampled";

export interface DualFunctionProblem extends ConstrainedProblem {
  /** One λ, or one in each row. */
  multipliers: MatrixInput;
  start?: VectorInput;
}

export interface DualValue {
  /** d(λ), which may be −Infinity. */
  value: number;
  evidence: Evidence;
  /** A minimiser of L(·, λ). */
  x: number[] | null;
  /** Along which a quadratic L falls without end. */
  direction: number[] | null;
  /** No inequality has a negative multiplier, so d(λ) bounds the optimal value from below. */
  isBound: boolean;
}

export interface DualFunctionResult {
  status: Status;
  points: DualValue[];
}

export interface DualityProblem extends ConstrainedProblem, Traceable {
  start?: VectorInput;
  /** A grid of x, as for `sample`; adds `image`. */
  ranges?: [Scalar, Scalar][];
  counts?: number[];
}

export interface DualityResult {
  status: Status;
  /** `global` is true when it is proved; otherwise the value is the least that was found. */
  primal: { status: Status; value: number; x: number[] | null; global: boolean };
  /** `infeasible` if d is −∞ everywhere; `no_solution` if it rises for ever as the multipliers grow. */
  dual: { status: Status; value: number; multipliers: number[] | null; evidence: Evidence };
  gap: number;
  /** The primal x and the dual multipliers form one. */
  saddlePoint: boolean;
  convex: boolean;
  /** max `lagrangian` subject to `gradient` = 0 and `nonnegative` ≥ 0. */
  wolfe: { multipliers: string[]; nonnegative: string[]; lagrangian: Formula; gradient: Formula[] };
  /** The values of f and of each gᵢ on the grid. */
  image?: { f: Float64Array; g: Float64Array[] };
  trace?: { multipliers: number[]; value: number }[];
}

export interface QpDualResult {
  status: Status;
  /** A minimisation, whose optimal value is minus the primal's. */
  problem: { kind: "qp" } & QpProblem;
  /** What each of its variables is: a copy of an entry of x, or the multiplier of a side of a row or of a bound. */
  variables: (
    | { source: "x"; index: number }
    | { source: "row" | "bound"; index: number; side: "lower" | "upper" | "equal" }
  )[];
}

/** min cᵀx subject to Ax = b and x ∈ K. The dual is max bᵀy subject to s = c − Aᵀy ∈ K*. */
export interface ConicProblem extends Traceable {
  c: VectorInput;
  A?: MatrixInput;
  b?: VectorInput;
  /** K, block by block. A second-order block (t, u) has ‖u‖ ≤ t. */
  cones: { type: "free" | "orthant" | "second-order"; size: number }[];
}

export interface ConicSolution {
  status: "solved" | "limit" | "inaccurate";
  x: number[];
  y: number[];
  s: number[];
  objective: number;
  dualObjective: number;
  gap: number;
  residuals: { primal: number; dual: number };
}

export type ConicResult = (ConicSolution | { status: "infeasible" | "unbounded"; certificate: number[] }) & {
  iterations: number;
  /** In the variables (y, s), with the objective −bᵀy. */
  dual: { kind: "conic" } & ConicProblem;
  trace?: { x: number[]; y: number[] }[];
};

export interface KktKinds {
  kkt: { problem: KktProblem; result: KktResult };
  "kkt-points": { problem: KktPointsProblem; result: KktPointsResult };
  "dual-function": { problem: DualFunctionProblem; result: DualFunctionResult };
  duality: { problem: DualityProblem; result: DualityResult };
  "qp-dual": { problem: Omit<QpProblem, "tolerance" | "maxIterations">; result: QpDualResult };
  conic: { problem: ConicProblem; result: ConicResult };
}

export interface KktChecks {
  "kkt/point": { kind: "minimize"; fields: "x" | "multipliers" };
  "kkt/active-set": { kind: "minimize"; fields: "x" | "active" };
  "kkt/all-points": { kind: "minimize"; fields: "points" };
  "duality/optimal": { kind: "minimize"; fields: "multipliers" };
  "duality/bound": { kind: "minimize"; fields: "multipliers" };
  "duality/slater": { kind: "minimize"; fields: "x" };
}
