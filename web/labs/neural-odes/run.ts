import type { Matrix } from "../../../wasm/src/types/index.js";
import { graphOf, type Progress, progressFor, type RemoteCore } from "../../lab/kit.js";

/** Points, on the line or in the plane, that share a target. */
export interface Group {
  starts: Matrix;
  target: number[];
}

export interface State {
  groups: Group[];
  depth: number;
  substeps: number;
  alpha: number;
  /** The step that is shown; it may be beyond the last. */
  stage: number;
  overlay: "grid" | "costates" | "limit";
  progress: Progress;
}

export const HORIZON = 2;
export const GRID_SIZE = 13;

const gridPlaces = graphOf([-2.4, 2.4], new Array(GRID_SIZE)).map(([x]) => x);
const GRID = gridPlaces.flatMap((y) => gridPlaces.map((x) => [x, y]));

export async function compute(state: State, solve: RemoteCore["solve"]) {
  const { groups, depth, substeps, alpha, overlay } = state;
  const X = groups.flatMap(({ starts }) => starts);
  const Y = groups.flatMap(({ starts, target }) => starts.map(() => target));
  const model = { X, depth, width: 8, seed: 1, horizon: HORIZON };
  const progress = progressFor(model, state.progress);
  const planar = X[0]?.length === 2;
  const result = await solve({
    kind: "neural-ode",
    ...model,
    ...progress.slice,
    Y,
    substeps,
    regularization: alpha,
    rate: 0.02,
    limit: overlay === "limit",
    at: overlay !== "grid" ? undefined : planar ? GRID : gridPlaces,
  });
  const steps = depth * substeps;
  return { progress, result, planar, steps, stage: Math.min(state.stage, steps) };
}

export type Run = Awaited<ReturnType<typeof compute>>;
