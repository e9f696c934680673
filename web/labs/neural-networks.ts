// A network fits a curve that the student draws, beside its loss and a look inside its layers.
import { buttons, defineLab, lossScene, segmented, select, slider, trainer, UNTRAINED } from "../lab/kit.js";
import { compute, type State } from "./neural-networks/run.js";
import { fitScene, gradientScene, neuronScene, SMALL } from "./neural-networks/scenes.js";

const LAP = 2000;

const WAVE = [
  0.28, 0.55, 0.77, 0.93, 1, 0.98, 0.87, 0.69, 0.44, 0.16, -0.14, -0.43, -0.68, -0.86, -0.97, -1, -0.93, -0.78, -0.56,
  -0.3, 0, 0.3, 0.56, 0.78, 0.93, 1, 0.97, 0.86, 0.68, 0.43, 0.14, -0.16, -0.44, -0.69, -0.87, -0.98, -1, -0.93, -0.77,
  -0.55, -0.28,
];

const shallow: State = {
  curve: { values: WAVE, pen: 20 },
  width: 16,
  depth: 1,
  activation: "relu",
  gain: 1.4,
  seed: 1,
  optimizer: "adam",
  rate: 0.02,
  shown: "gradients",
  progress: UNTRAINED,
};
const deep: State = { ...shallow, width: 12, depth: 8, gain: 1, optimizer: "gradient", rate: 0.05 };

const ACTIVATIONS = {
  relu: "ReLU",
  "leaky-relu": "leaky ReLU",
  tanh: "tanh",
  sigmoid: "sigmoid",
  softplus: "softplus",
  identity: "none",
};

export default defineLab({
  title: "Fit a curve",
  presets: [
    {
      name: "Sixteen neurons",
      note: "Draw a curve, or move the pen with the arrow keys. Then press Train.",
      state: shallow,
    },
    {
      name: "Too narrow",
      note: "Three ReLU neurons make at most three kinks. Train, then raise the width.",
      state: { ...shallow, width: 3 },
    },
    {
      name: "No activation",
      note: "Affine layers compose to an affine map: training finds the least-squares line.",
      state: { ...shallow, depth: 3, activation: "identity" },
    },
    {
      name: "Vanishing gradients",
      note: "Each sigmoid layer shrinks the gradient on its way back. Train, then try tanh.",
      state: { ...deep, activation: "sigmoid" },
    },
    {
      name: "Exploding gradients",
      note: "Large first weights multiply up through the layers. Train, then lower the gain to 1.4.",
      state: { ...deep, gain: 3 },
    },
    {
      name: "Dead neurons",
      note: "Long steps switch ReLU neurons off at every point. Train, then try leaky ReLU.",
      state: { ...shallow, width: 12, depth: 3, rate: 0.4, shown: "neurons" },
    },
  ],
  compute,
  view: (state, run, set) => ({
    scenes: [
      fitScene(state, run, set),
      { ...lossScene(run, LAP), aspect: SMALL },
      state.shown === "gradients" ? gradientScene(run) : neuronScene(state, run),
    ],
    panel: [trainer(run, { slice: 20, lap: LAP, onChange: (progress) => set({ progress }) })],
  }),
  controls: (state, set) => [
    slider({ label: "Width", value: state.width, range: [1, 40], step: 1, onChange: (width) => set({ width }) }),
    slider({ label: "Hidden layers", value: state.depth, range: [1, 8], step: 1, onChange: (depth) => set({ depth }) }),
    select({
      label: "Activation",
      value: state.activation,
      options: ACTIVATIONS,
      onChange: (activation) => set({ activation }),
    }),
    slider({ label: "Gain", value: state.gain, range: [0.2, 4], step: 0.1, onChange: (gain) => set({ gain }) }),
    segmented({
      label: "Method",
      value: state.optimizer,
      options: { gradient: "gradient", adam: "Adam" },
      onChange: (optimizer) => set({ optimizer }),
    }),
    slider({ label: "Rate", value: state.rate, range: [0.001, 1], log: true, onChange: (rate) => set({ rate }) }),
    segmented({
      label: "Show",
      value: state.shown,
      options: { gradients: "gradients", neurons: "neurons" },
      onChange: (shown) => set({ shown }),
    }),
    buttons({ "Other first weights": () => set({ seed: state.seed + 1 }) }),
  ],
});
