// Lloyd's algorithm from the chosen start, and the global optimum to measure it against.
import { type Point, point, type RemoteCore } from "../../lab/kit.js";

export interface State {
  points: Point[];
  k: number;
  /** Centres placed by hand, or how to find them. */
  start: Point[] | "seeded" | "restarts" | "global";
  seed: number;
  centre: "mean" | "median";
  relocate: boolean;
  /** Counts assignments and updates. */
  stage: number;
}

export const WINDOW: [[number, number], [number, number]] = [
  [0, 10],
  [0, 9],
];
/** The search for the global optimum is too slow for a drag beyond this many points. */
export const MOST_SEARCHED = 20;
const RESTARTS = 10;

const rows = (points: Point[]) => points.map((at) => [...at]);

export async function compute(state: State, solve: RemoteCore["solve"]) {
  const { points, k, start, seed } = state;
  const data = { kind: "kmeans", X: rows(points), k, norm: state.centre === "mean" ? 2 : 1 } as const;
  const best = points.length <= MOST_SEARCHED ? await solve({ ...data, method: "global" }) : undefined;
  const given = Array.isArray(start) ? rows(start) : start === "global" && best?.centers;
  const run = await solve({
    ...data,
    ...(given ? { centers: given } : { seed, restarts: start === "seeded" ? 1 : RESTARTS }),
    emptyClusters: state.relocate ? "farthest" : "keep",
    window: WINDOW,
    trace: true,
  });
  const steps = run.trace ?? [];
  const stage = Math.min(state.stage, steps.length - 1);
  const optimum = best?.status === "solved" ? best.objective : undefined;
  return { run, start: run.start.map(point), steps, stage, shown: steps[stage] ?? run, optimum };
}

export type Result = Awaited<ReturnType<typeof compute>>;
