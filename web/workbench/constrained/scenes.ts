// A problem in one or two variables, in a window that is chosen round the points that matter.
import type { KktAnalysis, KktPointsResult } from "../../../wasm/src/types/index.js";
import { type Mark, type Point, point, type Range, rangeOf, type Scene, tuple } from "../../lab/kit.js";
import { problemScene } from "../../labs/kkt/scenes.js";
import { MOST_CANDIDATES, type Program } from "./program.js";

export interface Findings {
  solution?: { x: number[]; objective: number };
  at?: KktAnalysis;
  all?: KktPointsResult;
  /** No point satisfies all the constraints, so each is shaded by itself. */
  infeasible?: boolean;
  /** The iterates. */
  path: { x: number[]; objective: number }[];
  /** The direction of endless descent. */
  ray?: { from: number[]; direction: number[] };
}

/** A point this many times farther out than the solution, or the start, would shrink the rest to a dot. */
const FAR = 30;
const MOST_STRETCH = 4;

const length = ([low, high]: Range) => high - low;
const sizeOf = (x: number[]) => Math.max(...x.map(Math.abs));

function landmarks({ solution, all, path, infeasible }: Findings): number[][] {
  const candidates =
    all?.cases.flatMap((guess) => (guess.candidates.length > MOST_CANDIDATES ? [] : guess.candidates)) ?? [];
  const feasible = candidates.filter(({ outcome }) => outcome !== "infeasible");
  const anchors = [solution, path[0], infeasible ? path.at(-1) : undefined].flatMap((each) => (each ? [each.x] : []));
  const reach = FAR * (Math.max(0, ...anchors.map(sizeOf)) || (solution ? 1 : Number.POSITIVE_INFINITY));
  const others = [...(feasible.length > 0 ? feasible : candidates), ...(solution ? path : [])].map(({ x }) => x);
  return [...anchors, ...others.filter((x) => sizeOf(x) <= reach)];
}

function widened([low, high]: Range, to: number): Range {
  const spare = Math.max(0, to - (high - low)) / 2;
  return [low - spare, high + spare];
}

/** With equal scales, unless the points are spread far more widely along one axis than along the other. */
function windowOf(points: number[][]): { ranges: [Range, Range]; equal: boolean } {
  const coordinates = (axis: number) => points.map((x) => x[axis] ?? 0);
  const spread = (axis: number) => Math.max(...coordinates(axis)) - Math.min(...coordinates(axis));
  const widest = Math.max(spread(0), spread(1));
  const size = widest > 1e-6 * Math.max(...points.map(sizeOf)) ? widest : Math.max(2, ...points.map(sizeOf));
  const flat = (axis: number) => !(spread(axis) > 1e-6 * size);
  const along = (axis: number) => widened(rangeOf(coordinates(axis), 0.35), flat(axis) ? 1.7 * size : 0);
  const [x, y] = [along(0), along(1)];
  if (Math.max(length(x) / length(y), length(y) / length(x)) > MOST_STRETCH) return { ranges: [x, y], equal: false };
  return { ranges: [widened(x, 1.2 * length(y)), widened(y, length(x) / 1.2)], equal: true };
}

/** With room for each arrow's tip and its label. */
function holding(window: [Range, Range], marks: Mark[]): [Range, Range] {
  const tips = marks.flatMap((mark) => (mark.type === "arrow" ? [mark.to] : []));
  const spare = 0.12 * length(window[0]);
  const along = (axis: 0 | 1) =>
    rangeOf([...window[axis], ...tips.flatMap((tip) => [tip[axis] - spare, tip[axis] + spare])], 0);
  return [along(0), along(1)];
}

function regionMarks({ formulas: { constraints } }: Program, { infeasible }: Findings): Mark[] {
  if (!infeasible) return constraints.length > 0 ? [{ type: "region", constraints, legend: "feasible set" }] : [];
  return constraints.map((constraint, i) => ({
    type: "region",
    constraints: [constraint],
    faint: true,
    legend: i === 0 ? "where a constraint holds" : undefined,
  }));
}

/** The cone and the arrows, as the lesson's lab draws them. */
function gradientMarks({ formulas }: Program, window: [Range, Range], { at, all }: Findings): Mark[] {
  if (!at || !all || at.active.length === 0) return [];
  const state = { objective: formulas.objective, constraints: "", window, x: point(at.x), stage: 0 };
  const { marks } = problemScene(
    state,
    { constraints: formulas.constraints, all, count: 0, guess: undefined, at },
    () => {},
  );
  // The lesson calls an equality h. Here all constraints are g, in one list.
  const renamed = (mark: Mark) => (mark.type === "arrow" ? { ...mark, label: mark.label?.replace("h_", "g_") } : mark);
  return marks.filter(({ type }) => type === "cone" || type === "arrow").map(renamed);
}

function rayMarks({ ray }: Findings, [x, y]: [Range, Range]): Mark[] {
  if (!ray) return [];
  const [from, [right, up]] = [point(ray.from), point(ray.direction)];
  const scale = 0.2 / Math.max(Math.abs(right) / length(x), Math.abs(up) / length(y));
  const to: Point = [from[0] + scale * right, from[1] + scale * up];
  return [{ type: "arrow", from, to, role: "answer", legend: "a ray of ever better points" }];
}

export function programScenes(program: Program, findings: Findings): Scene[] {
  const { variables, objective, constraints } = program.formulas;
  if (variables.length > 2) return [];
  const { solution, path } = findings;
  const points = [...landmarks(findings), ...(findings.ray ? [findings.ray.from] : [])];
  const { ranges, equal } = windowOf(points.length > 0 ? points : [[0, 0]]);
  const planar = variables.length === 2;
  const place = ({ x, objective }: Findings["path"][number]): Point => (planar ? point(x) : [x[0] ?? 0, objective]);
  const gradients = planar && equal ? gradientMarks(program, ranges, findings) : [];
  const window = holding(ranges, gradients);
  const axis = (i: 0 | 1) => ({ label: `$${program.symbols[i]}$`, variable: variables[i], range: window[i] });
  const region = regionMarks(program, findings);
  const run: Mark[] = [
    {
      type: "path",
      through: path.map(place),
      role: "iterate",
      weight: "thin",
      dots: true,
      legend: path.length > 1 ? "iterates" : undefined,
    },
    {
      type: "points",
      at: solution ? [place(solution)] : [],
      role: "optimum",
      weight: "bold",
      legend: solution && "solution",
    },
  ];
  const description = `The objective ${objective} and the feasible set.${solution ? ` The solution is at ${tuple(solution.x)}.` : ""}`;
  if (planar) {
    const contours: Mark = {
      type: "contours",
      formula: objective,
      filled: constraints.length === 0,
      legend: "contours of $f$",
    };
    return [
      {
        description,
        x: axis(0),
        y: axis(1),
        equal,
        marks: [contours, ...region, ...gradients, ...rayMarks(findings, ranges), ...run],
      },
    ];
  }
  const [left, right] = window[0];
  const seen = [...path, ...(findings.all?.points ?? [])].filter(({ x: [at = 0] }) => left <= at && at <= right);
  // A region is drawn from formulas in both axes, so the vertical one needs a name that no formula has.
  const y = {
    label: "$f$",
    variable: `${variables[0]}h`,
    range: rangeOf(
      seen.map((each) => each.objective),
      0.3,
    ),
  };
  return [
    { description, x: axis(0), y, marks: [...region, { type: "graph", formula: objective, legend: "$f$" }, ...run] },
  ];
}
