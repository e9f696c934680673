// A result as a JSON or CSV file.
import Papa from "papaparse";
import type { Cell, Report } from "./bench.js";

const VERSION = 1;

/** Without it, Excel reads UTF-8 as a local code page. */
const BYTE_ORDER_MARK = "\uFEFF";

/** A spreadsheet leaves text alone if it starts with a letter, unless it is a truth value or could be a date. */
const REWRITTEN = /^(?!\p{L}|$)|^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\p{L}*\W*\d/iu;

/** Where lists are split at semicolons, what follows one is a cell of its own. */
const asText = (text: string) => text.replace(/\p{Cc}+/gu, " ").replace(/;(?![\p{L} ]*$)/gu, ";'");

export function rowsAsCsv(rows: Cell[][]): Blob {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === "string" ? asText(cell) : cell)));
  return new Blob([BYTE_ORDER_MARK, Papa.unparse(cells, { escapeFormulae: REWRITTEN }), "\r\n"], { type: "text/csv" });
}

export function reportAsJson({ problem, result }: Report): Blob {
  return new Blob([JSON.stringify({ version: VERSION, problem, result }, null, 2), "\n"], { type: "application/json" });
}
