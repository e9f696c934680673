import type { GradientDescentIterate } from "../../../wasm/src/types/index.js";
import { type Mark, number, type Point, point, type Scene, type SetState, type Style, tuple } from "../../lab/kit.js";
import { ITERATIONS, type Result, type State } from "./run.js";

const BOUNDS: [keyof GradientDescentIterate["bounds"], Style][] = [
  ["convex", { role: "second", weight: "thin", legend: "convex bound" }],
  ["polyakLojasiewicz", { role: "fourth", dashed: true, legend: "PL bound" }],
  ["stronglyConvex", { role: "third", weight: "bold", legend: "strongly convex bound" }],
];

export function contourScene({ start }: State, result: Result, set: SetState<State>): Scene {
  const { objective, window, trace, k } = result;
  const path = trace.map(({ x }) => point(x));
  return {
    description: `Contours of ${objective}. Gradient descent leads from ${tuple(start)} to ${tuple(result.run.x)}.`,
    x: { label: "$x$", range: window[0] },
    y: { label: "$y$", range: window[1] },
    equal: true,
    marks: [
      { type: "contours", formula: objective, filled: true, legend: "contours of $f$" },
      { type: "path", through: result.flow, role: "answer", dashed: true, legend: "gradient flow" },
      { type: "path", through: path.slice(k), role: "iterate", weight: "thin", dots: true, faint: true },
      { type: "path", through: path.slice(0, k + 1), role: "iterate", dots: true, legend: "iterates" },
      { type: "points", at: result.flowNow, role: "answer", legend: "flow at the same time" },
      { type: "handle", at: start, name: "Start", label: "$x_0$", onMove: (to) => set({ start: to }) },
    ],
  };
}

export function errorScene({ trace, k }: Result): Scene {
  // Zero has no place on a log scale, so it is drawn far below the frame.
  const series = (of: (iterate: GradientDescentIterate) => number | null) =>
    trace.map((iterate, j): Point => [j, Math.max(of(iterate) ?? 0, 1e-40)]);
  const gaps = series(({ gap }) => gap);
  const bounds = BOUNDS.filter(([name]) => Number.isFinite(trace[1]?.bounds[name]));
  return {
    description: `The error on a log scale, with the bounds that apply. At iterate ${k} it is ${number(trace[k]?.gap ?? 0)}.`,
    x: { label: "iteration $k$", range: [0, ITERATIONS] },
    y: { label: "$f(x_k) - f^*$", range: [1e-9, 1e3], log: true },
    aspect: 5 / 4,
    marks: [
      ...bounds.map(([name, style]): Mark => ({ type: "path", through: series((at) => at.bounds[name]), ...style })),
      { type: "path", through: gaps, role: "iterate", weight: "thin", dots: true, legend: "error" },
      { type: "points", at: gaps.slice(k, k + 1), role: "iterate", ring: true },
    ],
  };
}
