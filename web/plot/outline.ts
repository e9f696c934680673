// SVG path data, in pixels.
import {
  symbol,
  symbolCircle,
  symbolCross,
  symbolDiamond,
  symbolSquare,
  symbolStar,
  symbolTimes,
  symbolTriangle,
} from "d3-shape";
import { type Frame, isFinitePoint } from "./frame.js";
import type { MarkerShape, Point } from "./scene.js";

/** Browsers misdraw, or take very long over, lines that run much farther off the screen than this. */
const FAR = 2e4;

const text = ([x, y]: Point) => `${Math.round(x * 100) / 100},${Math.round(y * 100) / 100}`;
const reach = ([x, y]: Point) => Math.max(Math.abs(x), Math.abs(y));

/** `far`, pulled in along the line to `near` if it is too far away. */
function pulledIn(far: Point, near: Point): Point {
  if (reach(far) <= FAR) return far;
  const share = Math.min(1, FAR / reach([far[0] - near[0], far[1] - near[1]]));
  return [near[0] + share * (far[0] - near[0]), near[1] + share * (far[1] - near[1])];
}

export function polyline(points: readonly Point[]): string {
  let data = "";
  let joined = false;
  for (let i = 1; i < points.length; i++) {
    const [from, to] = [points[i - 1], points[i]] as [Point, Point];
    const drawn = isFinitePoint(from) && isFinitePoint(to) && Math.min(reach(from), reach(to)) <= FAR;
    if (drawn) data += `${joined ? "" : `M${text(pulledIn(from, to))}`}L${text(pulledIn(to, from))}`;
    joined = drawn && reach(to) <= FAR;
  }
  return data;
}

export function closed(points: readonly Point[]): string {
  const corners = points.filter(isFinitePoint);
  return corners.length === 0 ? "" : `M${corners.map(text).join("L")}Z`;
}

const SYMBOLS = {
  circle: symbolCircle,
  square: symbolSquare,
  triangle: symbolTriangle,
  diamond: symbolDiamond,
  star: symbolStar,
  cross: symbolTimes,
  plus: symbolCross,
};

/** A marker of the given area, centred on the origin. */
export function marker(shape: MarkerShape, area: number): string {
  return symbol(SYMBOLS[shape], shape === "cross" ? 1.7 * area : area)() ?? "";
}

/** The shaft stops inside the head, so that the tip is sharp and exactly at `to`. */
export function arrow(from: Point, to: Point, headLength: number): { shaft: string; head: string } {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  if (!(length > 0.5 && Number.isFinite(length))) return { shaft: "", head: "" };
  const size = Math.min(headLength, length);
  const [u, v] = [((to[0] - from[0]) / length) * size, ((to[1] - from[1]) / length) * size];
  const behind = (back: number, side: number): Point => [to[0] - back * u - side * v, to[1] - back * v + side * u];
  return {
    shaft: polyline([from, behind(0.7, 0)]),
    head: reach(to) > FAR ? "" : closed([to, behind(1, 0.38), behind(0.78, 0), behind(1, -0.38)]),
  };
}

/** The angle on the screen of a direction in the data. */
export function screenAngle(frame: Frame, at: Point, [dx, dy]: Point): number {
  const size = Math.hypot(dx, dy);
  const [from, to] = [frame.place(at), frame.place([at[0] + dx / size, at[1] + dy / size])];
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

export function towards([x, y]: Point, angle: number, distance: number): Point {
  return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
}

/** The cone is the union of the wedges between each two of its directions that are not opposite. */
export function cone(apex: Point, angles: number[]): { inside: string; edges: string } {
  const far = FAR / 4;
  const wedges = angles.flatMap((first) =>
    angles.flatMap((second) => {
      const turn = (second - first + 2 * Math.PI) % (2 * Math.PI);
      if (turn === 0 || turn > Math.PI - 1e-9) return [];
      return closed([apex, ...[0, 0.5, 1].map((share) => towards(apex, first + share * turn, far))]);
    }),
  );
  return { inside: wedges.join(""), edges: angles.map((a) => polyline([apex, towards(apex, a, far)])).join("") };
}

/** Two points of the line normal · p + offset = 0, on opposite sides of the frame. */
export function lineAcross(frame: Frame, [a, b]: Point, offset: number): Point[] {
  const [xs, ys] = [frame.x.domain(), frame.y.domain()] as [[number, number], [number, number]];
  const flat = Math.abs(b * (ys[1] - ys[0])) >= Math.abs(a * (xs[1] - xs[0]));
  const ends: Point[] = flat ? xs.map((x) => [x, -(offset + a * x) / b]) : ys.map((y) => [-(offset + b * y) / a, y]);
  return ends.map(frame.place);
}
