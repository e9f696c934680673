// Level sets of sampled functions.
import { contours } from "d3-contour";
import type { Frame } from "./frame.js";
import { closed } from "./outline.js";
import type { Grid, Point } from "./scene.js";

const LEVEL_COUNT = 11;

/** Evenly spaced levels, unless the function is a bowl or a valley: then they crowd towards its floor. */
export function chooseLevels(grid: Grid): number[] {
  const sorted = Float64Array.from(grid.values).filter(Number.isFinite).sort();
  const quantile = (share: number) => sorted[Math.floor(share * (sorted.length - 1))] ?? 0;
  const [low, high] = [quantile(0), quantile(1)];
  if (low === high) return [];
  const even = Math.abs((quantile(0.5) - low) / (high - low) - 0.5) < 0.1;
  return Array.from({ length: LEVEL_COUNT }, (_, k) => {
    const share = (k + 0.7) / (LEVEL_COUNT + 0.2);
    return even ? low + share * (high - low) : quantile(share ** 2);
  });
}

/**
 * The outline of the set where the values are at most each level (at least, for `side` +1). Where a set meets the
 * grid's edge, its outline runs half a cell outside.
 */
export function levelSets(grid: Grid, levels: number[], frame: Frame, side: 1 | -1 = -1): string[] {
  const [columns, rows] = grid.counts;
  const values = Array.from(grid.values, (value) => side * value);
  const tracer = contours().size([columns, rows]);
  const x = (i: number) => grid.x[0] + ((i - 0.5) * (grid.x[1] - grid.x[0])) / (columns - 1);
  const y = (j: number) => grid.y[0] + ((j - 0.5) * (grid.y[1] - grid.y[0])) / (rows - 1);
  return levels.filter(Number.isFinite).map((level) => {
    const rings = tracer.contour(values, side * level).coordinates.flat();
    return rings.map((ring) => closed(ring.map(([i = 0, j = 0]) => frame.place([x(i), y(j)])))).join("");
  });
}

/** The points of the grid beside which the values change sign: roughly, the zero level. */
export function zeroCrossings({ x, y, counts: [columns, rows], values }: Grid): Point[] {
  const points: Point[] = [];
  const inside = (i: number, j: number) => (values[j * columns + i] as number) <= 0;
  for (let j = 1; j < rows; j++) {
    for (let i = 1; i < columns; i++) {
      if (inside(i, j) === inside(i - 1, j) && inside(i, j) === inside(i, j - 1)) continue;
      points.push([x[0] + (i * (x[1] - x[0])) / (columns - 1), y[0] + (j * (y[1] - y[0])) / (rows - 1)]);
    }
  }
  return points;
}
