import type { StochasticGradientStage } from "../../../wasm/src/types/index.js";
import { type Mark, number, type Point, point, type Scene, type SetState, tuple } from "../../lab/kit.js";
import { ITERATIONS, lineThrough, type Result, RUNS, type State } from "./runs.js";

function termMarks({ loss, anchors }: State, set: SetState<State>): Mark[] {
  const lines = anchors.map(
    (at, i): Mark => ({ type: "region", constraints: [`${lineThrough(at, i)} = 0`], role: "second", weight: "thin" }),
  );
  const handles = anchors.map(
    (at, i): Mark => ({
      type: "handle",
      at,
      name: `Term ${i + 1}`,
      label: `$a_${i + 1}$`,
      role: "second",
      onMove: (to) => set({ anchors: anchors.map((other, j) => (j === i ? to : other)) }),
    }),
  );
  return loss === "lines" ? [...lines, ...handles] : handles;
}

export function cloudScene(state: State, { runs, sum, k }: Result, set: SetState<State>): Scene {
  const trace = runs.trace ?? [];
  const firstRun = trace.slice(0, k + 1).map(([x = []]) => point(x));
  const means = runs.stages.slice(0, k + 1).map(({ mean }) => point(mean));
  return {
    description: `${RUNS} runs from ${tuple(state.start)}. After ${k} steps their mean is ${tuple(means[k] ?? [])}.`,
    x: { label: "$x$", range: [-5, 5] },
    y: { label: "$y$", range: [-4, 4] },
    equal: true,
    marks: [
      { type: "contours", formula: sum, filled: true },
      { type: "path", through: firstRun, role: "neutral", weight: "thin", legend: "one run" },
      { type: "points", at: (trace[k] ?? []).map(point), role: "iterate", weight: "thin", legend: "all runs now" },
      { type: "path", through: means, role: "answer", legend: "their mean" },
      { type: "points", at: runs.minimizer ? [point(runs.minimizer)] : [], role: "optimum", legend: "$x^*$" },
      { type: "handle", at: state.start, name: "Start", label: "$x_0$", onMove: (start) => set({ start }) },
      ...termMarks(state, set),
    ],
  };
}

export function errorScene({ runs: { stages, floor = Infinity }, k }: Result): Scene {
  // Zero has no place on a log scale, so it is drawn far below the frame.
  const series = (of: (stage: StochasticGradientStage) => number | undefined) =>
    stages.map((stage, j): Point => [j, Math.max(of(stage) ?? 0, 1e-40)]);
  const errors = series((stage) => stage.meanSquaredError);
  const level: Mark = { type: "path", through: series(() => floor), role: "optimum", legend: "noise floor" };
  return {
    description: `The mean squared error on a log scale. After ${k} steps it is ${number(errors[k]?.[1] ?? 0)}.`,
    x: { label: "iteration $k$", range: [0, ITERATIONS] },
    y: { label: "mean of $\\lVert x_k - x^*\\rVert^2$", range: [1e-3, 1e2], log: true },
    aspect: 5 / 4,
    marks: [
      { type: "path", through: series((stage) => stage.squaredBias), role: "answer", weight: "thin", legend: "bias²" },
      { type: "path", through: series((stage) => stage.variance), role: "first", dashed: true, legend: "variance" },
      { type: "path", through: errors, role: "iterate", weight: "bold", legend: "their sum" },
      ...(Number.isFinite(floor) ? [level] : []),
      { type: "points", at: errors.slice(k, k + 1), role: "iterate", ring: true },
    ],
  };
}
