import type { SvmSolution, SvmStep } from "../../../wasm/src/types/index.js";
import { type Mark, number, type Point, point, rangeOf, type Scene, type SetState, tuple, zip } from "../../lab/kit.js";
import { CLASSES, classMarks, type Example, exampleEditor } from "./editing.js";
import type { Result, State } from "./training.js";

/** Below this, the weights are rounding error and define no line. */
const NO_WEIGHT = 1e-9;

export const hasBoundary = ({ w = [] }: { w?: number[] }) => w.some((weight) => Math.abs(weight) > NO_WEIGHT);

function bandMarks(classifier: SvmStep): Mark[] {
  if (!hasBoundary(classifier)) return [];
  const { w = [], b } = classifier;
  return [
    { type: "line", normal: point(w), offset: b, role: "iterate" },
    ...CLASSES.map(
      ({ label, role }): Mark => ({ type: "line", normal: point(w), offset: b - label, role, dashed: true }),
    ),
  ];
}

/** A stroke from each point with slack to its own edge of the band. */
function slackMarks(examples: Example[], solution: SvmSolution): Mark[] {
  const [w1, w2] = point(solution.w ?? []);
  const between = examples.flatMap(({ at, label }, i): [Point, Point][] => {
    const reach = label * (solution.slacks[i] ?? 0) * solution.margin ** 2;
    return solution.cases[i] === "bound" ? [[at, [at[0] + reach * w1, at[1] + reach * w2]]] : [];
  });
  if (!hasBoundary(solution) || between.length === 0) return [];
  return [{ type: "segments", between, role: "neutral", legend: "slack" }];
}

export function planeScene(
  { examples, adding }: State,
  { solution, steps, stage }: Result,
  set: SetState<State>,
): Scene {
  const { onAdd, handles } = exampleEditor({ examples, adding }, (changed) =>
    set({ examples: changed, stage: undefined }),
  );
  const step = steps[stage];
  const shown = step ?? solution;
  const alpha = shown?.alpha ?? [];
  const places = examples.map(({ at }) => at);
  const pair = places.filter((_, i) => step?.pair?.includes(i));
  const supports = places.filter((at, i) => alpha[i] && !pair.includes(at));
  const labels = alpha.map((value, i) =>
    value > 0 && (step || solution?.cases[i] === "free") ? number(value, 2) : "",
  );
  const boundary = shown ? `w = ${tuple(shown.w ?? [])} and b = ${number(shown.b)}` : "no separating line";
  return {
    description: `${examples.length} points in two classes, with ${boundary}.`,
    x: { label: "first coordinate", range: [-2, 7] },
    y: { label: "second coordinate", range: [-2, 6] },
    equal: true,
    onAdd,
    marks: [
      ...(shown ? bandMarks(shown) : []),
      ...(solution && !step ? slackMarks(examples, solution) : []),
      { type: "points", at: supports, ring: true, role: "optimum", legend: shown?.alpha && "$\\alpha > 0$" },
      { type: "points", at: pair, ring: true, role: "answer", legend: step?.pair && "this pair" },
      ...classMarks(examples, places, labels),
      ...handles,
    ],
  };
}

/** The KKT conditions say that every pair (y f(x), α) lies on one staircase. */
export function staircaseScene(
  { examples, hard, C }: Pick<State, "examples" | "hard" | "C">,
  solution?: SvmSolution,
): Scene {
  const { functionalMargins = [], alpha = [], supportVectors = [] } = solution ?? {};
  const margins = rangeOf([-0.5, 2.5, ...functionalMargins]);
  const heights = rangeOf([0, hard ? 1.25 * Math.max(0, ...alpha) || 1 : C]);
  const top = hard ? heights[1] : C;
  const corners = zip([margins[0], 1, 1, margins[1]], [top, top, 0, 0]);
  return {
    description: `Each multiplier against its point's value of y f(x). ${supportVectors.length} of them are positive.`,
    x: { label: "$y_i f(x_i)$", range: margins },
    y: { label: "multiplier $\\alpha_i$", range: heights },
    aspect: 9 / 8,
    marks: [
      { type: "band", range: [Number.NEGATIVE_INFINITY, 0], role: "neutral", faint: true, legend: "misclassified" },
      { type: "path", through: corners.slice(hard ? 1 : 0), role: "optimum", legend: "KKT conditions" },
      ...classMarks(examples, zip(functionalMargins, alpha)).map((mark) => ({ ...mark, legend: undefined })),
    ],
  };
}

export function progressScene({ method }: State, { steps, stage }: Result, { objective }: SvmSolution): Scene {
  const values = steps.map((step) => step.objective);
  const path = values.map((value, k): Point => [k + 1, value]);
  const name = method === "smo" ? "dual objective" : "primal objective";
  return {
    description: `The ${name} over ${steps.length} steps. The optimal value is ${number(objective)}.`,
    x: { label: "step", range: [0, Math.max(5, steps.length)] },
    y: {
      label: name,
      range: rangeOf([objective, ...values.filter((value, k) => k === 0 || value < 4 * objective)]),
    },
    aspect: 9 / 8,
    marks: [
      { type: "line", normal: [0, 1], offset: -objective, role: "optimum", dashed: true, legend: "optimal value" },
      { type: "path", through: path, role: "iterate", weight: "thin", dots: steps.length < 40 },
      { type: "points", at: path.slice(stage, stage + 1), role: "answer", ring: true },
    ],
  };
}
