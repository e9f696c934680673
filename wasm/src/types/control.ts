import type { Complex, Matrix, MatrixInput, Scalar, Status, Traceable, VectorInput } from "./common.js";

/** ẋ = Ax + Bu, or x⁺ = Ax + Bu in discrete time. */
export interface LinearSystem {
  A: MatrixInput;
  B: MatrixInput;
  time?: "continuous" | "discrete";
}

export interface ControllabilityProblem extends LinearSystem {
  /** `auto` is exact for rational data and uses the staircase otherwise. */
  method?: "auto" | "staircase";
}

export interface ControllabilityResult {
  status: Status;
  method: "exact" | "staircase";
  controllable: boolean;
  stabilizable: boolean;
  rank: number;
  /** Descending. */
  indices: number[];
  uncontrollableModes: Complex[];
  /** Rows that span the reachable subspace. */
  reachable: Matrix;
  /** Rows that span the vectors p with pᵀ[B AB …] = 0. */
  witnesses: Matrix;
  /** The system in z = Tx, with T orthogonal and the `rank` controllable states first. */
  decomposition: { T: Matrix; A: Matrix; B: Matrix };
  residuals: { decomposition: number };
  /** [B AB …], unless it has more than 100,000 entries or overflows. */
  kalman?: Matrix;
}

export interface HautusResult {
  status: Status;
  controllable: boolean;
  /** For each distinct eigenvalue λ, the rank of [A − λI, B] and its least singular value after scaling. */
  modes: (Complex & { multiplicity: number; rank: number; controllable: boolean; distance: number })[];
}

/** With z = Tx and u = −Kx + Gv, the system is ż = Az + Bv: chains of integrators. */
export interface BrunovskyResult {
  status: Status;
  indices: number[];
  T?: Matrix;
  K?: Matrix;
  G?: Matrix;
  A?: Matrix;
  B?: Matrix;
  /** After the change of basis alone. */
  companion?: { A: Matrix; B: Matrix };
  residuals?: { form: number };
}

export interface ReachableSetProblem extends LinearSystem {
  horizon: Scalar;
  /** |uⱼ| ≤ bound, for all inputs or for each. The default is 1. */
  bound?: Scalar | Scalar[];
  /** Rows along which to evaluate the support function. */
  directions?: MatrixInput;
  /** The two states that `polygon` shows. The default is [0, 1]. */
  plane?: [number, number];
}

export interface ReachableSetResult {
  status: Status;
  /** Vertices, anticlockwise. */
  polygon?: Matrix;
  /** For each direction d, the largest dᵀx and a state that attains it. */
  support?: number[];
  points?: Matrix;
}

/** ẋ = Ax + Bu in the plane, under a constant input. */
export interface PhasePortraitProblem {
  A: MatrixInput;
  B?: MatrixInput;
  u?: VectorInput | number;
  ranges: [Scalar, Scalar][];
  counts?: [number, number];
  starts?: MatrixInput;
  /** Negative to run backwards. */
  duration?: Scalar;
  samples?: number;
}

export interface PhasePortraitResult {
  status: Status;
  modes: Complex[];
  /** A row (x₁, x₂, ẋ₁, ẋ₂) for each grid point. */
  field: Matrix;
  /** For each start, a row for each sample. */
  trajectories: Matrix[];
}

export interface LqrProblem extends LinearSystem, Traceable {
  Q: MatrixInput;
  R: MatrixInput;
  N?: MatrixInput;
  /** A time or a number of steps. Absent for an infinite horizon. */
  horizon?: Scalar | null;
  terminal?: MatrixInput;
  /** Adds the least cost from this state. */
  x0?: VectorInput;
  /** How many times a continuous trace has. */
  samples?: number;
}

export interface LqrResult {
  status: Status;
  /** Why the status is `no_solution`. */
  reason?: "unstabilizable" | "unobservable-boundary-mode" | "indefinite-cost";
  /** At time 0, with u = −Kx. */
  K?: Matrix;
  P?: Matrix;
  poles?: Complex[];
  residuals?: { riccati: number };
  cost?: number;
  /** For a finite horizon, by rising time. The last stage in discrete time has no gain. */
  trace?: { t: number; P: Matrix; K?: Matrix }[];
}

/** A row of `x` and of `u` for each time, and the cost run up before it. */
export interface Motion {
  t: number[];
  x: Matrix;
  u: Matrix;
  cost: number[];
}

export interface ClosedLoopProblem extends LinearSystem {
  K: MatrixInput;
  /** An absent weight is zero. */
  Q?: MatrixInput;
  R?: MatrixInput;
  N?: MatrixInput;
  x0?: VectorInput;
  /** Adds the motion from `x0`. */
  duration?: Scalar;
  samples?: number;
}

export interface ClosedLoopResult {
  status: Status;
  /** A − BK. */
  A: Matrix;
  poles: Complex[];
  stable: boolean;
  /** If stable: the cost of the gain is x₀ᵀPx₀. */
  P?: Matrix;
  cost?: number;
  residuals?: { lyapunov: number };
  motion?: Motion;
}

/** The state is (position, velocity, angle from upright, angular velocity). */
export interface CartPoleProblem {
  /** A matrix, or its diagonal. */
  Q: MatrixInput;
  R: MatrixInput;
  x0: VectorInput;
  duration?: Scalar;
  samples?: number;
  cartMass?: Scalar;
  poleMass?: Scalar;
  length?: Scalar;
  gravity?: Scalar;
  forceLimit?: Scalar | null;
}

export interface CartPoleResult extends Omit<LqrResult, "trace"> {
  /** The linearisation, for which `K`, `P`, `poles` and `cost` hold. */
  A: Matrix;
  B: Matrix;
  openLoopPoles: Complex[];
  /** Of the nonlinear system. It ends early if the pole falls to the horizontal. */
  motion?: Motion;
  fallen?: boolean;
}

export interface ControlKinds {
  controllability: { problem: ControllabilityProblem; result: ControllabilityResult };
  hautus: { problem: Omit<LinearSystem, "time">; result: HautusResult };
  brunovsky: { problem: Omit<LinearSystem, "time">; result: BrunovskyResult };
  "reachable-set": { problem: ReachableSetProblem; result: ReachableSetResult };
  "phase-portrait": { problem: PhasePortraitProblem; result: PhasePortraitResult };
  lqr: { problem: LqrProblem; result: LqrResult };
  "closed-loop": { problem: ClosedLoopProblem; result: ClosedLoopResult };
  "cart-pole": { problem: CartPoleProblem; result: CartPoleResult };
}

export interface ControlChecks {
  "controllability/witness": { kind: "controllability"; fields: "vector" };
  "controllability/mode": { kind: "controllability"; fields: "mode" };
  "controllability/input": { kind: "controllability"; fields: "B" };
  "controllability/normal-form": { kind: "controllability"; fields: "T" };
  "lqr/gain": { kind: "lqr"; fields: "K" };
  "lqr/riccati": { kind: "lqr"; fields: "P" };
  "lqr/stabilizing": { kind: "lqr"; fields: "K" };
}
