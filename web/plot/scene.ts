// What a figure shows, as data. An exercise's `Figure` is a `Scene`; labs have more marks and options.
// Every label and legend entry is one line of Markdown, with TeX between dollar signs.
import type { Role } from "../../wasm/src/exercise/figure.js";

export type { Role };
export type Point = readonly [number, number];
export type Range = readonly [number, number];

export interface Axis {
  label: string;
  range: Range;
  /** Its name in formulas: x or y unless given. */
  variable?: string;
  log?: boolean;
  /** Where the ticks go, if not at round numbers. */
  ticks?: number[];
}

/** Values at evenly spaced points, ends included, with x running fastest: what `sample` returns. */
export interface Grid {
  x: Range;
  y: Range;
  counts: readonly [number, number];
  values: ArrayLike<number>;
}

export type MarkerShape = "circle" | "square" | "triangle" | "diamond" | "star" | "cross" | "plus";

export interface Style {
  role?: Role;
  legend?: string;
  dashed?: boolean;
  /** Drawn paler, as background or history. */
  faint?: boolean;
  /** Of lines; of markers, their size. */
  weight?: "thin" | "bold";
}

interface Shapes {
  /** `filled` shades the sublevel sets, so that low ground is darker. */
  contours: ({ formula: string } | { grid: Grid }) & { levels?: number[]; filled?: boolean };
  /** Where every constraint holds, or where every grid is at most zero. */
  region: { constraints: string[] } | { grids: Grid[] };
  /** Positive values in the mark's role and negative ones in `negative`, deeper beyond each of `levels` (≥ 0). */
  field: { grid: Grid; levels?: number[]; negative: Role };
  graph: { formula: string };
  /** The role gives the shape unless `shape` does. `ring` draws a ring round each place instead of a marker. */
  points: {
    at: readonly Point[];
    labels?: (string | number)[];
    members?: number[];
    shape?: MarkerShape;
    hollow?: boolean;
    ring?: boolean;
  };
  /** A point that is not finite leaves a gap. The label goes at the end. */
  path: { through: readonly Point[]; dots?: boolean; label?: string };
  segments: { between: readonly (readonly [Point, Point])[] };
  polygon: { through: readonly Point[] };
  /** Opaque faces, the farthest first. */
  mesh: { faces: readonly (readonly Point[])[] };
  /** The nonnegative combinations of the directions, from the apex. */
  cone: { apex: Point; directions: readonly Point[] };
  arrow: { from: Point; to: Point; label?: string };
  /** Short arrows of one length: a direction field. */
  flow: { at: readonly Point[]; directions: readonly Point[] };
  /** normal · (x, y) + offset = 0. */
  line: { normal: Point; offset: number };
  /** A stretch of the horizontal axis, or of the one named. Its ends may be infinite. */
  band: { range: Range; axis?: "x" | "y" };
  text: { at: Point; text: string };
  /** Dragged by pointer or arrow keys. `name` is for screen readers. `bare` leaves the drawing to another mark. */
  handle: {
    at: Point;
    name: string;
    label?: string;
    along?: "x" | "y";
    snap?: number;
    bare?: boolean;
    onMove(to: Point): void;
    /** Called on Delete or a double click. */
    onRemove?(): void;
    /** If given, the left and right keys call this, with a signed count, and do not move the handle. */
    onAside?(steps: number): void;
  };
  /** A place that can be switched on and off, ringed while on. */
  toggle: { at: Point; name: string; on: boolean; onToggle(): void };
}

export type MarkOf<Type extends keyof Shapes> = { type: Type } & Shapes[Type] & Style;
export type Mark = { [Type in keyof Shapes]: MarkOf<Type> }[keyof Shapes];

export interface Scene {
  /** What the figure shows, with its current values, for readers who cannot see it. */
  description: string;
  title?: string;
  x: Axis;
  y: Axis;
  /** Equal scales. The ranges then decide the frame's shape. */
  equal?: boolean;
  /** The frame's width over its height; 4/3 unless given. */
  aspect?: number;
  /** No axes, for a drawing or a projected surface. */
  bare?: boolean;
  /** In a lab with several scenes, this one takes a whole row. */
  wide?: boolean;
  /** Later marks are drawn over earlier ones. */
  marks: readonly Mark[];
  /** Called with the place of a click on the background. */
  onAdd?(at: Point): void;
  /** Called with the whole stroke so far, while a pointer is dragged over the background. */
  onDraw?(stroke: readonly Point[]): void;
}

/** Pairs two lists of coordinates. */
export function zip(xs: ArrayLike<number>, ys: ArrayLike<number>): Point[] {
  return Array.from(xs, (x, i) => [x, ys[i] ?? Number.NaN]);
}

/** The first two entries of a vector from the core. */
export function point(vector: ArrayLike<number>): Point {
  return [vector[0] ?? Number.NaN, vector[1] ?? Number.NaN];
}

/** Values at evenly spaced places across a range, ends included, as the points of their graph. */
export function graphOf([first, last]: Range, values: ArrayLike<number>): Point[] {
  return Array.from(values, (value, i) => [first + ((last - first) * i) / (values.length - 1), value]);
}

/** A range that holds the finite values, with a share of its length to spare at each end. */
export function rangeOf(values: ArrayLike<number>, margin = 0.08): Range {
  const finite = Array.from(values).filter(Number.isFinite);
  if (finite.length === 0) return [0, 1];
  const low = finite.reduce((a, b) => Math.min(a, b));
  const high = finite.reduce((a, b) => Math.max(a, b));
  const spare = high > low ? (high - low) * margin : Math.abs(low) / 2 || 1;
  return [low - spare, high + spare];
}
