// A zero-sum game: each player's worst case as they mix, and the value at which the two meet.
import type { DominanceStep, Scalar } from "../../wasm/src/types/index.js";
import {
  counted,
  defineLab,
  matrixField,
  readouts,
  type SetState,
  segmented,
  select,
  status,
  stepper,
} from "../lab/kit.js";
import { compute, NOUNS, type Result, type Side, type State } from "./matrix-games/game.js";
import { envelopeScene } from "./matrix-games/scene.js";

const withTable = (A: Scalar[][]): State => ({
  A,
  sense: "cost",
  rows: { pair: [0, 1], weight: 0.25 },
  columns: { pair: [0, 1], weight: 0.8 },
  stage: 0,
});

const listed = (entries: (string | number)[] = []) => `(${entries.join(",\u00a0")})`;
const exact = (fraction?: string) => (fraction ?? "").replace("-", "−");

function strikeCaption(steps: DominanceStep[], stage: number): string {
  const step = steps[stage - 1];
  if (!step)
    return steps.length === 0
      ? "No strategy is strictly dominated."
      : `Dominance takes ${counted(steps.length, "step")}.`;
  const noun = step.player === 1 ? "row" : "column";
  const pure = step.by.indexOf("1");
  return `Strike out ${noun} ${step.strategy + 1}: ${pure < 0 ? listed(step.by) : `${noun} ${pure + 1}`} beats it.`;
}

function outcome({ game }: Result): string {
  const cells = game.saddlePoints.map(([i, j]) => listed([i + 1, j + 1]));
  const saddles =
    cells.length === 0 ? "No saddle point" : `Saddle point${cells.length > 1 ? "s" : ""} at ${cells.join(", ")}`;
  return `${saddles}. The value is ${exact(game.value)}, with $x$ = ${listed(game.x)} and $y$ = ${listed(game.y)}.`;
}

function pairMenu(side: Side, state: State, set: SetState<State>) {
  const indices = [...((side === "rows" ? state.A : state.A[0]) ?? []).keys()];
  const pairs = indices.flatMap((i) => indices.slice(i + 1).map((k): [number, number] => [i, k]));
  return select({
    label: `Mix ${NOUNS[side]}s`,
    value: String(state[side].pair),
    options: Object.fromEntries(pairs.map((pair) => [String(pair), `${pair[0] + 1} and ${pair[1] + 1}`])),
    onChange: (key) => set({ [side]: { ...state[side], pair: pairs.find((pair) => String(pair) === key) } }),
  });
}

export default defineLab({
  title: "The best worst case",
  presets: [
    {
      name: "Dominance, then mixing",
      note: "Drag each mixture along its envelope until the two worst cases agree.",
      state: withTable([
        [4, 1, 2],
        [0, 5, 1],
        [6, 2, 3],
      ]),
    },
    {
      name: "A saddle point",
      note: "Both envelopes are best at an end, so mixing gains nothing.",
      state: withTable([
        [3, 1, 2],
        [5, 6, 0],
      ]),
    },
    {
      name: "Many optimal mixtures",
      note: "Player 1's envelope has a flat bottom. Player 2 reaches the value only with column 3.",
      state: withTable([
        [4, 0, 3],
        [0, 4, 3],
      ]),
    },
    {
      name: "Failure: two are not enough",
      note: "In rock, paper, scissors no pair of strategies reaches the value. The linear program mixes all three.",
      state: withTable([
        [0, 1, -1],
        [-1, 0, 1],
        [1, -1, 0],
      ]),
    },
  ],
  compute,
  view: (state, result, set) => ({
    scenes: [envelopeScene("rows", state, result, set), envelopeScene("columns", state, result, set)],
    panel: [
      readouts([
        ["Worst case for player 1", result.rows.worstCase],
        ["At best, without mixing", exact(result.game.rows.guarantee)],
      ]),
      readouts([
        ["Worst case for player 2", result.columns.worstCase],
        ["At best, without mixing", exact(result.game.columns.guarantee)],
      ]),
      stepper({
        value: state.stage,
        count: result.dominance.steps.length + 1,
        caption: strikeCaption(result.dominance.steps, state.stage),
        onChange: (stage) => set({ stage }),
      }),
      status(outcome(result)),
    ],
  }),
  controls: (state, set) => [
    pairMenu("rows", state, set),
    pairMenu("columns", state, set),
    matrixField({ label: "$A$", value: state.A, onChange: (_, A) => set({ A, stage: 0 }) }),
    segmented({
      label: "Player 1's",
      value: state.sense,
      options: { cost: "Costs", payoff: "Payoffs" },
      onChange: (sense) => set({ sense, stage: 0 }),
    }),
  ],
});
