// Two firms choose their outputs: the reaction curves, their crossings, and best responses in turn or at once.
import {
  counted,
  defineLab,
  formulaField,
  number,
  point,
  segmented,
  slider,
  status,
  stepper,
  table,
  tuple,
} from "../lab/kit.js";
import { compute, type Result, type State } from "./convex-games/duopoly.js";
import { historyScene, reactionScene } from "./convex-games/scenes.js";

const variables = ["x", "y"];
const MOST_LISTED = 3;

const cournot: State = {
  costs: ["x(x + y - 12)", "y(x + y - 12)"],
  capacities: [9, 9],
  start: [8.5, 0.5],
  order: "alternating",
  step: 1,
};
const pursuit: State = { ...cournot, costs: ["(x - y)^2", "(x + y - 10)^2"], start: [7, 6], order: "simultaneous" };

function verdict({ run, game }: Result): string {
  const rounds = counted(run.iterations, "round");
  const iteration = {
    converges: `The iteration **converges** to ${tuple(run.x)} in ${rounds}.`,
    cycles: `The iteration **cycles**, repeating every ${run.period} rounds.`,
    diverges: "The iteration **diverges**.",
    undecided:
      run.status === "limit" ? `The iteration has not settled after ${rounds}.` : "A firm has no best response.",
  }[run.verdict];
  if (game.equilibria.length === 0) return `${iteration} No equilibrium was found.`;
  return game.complete && game.equilibria.length <= MOST_LISTED
    ? iteration
    : `${iteration} There may be other equilibria.`;
}

function equilibriumTable({ game }: Result) {
  const rows = game.equilibria
    .slice(0, MOST_LISTED)
    .map(({ x, multipliers, gain }) => [
      tuple(x),
      ...multipliers.map((lambda) => tuple(lambda)),
      gain === null ? "none" : number(gain),
    ]);
  return table(
    ["Equilibrium", "$\\lambda$ (floor, capacity)", "$\\mu$ (floor, capacity)", "$\\lvert R_1' R_2' \\rvert$"],
    rows,
  );
}

export default defineLab({
  title: "A duopoly",
  presets: [
    { name: "Cournot's firms", note: "Drag the start, or the corner that sets both capacities.", state: cournot },
    {
      name: "A binding capacity",
      note: "Firm 1 would like to make more, and its multiplier is what another unit is worth.",
      state: { ...cournot, capacities: [2, 9], start: [0.5, 1] },
    },
    {
      name: "Curved reactions",
      note: "Each firm's output raises the other's demand.",
      state: { ...cournot, costs: ["x^2 - 4x sqrt(y + 1)", "y^2 - 4y sqrt(x + 1)"], start: [0.5, 0.5] },
    },
    {
      name: "Failure: an unstable equilibrium",
      note: "Steep reactions push the firms away from the middle crossing.",
      state: { ...cournot, costs: ["x(x + 3y - 15)", "y(3x + y - 15)"], start: [1, 2.8] },
    },
    { name: "Failure: a cycle", note: "Firm 1 copies firm 2, which avoids it. Shorten the step.", state: pursuit },
    {
      name: "Damping ends the cycle",
      note: "Each firm moves only half way to its best response.",
      state: { ...pursuit, start: [9, 6], step: 0.5 },
    },
  ],
  compute,
  view(state, result, set) {
    const stage = state.stage ?? result.run.iterations;
    const shown = (result.run.trace ?? []).slice(0, stage + 1).map(point);
    return {
      scenes: [reactionScene(state, result, shown, set), historyScene(result, shown)],
      panel: [
        stepper({
          value: stage,
          count: result.run.iterations + 1,
          caption: `Round ${stage}: ${tuple(shown.at(-1) ?? [])}`,
          onChange: (to) => set({ stage: to }),
        }),
        equilibriumTable(result),
        status(verdict(result)),
      ],
    };
  },
  controls({ costs, order, step }, set) {
    const restart = (change: Partial<State>) => set({ ...change, stage: undefined });
    return [
      segmented({
        label: "Move",
        value: order,
        options: { alternating: "In turn", simultaneous: "At once" },
        onChange: (to) => restart({ order: to }),
      }),
      slider({
        label: "Step $\\theta$",
        value: step,
        range: [0.1, 1],
        step: 0.05,
        onChange: (to) => restart({ step: to }),
      }),
      formulaField({
        label: "$f_1 =$",
        value: costs[0],
        variables,
        onChange: (f) => restart({ costs: [f, costs[1]] }),
      }),
      formulaField({
        label: "$f_2 =$",
        value: costs[1],
        variables,
        onChange: (f) => restart({ costs: [costs[0], f] }),
      }),
    ];
  },
});
