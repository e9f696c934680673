import type { SvmSolution, SvmStep } from "../../../wasm/src/types/index.js";
import { type Mark, number, type Point, point, rangeOf, type Scene, type SetState, tuple, zip } from "../../lab/kit.js";
import type { Example, Result, State } from "./training.js";

const CLASSES = [
  { label: 1, role: "first", legend: "$y = +1$" },
  { label: -1, role: "second", legend: "$y = -1$" },
] as const;

/** Below this, the weights are rounding error and define no line. */
const NO_WEIGHT = 1e-9;

export const hasBoundary = ({ w = [] }: { w?: number[] }) => w.some((weight) => Math.abs(weight) > NO_WEIGHT);

/** Each class in its own colour and shape, with example i at places[i]. */
function classMarks(examples: Example[], places: Point[], labels: string[] = []): Mark[] {
  return CLASSES.map(({ label, role, legend }) => {
    const inClass = (_: unknown, i: number) => examples[i]?.label === label;
    return { type: "points", at: places.filter(inClass), labels: labels.filter(inClass), role, legend };
  });
}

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

function exampleHandles(examples: Example[], edit: (examples: Example[]) => void): Mark[] {
  return examples.map(({ at, label }, i) => ({
    type: "handle",
    at,
    name: `Point ${i + 1}, of class ${label}`,
    bare: true,
    snap: 0.1,
    onMove: (to) => edit(examples.map((example, j) => (j === i ? { at: to, label } : example))),
    onRemove: () => {
      const rest = examples.filter((_, j) => j !== i);
      if (rest.some((example) => example.label === label)) edit(rest);
    },
  }));
}

export function planeScene(
  { examples, adding }: State,
  { solution, steps, stage }: Result,
  set: SetState<State>,
): Scene {
  const edit = (changed: Example[]) => set({ examples: changed, stage: undefined });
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
    onAdd: (at) => edit([...examples, { at, label: adding === "positive" ? 1 : -1 }]),
    marks: [
      ...(shown ? bandMarks(shown) : []),
      ...(solution && !step ? slackMarks(examples, solution) : []),
      { type: "points", at: supports, ring: true, role: "optimum", legend: shown?.alpha && "$\\alpha > 0$" },
      { type: "points", at: pair, ring: true, role: "answer", legend: step?.pair && "this pair" },
      ...classMarks(examples, places, labels),
      ...exampleHandles(examples, edit),
    ],
  };
}

/** The KKT conditions say that every pair (y f(x), α) lies on one staircase. */
export function staircaseScene({ examples, hard, C }: State, solution?: SvmSolution): Scene {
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
