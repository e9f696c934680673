// One line for each reply to a player's mixture, and the envelope of the worst of them.
import { type Mark, number, rangeOf, type Scene, type SetState } from "../../lab/kit.js";
import { NOUNS, OPPOSITE, type Result, type Side, type State } from "./game.js";

export function envelopeScene(side: Side, state: State, result: Result, set: SetState<State>): Scene {
  const { envelope, starts, ends, worstCase } = result[side];
  const { pair, weight } = state[side];
  const [player, letter, role] = side === "rows" ? ([1, "p", "first"] as const) : ([2, "q", "second"] as const);
  const struck = result.dominance.steps.slice(0, state.stage).filter((step) => step.player !== player);
  const lines = starts.map((start, k): Mark => {
    const gone = struck.some(({ strategy }) => strategy === k);
    return {
      type: "path",
      through: [
        [0, start],
        [1, ends[k] ?? start],
      ],
      role: "neutral",
      label: String(k + 1),
      faint: gone,
      dashed: gone,
    };
  });
  const name = `${(side === "rows") === (state.sense === "cost") ? "upper" : "lower"} envelope`;
  const values = [result.rows, result.columns].flatMap((each) => [...each.starts, ...each.ends]);
  return {
    description: `Player ${player}'s ${name}. At ${letter} = ${number(weight)} the worst case is ${number(worstCase)}.`,
    x: {
      label: `$${letter}$ on ${NOUNS[side]} ${pair[0] + 1}, the rest on ${NOUNS[side]} ${pair[1] + 1}`,
      range: [-0.05, 1.14],
      ticks: [0, 0.25, 0.5, 0.75, 1],
    },
    y: { label: `${state.sense} against each ${NOUNS[OPPOSITE[side]]}`, range: rangeOf(values, 0.12) },
    aspect: 1.15,
    marks: [
      ...lines,
      {
        type: "line",
        normal: [0, 1],
        offset: -(result.game.decimal?.value ?? Number.NaN),
        role: "optimum",
        dashed: true,
        legend: "value",
      },
      { type: "path", through: envelope, role, weight: "bold", legend: name },
      {
        type: "handle",
        at: [weight, worstCase],
        name: `Player ${player}'s mixture`,
        role,
        along: "x",
        snap: 1 / 120,
        onMove: ([to]) => set({ [side]: { pair, weight: Math.min(Math.max(to, 0), 1) } }),
      },
    ],
  };
}
