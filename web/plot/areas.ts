// The marks that are drawn from grids.
import { nothing, svg } from "lit";
import type { Boundary } from "./formulas.js";
import type { Frame } from "./frame.js";
import { chooseLevels, levelSets } from "./levels.js";
import { closed } from "./outline.js";
import type { Grid, MarkOf, Point } from "./scene.js";

function clipped(ids: string[], content: unknown): unknown {
  return ids.reduce((inner, id) => svg`<g clip-path="url(#${id})">${inner}</g>`, content);
}

function withinGrid({ x, y }: Grid, frame: Frame, id: string, content: unknown) {
  const corners: Point[] = [
    [x[0], y[0]],
    [x[1], y[0]],
    [x[1], y[1]],
    [x[0], y[1]],
  ];
  return svg`<clipPath id=${id}><path d=${closed(corners.map(frame.place))} /></clipPath>${clipped([id], content)}`;
}

export function drawContours(mark: MarkOf<"contours"> & { grid: Grid }, frame: Frame, id: string) {
  const sets = levelSets(mark.grid, mark.levels ?? chooseLevels(mark.grid), frame);
  const kind = `stroke ${mark.filled ? "layer" : ""} ${sets.length > 3 ? "many" : ""}`;
  const paths = sets.map((set) => svg`<path class=${kind} d=${set} />`);
  return withinGrid(mark.grid, frame, id, paths);
}

export function drawField({ grid, levels = [0], negative }: MarkOf<"field">, frame: Frame, id: string) {
  const layers = (side: 1 | -1) => {
    const signed = levels.map((level) => side * level);
    return levelSets(grid, signed, frame, side).map((set) => svg`<path class="layer" d=${set} />`);
  };
  return withinGrid(grid, frame, id, svg`${layers(1)}<g class=${negative}>${layers(-1)}</g>`);
}

/**
 * Each boundary is traced by itself and the shading is clipped by all of them, which keeps corners sharp. A boundary
 * is firm where the other inequalities hold, and pale beyond.
 */
export function drawRegion(boundaries: Boundary[], frame: Frame, id: string) {
  const [first] = boundaries;
  if (!first) return nothing;
  const sets = boundaries.map(({ grid }) => levelSets(grid, [0], frame)[0] ?? "");
  const inequalities = (except?: number) =>
    boundaries.flatMap(({ equation }, i) => (equation || i === except ? [] : `${id}-${i}`));
  const shading = svg`<rect class="shade" width=${frame.width} height=${frame.height} />`;
  const edges = sets.map(
    (set, i) => svg`
      <clipPath id="${id}-${i}"><path clip-rule="evenodd" d=${set} /></clipPath>
      <path class="stroke beyond" d=${set} />
      ${clipped(inequalities(i), svg`<path class="stroke" d=${set} />`)}`,
  );
  const inside = inequalities().length > 0 ? clipped(inequalities(), shading) : nothing;
  return withinGrid(first.grid, frame, id, [inside, edges]);
}
