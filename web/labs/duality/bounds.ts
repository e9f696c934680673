// min f(x) subject to g(x) ≤ 0 in one variable: both optima, the dual function, and the bound from one multiplier.
import { type Grid, graphOf, type Range, type RemoteCore } from "../../lab/kit.js";

export interface State {
  f: string;
  g: string;
  lambda: number;
  /** The values of x that are drawn, and the windows on g and on f. */
  xs: Range;
  gs: Range;
  heights: Range;
  beside: "dual" | "surface";
}

export const variables = ["x"];
export const LAMBDAS: Range = [0, 4];
const CURVE_POINTS = 241;
const SURFACE_COUNTS = [25, 17] as const;
const sampledLambdas = graphOf(LAMBDAS, new Array(81).fill(0)).map(([lambda]) => lambda);

export async function compute({ f, g, lambda, xs }: State, solve: RemoteCore["solve"]) {
  const problem = { variables, objective: f, constraints: [`${g} <= 0`] };
  const lagrangian = (lambdas: Range, counts: readonly number[]) =>
    solve({
      kind: "sample",
      variables: ["x", "lambda"],
      expression: `(${f}) + lambda * (${g})`,
      ranges: [[...xs], [...lambdas]],
      counts: [...counts],
    });
  const [optima, curve, chosen, surface, slice] = await Promise.all([
    solve({ kind: "duality", ...problem, ranges: [[...xs]], counts: [CURVE_POINTS] }),
    solve({ kind: "dual-function", ...problem, multipliers: sampledLambdas.map((each) => [each]) }),
    solve({ kind: "dual-function", ...problem, multipliers: [[lambda]] }),
    lagrangian(LAMBDAS, SURFACE_COUNTS),
    lagrangian([lambda, lambda], [CURVE_POINTS, 1]),
  ]);
  const { value: bound = Number.NaN, x: minimiser = null, evidence } = chosen.points[0] ?? {};
  const grid: Grid = { x: xs, y: LAMBDAS, counts: SURFACE_COUNTS, values: surface.values };
  return {
    optima,
    dual: graphOf(
      LAMBDAS,
      curve.points.map(({ value }) => value),
    ),
    bound,
    evidence,
    contact: minimiser && Number.isFinite(bound) ? await solve({ kind: "kkt", ...problem, x: minimiser }) : undefined,
    grid,
    slice: graphOf(xs, slice.values),
  };
}

export type Result = Awaited<ReturnType<typeof compute>>;
