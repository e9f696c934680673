// Edit A and B: the directions in which the input can move the state, and the states that a bounded input reaches.
import type { Complex } from "../../wasm/src/types/index.js";
import {
  complex,
  defineLab,
  lamps,
  matrixField,
  number,
  readouts,
  segmented,
  slider,
  status,
  texMatrix,
  tuple,
} from "../lab/kit.js";
import { compute, type Result, type State } from "./controllability/analysis.js";
import { chainScene, portraitScene, reachableScene } from "./controllability/scenes.js";

const column = (...entries: number[]) => entries.map((entry) => [entry]);

const saddle: State = {
  A: [
    [0, 1],
    [2, -1],
  ],
  B: column(0, 1),
  time: "continuous",
  horizon: 1.5,
};
const trolley: State = {
  ...saddle,
  A: [
    [0, 1],
    [0, 0],
  ],
  horizon: 2,
};

function withConjugate({ re, im }: Complex): string {
  if (im === 0) return number(re);
  return `${re ? `${number(re)} ± ` : "±"}${complex({ re: 0, im })}`;
}

function tests({ A }: State, { kalman, hautus }: Result) {
  return [
    { name: "Kalman", holds: kalman.controllable, detail: `rank ${kalman.rank} of ${A.length}` },
    ...hautus.modes
      .filter((mode) => mode.im >= 0)
      .map((mode) => ({
        name: `Hautus at ${withConjugate(mode)}`,
        holds: mode.controllable,
        detail: `rank ${mode.rank} of ${A.length}`,
      })),
    { name: "Stabilisable", holds: kalman.stabilizable },
  ];
}

function structure({ kalman, form }: Result): [string, string][] {
  const indices: [string, string] = ["Indices", kalman.rank ? tuple(kalman.indices) : "none"];
  if (form.T && form.K)
    return [
      indices,
      ["Brunovský form", `$T = ${texMatrix(form.T)}$`],
      ["with the feedback", `$K = ${texMatrix(form.K)}$`],
    ];
  return [
    indices,
    ["Witness $p$", tuple(kalman.witnesses[0] ?? [])],
    ["Decomposed $A$", `$${texMatrix(kalman.decomposition.A)}$`],
  ];
}

export default defineLab({
  title: "Where the input can go",
  presets: [
    {
      name: "A saddle",
      note: "Drag the tip of $B$. The reachable set flattens as $B$ and $AB$ line up.",
      state: saddle,
    },
    {
      name: "A trolley",
      note: "The force acts on the velocity $x_2$ alone, and the drift carries it into the position.",
      state: trolley,
    },
    {
      name: "An oscillator",
      note: "With no real eigenvector, every $B \\ne 0$ works. At time $\\pi$ the set is a disc.",
      state: {
        ...saddle,
        A: [
          [0, 1],
          [-1, 0],
        ],
        horizon: 3.1,
      },
    },
    {
      name: "Discrete time",
      note: "Each step adds a segment along $A^kB$, so the set is a polygon.",
      state: {
        ...saddle,
        A: [
          [0.5, 1],
          [-0.5, 0.5],
        ],
        time: "discrete",
        horizon: 3,
      },
    },
    {
      name: "Two inputs, four states",
      note: "The indices are 3 and 1. Set the last entry in the first row of $A$ to 1, and they become 2 and 2.",
      state: {
        ...saddle,
        A: [
          [0, 1, 0, 0],
          [0, 0, 1, 0],
          [1, 0, 0, 1],
          [1, 0, 0, 0],
        ],
        B: [
          [0, 0],
          [0, 0],
          [1, 0],
          [0, 1],
        ],
      },
    },
    {
      name: "Failure: a stable mode is lost",
      note: "$B$ is an eigenvector. The mode that it misses decays by itself, so feedback can still stabilise.",
      state: { ...saddle, B: column(1, 1), horizon: 1 },
    },
    {
      name: "Failure: an unstable mode is lost",
      note: "$B$ is the other eigenvector. Off the dashed line the state runs away, whatever the input does.",
      state: { ...saddle, B: column(0.5, -1) },
    },
    {
      name: "Failure: identical twins",
      note: "Two copies of one system share an input. Now $AB = -B$ wherever you drag $B$.",
      state: {
        ...saddle,
        A: [
          [-1, 0],
          [0, -1],
        ],
        B: column(2, 1),
      },
    },
  ],
  compute,
  view: (state, result, set) => ({
    scenes: [
      state.A.length === 2 ? portraitScene(state, result, set) : chainScene(result),
      reachableScene(state, result),
    ],
    panel: [
      lamps(tests(state, result)),
      readouts(structure(result)),
      ...(result.reached.status === "solved"
        ? []
        : [status("The reachable set is too large or too fast to draw. Shorten the horizon.")]),
    ],
  }),
  controls: ({ A, B, time, horizon }, set) => [
    matrixField({ label: "$A$", value: A, onChange: (to) => set({ A: to }) }),
    matrixField({ label: "$B$", value: B, onChange: (to) => set({ B: to }) }),
    segmented({
      label: "Time",
      value: time,
      options: { continuous: "Continuous", discrete: "Discrete" },
      onChange: (to) => set({ time: to, horizon: Math.ceil(horizon) }),
    }),
    slider({
      label: "Horizon",
      value: horizon,
      range: [time === "discrete" ? 1 : 0.1, 6],
      step: time === "discrete" ? 1 : 0.1,
      onChange: (to) => set({ horizon: to }),
    }),
  ],
});
