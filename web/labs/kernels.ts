// The same kernels bend a classifier's boundary and a regression's tube.
import type { Kernel, SvmResult, SvrResult } from "../../wasm/src/types/index.js";
import { defineLab, slider, zip } from "../lab/kit.js";
import { type BoundaryState, boundaryView, computeBoundary } from "./kernels/boundary.js";
import { kernelControls } from "./kernels/choice.js";
import { computeTube, type TubeState, tubeView } from "./kernels/tube.js";
import { addingControl, labelled } from "./svm/editing.js";

interface State extends BoundaryState, TubeState {
  task: "classify" | "fit";
}

const kernel = (type: Kernel["type"], gamma = 0.5) => ({ type, degree: 2, gamma });

const ring: State = {
  task: "classify",
  examples: [
    ...labelled(1, [0, 0.8, -0.7, 0.2, -0.4, 0.9], [0.1, 0.6, 0.5, -0.8, -0.4, -0.3]),
    ...labelled(
      -1,
      [2.2, 1.7, 0.1, -1.6, -2.3, -1.7, -0.2, 1.6, 2.7, -2.6],
      [0.1, 1.8, 2.1, 1.7, 0.2, -1.5, -2.2, -1.7, -1.2, 2.2],
    ),
  ],
  adding: "positive",
  kernel: kernel("polynomial"),
  C: 10,
  points: zip(
    [-3, -2.5, -2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5, 3],
    [0.9, -0.2, -1, -1.7, -1.3, -1.1, 0.2, 0.8, 1.7, 1.4, 1.2, -1.6, -0.7],
  ),
  epsilon: 0.3,
};
const wave: State = { ...ring, task: "fit", kernel: kernel("gaussian"), C: 3 };

export default defineLab({
  title: "Curved boundaries and tubes",
  presets: [
    {
      name: "A ring",
      note: "Drag a point, click to add one, double-click to remove one. The colour deepens where $|f| > 1$.",
      state: ring,
    },
    {
      name: "XOR",
      note: "No line separates these four points. The quadratic kernel finds the product of the coordinates.",
      state: { ...ring, examples: [...labelled(1, [1, -1], [1, -1]), ...labelled(-1, [1, -1], [-1, 1])] },
    },
    {
      name: "Two moons",
      note: "The Gaussian kernel puts a bump on each support vector. Which degree does a polynomial need?",
      state: {
        ...ring,
        examples: [
          ...labelled(1, [-2.5, -2.2, -1.5, -0.7, 0.1, 0.6, 0.8], [-0.5, 0.7, 1.5, 1.7, 1.3, 0.5, -0.4]),
          ...labelled(-1, [2.5, 2.2, 1.5, 0.7, -0.1, -0.6, -0.8], [0.5, -0.7, -1.5, -1.7, -1.3, -0.5, 0.4]),
        ],
        kernel: kernel("gaussian"),
      },
    },
    {
      name: "Failure: bumps too narrow",
      note: "Every point is a support vector, and the boundary clings to the inner ones: the data are memorised. Lower $\\gamma$.",
      state: { ...ring, kernel: kernel("gaussian", 7) },
    },
    {
      name: "A straight tube",
      note: "The flattest tube that holds the points. Those strictly inside it have no say.",
      state: {
        ...wave,
        points: zip([-2, -1, 0, 1, 2], [-1.5, -0.3, 0.2, 0.3, 1.5]),
        kernel: kernel("linear"),
        epsilon: 0.5,
        C: 1,
      },
    },
    {
      name: "A curved tube",
      note: "Widen the tube, and fewer points hold it. Raise $C$, and it chases the outlier.",
      state: wave,
    },
    {
      name: "Failure: a tube too wide",
      note: "No error costs anything, so the fit is a constant.",
      state: { ...wave, epsilon: 1.8 },
    },
  ],
  compute: (state: State, solve): Promise<SvmResult | SvrResult> =>
    state.task === "fit" ? computeTube(state, solve) : computeBoundary(state, solve),
  view: (state, result, set) => ("beta" in result ? tubeView(state, result, set) : boundaryView(state, result, set)),
  controls: (state, set) => [
    ...kernelControls(state.kernel, set),
    slider({ label: "$C$", value: state.C, range: [0.01, 1000], log: true, onChange: (C) => set({ C }) }),
    state.task === "fit"
      ? slider({
          label: "$\\varepsilon$",
          value: state.epsilon,
          range: [0, 2],
          step: 0.05,
          onChange: (epsilon) => set({ epsilon }),
        })
      : addingControl(state, set),
  ],
});
