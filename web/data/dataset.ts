// From a table and a choice of columns to the numbers of a problem.
import { classesOf, twoOf } from "./classes.js";
import { type Choice, chooseColumns, type Task } from "./columns.js";
import { numbersOf } from "./numbers.js";
import {
  type Column,
  counted,
  DataError,
  isMissing,
  listed,
  placeOf,
  quoted,
  rowsNamed,
  type Table,
  titleOf,
} from "./table.js";

export interface Dataset {
  /** A point in each row. */
  X: number[][];
  /** −1 or 1 for `svm`, and the values to fit for `regression`. */
  y?: number[];
  /** The names of X's columns. */
  columns: string[];
  /** The name of y's column. */
  label?: string;
  /** The words for −1 and 1. */
  classes?: [string, string];
  /** Each point's row in the file, from one. */
  rows: number[];
  /** All that was skipped, left out or assumed, as sentences. */
  notes: string[];
}

type Gaps = (row: number) => Column | undefined;

function completeRows(table: Table, rows: number[], gapIn: Gaps, { skipMissing }: Choice, notes: string[]): number[] {
  const incomplete = rows.filter(gapIn);
  const [first = -1, ...rest] = incomplete;
  const column = first < 0 ? undefined : gapIn(first);
  if (!column) return rows;
  const named = (indices: number[]) => rowsNamed(indices.map((row) => table.rowNumbers[row] ?? 0));
  if (incomplete.length === rows.length && skipMissing) throw new DataError("Every row lacks a value.", "columns");
  if (!skipMissing) {
    const cell = column.cells[first];
    const more = rest.length > 0 ? ` So is one in ${named(rest)}.` : "";
    const message = `${placeOf(table, column, first)}: the value is missing${cell ? ` (${quoted(cell)})` : ""}.${more}`;
    throw new DataError(message, "skipMissing", { column, row: first });
  }
  notes.push(`Left out ${named(incomplete)}, where a value is missing.`);
  return rows.filter((row) => !gapIn(row));
}

/** Each row's class as −1 or 1, or 0 for a class that was not chosen. A row without a label has none. */
function signsOf(table: Table, label: Column, choice: Choice, notes: string[]) {
  const all = classesOf(label);
  const [negative, positive] = twoOf(table, label, all, choice.classes);
  const signs = new Map<number, number>();
  for (const group of all) {
    for (const row of group.rows) signs.set(row, group === negative ? -1 : group === positive ? 1 : 0);
  }
  const others = all.filter((group) => group !== negative && group !== positive);
  if (others.length > 0) {
    const count = others.reduce((sum, { rows }) => sum + rows.length, 0);
    notes.push(`Left out ${counted(count, "row")} labelled ${listed(others.map(({ word }) => quoted(word)))}.`);
  }
  const classes: [string, string] = [negative.word, positive.word];
  return { signs, classes };
}

export function datasetOf(table: Table, task: Task, choice: Choice = {}): Dataset {
  const { features, label } = chooseColumns(table, task, choice);
  if (!label && task !== "kmeans") {
    throw new DataError(`No column is left for the ${task === "svm" ? "classes" : "values to fit"}.`, "label");
  }
  if (features.length === 0) {
    const besides = label ? `, besides ${titleOf(label)}` : "";
    throw new DataError(`At least one column of numbers is needed${besides}.`, "columns");
  }
  const notes = [...table.notes];
  const unused = table.columns.filter((column) => column !== label && !features.includes(column));
  if (unused.length > 0) notes.push(`Not used: ${listed(unused.map(titleOf))}.`);

  const { signs, classes } = task === "svm" && label ? signsOf(table, label, choice, notes) : {};
  const numeric = label && !signs ? [...features, label] : features;
  const gapIn: Gaps = (row) =>
    numeric.find(({ cells }) => isMissing(cells[row] ?? "")) ?? (signs && !signs.has(row) ? label : undefined);
  const wanted = [...table.rowNumbers.keys()].filter((row) => signs?.get(row) !== 0);
  const rows = completeRows(table, wanted, gapIn, choice, notes);
  const values = numeric.map((column) => numbersOf(table, column, rows, notes));
  const y = signs ? rows.map((row) => signs.get(row) ?? 0) : label && values.pop();
  return {
    X: rows.map((_, at) => values.map((column) => column[at] ?? 0)),
    ...(label && { y, label: label.name }),
    columns: features.map(({ name }) => name),
    ...(classes && { classes }),
    rows: rows.map((row) => table.rowNumbers[row] ?? 0),
    notes,
  };
}
