// The graphs of f, f* and f**, and the supporting line that links them.
import { graphOf, type Range, type RemoteCore } from "../../lab/kit.js";

export interface State {
  expression: string;
  /** The axes of the left figure, and of the right. */
  primal: [x: Range, f: Range];
  dual: [y: Range, conjugate: Range];
  /** What the student moved last: the point x, or the slope y. The other follows. */
  held: "x" | "y";
  at: number;
}

export const variables = ["x"];
const SAMPLES = 241;

const across = (range: Range) => graphOf(range, new Float64Array(SAMPLES)).map(([at]) => Number(at.toFixed(9)));

export async function compute({ expression, primal, dual, held, at }: State, solve: RemoteCore["solve"]) {
  const f = { kind: "conjugate", variables, expression } as const;
  const pointAt = async (x: number) => (await solve({ ...f, points: [x] })).points[0];
  const slopeAt = async (y: number) => (await solve({ ...f, slopes: [y] })).slopes[0];
  const graphs = await solve({ ...f, points: across(primal[0]), slopes: across(dual[0]) });
  if (held === "x") {
    const here = await pointAt(at);
    const line = here && Number.isFinite(here.biconjugate) ? await slopeAt(here.slope) : undefined;
    return { graphs, here, line };
  }
  const line = await slopeAt(at);
  return { graphs, here: typeof line?.x === "number" ? await pointAt(line.x) : undefined, line };
}

export type Result = Awaited<ReturnType<typeof compute>>;
