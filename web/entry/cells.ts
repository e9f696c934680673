// A matrix as the text of its cells.
import type { Shape } from "../../wasm/src/types/index.js";
import { core } from "../core.js";
import { isBlank } from "./blank.js";

export type Cells = string[][];
export type GridShape = Extract<Shape, { type: "matrix" | "expressions" }>;

export const isGridShape = (shape?: Shape): shape is GridShape =>
  shape?.type === "matrix" || shape?.type === "expressions";

export { isBlank };

export function resized(cells: Cells, rows: number, cols: number): Cells {
  return Array.from({ length: rows }, (_, i) => Array.from({ length: cols }, (_, j) => cells[i]?.[j] ?? ""));
}

/** Tabs separate cells that hold commas themselves. */
export function cellsToText(cells: Cells): string {
  if (isBlank(cells)) return "";
  if (cells.flat().some((cell) => cell.includes(","))) return cells.map((row) => row.join("\t")).join("\n");
  return `[${cells.map((row) => row.join(", ")).join("; ")}]`;
}

/** The cells of a matrix written out, if it has the shape. Reading it as formulas keeps 1/3 from becoming 0.333…. */
export async function textToCells(text: string, shape: GridShape): Promise<Cells | undefined> {
  const [reading, formulas] = await Promise.all([
    core.read(text, shape),
    core.read(text, { variables: [], ...shape, type: "expressions" }),
  ]);
  if (!reading.ok) return undefined;
  return (formulas.ok ? formulas.value : reading.value).map((row) => row.map(String));
}
