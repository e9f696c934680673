import type { Status, VectorInput } from "./common.js";
import type { Formula } from "./formula.js";
import type { ConstrainedProblem } from "./kkt.js";
import type { MinimizeResiduals } from "./optim.js";

export type PenaltyMethod = "quadratic" | "exact" | "barrier";

export interface PenaltyPathProblem extends ConstrainedProblem {
  method: PenaltyMethod;
  /** Default 1, 0.1, …, 1e-6. */
  epsilons?: VectorInput;
  start?: VectorInput;
}

export interface PenaltyPathPoint {
  epsilon: number;
  status: Status;
  x: number[];
  objective: number;
  /** The value of the function that was minimised. */
  penalized: number;
  violation: number;
  multipliers: number[];
  /** On the optimal value; null unless the problem is proved convex and this point is solved. */
  lowerBound: number | null;
  iterations: number;
  residuals: { stationarity: number; feasibility: number; complementarity: number };
}

export interface PenaltyPathResult {
  /** That of the last point, or of phase I if it failed. */
  status: Status;
  convex: boolean;
  points: PenaltyPathPoint[];
  /** Of the exact penalty: 1/‖λ*‖∞, or null if no multipliers were found. */
  threshold?: number | null;
  /** Of the barrier: where the path starts, and the largest inequality there. */
  phaseOne?: { x: number[]; s: number };
}

export interface EliminationProblem extends ConstrainedProblem {
  start?: VectorInput;
}

export type EliminationResult =
  | { status: "infeasible"; reduced: null }
  | {
      status: Status;
      reduced: { free: number[]; substitution: Formula[]; objective: Formula; inequalities: Formula[] };
      convex: boolean;
      x: number[];
      objective: number;
      multipliers: number[];
      residuals: MinimizeResiduals;
    };

export interface PenaltyKinds {
  "penalty-path": { problem: PenaltyPathProblem; result: PenaltyPathResult };
  eliminate: { problem: EliminationProblem; result: EliminationResult };
}
