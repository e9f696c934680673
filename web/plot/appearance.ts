// How a role and a style look. The colours themselves are in the theme.
import { svg } from "lit";
import type { SampledMark } from "./formulas.js";
import { marker } from "./outline.js";
import type { MarkerShape, MarkOf, Point, Role } from "./scene.js";

const USUAL_ROLES: Partial<Record<SampledMark["type"], Role>> = {
  contours: "objective",
  mesh: "objective",
  region: "constraint",
  cone: "constraint",
  field: "first",
  handle: "iterate",
  toggle: "answer",
};

/** Roles differ in shape as well as in colour. */
const SHAPES: Record<Role, MarkerShape> = {
  objective: "circle",
  constraint: "square",
  iterate: "circle",
  optimum: "star",
  first: "circle",
  second: "square",
  third: "triangle",
  fourth: "diamond",
  neutral: "circle",
  answer: "cross",
};

const AREAS = { thin: 24, normal: 62, bold: 150 };

export const roleOf = (mark: SampledMark): Role => mark.role ?? USUAL_ROLES[mark.type] ?? "neutral";

export function classesOf(mark: SampledMark): string {
  return ["mark", mark.type, roleOf(mark), mark.weight, mark.dashed && "dashed", mark.faint && "faint"]
    .filter(Boolean)
    .join(" ");
}

export function drawMarkers(mark: MarkOf<"points">, places: readonly Point[]) {
  const shape = mark.ring ? "circle" : (mark.shape ?? SHAPES[roleOf(mark)]);
  const data = marker(shape, AREAS[mark.weight ?? "normal"] * (mark.ring ? 4.6 : 1));
  const kind = mark.ring || shape === "cross" ? "open" : mark.hollow ? "hollow" : "solid";
  return places.map(([x, y]) => svg`<path class="marker ${kind}" d=${data} transform="translate(${x} ${y})" />`);
}

export function drawHandle([x, y]: Point) {
  return svg`<circle class="halo" cx=${x} cy=${y} r="10.5" /><circle class="marker solid" cx=${x} cy=${y} r="5" />`;
}
