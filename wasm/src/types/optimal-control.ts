import type { BoundsInput, Matrix, MatrixInput, Scalar, Status, Traceable, VectorInput } from "./common.js";
import type { Motion } from "./control.js";

/** ẋ = A(t)x + B(t)u up to the final time `horizon`. Entries may be formulas in t. */
export interface VaryingSystem {
  A: MatrixInput;
  B: MatrixInput;
  horizon: Scalar;
  /** How many evenly spaced times are reported. */
  samples?: number;
}

export interface TransitionProblem extends Omit<VaryingSystem, "B">, Traceable {
  start?: Scalar;
}

export interface TransitionResult {
  status: Status;
  /** Φ(horizon, start). */
  transition?: Matrix;
  residuals?: { integration: number };
  trace?: { t: number; transition: Matrix }[];
}

/** `B` asks about controllability, and `C` about observability. */
export type InputOrOutput = { B: MatrixInput; C?: never } | { C: MatrixInput; B?: never };

export type GramianProblem = InputOrOutput &
  Traceable & {
    A: MatrixInput;
    start?: Scalar;
    /** Absent for the limit of a constant, stable system. */
    horizon?: Scalar;
    samples?: number;
  };

export interface GramianResult {
  status: Status;
  W?: Matrix;
  rank?: number;
  /** Rows that span the null space of W. */
  nullSpace?: Matrix;
  /** Ascending, with a unit eigenvector for each in the rows of `axes`. */
  eigenvalues?: number[];
  axes?: Matrix;
  residuals?: { gramian: number };
  trace?: { t: number; W: Matrix }[];
}

export interface SteeringProblem extends VaryingSystem {
  start?: Scalar;
  x0?: VectorInput;
  target: VectorInput;
  /** The energy for `budgetEllipse`. The default is 1. */
  budget?: Scalar;
}

/** If it is `infeasible`, the result describes the way to the nearest state that can be reached. */
export interface SteeringResult {
  status: Status;
  W?: Matrix;
  rank?: number;
  /** Where the state ends with no input. */
  drift?: number[];
  /** Wη = target − drift. */
  eta?: number[];
  energy?: number;
  /** In the first two states, the outlines of what `energy` and `budget` can reach. */
  ellipse?: Matrix;
  budgetEllipse?: Matrix;
  /** A direction p with pᵀW = 0 in which the target lies off the drift. */
  witness?: number[];
  motion?: Motion;
  residuals?: { miss: number };
}

export interface ResponseProblem extends VaryingSystem {
  start?: Scalar;
  x0?: VectorInput;
  /** A formula in t for each input. */
  u: Scalar | Scalar[];
}

export interface ResponseResult {
  status: Status;
  motion: Motion;
  end?: number[];
  energy?: number;
}

export type RankTestProblem = InputOrOutput & { A: MatrixInput; at?: Scalar; blocks?: number };

export interface RankTestResult {
  status: Status;
  /** Whether the system is controllable, or observable, on intervals that hold the time `at`. */
  verdict: "yes" | "no" | "undecided";
  rank: number;
  matrix: Matrix;
  /** M₀, M₁, … as formulas in t. */
  blocks: string[][][];
}

/** Minimise ∫ (eᵀQe + uᵀRu) dt + e(T)ᵀ·terminal·e(T), where e = x − r(t). */
export interface TrackingProblem extends VaryingSystem, Traceable {
  x0: VectorInput;
  Q?: MatrixInput;
  R?: MatrixInput;
  terminal?: MatrixInput;
  /** r(t): a formula for each state. */
  reference?: Scalar | Scalar[];
  /** Or a broken line in the first states, run at constant speed. */
  waypoints?: MatrixInput;
}

export interface ShootingProblem extends TrackingProblem {
  /** Absent for a free end. */
  target?: VectorInput;
  maxSegments?: number;
}

export interface ExtremalProblem extends Omit<ShootingProblem, "maxSegments" | "trace"> {
  p0: VectorInput;
}

export interface ExtremalMotion extends Motion {
  p: Matrix;
  reference: Matrix;
  hamiltonian: number[];
}

export interface ExtremalResult {
  status: Status;
  p0?: number[];
  cost?: number;
  motion?: ExtremalMotion;
  /** By how much the end condition fails, and the norm of that. */
  miss?: number[];
  distance?: number;
}

export interface ShootingResult extends Omit<ExtremalResult, "miss" | "distance"> {
  segments?: number;
  residuals?: { boundary: number };
  trace?: { segments: number; p0: number[]; residual: number }[];
}

/** At time t the input is −Kx + v, and the costate is 2(Px + s). */
export interface TrackingLaw {
  t: number;
  P: Matrix;
  K: Matrix;
  s: number[];
  v: number[];
}

export interface TrackingResult extends Omit<ExtremalResult, "miss" | "distance"> {
  /** At time 0. */
  law?: TrackingLaw;
  residuals?: { cost: number };
  trace?: TrackingLaw[];
}

export interface ControlQpProblem extends Omit<ShootingProblem, "horizon" | "samples" | "maxSegments"> {
  steps: number;
  /** If given, time is continuous and the input is held over each step. */
  horizon?: Scalar;
  uLower?: Scalar | BoundsInput | null;
  uUpper?: Scalar | BoundsInput | null;
}

export interface ControlQpResult {
  status: Status;
  iterations: number;
  cost?: number;
  /** `steps` + 1 times, with a state and a costate for each. */
  t?: number[];
  x?: Matrix;
  p?: Matrix;
  /** A row for each step. A multiplier is positive at an upper limit and negative at a lower one. */
  u?: Matrix;
  multipliers?: Matrix;
  residuals?: { primal: number; dual: number; gap: number };
  trace?: { cost: number; mu: number; residual: number }[];
}

export interface OptimalControlKinds {
  transition: { problem: TransitionProblem; result: TransitionResult };
  gramian: { problem: GramianProblem; result: GramianResult };
  steering: { problem: SteeringProblem; result: SteeringResult };
  response: { problem: ResponseProblem; result: ResponseResult };
  "rank-test": { problem: RankTestProblem; result: RankTestResult };
  extremal: { problem: ExtremalProblem; result: ExtremalResult };
  shooting: { problem: ShootingProblem; result: ShootingResult };
  tracking: { problem: TrackingProblem; result: TrackingResult };
  "control-qp": { problem: ControlQpProblem; result: ControlQpResult };
}

export interface OptimalControlChecks {
  "steering/input": { kind: "steering"; fields: "u" };
}
