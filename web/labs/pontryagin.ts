// Three ways to an optimal input: shoot with p(0), follow a drawn path, and plan under a limit.
import { defineLab, formulaMatrixField, type SetState, slider } from "../lab/kit.js";
import { plan, planView } from "./pontryagin/plan.js";
import { shoot, shootingView } from "./pontryagin/shoot.js";
import { SAMPLES, type State } from "./pontryagin/state.js";
import { track, trackingView } from "./pontryagin/track.js";

const journey: State = {
  task: "shoot",
  horizon: 2,
  q: 0,
  r: 0.01,
  x0: [0, 0],
  target: [1, 0],
  p0: [-2, -3],
  path: [],
  frame: SAMPLES - 1,
  steps: 16,
  limit: 1.2,
};
const slalom: State = {
  ...journey,
  task: "track",
  horizon: 8,
  x0: [-3, -2],
  path: [
    [-3, -2],
    [-3, 2],
    [0, 2],
    [0, -2],
    [3, -2],
    [3, 1],
  ],
};

function controls(state: State, set: SetState<State>) {
  const { task, horizon, q, r, steps, limit, formulas } = state;
  const time = slider({
    label: "Horizon $T$",
    value: horizon,
    range: [1, 12],
    step: 0.1,
    onChange: (to) => set({ horizon: to }),
  });
  if (task === "track") {
    return [
      time,
      slider({ label: "Input weight $R$", value: r, range: [0.0001, 10], log: true, onChange: (to) => set({ r: to }) }),
      ...(formulas
        ? [
            formulaMatrixField({
              label: "$r(t)$",
              value: formulas,
              variables: ["t"],
              onChange: (to) => set({ formulas: to }),
            }),
          ]
        : []),
    ];
  }
  const shared = [
    time,
    slider({ label: "Weight $q$ of $x_1^2$", value: q, range: [0, 4], step: 0.1, onChange: (to) => set({ q: to }) }),
  ];
  if (task === "shoot") return shared;
  return [
    ...shared,
    slider({ label: "Steps $N$", value: steps, range: [1, 40], step: 1, onChange: (to) => set({ steps: to }) }),
    slider({
      label: "Limit on $|u|$",
      value: limit,
      range: [0.2, 3],
      step: 0.05,
      onChange: (to) => set({ limit: to }),
    }),
  ];
}

type Result = Awaited<ReturnType<typeof shoot | typeof track | typeof plan>>;

export default defineLab<State, Result>({
  title: "Shoot, follow, plan",
  presets: [
    { name: "Shoot by hand", note: "Drag $p(0)$ until the trolley stops at the target.", state: journey },
    {
      name: "Shoot with a cost on the state",
      note: "The position now costs too, so it bends the path of the costate.",
      state: { ...journey, q: 1, x0: [-1, 0], target: [0, 0], p0: [-3, -2] },
    },
    {
      name: "Follow a drawn path",
      note: "Drag the pen, or move it with the arrow keys. The puck knows the whole path, and turns before each corner.",
      state: slalom,
    },
    {
      name: "Follow a formula",
      note: "The faster wave is followed less well. Raise $R$, and it is the first to go.",
      state: { ...slalom, horizon: 7.5, x0: [0, 0], formulas: [["3sin(t)"], ["2sin(2t)"]] },
    },
    {
      name: "Plan under a limit",
      note: "Lower the limit towards 1. The input becomes full force and then full braking.",
      state: { ...journey, task: "plan" },
    },
    {
      name: "Failure: a long shot",
      note: "This $p(0)$ is right to three digits, and still misses widely. Only Newton's step will hit.",
      state: { ...journey, q: 1, horizon: 12, x0: [-1, 0], target: [0, 0], p0: [-2.83, -2] },
    },
    {
      name: "Failure: too weak a motor",
      note: "With $|u| \\le 0.8$ the trolley cannot cover the distance and stop in time.",
      state: { ...journey, task: "plan", limit: 0.8 },
    },
  ],
  compute: (state, solve) => ({ shoot, track, plan })[state.task](state, solve),
  view: (state, result, set) => {
    if (result.task === "shoot") return shootingView(state, result, set);
    return result.task === "track" ? trackingView(state, result, set) : planView(state, result, set);
  },
  controls,
});
