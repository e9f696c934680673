// The lab's state, and what it asks the core.
import type { Point, Range, RemoteCore } from "../../lab/kit.js";

export interface State {
  expression: string;
  dimension: 1 | 2;
  /** On which the properties are judged. */
  domain: "all" | "window";
  /** The same for each variable. */
  window: Range;
  /** In one variable the second coordinate is not used. */
  a: Point;
  b: Point;
}

export const variablesOf = ({ dimension }: State) => ["x", "y"].slice(0, dimension);

export async function compute(state: State, solve: RemoteCore["solve"]) {
  const variables = variablesOf(state);
  const f = { variables, expression: state.expression };
  const box = { lower: variables.map(() => state.window[0]), upper: variables.map(() => state.window[1]) };
  const [analysis, stationary] = await Promise.all([
    solve({ kind: "convexity", ...f, ...(state.domain === "window" ? box : {}) }),
    solve({ kind: "stationary-points", ...f }),
  ]);
  const { mu, L } = analysis;
  const section = await solve({
    kind: "section",
    ...f,
    ...box,
    from: state.a.slice(0, state.dimension),
    to: state.b.slice(0, state.dimension),
    ...(mu.proved > 0 ? { mu: mu.proved } : {}),
    ...(Number.isFinite(L.proved) ? { L: L.proved } : {}),
  });
  return { analysis, stationary, section };
}

export type Result = Awaited<ReturnType<typeof compute>>;
