// The conditions at the dragged point, or at one candidate of the enumeration of active sets.
import type { KktCandidate, KktPoint } from "../../../wasm/src/types/index.js";
import { type Point, point, type Range, type RemoteCore } from "../../lab/kit.js";

export interface State {
  objective: string;
  /** Separated by semicolons. */
  constraints: string;
  window: [x: Range, y: Range];
  x: Point;
  /** 0 is the dragged point; the others are the guesses of the enumeration. */
  stage: number;
}

export interface Guess {
  active: number[];
  /** Absent if the guess's equations have no solution. */
  candidate?: KktCandidate;
}

export const variables = ["x", "y"];
/** A hand cannot hit a curve or a point, so within this share of the window's width it is helped. */
const REACH = 0.015;
const ROUNDING_DISTANCE = 1e-7;
/** Allows for a KKT point that snapping rounded to five places. */
const STATIONARITY_TOLERANCE = 1e-4;

export const isEquality = (constraint = "") => !/[<>≤≥]|\\[lg]e/.test(constraint);

function nearbyKktPoint([x, y]: Point, points: KktPoint[], reach: number) {
  return points.map((found) => point(found.x)).find((at) => Math.hypot(at[0] - x, at[1] - y) < 2 * reach);
}

export async function compute(state: State, solve: RemoteCore["solve"]) {
  const constraints = state.constraints.split(";").filter((text) => text.trim());
  const problem = { variables, objective: state.objective, constraints };
  const all = await solve({ kind: "kkt-points", ...problem, starts: 16 });
  const guesses = all.cases.flatMap(({ active, candidates }): Guess[] =>
    candidates.length ? candidates.map((candidate) => ({ active, candidate })) : [{ active }],
  );
  const guess: Guess | undefined = guesses[state.stage - 1];
  const reach = REACH * (state.window[0][1] - state.window[0][0]);
  const snapped = (x: Point) =>
    solve({
      kind: "kkt",
      ...problem,
      x: [...x],
      activityTolerance: reach,
      snap: true,
      tolerance: STATIONARITY_TOLERANCE,
    });
  const atCandidate = ({ x, multipliers }: KktCandidate) =>
    solve({ kind: "kkt", ...problem, x, multipliers, activityTolerance: ROUNDING_DISTANCE });
  const at = guess?.candidate
    ? await atCandidate(guess.candidate)
    : await snapped(nearbyKktPoint(state.x, all.points, reach) ?? state.x);
  return { constraints, all, count: guesses.length + 1, guess, at };
}

export type Result = Awaited<ReturnType<typeof compute>>;
