// Drag a target: the input of least energy, its path, and the ellipse of all that the same energy reaches.
import {
  defineLab,
  formulaMatrixField,
  lamps,
  number,
  readouts,
  slider,
  status,
  stepper,
  texMatrix,
  tuple,
} from "../lab/kit.js";
import { inputScene, planeScene } from "./gramians/scenes.js";
import { compute, type Result, SAMPLES, type State } from "./gramians/steering.js";

/** Rows are separated by semicolons, and entries by commas. */
const matrix = (text: string) => text.split("; ").map((row) => row.split(", "));

const trolley: State = {
  A: matrix("0, 1; 0, 0"),
  B: matrix("0; 1"),
  x0: [0, 0],
  target: [2, 0],
  horizon: 2,
  frame: SAMPLES - 1,
};
const oscillator: State = { ...trolley, A: matrix("0, 1; -1, 0") };

function conditions({ way, test }: Result) {
  const verdicts = { yes: true, no: false, undecided: undefined };
  const undecided = test?.verdict === "undecided" ? ", undecided" : "";
  return [
    { name: "$W$ is invertible", holds: way.W && way.rank === 2, detail: way.W && `rank ${way.rank}` },
    {
      name: "Rank test at $T$",
      holds: test && verdicts[test.verdict],
      detail: test ? `rank ${test.rank}${undecided}` : "does not apply",
    },
    { name: "The target is reached", holds: way.status === "solved" },
  ];
}

function outcome({ way, gramian }: Result) {
  if (!gramian.W) return [status("The Gramian cannot be computed: the state grows too fast or varies too wildly.")];
  const least = way.status === "infeasible" ? "Energy to the nearest state" : "Least energy";
  return [
    readouts([
      ["$W$", `$${texMatrix(gramian.W)}$`],
      ["Eigenvalues", tuple((gramian.eigenvalues ?? []).map((value, i) => (i < 2 - (gramian.rank ?? 2) ? 0 : value)))],
      [least, way.energy ?? Number.NaN],
    ]),
    ...(way.status === "inaccurate"
      ? [status("Rounding errors spoil this input: its simulation misses the target.")]
      : []),
  ];
}

export default defineLab({
  title: "Steering with the least energy",
  presets: [
    {
      name: "A trolley",
      note: "Drag the target. Along the long axis of the ellipse, distance is cheap.",
      state: trolley,
    },
    {
      name: "A moving start",
      note: "The ellipse is centred on the end of the drift. The input pays only for the difference.",
      state: { ...trolley, x0: [-3, 1.5], target: [1, -1] },
    },
    {
      name: "A swing",
      note: "Given time, the best input pushes in step with the swing.",
      state: { ...oscillator, target: [2.5, 0], horizon: 9.4 },
    },
    {
      name: "A stable system",
      note: "Lengthen the horizon. The ellipse stops growing, since early pushes fade.",
      state: { ...trolley, A: matrix("-1, 0; 0, -2"), B: matrix("2; 3"), target: [2, 1] },
    },
    {
      name: "A turning thruster",
      note: "Frozen at any one time, this system is not controllable. As it turns, it is.",
      state: { ...trolley, A: matrix("0, 0; 0, 0"), B: matrix("cos(t); sin(t)"), target: [2, 1] },
    },
    {
      name: "Failure: too little time",
      note: "The ellipse is a needle. Stopping at a new place takes an energy that grows like $1/T^3$.",
      state: { ...trolley, target: [0.5, 0], horizon: 0.4 },
    },
    {
      name: "Failure: turning with the drift",
      note: "Frozen at any one time, this system is controllable. But every push ends up on one line.",
      state: { ...oscillator, B: matrix("cos(t); -sin(t)"), target: [2, 1] },
    },
  ],
  compute,
  view: (state, result, set) => ({
    scenes: [planeScene(state, result, set), inputScene(state, result)],
    panel: [
      stepper({
        value: state.frame,
        count: SAMPLES,
        pace: 40,
        caption: `Time ${number(result.way.motion?.t[state.frame] ?? 0)}, energy spent ${number(result.way.motion?.cost[state.frame] ?? 0)}`,
        onChange: (frame) => set({ frame }),
      }),
      lamps(conditions(result)),
      ...outcome(result),
    ],
  }),
  controls: ({ A, B, horizon }, set) => [
    formulaMatrixField({ label: "$A(t)$", value: A, variables: ["t"], onChange: (to) => set({ A: to }) }),
    formulaMatrixField({ label: "$B(t)$", value: B, variables: ["t"], onChange: (to) => set({ B: to }) }),
    slider({
      label: "Horizon $T$",
      value: horizon,
      range: [0.2, 10],
      step: 0.1,
      onChange: (to) => set({ horizon: to }),
    }),
  ],
});
