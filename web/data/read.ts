// From a user's file to a table. The libraries for CSV and .xlsx load only when such a file arrives.
import { decodeLegacyText } from "../../wasm/src/exercise/decode.js";
import { suggestion } from "../../wasm/src/exercise/nearest.js";
import { layOut } from "./layout.js";
import { isLibsvm, readLibsvm } from "./libsvm.js";
import { isNfg } from "./nfg.js";
import { isNumber } from "./numbers.js";
import { DataError, listed, quoted, type ReadOptions, type Table } from "./table.js";
import type { Sheet } from "./workbook.js";

/** A file that has been opened, but not yet searched for its table. */
export type Opened = { sheets: Sheet[] } | { text: string; codePage?: string };

const REFUSED: [RegExp, string][] = [
  [/^d0cf11e0/, "an old Excel workbook (.xls), or one with a password"],
  [/^504b.{56}6d696d6574797065/, "an OpenDocument file (.ods)"],
  [/^25504446/, "a PDF file"],
  [/^1f8b|^425a683.314159|^fd377a58/, "a compressed file"],
];

function checkCodePage(name: string): void {
  try {
    new TextDecoder(name);
  } catch {
    throw new DataError(`There is no encoding ${quoted(name)}. Use a name such as windows-1250 or shift_jis.`);
  }
}

/** Goes by what a file holds, whatever its name ends in. */
export async function openFile(bytes: Uint8Array, name: string, encoding?: string): Promise<Opened> {
  const start = Array.from(bytes.subarray(0, 40), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const refused = REFUSED.find(([signature]) => signature.test(start));
  if (refused) throw new DataError(`This is ${refused[1]}, which cannot be read. Save the table as .xlsx or CSV.`);
  if (start.startsWith("504b0304")) return { sheets: await (await import("./workbook.js")).readSheets(bytes) };
  const codePage = encoding ?? "windows-1252";
  checkCodePage(codePage);
  const { text, isLegacy } = decodeLegacyText(bytes, name, codePage);
  return { text, codePage: isLegacy ? codePage : undefined };
}

/** The one that is named, or else the first with several rows of numbers. */
export function sheetOf(sheets: Sheet[], name?: string): Sheet {
  const names = sheets.map((sheet) => sheet.name);
  const withRows = (least: number) =>
    sheets.find(({ rows }) => rows.filter(({ cells }) => cells.some(isNumber)).length >= least);
  const sheet = name === undefined ? (withRows(3) ?? withRows(1) ?? sheets[0]) : sheets[names.indexOf(name)];
  if (sheet) return sheet;
  if (name === undefined) throw new DataError("Every sheet of the workbook is empty.");
  throw new DataError(`There is no sheet ${quoted(name)} with anything in it.${suggestion(name, names)}`);
}

function sheetTable(sheets: Sheet[], options: ReadOptions): Table {
  const sheet = sheetOf(sheets, options.sheet);
  const table = layOut({ rows: sheet.rows, isSheet: true }, options.header);
  const others = sheets.filter((other) => other !== sheet).map(({ name }) => quoted(name));
  if (others.length > 0) table.notes.unshift(`Read the sheet ${quoted(sheet.name)}, and not ${listed(others)}.`);
  return table;
}

async function textTable(text: string, options: ReadOptions): Promise<Table> {
  if (isNfg(text)) throw new DataError("This is a game in Gambit's format, not a table of data.");
  if (/^\s*(<[?!a-z][^,;\t\n]*>|\{\s*"|\[\s*[[{])/i.test(text)) {
    throw new DataError("This is HTML, XML or JSON, not a table. Save the table as .xlsx or CSV.");
  }
  if (!options.separator && isLibsvm(text)) return readLibsvm(text);
  const { splitText } = await import("./delimited.js");
  return layOut(splitText(text, options), options.header);
}

export async function readTable(opened: Opened, options: ReadOptions = {}): Promise<Table> {
  const table = "sheets" in opened ? sheetTable(opened.sheets, options) : await textTable(opened.text, options);
  if ("text" in opened && opened.codePage && !options.encoding) {
    table.notes.unshift("The text is not Unicode, and was read as Windows-1252. Numbers do not depend on that.");
  }
  return { ...table, decimal: options.decimal ?? table.decimal };
}
