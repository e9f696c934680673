// The run of gradient descent, and the search along the line at one of its iterates.
import type { MinimizeIterate, StepRule, Trial } from "../../../wasm/src/types/index.js";
import { type Point, point, type Range, type RemoteCore } from "../../lab/kit.js";

export interface State {
  objective: string;
  window: [x: Range, y: Range];
  start: Point;
  rule: StepRule;
  initial: number;
  c1: number;
  c2: number;
  /** Counts the trial steps of all iterations. */
  stage: number;
  /** A step dragged by hand, in place of the stage's trial. */
  step?: number;
}

export const variables = ["x", "y"];
const MOST_ITERATIONS = 60;

/** The trials that a stepper visits. The many of an exact search would teach nothing, so only its last is kept. */
function trialsOf({ trials = [] }: MinimizeIterate, rule: StepRule): Trial[] {
  return rule === "exact" ? trials.slice(-1) : trials;
}

export async function compute(state: State, solve: RemoteCore["solve"]) {
  const { objective, start, rule, initial, c1, c2 } = state;
  const common = { variables, objective, lineSearch: { rule, initial, c1, c2 } };
  const run = await solve({
    kind: "minimize",
    ...common,
    start,
    method: "gradient",
    maxIterations: MOST_ITERATIONS,
    trace: true,
  });
  const trace = run.trace ?? [];
  const stages = trace.flatMap((iterate, k) =>
    trialsOf(iterate, rule).map((_, j, trials) => ({ k, tried: trials.slice(0, j + 1) })),
  );
  const stage = Math.min(state.stage, Math.max(0, stages.length - 1));
  const { k, tried } = stages[stage] ?? { k: 0, tried: [] };
  const x = trace[k]?.x ?? start;
  const step = state.step ?? tried.at(-1)?.step ?? initial;
  const include = [0, ...(trace[k] ? trialsOf(trace[k], rule) : []).map((trial) => 1.08 * trial.step)];
  const line = await solve({ kind: "line-search", ...common, start: x, include, step });
  return {
    run,
    path: trace.map((iterate) => point(iterate.x)),
    stage,
    count: stages.length,
    k,
    tried,
    x: point(x),
    step,
    line,
  };
}

export type Result = Awaited<ReturnType<typeof compute>>;
