// Two classes and the widest band between them, beside the staircase on which the KKT conditions put each multiplier.
import type { SvmSolution } from "../../wasm/src/types/index.js";
import { counted, defineLab, number, readouts, segmented, slider, status, stepper, toggle, tuple } from "../lab/kit.js";
import { addingControl, labelled } from "./svm/editing.js";
import { hasBoundary, planeScene, progressScene, staircaseScene } from "./svm/scenes.js";
import { compute, type Result, type State } from "./svm/training.js";

const METHODS = { smo: "SMO", subgradient: "Subgradient", smoothing: "Smoothing" };

const five: State = {
  examples: [...labelled(1, [2, 5, 5], [4, 1, 4]), ...labelled(-1, [1, -1], [1, 0])],
  hard: true,
  C: 0.2,
  method: "smo",
  adding: "positive",
};
const clouds = [
  ...labelled(1, [2.5, 4, 5.5, 4.5, 6, 3.5], [4.5, 3, 1.8, 4.8, 3.5, 5.3]),
  ...labelled(-1, [-1, 0.5, 2, 0, 1.2, -1.2], [2, 1.2, -0.5, -0.3, -1.2, 0.5]),
];
const overlap: State = {
  ...five,
  examples: [...clouds, ...labelled(1, [1.2, 3], [1.9, 2.2]), ...labelled(-1, [3.4, 1.5], [3.6, 2.8])],
  hard: false,
  C: 1,
};

function caption({ steps, stage }: Result): string {
  const step = steps[stage];
  if (!step) return "**The solution.** Play shows the method's steps.";
  return step.pair ? `Step ${stage + 1} changes the multipliers of one pair.` : `Step ${stage + 1}`;
}

function outcome(solution: SvmSolution): string {
  const { cases, places, bInterval } = solution;
  const count = (kinds: string[], wanted: string) => kinds.filter((kind) => kind === wanted).length;
  if (solution.status !== "solved") return "The margin is too thin for the solution to be confirmed.";
  if (!hasBoundary(solution)) return "The best weights are $w = 0$: no line does better than a constant.";
  const [low, high] = bInterval.map((end) => number(end));
  if (low !== high)
    return `No multiplier is strictly between 0 and $C$, and every $b$ from ${low} to ${high} is optimal.`;
  const supports = counted(solution.supportVectors.length, "support vector");
  const [bound, wrong] = [count(cases, "bound"), count(places, "misclassified")];
  const capped = bound > 0 ? `, ${bound} with $\\alpha = C$,` : "";
  return `The solution has ${supports}${capped} and misclassifies ${wrong > 0 ? counted(wrong, "point") : "no point"}.`;
}

/** Rounding error is shown as zero. */
const clean = (value: number) => (Math.abs(value) < 1e-9 ? 0 : value);

function panel({ method }: State, result: Result, solution: SvmSolution, onChange: (stage: number) => void) {
  const { steps, stage } = result;
  const { w = [], b, objective } = steps[stage] ?? solution;
  const pace = steps.length > 40 ? 80 : 700;
  return [
    stepper({ value: stage, count: steps.length + 1, caption: caption(result), pace, onChange }),
    readouts([
      ["Weights $w$", tuple(w.map(clean))],
      ["Offset $b$", clean(b)],
    ]),
    readouts([
      [steps[stage] && method === "smo" ? "Dual objective" : "Objective", objective],
      ["Margin of the solution", hasBoundary(solution) ? solution.margin : Number.POSITIVE_INFINITY],
    ]),
    status(outcome(solution)),
  ];
}

export default defineLab({
  title: "The widest margin",
  presets: [
    {
      name: "Three points decide",
      note: "Drag a point, click to add one, double-click to remove one. The lines are $f = -1, 0, 1$, and the numbers are multipliers.",
      state: five,
    },
    {
      name: "Overlapping classes",
      note: "Points with slack have $\\alpha = C$. Lower $C$, and the band widens to take in more of them.",
      state: overlap,
    },
    {
      name: "The offset is not unique",
      note: "Both multipliers equal $C$. Sliding the band takes from one slack what it adds to the other.",
      state: { ...five, examples: [...labelled(1, [3.5], [2]), ...labelled(-1, [1.5], [2])], hard: false, C: 0.25 },
    },
    {
      name: "Subgradient steps on the hinge loss",
      note: "The objective does not fall at every step. Compare smoothing, which needs far fewer.",
      state: { ...overlap, method: "subgradient", stage: 10 },
    },
    {
      name: "Failure: one outlier rules",
      note: "A single stray point squeezes the hard margin. Switch it off to let that point take slack.",
      state: { ...five, examples: [...clouds, ...labelled(1, [1.5], [1])] },
    },
    {
      name: "Failure: no line separates",
      note: "Drag the classes apart, or switch the hard margin off.",
      state: { ...overlap, hard: true },
    },
  ],
  compute,
  view(state, result, set) {
    const { solution, steps, stage } = result;
    const stepping = solution && (stage < steps.length || state.method !== "smo");
    return {
      scenes: [
        planeScene(state, result, set),
        stepping ? progressScene(state, result, solution) : staircaseScene(state, solution),
      ],
      panel: solution
        ? panel(state, result, solution, (to) => set({ stage: to < steps.length ? to : undefined }))
        : [status("**No hard margin exists.** The convex hulls of the classes meet, and the dual is unbounded.")],
    };
  },
  controls(state, set) {
    const retrain = (change: Partial<State>) => set({ ...change, stage: undefined });
    return [
      toggle({
        label: "Hard margin ($C = \\infty$)",
        value: state.hard,
        onChange: (hard) => retrain({ hard, method: hard ? "smo" : state.method }),
      }),
      slider({
        label: "$C$",
        value: state.C,
        range: [0.01, 100],
        log: true,
        format: (C) => number(state.hard ? Number.POSITIVE_INFINITY : C),
        onChange: (C) => retrain({ C, hard: false }),
      }),
      segmented({
        label: "Method",
        value: state.method,
        options: METHODS,
        onChange: (method) => retrain({ method, hard: state.hard && method === "smo" }),
      }),
      addingControl(state, set),
    ];
  },
});
