// A game's figure: the labs' own where a player has two strategies, and otherwise one equilibrium strategy by strategy.
import type { BestResponseResult, NashEquilibrium } from "../../wasm/src/types/index.js";
import { type Mark, type Point, type RemoteCore, rangeOf, type Scene, tuple } from "../lab/kit.js";
import * as zeroSum from "../labs/matrix-games/game.js";
import { envelopeScene } from "../labs/matrix-games/scene.js";
import * as twoByTwo from "../labs/nash/game.js";
import { squareScene } from "../labs/nash/scenes.js";
import type { Solve } from "./bench.js";

export interface Game {
  A: (string | number)[][];
  B?: (string | number)[][];
  sense: "cost" | "payoff";
}

const ignore = () => {};

/** Nothing is dragged here. */
const still = (scene: Scene, description: string): Scene => ({
  ...scene,
  description,
  marks: scene.marks.filter(({ type }) => type !== "handle"),
});

export async function smallGameScenes({ A, B, sense }: Game, found: NashEquilibrium[], own: Solve): Promise<Scene[]> {
  const solve = own as RemoteCore["solve"];
  const sizes = { rows: A.length, columns: A[0]?.length ?? 0 };
  if (B && sizes.rows === 2 && sizes.columns === 2) {
    const state: twoByTwo.State = { A, B, sense, profile: [0, 0], method: "responses", label: 0, stage: 0 };
    const places = found.map(({ x, y }) => `(${x[0]}, ${y[0]})`).join(", ");
    return [
      still(
        squareScene(state, await twoByTwo.compute(state, solve), ignore),
        `The best-response curves meet at ${places}.`,
      ),
    ];
  }
  const sides = (["rows", "columns"] as const).filter((side) => sizes[side] === 2);
  if (B || sides.length === 0 || Math.min(sizes.rows, sizes.columns) < 2) return [];
  const mixture: zeroSum.Mixture = { pair: [0, 1], weight: 0 };
  const state = { A, sense, stage: 0, rows: mixture, columns: mixture };
  const result = await zeroSum.compute(state, solve);
  const description = `The worst case of each mixture of two strategies. The best of them is the value, ${result.game.value}.`;
  return sides.map((side) => still(envelopeScene(side, state, result, ignore), description));
}

export function responseScenes({ sense }: Game, { decimal }: NashEquilibrium, responses: BestResponseResult): Scene[] {
  return (["rows", "columns"] as const).map((side) => {
    const [noun, played, role] =
      side === "rows" ? (["row", decimal.x, "first"] as const) : (["column", decimal.y, "second"] as const);
    const { values = [], bestValue = 0 } = responses[side]?.decimal ?? {};
    const places = (used: boolean) =>
      values.flatMap((value, i): Point[] => ((played[i] ?? 0) > 0 === used ? [[i + 1, value]] : []));
    const marks: Mark[] = [
      { type: "line", normal: [0, 1], offset: -bestValue, role: "optimum", dashed: true, legend: "the best" },
      { type: "points", at: places(true), role, legend: "played" },
      { type: "points", at: places(false), role, hollow: true, legend: "not played" },
    ];
    return {
      title: `Each ${noun} in equilibrium 1`,
      description: `The ${noun}s have the expected ${sense}s ${tuple(values)}. Only the best are played.`,
      x: {
        label: noun,
        range: [0.5, values.length + 0.5],
        ticks: values.length <= 12 ? values.map((_, i) => i + 1) : undefined,
      },
      y: { label: `expected ${sense}`, range: rangeOf(values, 0.2) },
      marks,
    };
  });
}
