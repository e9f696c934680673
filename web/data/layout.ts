// Finds the table among a file's rows: its header, its data, and what stands around them.
import { holdsNumbers, isNumber } from "./numbers.js";
import {
  type Cell,
  type Column,
  counted,
  DataError,
  isMissing,
  quoted,
  type Row,
  rowsNamed,
  type Separator,
  type Table,
} from "./table.js";

export interface Source {
  rows: Row[];
  separator?: Separator;
  /** A workbook's columns have letters, and its cells cannot slip sideways. */
  isSheet?: boolean;
}

const SAMPLE_ROWS = 300;
const SUMMARY = /^(grand )?(totals?|sum|mean|average):?$/i;

const UNIT = /^([-–%\p{Sc}]|\(\D.*\)|\[\D.*\])$/u;

const filledIn = ({ cells }: Row) => cells.filter((cell) => cell !== "");
const endOf = ({ cells }: Row) => cells.findLastIndex((cell) => cell !== "") + 1;
const widthOf = (rows: Row[]) => rows.reduce((width, row) => Math.max(width, endOf(row)), 0);
const cellsAt = (rows: Row[], at: number) => rows.map(({ cells }) => cells[at] ?? "");
const indices = (length: number) => Array.from({ length }, (_, at) => at);
const lettersOf = (at: number): string =>
  (at < 26 ? "" : lettersOf(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));

/** A rule, or the fence round a table that was copied from Markdown. */
const isDrawnLine = (row: Row) => filledIn(row).every((cell) => /^([-=:+ ]{3,}|```\w*)$/.test(String(cell)));
const isComment = ({ cells: [first = ""] }: Row, separator?: Separator) =>
  !isMissing(first) && (separator === "space" ? /^#/ : /^#./).test(String(first));

/** NumPy writes its header as a comment. */
function uncommented({ number, cells: [first, ...rest] }: Row): Row {
  const name = String(first).replace(/^#+ ?/, "");
  return { number, cells: name ? [name, ...rest] : rest };
}

/** A row such as "(cm), (kg), -" between the header and the first numbers. Bare words could be the header itself. */
function unitsIn(rows: Row[]): Row[] {
  const first = rows.findIndex(({ cells }) => cells.some(isNumber));
  const [header, row] = [rows[first - 2], rows[first - 1]];
  if (!header || !row || filledIn(header).length < filledIn(row).length) return [];
  return filledIn(row).every((cell) => UNIT.test(String(cell))) ? [row] : [];
}

/** Where the data begin, judged by the columns that hold numbers, and the row above that best names the columns. */
function findHeader(rows: Row[], comments: Row[]): { header?: Row; start: number } {
  const sample = rows.slice(0, SAMPLE_ROWS);
  const withNumbers = sample.filter(({ cells }) => cells.some(isNumber));
  const body = withNumbers.slice(Math.floor(withNumbers.length / 3));
  const used = indices(widthOf(body)).filter(
    (at) => 2 * cellsAt(body, at).filter((c) => c !== "").length > body.length,
  );
  const numeric = used.filter((at) => holdsNumbers(cellsAt(body, at)));
  const words = used.filter((at) => !numeric.includes(at)).map((at) => ({ at, seen: new Set(cellsAt(body, at)) }));
  const numbersIn = ({ cells }: Row) => numeric.filter((at) => isNumber(cells[at] ?? "")).length;
  const most = Math.max(...sample.map(numbersIn));
  const firstFull = sample.findIndex((row) => numbersIn(row) === most);
  const hasValuesOrGaps = (row: Row) =>
    numbersIn(row) > 0 ||
    numeric.every((at) => isMissing(row.cells[at] ?? "") && (at === 0 || filledIn(row).length > 1));
  const hasLabel = ({ cells }: Row) => words.some(({ at, seen }) => cells[at] && seen.has(cells[at]));
  const cover = ({ cells }: Row) => used.filter((at) => (cells[at] ?? "") !== "").length;
  const bestOf = (candidates: Row[]) => {
    const named = candidates.filter((row) => !hasValuesOrGaps(row) && cover(row) >= Math.min(2, used.length));
    const widest = Math.max(...named.map(cover));
    const best = named.filter((row) => cover(row) === widest);
    return best.findLast((row) => !hasLabel(row)) ?? best[0];
  };
  const above = sample.slice(0, firstFull);
  const header = bestOf(above);
  if (header) return { header, start: rows.indexOf(header) + 1 };
  const broken = above.findIndex((row) => hasValuesOrGaps(row) || hasLabel(row));
  const start = broken < 0 ? firstFull : broken;
  const comment = comments.findLast(({ number }) => number < (rows[start]?.number ?? 0));
  const names = comment && uncommented(comment);
  return { header: names && endOf(names) === widthOf(body) ? bestOf([names]) : undefined, start };
}

function givenHeader(rows: Row[], comments: Row[], number: number): { header?: Row; start: number } {
  if (number === 0) return { start: 0 };
  const header = [...rows, ...comments.map(uncommented)].find((row) => row.number === number);
  if (!header) throw new DataError(`Row ${number} is empty, so it cannot be the header.`, "header");
  return { header, start: rows.filter((row) => row.number <= number).length };
}

/** Totals, and lines of text such as a source, under the data. */
function footerOf(rows: Row[]): Row[] {
  const isWide = rows.some((row) => filledIn(row).length > 1);
  const isFooter = (row: Row) => {
    const [first = "", ...rest] = filledIn(row);
    if (SUMMARY.test(String(first))) return true;
    const isRemark = /\p{L}{2}/u.test(String(first)) && !isMissing(first) && !row.cells.some(isNumber);
    const standsAbove = () => rows.some((other) => other !== row && other.cells.includes(first));
    return isWide && isRemark && rest.length === 0 && !standsAbove();
  };
  return rows.slice(rows.findLastIndex((row) => !isFooter(row)) + 1);
}

/** R and pandas number the rows and give that column no heading, not even an empty one. */
function withRowNames(header: Row, rows: Row[]): Row {
  const first = Number(rows[0]?.cells[0]);
  const isNumbered = rows.every(
    (row, at) => endOf(row) === header.cells.length + 1 && Number(row.cells[0]) === first + at,
  );
  return isNumbered && first <= 1 ? { ...header, cells: ["", ...header.cells] } : header;
}

/** A stray or missing separator moves a row's values into other columns. */
function refuseUnevenRows(rows: Row[], header: Row | undefined, separator?: Separator): void {
  const ends = rows.map(endOf).sort((a, b) => a - b);
  const usual = ends[Math.floor(ends.length / 2)] ?? 0;
  const width = header ? Math.max(endOf(header), Math.min(usual, header.cells.length)) : usual;
  const uneven = rows.find((row) => (separator === "space" ? endOf(row) !== width : endOf(row) > width));
  if (!uneven) return;
  const others = header ? `the header in row ${header.number} has` : "other rows have";
  const advice =
    endOf(uneven) > width
      ? `A value with a ${separator ?? "separator"} in it needs quotation marks.`
      : "One is missing.";
  throw new DataError(`Row ${uneven.number} has ${counted(endOf(uneven), "value")}, but ${others} ${width}. ${advice}`);
}

function columnsOf(rows: Row[], header: Row | undefined, isSheet = false): Column[] {
  const headings = (header?.cells ?? []).map(String);
  return indices(widthOf(header ? [header, ...rows] : rows)).flatMap((at) => {
    const [heading, cells] = [headings[at], cellsAt(rows, at)];
    if (!heading && cells.every((cell) => cell === "")) return [];
    const position = isSheet ? lettersOf(at) : String(at + 1);
    const isRepeated = heading && headings.indexOf(heading) !== headings.lastIndexOf(heading);
    const name = heading ? heading + (isRepeated ? ` (${position})` : "") : `column ${position}`;
    return [{ name, position, isNamed: Boolean(heading), cells }];
  });
}

export function layOut({ rows: all, separator, isSheet }: Source, headerRow?: number): Table {
  const filled = all.filter((row) => !isDrawnLine(row));
  if (filled.length === 0) throw new DataError("There is no table: every row is empty.");
  // Where every row of data starts with #, it is part of a name.
  const hasComments = filled.some((row) => !isComment(row, separator) && row.cells.some(isNumber));
  if (!filled.some(({ cells }) => cells.some(isNumber)))
    throw new DataError("The table holds no numbers.", "separator");
  const comments = hasComments ? filled.filter((row) => isComment(row, separator)) : [];
  const plain = hasComments ? filled.filter((row) => !isComment(row, separator)) : filled;
  const units = unitsIn(plain).filter(({ number }) => number !== headerRow);
  const rows = plain.filter((row) => !units.includes(row));
  const { header, start } =
    headerRow === undefined ? findHeader(rows, comments) : givenHeader(rows, comments, headerRow);

  const below = rows.slice(start);
  const repeatsHeader = ({ cells }: Row) => header?.cells.every((cell, at) => cell === (cells[at] ?? "")) ?? false;
  const footer = footerOf(below);
  const data = below.slice(0, below.length - footer.length).filter((row) => !repeatsHeader(row));
  if (data.length === 0) throw new DataError("There are no rows of data under the header.", "header");
  const names = header && !isSheet ? withRowNames(header, data) : header;
  if (!isSheet) refuseUnevenRows(data, names, separator);

  const skipped: [Row[], string][] = [
    [rows.slice(0, start), "above the table"],
    [comments, "as a comment"],
    [units, "as units"],
    [below.filter(repeatsHeader), "as a repeat of the header"],
    [footer, "below the table"],
  ];
  const notes = skipped.flatMap(([group, why]) => {
    const [first, ...rest] = group.filter(({ number }) => number !== header?.number);
    if (!first) return [];
    const text: Cell = filledIn(first).join(" ");
    return [`Skipped ${rowsNamed([first, ...rest].map(({ number }) => number))} ${why}: ${quoted(text)}.`];
  });
  if (!header) notes.push(`There is no header: the data begin in row ${data[0]?.number}.`);
  const rowNumbers = data.map(({ number }) => number);
  return { columns: columnsOf(data, names, isSheet), rowNumbers, header: header?.number ?? 0, separator, notes };
}
