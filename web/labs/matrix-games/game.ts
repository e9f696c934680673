// The state of the matrix-game lab, and what the core says about it.
import type { BimatrixGame, Scalar } from "../../../wasm/src/types/index.js";
import type { RemoteCore } from "../../lab/kit.js";

export type Side = "rows" | "columns";

/** Two of a player's strategies, and the probability of the first. */
export interface Mixture {
  pair: [number, number];
  weight: number;
}

export interface State extends Record<Side, Mixture> {
  A: Scalar[][];
  sense: BimatrixGame["sense"];
  /** How many dominated strategies have been struck out. */
  stage: number;
}

export const NOUNS = { rows: "row", columns: "column" } as const;
export const OPPOSITE = { rows: "columns", columns: "rows" } as const;

/** The game in which one side keeps only its pair of strategies. */
async function restricted(state: State, side: Side, solve: RemoteCore["solve"]) {
  const { sense } = state;
  const { pair, weight } = state[side];
  const A = side === "rows" ? pair.map((i) => state.A[i] ?? []) : state.A.map((row) => pair.map((j) => row[j] ?? 0));
  // Given A as their own table and the opposite sense, player 2 reports in player 1's terms.
  const replies = async (p: number) => {
    const own = [p, 1 - p];
    const asked =
      side === "rows" ? ({ x: own, sense: sense === "cost" ? "payoff" : "cost" } as const) : { y: own, sense };
    return (await solve({ kind: "best-response", A, B: A, ...asked }))[OPPOSITE[side]];
  };
  const [game, atZero, atOne, here] = await Promise.all([
    solve({ kind: "matrix-game", A, sense }),
    replies(0),
    replies(1),
    replies(weight),
  ]);
  return {
    envelope: game[side].envelope ?? [],
    starts: atZero?.decimal.values ?? [],
    ends: atOne?.decimal.values ?? [],
    worstCase: here?.decimal.bestValue ?? Number.NaN,
  };
}

export async function compute(state: State, solve: RemoteCore["solve"]) {
  const { A, sense } = state;
  const [game, dominance, rows, columns] = await Promise.all([
    solve({ kind: "matrix-game", A, sense }),
    solve({ kind: "dominance", A, sense }),
    restricted(state, "rows", solve),
    restricted(state, "columns", solve),
  ]);
  return { game, dominance, rows, columns };
}

export type Result = Awaited<ReturnType<typeof compute>>;
