// What the problems with a data set share: its description, and its picture.
import "../../data/element.js";
import { InputError } from "../../../wasm/src/errors.js";
import type { Matrix } from "../../../wasm/src/types/index.js";
import { counted, type Point, type Range, rangeOf, type Scene } from "../../lab/kit.js";
import type { Cell, Dataset } from "../bench.js";
import { plain, upTo } from "../notation.js";

const MOST_DRAWN = 1500;
const MOST_STRETCH = 2.5;

export const widthOf = ({ X }: Dataset) => X[0]?.length ?? 0;

export const sizeOf = (data: Dataset) =>
  `${counted(data.X.length, "point")} with ${counted(widthOf(data), "coordinate")}`;

/** An example's points, from its columns. */
export const pointsOf = (...columns: number[][]): Matrix =>
  upTo(columns[0]?.length ?? 0).map((i) => columns.map((column) => column[i] ?? 0));

export function targetsOf({ y }: Dataset): number[] {
  if (!y) throw new InputError("y", "The table needs a column to predict.");
  return y;
}

/** The points to draw: all, or an even share of very many. */
export function drawnOf({ X }: Dataset): number[] {
  const count = Math.min(X.length, MOST_DRAWN);
  return upTo(count).map((k) => Math.floor((k * X.length) / count));
}

/** What a figure leaves out. */
export function titleOf(data: Dataset, projected = widthOf(data) > 2): string | undefined {
  const share = data.X.length > MOST_DRAWN ? `${MOST_DRAWN} of the points` : "";
  return [projected ? "The first two coordinates" : "", share].filter(Boolean).join(", for ") || undefined;
}

/** Points with one coordinate lie along a line. */
export const placeOf = ([x = 0, y = 0]: number[] = []): Point => [x, y];

/** The plane of the first two coordinates, with equal scales unless their spreads are far apart. */
export function planeOf(data: Dataset): Pick<Scene, "title" | "x" | "y" | "equal"> {
  const along = (j: number) =>
    rangeOf(
      data.X.map((row) => row[j] ?? 0),
      0.14,
    );
  const length = ([low, high]: Range) => high - low;
  const [x, y] = [along(0), along(1)];
  const planar = widthOf(data) > 1;
  return {
    title: titleOf(data),
    x: { label: plain(data.columns[0] ?? ""), range: x },
    y: { label: plain(data.columns[1] ?? ""), range: y, ticks: planar ? undefined : [] },
    equal: planar && Math.max(length(x) / length(y), length(y) / length(x)) <= MOST_STRETCH,
  };
}

/** For a CSV file: each point, and what was found about it. */
export function pointRows({ X, columns, rows }: Dataset, found: Record<string, Cell[]>): Cell[][] {
  const more = { ...found, ...(rows && { "row in the file": rows }) };
  const lines = X.map((row, i) => [i + 1, ...row, ...Object.values(more).map((column) => column[i] ?? "")]);
  return [["point", ...columns, ...Object.keys(more)], ...lines];
}
