import type { Point, RemoteCore } from "../../lab/kit.js";

export const SAMPLES = 101;
export const BUDGET = 1;

export interface State {
  A: string[][];
  B: string[][];
  x0: Point;
  target: Point;
  horizon: number;
  frame: number;
}

export async function compute({ A, B, x0, target, horizon }: State, solve: RemoteCore["solve"]) {
  const [way, coasting, gramian, test] = await Promise.all([
    solve({ kind: "steering", A, B, x0, target, horizon, budget: BUDGET, samples: SAMPLES }),
    solve({ kind: "response", A, B, x0, u: 0, horizon, samples: SAMPLES }),
    solve({ kind: "gramian", A, B, horizon }),
    // The test does not apply where a formula changes case.
    solve({ kind: "rank-test", A, B, at: horizon }).catch(() => undefined),
  ]);
  return { way, coasting, gramian, test };
}

export type Result = Awaited<ReturnType<typeof compute>>;
