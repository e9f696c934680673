// Sparsity three ways: the lasso's path, the methods that find one point of it, and a drawn signal denoised.
import { defineLab } from "../lab/kit.js";
import { computePath, pathControls, viewPath } from "./proximal-methods/path.js";
import { computeSignal, LAST_STAGE, signalControls, viewSignal } from "./proximal-methods/signal.js";
import type { Solve, State } from "./proximal-methods/state.js";
import { computeSteps, stepsControls, viewSteps } from "./proximal-methods/steps.js";

const noisy = "5 3 4 6 4 2 5 4 3 5 15 13 16 14 12 15 14 16 13 14 15 13 8 10 7 9 11 8 9 7 10 9 3 2 4 1 3 4 2 3";

const path: State = {
  picture: "path",
  lambda: 1.5,
  stage: 0,
  A: [
    [1, 0, 1],
    [0, 1, 1],
  ],
  b: [3, 1],
  start: [-2, 3],
  method: "ista",
  reach: 1,
  signal: noisy.split(" ").map(Number),
  pen: [1, 5],
  penDown: true,
};
const steps: State = {
  ...path,
  picture: "steps",
  A: [
    [2, 2],
    [1, 0],
  ],
  b: [5, 3],
  lambda: 0.5,
  stage: 8,
};
const signal: State = { ...path, picture: "signal", lambda: 4, stage: LAST_STAGE };

const COMPUTE = { path: computePath, steps: computeSteps, signal: computeSignal };
const CONTROLS = { path: pathControls, steps: stepsControls, signal: signalControls };

export default defineLab({
  title: "Sparse solutions",
  presets: [
    {
      name: "The lasso path",
      note: "Drag $\\lambda$. A coefficient is nonzero only while its correlation is on the edge of the wedge.",
      state: path,
    },
    {
      name: "A coefficient leaves",
      note: "As $\\lambda$ falls, $x_3$ enters first, returns to zero, and comes back with the other sign.",
      state: {
        ...path,
        A: [
          [1, 0, 1],
          [0, 1, 1],
          [0, 0, 1],
        ],
        b: [4, 3, -1],
        lambda: 1.5,
      },
    },
    {
      name: "ISTA and FISTA",
      note: "Drag $x_0$. ISTA lands exactly on the axis. FISTA gets there sooner, and overshoots.",
      state: steps,
    },
    {
      name: "Draw and denoise",
      note: "Drag the pen to draw, or focus it and use the arrow keys. Lift it to move without drawing.",
      state: signal,
    },
    {
      name: "Failure: subgradients chatter",
      note: "Without the prox, the iterates keep crossing the axis and never stay on it.",
      state: { ...steps, method: "subgradient", lambda: 4, start: [4, 1], stage: 20 },
    },
    {
      name: "Failure: too long a step",
      note: "ISTA needs $tL < 2$. Lower the step, and see that FISTA needs a shorter one still.",
      state: { ...steps, reach: 2.2, start: [0, 2] },
    },
    {
      name: "Failure: a ramp becomes stairs",
      note: "Total variation charges a staircase no more than a ramp, so noise on a slope survives as steps.",
      state: {
        ...signal,
        signal: "2 1 4 2 5 3 3 6 4 7 5 5 8 6 9 10 7 8 11 9 12 10 10 13 11 14 15 12 13 16 14 17 15 15 18 16 19 17 19 18"
          .split(" ")
          .map(Number),
        pen: [1, 2],
      },
    },
  ],
  compute: async (state: State, solve: Solve) => await COMPUTE[state.picture](state, solve),
  view(state, result, set) {
    if (result.picture === "path") return viewPath(state, result, set);
    return result.picture === "steps" ? viewSteps(state, result, set) : viewSignal(state, result, set);
  },
  controls: (state, set) => CONTROLS[state.picture](state, set),
});
