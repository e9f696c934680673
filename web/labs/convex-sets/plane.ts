// What the three pictures share: the state, the plane, and a dragged point with its projection.
import type { ProjectedOnSet, UnitHyperplane } from "../../../wasm/src/types/index.js";
import { type Mark, type Point, point, type Scene, type SetState, type Style } from "../../lab/kit.js";

export interface State {
  picture: "hulls" | "cone" | "ball";
  first: Point[];
  second: Point[];
  generators: Point[];
  /** Of the ball's norm. */
  p: number;
  x: Point;
}

export const ORIGIN: Point = [0, 0];
export const SNAP = 0.1;

export function plane(description: string, marks: Mark[], halfHeight = 3): Scene {
  const halfWidth = 1.6 * halfHeight;
  return {
    description,
    x: { label: "$x_1$", variable: "u", range: [-halfWidth, halfWidth] },
    y: { label: "$x_2$", variable: "v", range: [-halfHeight, halfHeight] },
    equal: true,
    marks,
  };
}

export function hyperplaneMarks(hyperplane: UnitHyperplane | null | undefined, style: Style): Mark[] {
  return hyperplane ? [{ type: "line", normal: point(hyperplane.normal), offset: -hyperplane.offset, ...style }] : [];
}

export function handles(points: Point[], name: string, style: Style, onChange: (points: Point[]) => void): Mark[] {
  return points.map((at, i) => ({
    type: "handle",
    at,
    name: `${name} ${i + 1}`,
    snap: SNAP,
    ...style,
    onMove: (to) => onChange(points.map((old, k) => (k === i ? to : old))),
  }));
}

export function projectionMarks(x: Point, { projection }: ProjectedOnSet, set: SetState<State>): Mark[] {
  const handle: Mark = {
    type: "handle",
    at: x,
    name: "The point x",
    label: "$x$",
    role: "iterate",
    snap: SNAP,
    onMove: (to) => set({ x: to }),
  };
  if (!projection) return [handle];
  const nearest = point(projection.point);
  return [
    ...hyperplaneMarks(projection.hyperplane, { role: "neutral", dashed: true, legend: "supporting line" }),
    { type: "segments", between: [[x, nearest]], role: "iterate", weight: "thin" },
    { type: "points", at: [nearest], role: "optimum", legend: "projection of $x$" },
    handle,
  ];
}

/** Rounding error in a coordinate is shown as the zero that it stands for. */
export const rounded = (vector: number[]) => vector.map((entry) => Math.round(entry * 1000) / 1000 + 0);
