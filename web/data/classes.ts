// A column of labels as two classes.
import { suggestion } from "../../wasm/src/exercise/nearest.js";
import { readingsOf } from "./numbers.js";
import { type Cell, type Column, DataError, isMissing, listed, quoted, type Table, titleOf } from "./table.js";

export interface LabelClass {
  /** As it is first written. */
  word: string;
  /** Indices of its rows. */
  rows: number[];
}

/** 1, +1 and 1.0 are one label. */
function keyOf(cell: Cell): Cell {
  const { point, comma } = readingsOf(cell);
  return point ?? comma ?? String(cell).replace(/^[−–]$/, "-");
}

function grouped(cells: Cell[], key: (cell: Cell) => Cell): [Cell, LabelClass][] {
  const keys = new Map([...new Set(cells)].map((cell) => [cell, key(cell)]));
  const groups = new Map<Cell, LabelClass>();
  cells.forEach((cell, row) => {
    if (cell === "") return;
    const name = keys.get(cell) ?? cell;
    if (!groups.has(name)) groups.set(name, { word: typeof name === "number" ? String(name) : String(cell), rows: [] });
    groups.get(name)?.rows.push(row);
  });
  return [...groups];
}

const alphabet = new Intl.Collator("en", { numeric: true });

/**
 * In rising or alphabetical order, which puts "no" before "yes" and "false" before "true". Where there would be more
 * than two, capitals are ignored and words such as "NA" are missing values.
 */
export function classesOf({ cells }: Column): LabelClass[] {
  let groups = grouped(cells, keyOf);
  if (groups.length > 2) {
    groups = grouped(cells, (cell) => keyOf(typeof cell === "string" ? cell.toLowerCase() : cell));
    if (groups.length > 2) groups = groups.filter(([key]) => key === "none" || !isMissing(key));
  }
  groups.sort(([a], [b]) =>
    typeof a === "number" && typeof b === "number" ? a - b : alphabet.compare(`${a}`, `${b}`),
  );
  return groups.map(([, group]) => group);
}

/** The classes for −1 and for 1: the two that are wanted, or else the only two. */
export function twoOf(table: Table, column: Column, all: LabelClass[], wanted?: string[]): [LabelClass, LabelClass] {
  const words = all.map(({ word }) => word);
  const named = (name: string) => {
    const found =
      all.find(({ word }) => keyOf(word) === keyOf(name)) ??
      all.find(({ word }) => word.toLowerCase() === name.toLowerCase());
    if (found) return found;
    throw new DataError(`No row has the label ${quoted(name)} in ${titleOf(column)}.${suggestion(name, words)}`);
  };
  const [negative, positive, third] = wanted?.map(named) ?? all;
  if (negative && positive && negative !== positive && !third) return [negative, positive];
  if (wanted) throw new DataError("Two different classes are needed.", "classes");
  if (!third) {
    const what = negative ? `only ${quoted(negative.word)}` : "nothing";
    throw new DataError(`Two classes are needed, but ${titleOf(column)} holds ${what}.`, "label");
  }
  const found = all.map(({ word, rows: [first = 0, ...rest] }) =>
    rest.length > 0 ? `${quoted(word)} (${rest.length + 1} rows)` : `${quoted(word)} (row ${table.rowNumbers[first]})`,
  );
  throw new DataError(
    `Two classes are needed, but ${titleOf(column)} has ${all.length}: ${listed(found, 5)}.`,
    2 * all.length > column.cells.length + 2 ? "label" : "classes",
  );
}
