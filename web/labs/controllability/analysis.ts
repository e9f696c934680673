// What the core says of a pair (A, B): the tests, the normal form, the reachable sets and the free motion.
import type { Matrix } from "../../../wasm/src/types/index.js";
import type { Range, RemoteCore } from "../../lab/kit.js";

export interface State {
  A: Matrix;
  B: Matrix;
  time: "continuous" | "discrete";
  /** A time, or a number of steps. */
  horizon: number;
}

export const WINDOW: [x: Range, y: Range] = [
  [-2.7, 2.7],
  [-2.4, 2.4],
];

export async function compute({ A, B, time, horizon }: State, solve: RemoteCore["solve"]) {
  const reach = (until: number) => solve({ kind: "reachable-set", A, B, time, horizon: until });
  const earlier = time === "discrete" ? horizon - 1 : horizon / 2;
  const flows = A.length === 2 && time === "continuous";
  const [kalman, hautus, form, reached, before, portrait] = await Promise.all([
    solve({ kind: "controllability", A, B, time }),
    solve({ kind: "hautus", A, B }),
    solve({ kind: "brunovsky", A, B }),
    reach(horizon),
    earlier > 0 ? reach(earlier) : undefined,
    flows
      ? solve({ kind: "phase-portrait", A, ranges: WINDOW.map(([low, high]) => [low, high]), counts: [14, 12] })
      : undefined,
  ]);
  return { kalman, hautus, form, reached, earlier, before, portrait };
}

export type Result = Awaited<ReturnType<typeof compute>>;
