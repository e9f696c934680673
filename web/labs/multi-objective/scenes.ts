import { type Mark, type Point, point, type Range, rangeOf, type Scene, type SetState, tuple } from "../../lab/kit.js";
import type { Result, State } from "./analysis.js";

const clamp = (value: number, [low, high]: Range) => Math.min(high, Math.max(low, value));
const betterThan = ({ at }: Result) => (at.status === "solved" && at.pareto.better ? [at.pareto.better] : []);

export function decisionScene({ objectives, box, x }: State, result: Result, set: SetState<State>): Scene {
  const { constraints, at, front, picked } = result;
  return {
    title: "Decision space",
    description: `The feasible box, the Pareto minima, and your point ${tuple(x)} with the contour of each objective through it.`,
    x: { label: "$x$", range: rangeOf(box[0]) },
    y: { label: "$y$", range: rangeOf(box[1]) },
    equal: true,
    marks: [
      { type: "region", constraints, role: "constraint" },
      {
        type: "contours",
        formula: objectives[0],
        levels: at.values.slice(0, 1),
        role: "first",
        legend: `$f_1 = ${objectives[0]}$`,
      },
      {
        type: "contours",
        formula: objectives[1],
        levels: at.values.slice(1),
        role: "fourth",
        dashed: true,
        legend: `$f_2 = ${objectives[1]}$`,
      },
      { type: "path", through: front.map((found) => point(found.x)), role: "optimum", weight: "bold" },
      ...betterThan(result).map((better): Mark => ({ type: "arrow", from: x, to: point(better.x), role: "iterate" })),
      { type: "points", at: [point(picked.x)], role: "optimum" },
      {
        type: "handle",
        at: x,
        name: "Your point",
        snap: 0.05,
        onMove: (to) => set({ x: [clamp(to[0], box[0]), clamp(to[1], box[1])] }),
      },
    ],
  };
}

/** What the method minimises, as a formula in the two objectives x and y. */
function criterion({ method, weight }: State, [z1, z2]: Point): string {
  if (method === "sum") return `${weight} x + ${1 - weight} y`;
  const [a, b] = [`${weight} abs(x - (${z1}))`, `${1 - weight} abs(y - (${z2}))`];
  return { one: `${a} + ${b}`, two: `sqrt((${a})^2 + (${b})^2)`, max: `max(${a}, ${b})` }[method];
}

export function objectiveScene(state: State, result: Result): Scene {
  const { at, goal, mesh, front, picked } = result;
  const [x, y] = [rangeOf(mesh.flat().map(([f1]) => f1)), rangeOf(mesh.flat().map(([, f2]) => f2))];
  const here = point(at.values);
  const gap: Point = [Number.NaN, Number.NaN];
  return {
    title: "Objective space",
    description: `The image of the feasible set and its Pareto front. Your point has the values ${tuple(here)}.`,
    x: { label: "$f_1$", range: x },
    y: { label: "$f_2$", range: y },
    aspect: 1.25,
    marks: [
      {
        type: "path",
        through: mesh.flatMap((line) => [...line, gap]),
        role: "constraint",
        weight: "thin",
        faint: true,
        legend: "image",
      },
      {
        type: "cone",
        apex: here,
        directions: [
          [-1, 0],
          [0, -1],
        ],
        role: "neutral",
      },
      {
        type: "path",
        through: front.map(({ values }) => point(values)),
        role: "optimum",
        weight: "bold",
        legend: "Pareto front",
      },
      {
        type: "contours",
        formula: criterion(state, point(goal)),
        levels: [picked.objective],
        role: "objective",
        dashed: true,
        legend: "method's contour",
      },
      { type: "points", at: [point(goal)], role: "neutral", hollow: true, legend: "ideal point" },
      { type: "points", at: [point(picked.values)], role: "optimum", legend: "method's pick" },
      ...betterThan(result).map(
        (better): Mark => ({ type: "arrow", from: here, to: point(better.values), role: "iterate" }),
      ),
      { type: "points", at: [here], role: "iterate", legend: "your point" },
    ],
  };
}
