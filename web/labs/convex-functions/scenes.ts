import {
  type Mark,
  type Point,
  point,
  rangeOf,
  type Scene,
  type SetState,
  type Style,
  tuple,
  zip,
} from "../../lab/kit.js";
import type { Result, State } from "./analysis.js";

const SHAPES = { minimum: "star", maximum: "triangle", saddle: "diamond", undecided: "square" } as const;

function endHandles(state: State, places: Record<"a" | "b", Point>, set: SetState<State>): Mark[] {
  const [low, high] = state.window;
  const within = (value: number) => Math.min(high, Math.max(low, value));
  return (["a", "b"] as const).map((end) => ({
    type: "handle",
    at: places[end],
    name: `The point ${end}`,
    label: `$${end}$`,
    role: "iterate",
    ...(state.dimension === 1 ? { along: "x" } : {}),
    onMove([x, y]) {
      const to: Point = [within(x), state.dimension === 1 ? state[end][1] : within(y)];
      const other = state[end === "a" ? "b" : "a"];
      if (to.slice(0, state.dimension).some((entry, i) => entry !== other[i])) set({ [end]: to });
    },
  }));
}

/** The sublevel set through the higher end of the chord, which holds both ends. */
function sublevelMarks({ expression }: State, { section }: Result): Mark[] {
  if (section.status !== "solved") return [];
  const level = Math.max(...section.ends);
  return [
    {
      type: "region",
      constraints: [`${expression} <= ${level}`],
      role: "constraint",
      faint: true,
      legend: "sublevel set",
    },
  ];
}

function stationaryMarks({ dimension }: State, { stationary }: Result): Mark[] {
  return Object.entries(SHAPES).flatMap(([type, shape]): Mark[] => {
    const at = stationary.points
      .filter((found) => found.type === type)
      .map(({ x, value }) => point(dimension === 1 ? [...x, value] : x));
    const legend = type === "undecided" ? "stationary" : type;
    return at.length > 0
      ? [{ type: "points", at, shape, role: type === "minimum" ? "optimum" : "neutral", legend }]
      : [];
  });
}

/** The graph and what it is compared with, over `places` on the horizontal axis. */
function curves({ section }: Result, places: number[], chord: Point[]): Mark[] {
  const curve = (values: number[] | null, style: Style): Mark[] =>
    values ? [{ type: "path", through: zip(places, values), ...style }] : [];
  return [
    ...curve(section.tangent, { role: "neutral", legend: "tangent" }),
    ...curve(section.lowerBound, { role: "third", dashed: true, weight: "thin", legend: "bound from $\\mu$" }),
    ...curve(section.upperBound, { role: "fourth", dashed: true, legend: "bound from $L$" }),
    ...curve(section.values, { role: "objective", weight: "bold", legend: "$f$" }),
    { type: "path", through: chord, dots: true, role: "iterate", legend: "chord" },
  ];
}

function graphScene(state: State, result: Result, set: SetState<State>): Scene {
  const { ends, points, values } = result.section;
  // An end outside the domain still needs a place from which to drag it back.
  const range = rangeOf(values, 0.2);
  const place = (x: number, value: number): Point => [x, Number.isFinite(value) ? value : range[0]];
  const places = { a: place(state.a[0], ends[0]), b: place(state.b[0], ends[1]) };
  return {
    description: `The graph of f with its chord from ${tuple(places.a)} to ${tuple(places.b)} and its tangent at the first.`,
    x: { label: "$x$", range: state.window },
    y: { label: "$f(x)$", range, variable: "height" },
    aspect: 2,
    marks: [
      ...sublevelMarks(state, result),
      ...curves(result, points.flat(), zip([state.a[0], state.b[0]], ends)),
      ...stationaryMarks(state, result),
      ...endHandles(state, places, set),
    ],
  };
}

function contourScene(state: State, result: Result, set: SetState<State>): Scene {
  return {
    description: `Contours of f, with the line through a = ${tuple(state.a)} and b = ${tuple(state.b)}.`,
    x: { label: "$x$", range: state.window },
    y: { label: "$y$", range: state.window },
    equal: true,
    marks: [
      { type: "contours", formula: state.expression, role: "objective", legend: "contours of $f$" },
      ...sublevelMarks(state, result),
      { type: "path", through: result.section.points.map(point), role: "neutral", dashed: true },
      { type: "path", through: [state.a, state.b], role: "iterate" },
      ...stationaryMarks(state, result),
      ...endHandles(state, state, set),
    ],
  };
}

function lineScene(result: Result): Scene {
  const { steps, values, ends } = result.section;
  return {
    description: `The function along that line. Its values at a and b are ${tuple(ends)}.`,
    x: { label: "$t$", range: rangeOf(steps, 0) },
    y: { label: "$f(a + t(b - a))$", range: rangeOf(values, 0.2) },
    aspect: 1,
    marks: curves(result, steps, zip([0, 1], ends)),
  };
}

export function scenes(state: State, result: Result, set: SetState<State>): Scene[] {
  return state.dimension === 1
    ? [graphScene(state, result, set)]
    : [contourScene(state, result, set), lineScene(result)];
}
