// What each loss makes of an outlier, and what each penalty makes of a classifier's weights.
import type { LogisticResult } from "../../wasm/src/types/index.js";
import { defineLab, zip } from "../lab/kit.js";
import { computeLogistic, type LogisticState, logisticControls, logisticView } from "./regression/classifying.js";
import { computeFits, type FitState, type Fits, fitControls, fitView } from "./regression/fitting.js";
import { labelled } from "./svm/editing.js";

interface State extends FitState, LogisticState {
  task: "fit" | "classify";
}

const apart = [
  ...labelled(1, [1, 2, 3, 1.5, 2.5, 3.5], [2, -1, 1, 0.5, 2.8, -2]),
  ...labelled(-1, [-1, -2, -3, -1.5, -2.5, -0.8], [-2, 1, -1, 2.2, -2.8, -0.3]),
];
const outlier: State = {
  task: "fit",
  points: zip([0, 2, 4, 6, 8], [1, 2, 8, 4, 5]),
  loss: "squares",
  degree: 1,
  delta: 1,
  examples: [...apart, ...labelled(1, [-1.4], [0.8]), ...labelled(-1, [1.6], [-0.4])],
  adding: "positive",
  penalty: "none",
  lambda: 2,
};
const noisy = zip([0, 1, 2, 3, 4, 5, 6, 7, 8], [1.4, 1.3, 3.1, 2.7, 4.4, 4, 5.9, 5.5, 7.2]);
const classes: State = { ...outlier, task: "classify" };

export default defineLab({
  title: "Losses and outliers",
  presets: [
    {
      name: "One outlier",
      note: "Drag the outlier under each loss. Click to add a point, double-click to remove one.",
      state: outlier,
    },
    {
      name: "Huber's compromise",
      note: "Small errors count as squares, and large ones by their size. Slide $\\delta$ from one end to the other.",
      state: { ...outlier, points: [...noisy, [1.5, 10], [2.5, 11]], loss: "huber" },
    },
    {
      name: "A minimax parabola",
      note: "The largest error is reached four times, with alternating signs.",
      state: {
        ...outlier,
        points: zip([0, 1, 2, 3, 4, 5, 6, 7, 8], [9, 7, 5, 3, 1, 3, 5, 7, 9.5]),
        loss: "largest",
        degree: 2,
      },
    },
    {
      name: "Failure: an outlier with leverage",
      note: "The absolute loss resists a wrong $y$, but not a point far out in $x$.",
      state: { ...outlier, points: zip([0, 0.5, 1, 1.5, 2, 8.5], [3, 4.2, 4.9, 6.1, 7, 0]), loss: "absolute" },
    },
    {
      name: "Failure: too high a degree",
      note: "Nine coefficients fit nine points exactly, noise and all. Lower the degree.",
      state: { ...outlier, points: noisy, degree: 8 },
    },
    {
      name: "Logistic regression",
      note: "The probability $p$ of the label $+1$ is 0.1 and 0.9 on the dashed lines.",
      state: classes,
    },
    {
      name: "Logistic: a sparse classifier",
      note: "The second coordinate says little, and the $\\ell_1$ penalty drops it. The squared penalty only shrinks it.",
      state: { ...classes, penalty: "l1", lambda: 3 },
    },
    {
      name: "Failure: separable classes",
      note: "Every step makes the classifier more certain. Any penalty restores a minimum.",
      state: { ...classes, examples: apart },
    },
  ],
  compute: (state: State, solve): Promise<Fits | LogisticResult> =>
    state.task === "fit" ? computeFits(state, solve) : computeLogistic(state, solve),
  view: (state, result, set) => ("fit" in result ? fitView(state, result, set) : logisticView(state, result, set)),
  controls: (state, set) => (state.task === "fit" ? fitControls(state, set) : logisticControls(state, set)),
});
