import type { Matrix, MatrixInput, Status, VectorInput } from "./common.js";
import type { Decision } from "./kkt.js";
import type { MinimizeResiduals } from "./optim.js";

export interface ParetoSetProblem {
  /** A row for each alternative and a column for each objective. */
  values: MatrixInput;
}

export interface ParetoSetResult {
  status: "solved";
  ideal: number[];
  pareto: number[];
  weak: number[];
}

/** All the objectives are minimised. */
export interface MultiObjectiveProblem {
  variables: string[];
  objectives: string[];
  constraints?: string[];
}

export interface ParetoPointProblem extends MultiObjectiveProblem {
  x: VectorInput;
}

export interface DominanceTest {
  /** `undecided`: no better point was found, but none was ruled out. */
  decision: Decision;
  better: { x: number[]; values: number[] } | null;
}

export type ParetoPointResult =
  | { status: "infeasible"; values: number[] }
  | {
      status: "solved";
      values: number[];
      convex: boolean;
      kkt: { weights: number[]; multipliers: number[] } | null;
      pareto: DominanceTest;
      weak: DominanceTest;
    };

export interface IdealPointProblem extends MultiObjectiveProblem {
  start?: VectorInput;
}

export interface IdealPointResult {
  status: Status;
  convex: boolean;
  /** The least value of each objective, and a point that attains it. */
  values: number[];
  minimizers: Matrix;
  /** A point that attains them all. */
  idealMinimum: number[] | null;
}

export interface WeightedSumProblem extends IdealPointProblem {
  /** Default all 1. */
  weights?: VectorInput;
}

export interface WeightedSumResult {
  status: Status;
  convex: boolean;
  x: number[];
  values: number[];
  objective: number;
  residuals: MinimizeResiduals;
}

export interface GoalProblem extends WeightedSumProblem {
  /** Default the ideal point. */
  goal?: VectorInput;
  /** Default 2. */
  norm?: 1 | 2 | "inf";
}

export interface GoalResult extends WeightedSumResult {
  goal: number[];
}

export interface ParetoKinds {
  "pareto-set": { problem: ParetoSetProblem; result: ParetoSetResult };
  "pareto-point": { problem: ParetoPointProblem; result: ParetoPointResult };
  "ideal-point": { problem: IdealPointProblem; result: IdealPointResult };
  "weighted-sum": { problem: WeightedSumProblem; result: WeightedSumResult };
  goal: { problem: GoalProblem; result: GoalResult };
}
