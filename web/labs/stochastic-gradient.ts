// A cloud of runs of stochastic gradient descent, beside its mean squared error and the noise floor.
import { buttons, defineLab, number, readouts, segmented, slider, status, stepper } from "../lab/kit.js";
import { compute, type Result, RUNS, type State } from "./stochastic-gradient/runs.js";
import { cloudScene, errorScene } from "./stochastic-gradient/scenes.js";

const constant: State = {
  loss: "points",
  anchors: [
    [3, 1],
    [-1, 2],
    [-2, -1],
    [0, -2],
  ],
  start: [-4, 3],
  schedule: "constant",
  alpha: 0.2,
  beta: 1,
  delta: 1,
  batch: 1,
  seed: 1,
  stage: 30,
};

/** Shows rounding error as the zero that it stands for. */
const shown = (value = 0) => number(value < 1e-24 ? 0 : value);

function outcome({ runs: { floor, status: ending, message = "" } }: Result): string {
  if (floor === Infinity) return "With this step the mean squared error has no limit: it grows without bound.";
  if (ending === "diverged") return message;
  if (floor === undefined) return "The steps shrink to zero, so there is no noise floor.";
  return `The expected squared error tends to ${shown(floor)}.`;
}

export default defineLab({
  title: "Many noisy runs",
  presets: [
    {
      name: "A constant step",
      note: "Each step pulls towards one random $a_i$. The cloud settles round $x^*$, but never shrinks to it.",
      state: constant,
    },
    {
      name: "A mini-batch",
      note: "Averaging four gradients divides the floor by four, at four times the cost of a step.",
      state: { ...constant, batch: 4 },
    },
    {
      name: "Decreasing steps",
      note: "With steps $1/(1 + k)$ each run is the average of the points that it has drawn so far.",
      state: { ...constant, schedule: "decreasing" },
    },
    {
      name: "All terms agree",
      note: "These lines meet in one point, where every term is least. Drag one away and the floor returns.",
      state: {
        ...constant,
        loss: "lines",
        anchors: [
          [3.4, 1.8],
          [1, 3],
          [-3, 0],
          [2.8, -2.4],
        ],
        alpha: 0.3,
        stage: 8,
      },
    },
    {
      name: "Failure: β is too small",
      note: "The steps still have an infinite sum, but the start is forgotten only slowly.",
      state: { ...constant, schedule: "decreasing", beta: 0.15, stage: 100 },
    },
    {
      name: "Failure: noise makes it unstable",
      note: "Gradient descent on this $f$ converges with the same step. Raise the batch to approach it.",
      state: { ...constant, loss: "lines", alpha: 2.1, stage: 4 },
    },
  ],
  compute,
  view(state, result, set) {
    const { runs, k } = result;
    const now = runs.stages[k];
    return {
      scenes: [cloudScene(state, result, set), errorScene(result)],
      panel: [
        stepper({
          value: k,
          count: runs.stages.length,
          caption: `${RUNS} runs at iteration ${k}`,
          pace: 120,
          onChange: (stage) => set({ stage }),
        }),
        readouts([
          ["Squared bias", shown(now?.squaredBias)],
          ["Variance", shown(now?.variance)],
        ]),
        readouts([
          ["Mean squared error", shown(now?.meanSquaredError)],
          ["Noise $\\sigma^2/b$ at $x^*$", shown(runs.noise)],
        ]),
        status(outcome(result)),
      ],
    };
  },
  controls(state, set) {
    const logSlider = (name: "alpha" | "beta" | "delta", range: [number, number]) =>
      slider({ label: `$\\${name}$`, value: state[name], range, log: true, onChange: (to) => set({ [name]: to }) });
    return [
      segmented({
        label: "Distance to",
        value: state.loss,
        options: { points: "Points", lines: "Lines" },
        onChange: (loss) => set({ loss }),
      }),
      segmented({
        label: "Steps",
        value: state.schedule,
        options: { constant: "$\\alpha$", decreasing: "$\\beta/(\\delta + k)$" },
        onChange: (schedule) => set({ schedule }),
      }),
      ...(state.schedule === "constant"
        ? [logSlider("alpha", [0.01, 2.5])]
        : [logSlider("beta", [0.1, 10]), logSlider("delta", [1, 100])]),
      slider({ label: "Batch $b$", value: state.batch, range: [1, 16], step: 1, onChange: (batch) => set({ batch }) }),
      buttons({ "Draw new runs": () => set({ seed: state.seed + 1 }) }),
    ];
  },
});
