import type { LineSearchResult, StepRule } from "../../../wasm/src/types/index.js";
import {
  type Mark,
  number,
  type Point,
  point,
  type Range,
  rangeOf,
  type Scene,
  type SetState,
  tuple,
  zip,
} from "../../lab/kit.js";
import type { Result, State } from "./search.js";

function acceptedSteps(rule: StepRule, { intervals }: LineSearchResult): Range[] {
  if (rule === "strong-wolfe") return intervals.strongWolfe;
  return rule === "armijo" || rule === "wolfe" ? intervals[rule] : [];
}

export function contourScene(state: State, { path, k, x, line }: Result, set: SetState<State>): Scene {
  const trial = point(line.assessed?.x ?? x);
  const onMove = (start: Point) => set({ start, stage: 0, step: undefined });
  return {
    description: `Contours of ${state.objective}. The trial step leads from ${tuple(x)} to ${tuple(trial)}.`,
    x: { label: "$x$", range: state.window[0] },
    y: { label: "$y$", range: state.window[1] },
    equal: true,
    marks: [
      { type: "contours", formula: state.objective, filled: true, legend: "contours of $f$" },
      { type: "path", through: path.slice(k), role: "iterate", weight: "thin", dots: true, faint: true },
      { type: "path", through: path.slice(0, k + 1), role: "iterate", dots: true, legend: "iterates" },
      { type: "arrow", from: x, to: trial, role: "answer", legend: "trial step $\\alpha d$" },
      { type: "handle", at: state.start, name: "Start", label: "$x_0$", onMove },
    ],
  };
}

export function lineScene({ rule }: State, { line, tried, step }: Result, set: SetState<State>): Scene {
  const { samples, value, slope, c1, range } = line;
  const [lowest] = rangeOf([value, ...samples.values], 0);
  // A trial far above the start would flatten the dip, so it is pinned to the top of the frame instead.
  const inView = tried.map((trial) => trial.value).filter((height) => height < value + 3 * (value - lowest));
  const heights = rangeOf([lowest, value + 0.6 * (value - lowest), ...inView]);
  const pinned = (at: number, height = Number.NaN): Point => [
    at,
    Number.isNaN(height) ? heights[1] : Math.min(height, heights[1]),
  ];
  const ray = (rate: number): Point[] => range.map((at) => [at, value + rate * at]);
  const accepted = acceptedSteps(rule, line);
  const listed = accepted.map(([from, to]) => `from ${number(from)} to ${number(to)}`).join(" and ");
  return {
    description: `The objective along the line, starting at ${number(value)} with slope ${number(slope)}. The step is ${number(step)}.${listed && ` The rule accepts steps ${listed}.`}`,
    x: { label: "step $\\alpha$", range },
    y: { label: "$\\varphi(\\alpha) = f(x_k + \\alpha d)$", range: heights },
    aspect: 8 / 7,
    marks: [
      { type: "path", through: ray(slope), weight: "thin", legend: "tangent" },
      { type: "path", through: ray(c1 * slope), role: "constraint", dashed: true, legend: "Armijo line" },
      ...accepted.map((steps): Mark => ({ type: "band", range: steps, role: "optimum", legend: "accepted" })),
      { type: "path", through: zip(samples.steps, samples.values), role: "objective" },
      {
        type: "points",
        at: tried.map((trial) => pinned(trial.step, trial.value)),
        labels: tried.map((_, j) => (tried.length > 1 && j >= tried.length - 5 ? j + 1 : "")),
        role: "iterate",
        hollow: true,
        legend: "trials",
      },
      {
        type: "handle",
        at: pinned(step, line.assessed?.value),
        along: "x",
        name: "Step",
        role: "answer",
        onMove: ([to]) => set({ step: Math.max(to, range[1] / 1000) }),
      },
    ],
  };
}
