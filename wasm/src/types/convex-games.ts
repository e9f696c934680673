import type { MatrixInput, Status, Traceable, VectorInput } from "./common.js";

export interface ConvexPlayer {
  variables: string[];
  /** In both players' variables. */
  cost: string;
  /** In this player's variables only. */
  constraints?: string[];
}

export interface ConvexGame {
  players: [ConvexPlayer, ConvexPlayer];
  /** A profile: the variables of player 1 and then those of player 2. Zero by default. */
  start?: VectorInput;
}

export interface ConvexEquilibrium {
  x: number[];
  /** For each player, one a constraint. */
  multipliers: [number[], number[]];
  costs: [number, number];
  /** Both players' problems are proved convex. Otherwise a search found no better response. */
  proved: boolean;
  /** The derivative of each best response by the opponent's variables, where it is known to exist. */
  slopes: [number[][] | null, number[][] | null];
  /** The spectral radius of their product. Undamped best responses return from nearby if it is below 1. */
  gain: number | null;
}

export interface ConvexGameResult {
  status: Status;
  /** There is no other equilibrium. */
  complete: boolean;
  equilibria: ConvexEquilibrium[];
  residuals: { kkt: number; regret: number };
  /** Each guess at the active constraints, and the KKT points that it led to. */
  trace?: { active: [number[], number[]]; kktPoints: number[][] }[];
}

export interface ReactionProblem extends ConvexGame {
  player: 1 | 2;
  /** One strategy of the opponent in each row. */
  against: MatrixInput;
}

export interface ReactionResult {
  status: Status;
  /** `null` where no best response was found. */
  responses: ({ x: number[]; cost: number; multipliers: number[]; proved: boolean } | null)[];
}

export interface ResponseIterationProblem extends ConvexGame, Traceable {
  order?: "simultaneous" | "alternating";
  /** The share of the way to the best response that a player moves, in (0, 1]. */
  step?: number;
  maxIterations?: number;
  tolerance?: number;
}

export interface ResponseIterationResult {
  status: Status;
  verdict: "converges" | "cycles" | "diverges" | "undecided";
  x: number[];
  iterations: number;
  /** Of a cycle, in rounds. */
  period?: number;
  /** Every best response came from a problem that was proved convex. */
  proved: boolean;
  /** From `x` to the best responses to it. */
  residuals: { distance: number };
  /** The start, and the profile after each round. */
  trace?: number[][];
}

export interface ConvexGameKinds {
  "convex-game": { problem: ConvexGame & Traceable; result: ConvexGameResult };
  reaction: { problem: ReactionProblem; result: ReactionResult };
  "best-response-iteration": { problem: ResponseIterationProblem; result: ResponseIterationResult };
}
