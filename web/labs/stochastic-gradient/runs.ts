// Many runs of stochastic gradient descent on the mean squared distance to four points, or to four lines.
import type { Point, RemoteCore } from "../../lab/kit.js";

export interface State {
  loss: "points" | "lines";
  /** Each term's point, or a point on its line. */
  anchors: Point[];
  start: Point;
  schedule: "constant" | "decreasing";
  alpha: number;
  beta: number;
  delta: number;
  batch: number;
  seed: number;
  stage: number;
}

export const ITERATIONS = 100;
export const RUNS = 60;
/** A unit vector along each line. */
const ALONG: Point[] = [
  [0.8, 0.6],
  [0, 1],
  [1, 0],
  [0.6, -0.8],
];

/** The formula that vanishes on line i, as a signed distance. */
export function lineThrough([a, b]: Point, i: number): string {
  const [u, v] = ALONG[i] ?? [1, 0];
  return `(${v})(x - (${a})) - (${u})(y - (${b}))`;
}

export async function compute(state: State, solve: RemoteCore["solve"]) {
  const { loss, anchors, start, alpha, beta, delta, batch, seed } = state;
  const terms = anchors.map((at, i) =>
    loss === "lines" ? `(${lineThrough(at, i)})^2/2` : `((x - (${at[0]}))^2 + (y - (${at[1]}))^2)/2`,
  );
  const runs = await solve({
    kind: "stochastic-gradient",
    variables: ["x", "y"],
    terms,
    start,
    step: state.schedule === "constant" ? alpha : { beta, delta },
    batch,
    seed,
    iterations: ITERATIONS,
    runs: RUNS,
    trace: true,
  });
  return { runs, sum: terms.join(" + "), k: Math.min(state.stage, runs.iterations) };
}

export type Result = Awaited<ReturnType<typeof compute>>;
