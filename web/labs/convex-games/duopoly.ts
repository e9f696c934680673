// The state of the duopoly lab, and what the core says about it.
import type { ConvexGame, ReactionResult } from "../../../wasm/src/types/index.js";
import type { Point, Range, RemoteCore } from "../../lab/kit.js";

export interface State {
  costs: [string, string];
  /** Each firm's output lies between 0 and its capacity. */
  capacities: Point;
  start: Point;
  order: "simultaneous" | "alternating";
  step: number;
  /** The rounds shown; all of them if absent. */
  stage?: number;
}

export const WINDOW: Range = [0, 10];
const OUTPUTS = Array.from({ length: 51 }, (_, k) => k / 5);

function curve({ responses }: ReactionResult, place: (own: number, other: number) => Point): Point[] {
  return OUTPUTS.map((other, k) => place(responses[k]?.x[0] ?? Number.NaN, other));
}

export async function compute({ costs, capacities, start, order, step }: State, solve: RemoteCore["solve"]) {
  const players: ConvexGame["players"] = [
    { variables: ["x"], cost: costs[0], constraints: ["x >= 0", `x <= ${capacities[0]}`] },
    { variables: ["y"], cost: costs[1], constraints: ["y >= 0", `y <= ${capacities[1]}`] },
  ];
  const [game, first, second, run] = await Promise.all([
    solve({ kind: "convex-game", players }),
    solve({ kind: "reaction", players, player: 1, against: OUTPUTS }),
    solve({ kind: "reaction", players, player: 2, against: OUTPUTS }),
    solve({
      kind: "best-response-iteration",
      players,
      start: [...start],
      order,
      step,
      tolerance: 1e-4,
      maxIterations: 100,
      trace: true,
    }),
  ]);
  return { game, run, first: curve(first, (x, y) => [x, y]), second: curve(second, (y, x) => [x, y]) };
}

export type Result = Awaited<ReturnType<typeof compute>>;
