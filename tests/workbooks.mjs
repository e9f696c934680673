// The smallest .xlsx that a spreadsheet opens.
import { strToU8, zipSync } from "fflate";

const MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

function cellXml(value, address) {
  if (value === null) return "";
  if (typeof value === "number") return `<c r="${address}"><v>${value}</v></c>`;
  if (typeof value === "boolean") return `<c r="${address}" t="b"><v>${Number(value)}</v></c>`;
  if (value.startsWith("#")) return `<c r="${address}" t="e"><v>${value}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

function sheetXml(rows) {
  const cellsXml = (row, i) => row.map((value, j) => cellXml(value, String.fromCharCode(65 + j) + (i + 1))).join("");
  const rowsXml = rows.map((row, i) => (row.length > 0 ? `<row r="${i + 1}">${cellsXml(row, i)}</row>` : ""));
  return `<worksheet xmlns="${MAIN}"><sheetData>${rowsXml.join("")}</sheetData></worksheet>`;
}

/** From each sheet's rows, by its name. `null` is an empty cell. */
export function workbookOf(sheets) {
  const each = (write) => Object.keys(sheets).map(write).join("");
  const list = each((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="r${i}"/>`);
  const links = each((_, i) => `<Relationship Id="r${i}" Type="${RELATIONS}/worksheet" Target="worksheets/${i}.xml"/>`);
  const files = [
    ["xl/workbook.xml", `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}"><sheets>${list}</sheets></workbook>`],
    ["xl/_rels/workbook.xml.rels", `<Relationships>${links}</Relationships>`],
    ...Object.values(sheets).map((rows, i) => [`xl/worksheets/${i}.xml`, sheetXml(rows)]),
  ];
  return Buffer.from(zipSync(Object.fromEntries(files.map(([path, xml]) => [path, strToU8(xml)]))));
}
