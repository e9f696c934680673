// Numbers as spreadsheets in any country write them.
import {
  type Cell,
  type Column,
  DataError,
  type DecimalMark,
  isMissing,
  placeOf,
  quoted,
  type Table,
} from "./table.js";

/** A cell's value if the decimal mark is a point, and if it is a comma. */
export type Readings = Partial<Record<DecimalMark, number>>;

const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const GROUPED_BY_POINT = /^[-+]?[1-9]\d{0,2}\.\d{3}$/;
const GROUPS = {
  point: /^(?:[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?=\.|$)/,
  comma: /^[1-9]\d{0,2}([. '])\d{3}(?:\1\d{3})*(?=,|$)/,
};
const UNIT = /[%\p{Sc}]/u;

function plainSigns(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2015\u2212\ufe63]/g, "-")
    .replace(/[’ʼ]/g, "'")
    .replace(/^([-+]?) ?\p{Sc} ?|(?<=\d) ?\p{Sc}$/u, "$1")
    .replace(/^([-+]) /, "$1");
}

export function readingsOf(cell: Cell): Readings {
  if (typeof cell === "number") return { point: cell, comma: cell };
  if (PLAIN.test(cell) && !GROUPED_BY_POINT.test(cell)) {
    const value = Number(cell);
    return cell.includes(".") ? { point: value } : { point: value, comma: value };
  }
  const [, sign = "", digits = "", percent] = /^([-+]?)([\d.,].*?)( ?%)?$/.exec(plainSigns(cell)) ?? [];
  const readings: Readings = {};
  for (const mark of ["point", "comma"] as const) {
    const ungrouped = digits.replace(GROUPS[mark], (whole) => whole.replace(/\D/g, ""));
    if (ungrouped.includes(mark === "point" ? "," : ".")) continue;
    const text = sign + ungrouped.replace(",", ".");
    if (!PLAIN.test(text)) continue;
    // Moving the exponent rounds once, as the clean decimal would.
    const [mantissa, exponent = 0] = text.split(/e/i);
    readings[mark] = Number(percent ? `${mantissa}e${Number(exponent) - 2}` : text);
  }
  return readings;
}

export function isNumber(cell: Cell): boolean {
  const { point, comma } = readingsOf(cell);
  return (point ?? comma) !== undefined;
}

/** Whether numbers are at least half of the values, so that one slip does not turn a column into text. */
export function holdsNumbers(cells: Cell[]): boolean {
  const values = cells.slice(0, 2000).filter((cell) => !isMissing(cell));
  return values.length > 0 && 2 * values.filter(isNumber).length >= values.length;
}

/** The decimal marks of those cells that have only one reading. */
function marksIn(columns: Column[]): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const { cells } of columns) {
    for (const cell of cells) {
      const { point, comma } = readingsOf(cell);
      if ((point === undefined) !== (comma === undefined)) marks.add(point === undefined ? "comma" : "point");
    }
  }
  return [...marks];
}

/** How to read 1,234 or 1.234 in this column: as its other cells show, or else the other columns. */
function markOf(table: Table, column: Column): DecimalMark | undefined {
  const own = marksIn([column]);
  const marks = own.length > 0 ? own : marksIn(table.columns.filter(({ cells }) => holdsNumbers(cells)));
  if (marks.length > 0) return marks.length === 1 ? marks[0] : undefined;
  const texts = column.cells.filter((cell) => typeof cell === "string");
  if (table.separator === "semicolon" || texts.some((text) => text.includes(","))) return undefined;
  // Beside 987, 1.234 may well be a thousand and more.
  const looksGrouped = table.separator !== "comma" && texts.some((text) => /^-?\d{3}$/.test(text));
  return looksGrouped ? undefined : "point";
}

/** The column's values in the rows with these indices. Throws at the first cell that is not exactly one number. */
export function numbersOf(table: Table, column: Column, rows: number[], notes: string[]): number[] {
  let mark = table.decimal;
  let unit: string | undefined;
  const fault = (row: number, text: string, remedy?: "decimal") =>
    new DataError(`${placeOf(table, column, row)}: ${quoted(column.cells[row] ?? "")} ${text}`, remedy, {
      column,
      row,
    });
  const values = rows.map((row) => {
    const cell = column.cells[row] ?? "";
    const readings = readingsOf(cell);
    const { point, comma } = readings;
    let value = point ?? comma;
    if (value === undefined) throw fault(row, "is not a number.");
    if (point !== undefined && comma !== undefined && point !== comma) {
      mark ??= markOf(table, column);
      if (!mark) throw fault(row, `could be ${point} or ${comma}.`, "decimal");
      value = mark === "point" ? point : comma;
    }
    if (!Number.isFinite(value)) throw fault(row, "is too large.");
    const symbol = typeof cell === "string" ? UNIT.exec(cell)?.[0] : undefined;
    if (symbol && unit && symbol !== unit) throw fault(row, `is in ${symbol}, but a value above it is in ${unit}.`);
    unit ??= symbol;
    return value;
  });
  if (unit === "%") {
    const bare = rows.find((row, at) => values[at] !== 0 && !String(column.cells[row]).includes("%"));
    if (bare !== undefined) throw fault(bare, "has no % sign, though others in its column have.");
    notes.push(`Percentages in ${quoted(column.name)} are read as fractions: 50% is 0.5.`);
  }
  return values;
}
