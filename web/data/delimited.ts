// Text into rows of cells, at whichever separator it uses.
import Papa from "papaparse";
import { isNumber } from "./numbers.js";
import { DataError, quoted, type ReadOptions, type Row, SEPARATORS, type Separator, tidy } from "./table.js";

const SAMPLE_LINES = 200;

/** Words, or else runs of words with single spaces, as in aligned columns whose headings have spaces. */
const WORDS = /"([^"]*)"(?!\S)|[^ \t]+/g;
const PHRASES = /"([^"]*)"(?!\S)|[^ \t]+(?: [^ \t]+)*/g;

function splitLines(text: string, cell: RegExp): Row[] {
  return text.split("\n").map((line, index) => ({
    number: index + 1,
    cells: Array.from(line.matchAll(cell), ([whole, inner]) => tidy(inner ?? whole)),
  }));
}

/** `unclosed` is the first row whose quotation mark is never closed, which swallows the rows below it. */
function splitAt(text: string, delimiter: string): { rows: Row[]; unclosed?: number } {
  // Papa Parse sees a quotation mark only directly after the separator.
  const padding = new RegExp(`(^|[${delimiter}]) +(?="[^"\\n]*" *([${delimiter}]|$))`, "gm");
  const { data, errors } = Papa.parse<string[]>(text.includes(' "') ? text.replace(padding, "$1") : text, {
    delimiter,
    newline: "\n",
  });
  let next = 1;
  const rows = data.map((cells) => {
    const number = next++;
    for (const cell of cells) if (cell.includes("\n")) next += cell.split("\n").length - 1;
    return { number, cells: cells.map(tidy) };
  });
  const spansLines = (row = 0) => data[row]?.some((cell) => cell.includes("\n"));
  const fault = errors.find(({ code, row }) => code === "MissingQuotes" || spansLines(row));
  return { rows, unclosed: fault && rows[fault.row ?? 0]?.number };
}

/** What a way of splitting makes of the rows that hold numbers. */
function measure(rows: Row[]) {
  const filled = rows.map(({ cells }) => cells.filter((cell) => cell !== "")).filter((cells) => cells.length > 0);
  const numeric = filled.filter((cells) => cells.some((cell) => /\p{Nd}/u.test(String(cell))));
  const split = numeric.filter((cells) => cells.length > 1 && cells.some(isNumber));
  const clean = split.filter((cells) => !cells.slice(0, -1).some((cell) => /\d[,;]$/.test(String(cell))));
  const last = clean.slice(Math.floor(clean.length / 2));
  const numbers = last.flat().filter(isNumber).length;
  return {
    fits: clean.length > 0 && 2 * clean.length >= Math.min(numeric.length, 2 * numeric.length - 6),
    numbersInRow: numbers / last.length,
    share: numbers / last.flat().length,
    evenRows: filled.filter((cells) => cells.length === last.at(-1)?.length).length,
  };
}

function splitAtSpaces(text: string, sample: string): Row[] {
  const [words, phrases] = [measure(splitLines(sample, WORDS)), measure(splitLines(sample, PHRASES))];
  const isAligned = phrases.fits && phrases.numbersInRow >= words.numbersInRow && phrases.evenRows >= words.evenRows;
  return splitLines(text, isAligned ? PHRASES : WORDS);
}

/** Commas and spaces also occur within numbers, so they come last. A single column has no separator. */
function findSeparator(sample: string, { decimal }: ReadOptions): Separator | undefined {
  const at = (name: Separator) => measure(splitAt(sample, SEPARATORS[name]).rows);
  const certain = (["tab", "semicolon", "bar"] as const).find((name) => at(name).fits);
  if (certain) return certain;
  const [commas, spaces] = [at("comma"), measure(splitLines(sample, WORDS))];
  const commasFit = commas.fits && (decimal !== "comma" || /",|,"|,\D|\D,|,\d+,/.test(sample));
  if (spaces.fits && !(commasFit && commas.share >= spaces.share)) return "space";
  return commasFit ? "comma" : undefined;
}

/** Under one heading, 1,5 is either a decimal or two cells. */
function refuseDecimalsOrPairs(sample: string): void {
  const lines = sample.split("\n").map(tidy);
  const [heading = "", ...rest] = lines.filter((line) => line !== "");
  const pair = rest.find((line) => line.includes(","));
  if (!pair || heading.includes(",") || !rest.every((line) => /^[-−]?\d+(,\d+)?$/.test(line))) return;
  throw new DataError(`Row ${lines.indexOf(pair) + 1}: ${quoted(pair)} could be one number or two.`, "decimal");
}

export function splitText(whole: string, options: ReadOptions): { rows: Row[]; separator?: Separator } {
  // Excel's first line, which names the separator.
  const [declaration = "", declared] = /^"?sep=(.)"?[,;\t ]*$/im.exec(whole.split("\n", 1).join()) ?? [];
  const text = whole.slice(declaration.length);
  const sample = text.split("\n", SAMPLE_LINES).join("\n");
  const names = Object.keys(SEPARATORS) as Separator[];
  const given = options.separator ?? names.find((name) => SEPARATORS[name] === declared);
  if (!given && !options.decimal) refuseDecimalsOrPairs(sample);
  const separator = given ?? (declared ? undefined : findSeparator(sample, options));
  if (separator === "space") return { rows: splitAtSpaces(text, sample), separator };
  const { rows, unclosed } = splitAt(text, separator ? SEPARATORS[separator] : (declared ?? "\t"));
  if (unclosed) throw new DataError(`Row ${unclosed}: a quotation mark opens a cell and none closes it.`);
  return { rows, separator };
}
