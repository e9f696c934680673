// Which columns play which part: as the user says, or else as their names and values suggest.
import { suggestion } from "../../wasm/src/exercise/nearest.js";
import { classesOf } from "./classes.js";
import { holdsNumbers } from "./numbers.js";
import { type Column, DataError, quoted, type Table, tidy, titleOf } from "./table.js";

export type Task = "svm" | "kmeans" | "regression";

/** Columns go by name or position. */
export interface Choice {
  /** The coordinates. */
  columns?: string[];
  /** The classes, or the values to fit. */
  label?: string;
  /** The labels for −1 and 1. Rows with any other are left out. */
  classes?: string[];
  /** Leaves out rows in which a chosen column has no value. */
  skipMissing?: boolean;
}

const LABEL = /^(labels?|class|target|outcome|response|cluster)$/i;
const IDENTIFIER = /^(id|index|no\.?|nr\.?|#|row|rownames|unnamed: 0|.+[ _.]id)$/i;

export function columnNamed({ columns }: Table, typed: string): Column {
  const wanted = tidy(typed);
  const loose = (text: string) => text.toLowerCase().replace(/[ _]/g, "");
  const alike = columns.filter(({ name }) => loose(name) === loose(wanted));
  const column =
    columns.find(({ name }) => name === wanted) ??
    (alike.length === 1 ? alike[0] : undefined) ??
    columns.find(({ position }) => position === wanted) ??
    // A sheet's columns may be counted as well as lettered.
    columns.find(({ position }) => /^[A-Z]$/.test(position) && String(position.charCodeAt(0) - 64) === wanted);
  if (column) return column;
  const names = columns.map(({ name }) => name);
  throw new DataError(`There is no column ${quoted(wanted)}.${suggestion(wanted, names)}`);
}

/** A column without a heading beside others that have one is a row count, or a remark in the margin. */
function isMeasurement(table: Table, { name, isNamed, cells }: Column): boolean {
  if (!holdsNumbers(cells)) return false;
  if (isNamed || table.header === 0) return !IDENTIFIER.test(name);
  const counts = cells.every(
    (cell, at) => /^\d+$/.test(String(cell)) && (at === 0 || Number(cell) > Number(cells[at - 1])),
  );
  return !counts && 2 * cells.filter((cell) => cell !== "").length > cells.length;
}

function defaultLabel(table: Table, task: Task, free: Column[]): Column | undefined {
  const named = free.findLast(({ name }) => LABEL.test(name));
  if (task === "regression") {
    const numeric = free.filter((column) => isMeasurement(table, column));
    if (named && numeric.includes(named)) return named;
    return numeric[0]?.name.toLowerCase() === "y" ? numeric[0] : numeric.at(-1);
  }
  if (named) return named;
  const words = free.filter(({ cells }) => !holdsNumbers(cells) && cells.some((cell) => cell !== ""));
  const hasTwo = (column: Column) => classesOf(column).length === 2;
  const repeats = (column: Column) => 2 * classesOf(column).length <= column.cells.length + 2;
  const last = free.slice(-1);
  return last.find(hasTwo) ?? words.findLast(hasTwo) ?? words.findLast(repeats) ?? free.findLast(hasTwo) ?? last[0];
}

export function chooseColumns(table: Table, task: Task, choice: Choice): { features: Column[]; label?: Column } {
  const given = choice.columns?.map((name) => columnNamed(table, name));
  const free = table.columns.filter((column) => !given?.includes(column));
  const givenLabel = choice.label === undefined ? undefined : columnNamed(table, choice.label);
  const label = task === "kmeans" ? undefined : (givenLabel ?? defaultLabel(table, task, free));
  const twice = given?.find((column, at) => column === label || given.indexOf(column) !== at);
  if (twice) throw new DataError(`${titleOf(twice)} is chosen twice.`, "columns");
  const isFeature = (column: Column) =>
    column !== label && column !== givenLabel && !LABEL.test(column.name) && isMeasurement(table, column);
  return { features: given ?? table.columns.filter(isFeature), label };
}
