// The square of mixed profiles, and what each pure strategy yields against the opponent's mixture.
import type { ResponseCurve } from "../../../wasm/src/types/index.js";
import {
  counted,
  type Mark,
  type Point,
  rangeOf,
  type Scene,
  type SetState,
  type Style,
  tuple,
} from "../../lab/kit.js";
import { NOTCHES, type Result, type State } from "./game.js";

const TICKS = [0, 0.25, 0.5, 0.75, 1];
const placeOf = ({ x, y }: { x: number[]; y: number[] }): Point => [x[0] ?? 0, y[0] ?? 0];
const toUnit = (value: number) => Math.min(Math.max(value, 0), 1);

function curveMark({ points, region }: ResponseCurve, style: Style): Mark {
  return { type: region ? "polygon" : "path", through: points, weight: "bold", ...style };
}

/** In the square, a maximal Nash subset is a point, a segment, or the whole. */
function equilibriumMarks({ nash }: Result): Mark[] {
  const places = nash.equilibria.map(({ decimal }) => placeOf(decimal));
  const between = nash.components
    .flatMap(({ subsets }) => subsets)
    .map((subset) => places.filter((_, index) => subset.includes(index)))
    .flatMap(([from, to, more]) => (from && to && !more ? [[from, to] as const] : []));
  return [
    { type: "segments", between, role: "optimum", weight: "bold" },
    { type: "points", at: places, role: "optimum", weight: "bold", legend: "equilibria" },
  ];
}

function methodMarks({ stage }: State, { pivots, program }: Result): Mark[] {
  // Until the second pivot, one player still stands at the origin, which is no point of the square.
  const visited = pivots?.slice(1, stage).map(({ decimal }) => placeOf(decimal));
  if (visited) return [{ type: "path", through: visited, dots: true, role: "iterate", legend: "pivots" }];
  if (!program) return [];
  const paths = program.runs.map(({ trace = [] }) => trace.slice(0, stage + 1).map(placeOf));
  return [
    ...paths.map((through): Mark => ({ type: "path", through, role: "iterate", weight: "thin", faint: true })),
    { type: "points", at: paths.flatMap((path) => path.slice(-1)), role: "iterate", weight: "thin", legend: "runs" },
  ];
}

export function squareScene(state: State, result: Result, set: SetState<State>): Scene {
  const count = counted(result.nash.components.length, "component");
  return {
    description: `The best-response curves meet in ${count}. Your profile is at ${tuple(state.profile)}.`,
    x: { label: "$p$, the probability of row 1", range: [-0.08, 1.08], ticks: TICKS },
    y: { label: "$q$, of column 1", range: [-0.08, 1.08], ticks: TICKS },
    equal: true,
    marks: [
      curveMark(result.curves.rows, { role: "first", legend: "best for 1" }),
      curveMark(result.curves.columns, { role: "second", dashed: true, legend: "best for 2" }),
      ...equilibriumMarks(result),
      ...methodMarks(state, result),
      {
        type: "handle",
        at: state.profile,
        name: "Mixed profile",
        role: "answer",
        snap: 1 / NOTCHES,
        onMove: ([p, q]) => set({ profile: [toUnit(p), toUnit(q)] }),
      },
    ],
  };
}

/** An expected value is linear in the opponent's probability, so its two ends give its graph. */
function valueMarks(side: "rows" | "columns", against: number, { atZero, atOne, responses }: Result): Mark[] {
  const [role, name] = side === "rows" ? (["first", "row"] as const) : (["second", "column"] as const);
  const values = ({ [side]: player }: Result["responses"]) => player?.decimal.values ?? [];
  const lines = values(atZero).map(
    (start, i): Mark => ({
      type: "path",
      through: [
        [0, start],
        [1, values(atOne)[i] ?? start],
      ],
      role,
      dashed: side === "columns",
      weight: i === 0 ? "bold" : "thin",
      legend: `${name} ${i + 1}`,
    }),
  );
  return [...lines, { type: "points", at: values(responses).map((value) => [against, value]), role }];
}

export function valueScene({ sense, profile: [p, q] }: State, result: Result): Scene {
  const { atZero, atOne, responses } = result;
  const ends = [atZero.rows, atZero.columns, atOne.rows, atOne.columns].flatMap((end) => end?.decimal.values ?? []);
  const [rows, columns] = [responses.rows, responses.columns].map((player) => tuple(player?.decimal.values ?? []));
  return {
    description: `At your profile the rows have the expected ${sense}s ${rows}, and the columns ${columns}.`,
    x: { label: "$q$ for rows, $p$ for columns", range: [-0.04, 1.04], ticks: TICKS },
    y: { label: `expected ${sense}`, range: rangeOf(ends) },
    aspect: 1,
    marks: [...valueMarks("rows", q, result), ...valueMarks("columns", p, result)],
  };
}
