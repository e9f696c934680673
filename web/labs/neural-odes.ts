// One flow carries many points to their targets. Training shapes it, and the stepper plays it in time.
import { defineLab, lossScene, number, readouts, segmented, slider, stepper, trainer, UNTRAINED } from "../lab/kit.js";
import { compute, type Group, type Run, type State } from "./neural-odes/run.js";
import { flowScene, timeOf } from "./neural-odes/scenes.js";

const LAP = 600;
const THE_END = Number.POSITIVE_INFINITY;

const group = (target: number[], xs: number[], ys?: number[]): Group => ({
  target,
  starts: xs.map((x, i) => (ys ? [x, ys[i] ?? 0] : [x])),
});

const clouds: State = {
  groups: [
    group([1.8, 1.2], [-2, -1.5, -1.9, -1.2, -1.4], [0.9, 1.3, 0.3, 0.7, 0.1]),
    group([-1.8, 1.2], [2, 1.5, 1.9, 1.2, 1.4], [0.9, 1.3, 0.3, 0.7, 0.1]),
    group([0, -2], [-0.4, 0.3, 0, -0.3, 0.4], [2.1, 2.2, 1.7, 1.3, 1.4]),
  ],
  depth: 20,
  substeps: 1,
  alpha: 0.001,
  stage: THE_END,
  overlay: "grid",
  progress: UNTRAINED,
};
const ring = [
  group([2, 0], [0.4, 0, -0.4, 0], [0, 0.4, 0, -0.4]),
  group(
    [-2, 0],
    [1.6, 1.1, 0.2, -0.8, -1.4, -1.6, -1.1, -0.2, 0.8, 1.4],
    [0.3, 1.1, 1.6, 1.4, 0.7, -0.3, -1.1, -1.6, -1.4, -0.7],
  ),
];
const swap: State = { ...clouds, groups: [group([1], [-1]), group([-1], [1])], alpha: 0.01 };

function measures({ result: { misfit, penalty, lipschitz, limit } }: Run) {
  const gap: [string, number][] = limit?.gap === undefined ? [] : [["Gap to the exact flow", limit.gap]];
  return [
    readouts([
      ["Misfit", misfit],
      ["Cost of the control", penalty],
    ]),
    readouts([["$hK$ at most", lipschitz], ...gap]),
  ];
}

export default defineLab({
  title: "One flow, many points",
  presets: [
    { name: "Three clouds", note: "Press Train, then play the flow. Drag the targets $y_j$.", state: clouds },
    {
      name: "Out of a ring",
      note: "A flow cannot tear the plane: the inner points must slip out through a gap.",
      state: { ...clouds, groups: ring, substeps: 2 },
    },
    {
      name: "No swap on a line",
      note: "Paths on a line cannot cross. However long you train, the misfit stays above ½.",
      state: swap,
    },
    {
      name: "A long step jumps",
      note: "Train: one long step swaps the points. Then raise the substeps, and the order returns.",
      state: { ...swap, depth: 1, overlay: "limit" },
    },
    {
      name: "A swap in the plane",
      note: "With a second coordinate, the two points can pass each other.",
      state: { ...swap, groups: [group([1, 0], [-1], [0]), group([-1, 0], [1], [0])] },
    },
    {
      name: "A costly control",
      note: "With a large $\\alpha$ the points stop short. The costates show where each still wants to go.",
      state: { ...clouds, alpha: 0.2, overlay: "costates" },
    },
  ],
  compute,
  view: (state, run, set) => ({
    scenes: [flowScene(state, run, set), { ...lossScene(run, LAP), aspect: 1 }],
    panel: [
      trainer(run, { slice: 5, lap: LAP, onChange: (progress) => set({ progress }) }),
      stepper({
        value: run.stage,
        count: run.steps + 1,
        caption: `Layer ${run.stage} of ${run.steps}, $t$ = ${number(timeOf(run, run.stage))}`,
        pace: Math.min(700, 2000 / run.steps),
        onChange: (stage) => set({ stage: stage === run.steps ? THE_END : stage }),
      }),
      ...measures(run),
    ],
  }),
  controls: ({ depth, substeps, alpha, overlay }, set) => [
    slider({ label: "Blocks", value: depth, range: [1, 30], step: 1, onChange: (to) => set({ depth: to }) }),
    slider({ label: "Substeps", value: substeps, range: [1, 8], step: 1, onChange: (to) => set({ substeps: to }) }),
    slider({ label: "$\\alpha$", value: alpha, range: [0.0001, 1], log: true, onChange: (to) => set({ alpha: to }) }),
    segmented({
      label: "Show",
      value: overlay,
      options: { grid: "grid", costates: "costates", limit: "exact flow" },
      onChange: (to) => set({ overlay: to }),
    }),
  ],
});
