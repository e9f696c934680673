// The sheets of an .xlsx file.
import readXlsxFile from "read-excel-file/universal";
import { type Cell, DataError, type Row, tidy } from "./table.js";

export interface Sheet {
  name: string;
  rows: Row[];
}

function cellOf(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  // A date stays text: as a serial number it would pass for a measurement.
  if (value instanceof Date) return value.toJSON()?.replace(/T00:00:00.000Z|.000Z/, "") ?? "";
  return tidy(String(value ?? ""));
}

/** Those that are not empty. */
export async function readSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const sheets = await readXlsxFile(new Uint8Array(bytes).buffer).catch(() => {
    throw new DataError("This is a damaged workbook, or an archive of another kind. Save the table as .xlsx or CSV.");
  });
  return sheets
    .map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((values, at) => ({ number: at + 1, cells: values.map(cellOf) })),
    }))
    .filter(({ rows }) => rows.some(({ cells }) => cells.some((cell) => cell !== "")));
}
