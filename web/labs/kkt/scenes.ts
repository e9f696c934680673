import type { Cone, KktResult } from "../../../wasm/src/types/index.js";
import { type Mark, type Point, point, type Scene, type SetState, type Style, tuple } from "../../lab/kit.js";
import { isEquality, type Result, type State } from "./analysis.js";

const ORIGIN: Point = [0, 0];
const FAR = 50;

/** Only directions matter, so an arrow is drawn at a given length, unless its vector is all but zero. */
function tip(from: Point, vector: ArrayLike<number>, length: number): Point {
  const [right, up] = point(vector);
  const scale = length / Math.max(Math.hypot(right, up), 0.01);
  return [from[0] + scale * right, from[1] + scale * up];
}

function gradientMarks({ window: [[left, right]] }: State, { constraints, at }: Result): Mark[] {
  if (at.status !== "solved") return [];
  const from = point(at.x);
  const gradientOf = (i: number) => at.constraintGradients[i] ?? [];
  // An equality's multiplier may have either sign, so its gradient spans a whole line.
  const signsOf = (i: number) => (isEquality(constraints[i]) ? [1, -1] : [1]);
  const directions = at.active.flatMap((i) => signsOf(i).map((sign) => tip(ORIGIN, gradientOf(i), sign)));
  const arrows = at.active.map(
    (i): Mark => ({
      type: "arrow",
      from,
      to: tip(from, gradientOf(i), 0.17 * (right - left)),
      role: "constraint",
      label: `$\\nabla ${isEquality(constraints[i]) ? "h" : "g"}_{${i + 1}}$`,
    }),
  );
  return [
    { type: "cone", apex: from, directions, role: "fourth", dashed: true, legend: "cone of active gradients" },
    ...arrows,
    {
      type: "arrow",
      from,
      to: tip(from, at.gradient, -0.28 * (right - left)),
      role: "objective",
      label: "$-\\nabla f$",
    },
  ];
}

export function problemScene(state: State, result: Result, set: SetState<State>): Scene {
  const { constraints, all, guess, at } = result;
  const x = point(at.x);
  return {
    description: `Contours of ${state.objective}, the feasible set, and the gradients at ${tuple(x)}.`,
    x: { label: "$x$", range: state.window[0] },
    y: { label: "$y$", range: state.window[1] },
    equal: true,
    marks: [
      { type: "contours", formula: state.objective, faint: true, legend: "contours of $f$" },
      { type: "region", constraints, role: "constraint", legend: "feasible set" },
      ...gradientMarks(state, result),
      { type: "points", at: all.points.map((found) => point(found.x)), role: "optimum", legend: "KKT points" },
      { type: "points", at: [x], role: "iterate", ring: true },
      // The handle keeps the unsnapped place, so that small steps by keyboard can leave a boundary.
      {
        type: "handle",
        at: guess?.candidate ? x : state.x,
        name: "Point",
        onMove: (to) => set({ x: to, stage: 0 }),
      },
    ],
  };
}

/** A cone that holds a line is a half-plane or the plane, whose inner generators should not show as edges. */
function areaOf({ rays, lines }: Cone): Mark {
  const [along, across] = [...lines, ...rays];
  if (!lines.length || !along || !across) return { type: "cone", apex: ORIGIN, directions: rays.map(point) };
  const corners = [tip(ORIGIN, along, FAR), tip(ORIGIN, across, FAR), tip(ORIGIN, along, -FAR)];
  return { type: "polygon", through: lines.length === 2 ? [...corners, tip(ORIGIN, across, -FAR)] : corners };
}

/** With its edges, which are all there is to see of a ray or a line. */
function coneMarks(cone: Cone | null | undefined, style: Style, filled: boolean): Mark[] {
  if (!cone) return [];
  const directions = [...cone.rays.map(point), ...cone.lines.flatMap((line) => [point(line), tip(ORIGIN, line, -1)])];
  const edges = cone.lines.length === 2 ? [] : cone.lines.length ? directions.slice(cone.rays.length) : directions;
  const between = edges.map((edge) => [ORIGIN, tip(ORIGIN, edge, 3)] as const);
  return [...(filled ? [{ ...areaOf(cone), role: style.role }] : []), { type: "segments", between, ...style }];
}

export function directionScene(at: KktResult): Scene {
  const analysis = at.status === "solved" ? at : undefined;
  const cones = analysis?.qualifications;
  const notes: Mark[] = cones ? [] : [{ type: "text", at: [0, 1.4], text: "No cones at this point" }];
  const level: Mark[] = analysis?.gradient.some((entry) => Math.abs(entry) > 1e-9)
    ? [
        {
          type: "line",
          normal: point(at.gradient),
          offset: 0,
          role: "objective",
          weight: "thin",
          legend: "$\\nabla f^\\top d = 0$",
        },
      ]
    : [];
  const descent: Mark[] =
    analysis && cones && !analysis.isKktPoint
      ? [{ type: "arrow", from: ORIGIN, to: tip(ORIGIN, analysis.descent, 1.2), role: "answer", label: "descent" }]
      : [];
  const finding = `${descent.length ? "Some" : "No"} direction of the linearised cone lowers the objective.`;
  return {
    description: `The directions from ${tuple(at.x)}. ${cones ? finding : "There are no cones here."}`,
    x: { label: "$d_1$", range: [-2, 2] },
    y: { label: "$d_2$", range: [-1.75, 1.75] },
    equal: true,
    marks: [
      ...level,
      ...coneMarks(cones?.tangentCone, { role: "constraint", weight: "bold", legend: "tangent cone" }, true),
      ...coneMarks(cones?.linearizedCone, { role: "iterate", dashed: true, legend: "linearised cone" }, false),
      ...descent,
      { type: "points", at: [ORIGIN], role: "iterate" },
      ...notes,
    ],
  };
}
