// Logistic regression in the plane, and the path that Newton's method takes through the weights.
import type { LogisticResult } from "../../../wasm/src/types/index.js";
import {
  counted,
  type Mark,
  number,
  point,
  type RemoteCore,
  rangeOf,
  readouts,
  type Scene,
  type SetState,
  segmented,
  slider,
  status,
  stepper,
  tuple,
  type View,
} from "../../lab/kit.js";
import { addingControl, type Classes, classMarks, exampleEditor, trainingSet } from "../svm/editing.js";
import { hasBoundary } from "../svm/scenes.js";

export interface LogisticState extends Classes {
  penalty: "none" | "l1" | "l2";
  lambda: number;
  /** The Newton step on show. Without it, the last is. */
  stage?: number;
}

/** The values of f at which the probability is 0.1 and 0.9. */
const ODDS_OF_NINE = 2.1972;

export function computeLogistic({ examples, penalty, lambda }: LogisticState, solve: RemoteCore["solve"]) {
  return solve({
    kind: "logistic",
    ...trainingSet(examples),
    ...(penalty !== "none" && { penalty, lambda }),
    trace: true,
  });
}

function levelLines({ w, b }: { w: number[]; b: number }): Mark[] {
  if (!hasBoundary({ w })) return [];
  const normal = point(w);
  return [
    { type: "line", normal, offset: b - ODDS_OF_NINE, role: "first", dashed: true },
    { type: "line", normal, offset: b, role: "iterate", legend: "$p = 0.5$" },
    { type: "line", normal, offset: b + ODDS_OF_NINE, role: "second", dashed: true },
  ];
}

function weightScene({ trace = [], status: outcome, w }: LogisticResult, stage: number): Scene {
  const path = trace.map((step) => point(step.w));
  const range = rangeOf([-0.2, 1, ...path.flat()]);
  return {
    description: `The weights go from zero to ${tuple(w)} in ${counted(path.length - 1, "step")}.`,
    x: { label: "$w_1$", range },
    y: { label: "$w_2$", range },
    aspect: 9 / 8,
    marks: [
      { type: "line", normal: [1, 0], offset: 0, role: "neutral", weight: "thin" },
      { type: "line", normal: [0, 1], offset: 0, role: "neutral", weight: "thin" },
      { type: "path", through: path, role: "iterate", dots: true, legend: "Newton's method" },
      { type: "points", at: outcome === "solved" ? [point(w)] : [], role: "optimum" },
      { type: "points", at: path.slice(stage, stage + 1), role: "answer", ring: true },
    ],
  };
}

function outcome({ status: end, w, crossEntropy }: LogisticResult): string {
  if (end === "no_solution")
    return "**There is no minimum.** A line separates the classes, and the weights grow for ever.";
  if (end !== "solved") return "The method stopped before the minimum was confirmed.";
  const zeros = w.filter((weight) => weight === 0).length;
  return `At the minimum the cross-entropy is ${number(crossEntropy)}${["", ", and one weight is exactly zero", ", and both weights are zero"][zeros]}.`;
}

export function logisticView(state: LogisticState, run: LogisticResult, set: SetState<LogisticState>): View {
  const { onAdd, handles } = exampleEditor(state, (examples) => set({ examples, stage: undefined }));
  const stage = Math.min(state.stage ?? run.iterations, run.iterations);
  const shown = run.trace?.[stage] ?? run;
  const plane: Scene = {
    description: `Two classes, with w = ${tuple(shown.w)} and b = ${number(shown.b)}.`,
    x: { label: "first coordinate", range: [-4.5, 4.5] },
    y: { label: "second coordinate", range: [-4, 4] },
    equal: true,
    onAdd,
    marks: [
      ...levelLines(shown),
      ...classMarks(
        state.examples,
        state.examples.map(({ at }) => at),
      ),
      ...handles,
    ],
  };
  const caption = `Newton step ${stage} of ${run.iterations}`;
  return {
    scenes: [plane, weightScene(run, stage)],
    panel: [
      stepper({ value: stage, count: run.iterations + 1, caption, onChange: (to) => set({ stage: to }) }),
      readouts([["$w$ and $b$", `${tuple(shown.w)} and ${number(shown.b)}`]]),
      readouts([["Objective", shown.objective]]),
      status(outcome(run)),
    ],
  };
}

export function logisticControls(state: LogisticState, set: SetState<LogisticState>) {
  const { penalty, lambda } = state;
  return [
    segmented({
      label: "Penalty",
      value: penalty,
      options: { none: "None", l1: "$\\lambda\\|w\\|_1$", l2: "$\\frac12\\lambda\\|w\\|^2$" },
      onChange: (to) => set({ penalty: to, stage: undefined }),
    }),
    slider({
      label: "$\\lambda$",
      value: lambda,
      range: [0.01, 100],
      log: true,
      onChange: (to) => set({ lambda: to, penalty: penalty === "none" ? "l2" : penalty, stage: undefined }),
    }),
    addingControl(state, set),
  ];
}
