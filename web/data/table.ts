// A table as read from a user's file, and how its places and faults are named.
import { InputError } from "../../wasm/src/errors.js";

/** Trimmed text, or a number that a workbook stored as one. */
export type Cell = string | number;

export interface Row {
  /** The line of the file or the row of the sheet, from one. */
  number: number;
  cells: Cell[];
}

export const SEPARATORS = { tab: "\t", semicolon: ";", bar: "|", comma: ",", space: " " };
export type Separator = keyof typeof SEPARATORS;
export type DecimalMark = "point" | "comma";

/** Each is found from the file unless it is given. */
export interface ReadOptions {
  sheet?: string;
  /** The code page of text that is not Unicode. */
  encoding?: string;
  separator?: Separator;
  decimal?: DecimalMark;
  /** The number of the row that names the columns, or 0 if none does. */
  header?: number;
}

export interface Column {
  /** Its heading, or else "column 3". No two are alike. */
  name: string;
  /** "3" in text, "C" in a workbook. */
  position: string;
  isNamed: boolean;
  cells: Cell[];
}

export interface Table {
  columns: Column[];
  /** Of each row of data. */
  rowNumbers: number[];
  /** The number of the header's row, or 0. */
  header: number;
  separator?: Separator;
  decimal?: DecimalMark;
  /** What was skipped or assumed, as sentences. */
  notes: string[];
}

/** The option that settles a fault. The page and the command each say how to give it. */
export type Remedy = "separator" | "decimal" | "header" | "label" | "columns" | "classes" | "skipMissing";

export class DataError extends InputError {
  constructor(
    message: string,
    readonly remedy?: Remedy,
    /** The cell at fault, by the index of its row. */
    readonly cell?: { column: Column; row: number },
  ) {
    super("data", message);
  }
}

export function quoted(cell: Cell): string {
  const text = String(cell).replace(/\p{Cc}/gu, " ");
  return `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;
}

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function listed(items: readonly Cell[], most = 8): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return new Intl.ListFormat("en-GB").format(shown.map(String));
}

export const rowsNamed = (numbers: number[]) => `${numbers.length === 1 ? "row" : "rows"} ${listed(numbers)}`;

export const titleOf = ({ name, isNamed }: Column) => (isNamed ? quoted(name) : name);

/** Such as `Row 7, column 2 ("width")`. */
export function placeOf({ rowNumbers }: Table, { name, position, isNamed }: Column, index: number): string {
  return `Row ${rowNumbers[index]}, column ${position}${isNamed ? ` (${quoted(name)})` : ""}`;
}

/** Without the invisible characters that come with text copied from a page, and with plain spaces. */
export function tidy(text: string): string {
  if (!/[^!-~]/.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize();
}

const MISSING = /^(|[-–—.?]|n\/?a|n\.a\.|<na>|nan|null|none|missing|#.+[!?]|#n\/a)$/i;

export const isMissing = (cell: Cell) => typeof cell === "string" && MISSING.test(cell);
