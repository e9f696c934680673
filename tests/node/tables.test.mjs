// A table gives the same numbers however it was saved, or else a message that says where and why not.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { build } from "esbuild";
import fc from "fast-check";
import { zipSync } from "fflate";
import { workbookOf } from "../workbooks.mjs";
import { scratch } from "./command.mjs";

const outfile = join(scratch, "tables.mjs");
const contents = ["read", "dataset", "nfg"].map((name) => `export * from "./web/data/${name}.ts";`).join("\n");
await build({ stdin: { contents, resolveDir: "." }, bundle: true, format: "esm", outfile });
const { openFile, readTable, datasetOf, readNfg } = await import(outfile);

async function read(file, task = "svm", options = {}) {
  const opened = await openFile(Buffer.from(file), "file", options.encoding);
  return datasetOf(await readTable(opened, options), task, options);
}

const HEADER = ["größe", "net mass", "kind"];
const ROWS = [
  [1.5, -1200.25, "müde"],
  [-2, 3400, "wach"],
  [0.125, 5.5, "müde"],
  [4, 1234567.5, "wach"],
];
const X = ROWS.map((row) => row.slice(0, 2));
const y = [-1, 1, -1, 1];

const written = (separator, spell = String, rows = [HEADER, ...ROWS]) =>
  `${rows.map((row) => row.map((cell) => spell(cell)).join(separator)).join("\n")}\n`;
const inLocale = (locale) => (cell) => cell.toLocaleString(locale);
const inQuotes = (spell) => (cell) => `"${spell(cell)}"`;
const CLEAN = written(",");
const latin1 = (text) => Buffer.from(text, "latin1");

const SAVED = {
  clean: CLEAN,
  "a BOM and CRLF": `\uFEFF${CLEAN.replaceAll("\n", "\r\n")}`,
  CR: CLEAN.replaceAll("\n", "\r"),
  "UTF-16 with a mark": Buffer.from(`\uFEFF${written("\t")}`, "utf16le"),
  "UTF-16 without one, under a title in Greek": Buffer.from(`Ωμέγα\n${CLEAN}`, "utf16le").swap16(),
  "Windows-1252 with its dash for minus": latin1(CLEAN.replaceAll("-", "\x96")),
  "decomposed accents": CLEAN.normalize("NFD"),
  German: written(";", inLocale("de")),
  French: written(";", inLocale("fr")),
  Swiss: written(";", inLocale("de-CH")),
  "Swedish, with true minus signs": written("\t", inLocale("sv")),
  "Indian, in quotes": written(",", inQuotes(inLocale("en-IN"))),
  "decimal commas in quotes, after spaces": written(", ", inQuotes(inLocale("de"))),
  "sep=": `sep=;\n${written(";")}`,
  "aligned columns": written("", (cell) => String(cell).padStart(12)),
  Markdown: written(" | ").replace("\n", "\n---|---|---\n").replace(/^.+$/gm, "| $& |"),
  "a title with commas and numbers": `Sleep, by size, 2024\nSamples,4\n\n${CLEAN}`,
  "a Markdown fence": `\`\`\`csv\n${CLEAN}\`\`\`\n`,
  "a row of units": CLEAN.replace("\n", "\n(cm),[h],-\n"),
  "a padded title": `Sleep;;\n;;\n${written(";")}`,
  "empty rows and columns": CLEAN.replace(/^(.+?),(.*)$/gm, ",$1,,$2,,\n,,,\n"),
  "comments, a total and a source": `# by hand\n${CLEAN}# 9,9,wach\nTotal,5\nSource: a diary\n`,
  "two files joined": CLEAN.replace("\n0.125", `\n${HEADER}\n0.125`),
  "pandas' index": CLEAN.replace(/^(?=.)/gm, (_, at) => (at ? `${at},` : ",")),
  "R's row names": written(" ", inQuotes(String), [HEADER, ...ROWS.map((row, i) => [i + 1, ...row])]),
  "stray spaces": written(",", (cell) => `\u00a0${cell}\u200b `),
  "a workbook": workbookOf({
    Notes: [["Read me"]],
    Data: [[], ["Sleep"], ...[HEADER, ...ROWS].map((r) => [null, ...r])],
  }),
};

for (const [how, file] of Object.entries(SAVED)) {
  test(`a table saved with ${how} reads as a clean one`, async () => {
    const { notes, rows, ...data } = await read(file);
    assert.deepEqual(data, { X, y, label: "kind", columns: HEADER.slice(0, 2), classes: ["müde", "wach"] });
  });
}

test("any numbers come back from any separator and decimal mark, or are called ambiguous", async () => {
  const number = fc.tuple(fc.integer({ min: -2e6, max: 2e6 }), fc.nat(4)).map(([n, e]) => Number(`${n}e-${e}`));
  const tables = fc.array(fc.tuple(number, number, number), { minLength: 1, maxLength: 6 });
  const styles = fc.constantFrom(",.", ";,", ";.", "\t.", "\t,", " .", " ,", "|.");
  const holds = async (rows, [separator, mark], hasHeader) => {
    const text = written(
      separator,
      (cell) => String(cell).replace(".", mark),
      hasHeader ? [[..."abc"], ...rows] : rows,
    );
    const result = await read(text, "kmeans").catch((error) => error);
    if (result.X) assert.deepEqual(result.X, rows);
    else assert.match(result.message, /"-?\d{1,3}[.,]\d{3}" could be/);
  };
  await fc.assert(fc.asyncProperty(tables, styles, fc.boolean(), holds), { numRuns: 500, seed: 1 });
});

test("whatever is skipped or left out is reported", async () => {
  const file = "Trial 3\nid,a,b,note,class\n1,1,2,fine,x\n2,3,,odd,y\n3,5,6,,y\n4,7,8,,z\nTotal,16,16\n";
  const { notes, rows, X } = await read(file, "svm", { classes: ["y", "x"], skipMissing: true });
  assert.deepEqual(
    [rows, X.flat()],
    [
      [3, 5],
      [1, 2, 5, 6],
    ],
  );
  assert.deepEqual(notes, [
    'Skipped row 1 above the table: "Trial 3".',
    'Skipped row 7 below the table: "Total 16 16".',
    'Not used: "id" and "note".',
    'Left out 1 row labelled "z".',
    "Left out row 4, where a value is missing.",
  ]);
  assert.match((await read(written(",", String, ROWS))).notes[0], /no header: the data begin in row 1/);
  assert.match((await read(SAVED["a workbook"])).notes[0], /sheet "Data", and not "Notes"/);
  assert.match((await read(SAVED["a row of units"])).notes[0], /Skipped row 2 as units/);
  assert.match((await read(latin1(CLEAN))).notes[0], /read as Windows-1252/);
});

const REFUSED = [
  ["Title\n\na,b\n1,2\n3,\n5,NA\n", /^Row 5, column 2 \("b"\): the value is missing\. So is one in row 6\./],
  ["a,b\nNA,NA\n1,2\n3,4\n", /^Row 2, column 1 \("a"\): the value is missing \("NA"\)/],
  ["a,b\n1,2\n3,4\n5\n", /^Row 4, column 2/],
  ["1,oops\n2,3\n4,5\n", /^Row 1, column 2: "oops" is not a number/],
  ["a,b,c\ncm,kg,\n1,2,x\n3,4,y\n", /^Row 2, column 1 \("a"\): "cm" is not a number/],
  ['a,"b\nc"\n1,2\n3,10²\n', /^Row 4, column 2 \("b c"\): "10²" is not a number/],
  ['a,b\n1,"1,234"\n2,5\n', /^Row 2, column 2 \("b"\): "1,234" could be 1234 or 1.234/],
  ["a;b\n1;1.234\n2;5\n", /could be 1.234 or 1234/],
  ["a\tb\n1\t1.234\n2\t987\n", /could be 1.234 or 1234/],
  ["height\n1,5\n2,25\n", /^Row 2: "1,5" could be one number or two/],
  ["a,b\n1,2\n3,4,5\n6,7\n", /^Row 3 has 3 values, but the header in row 1 has 2/],
  ["a b c\n1 2 3\n4   6\n7 8 9\n", /^Row 3 has 2 values/],
  ['a,b\n1,2\n3,"4\n5,6\n', /^Row 3: a quotation mark/],
  ["a,b\n1,5%\n2,7\n", /^Row 3, column 2 \("b"\): "7" has no % sign/],
  ["a,b\n1,$5\n2,€7\n", /^Row 3, column 2 \("b"\): "€7" is in €/],
  ["a,b\n1,1e999\n", /too large/],
  [workbookOf({ A: [[], [null, "a", "b"], [null, 1, 2], [], [null, 3, "#DIV/0!"]] }), /^Row 5, column C \("b"\)/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old Excel workbook/],
  [zipSync({ mimetype: Buffer.from("application/vnd.oasis.opendocument.spreadsheet") }), /OpenDocument/],
  [SAVED["a workbook"].subarray(0, 300), /damaged workbook/],
  ["<html><table><tr><td>1", /HTML/],
  ["\n \n", /every row is empty/],
  ["a,b\n", /no numbers/],
  ["1 1:2 2:3\n-1 1:4 2:x\n", /^Row 2, entry 3: "2:x"/],
  ["1 1:2 1:3\n", /feature 1 a second time/],
];

test("a value that is missing, ambiguous or out of place is refused with its row and column", async () => {
  for (const [file, message] of REFUSED) await assert.rejects(read(file, "kmeans"), { name: "InputError", message });
});

test("options settle what a file leaves open", async () => {
  const values = async (file, options) => (await read(file, "kmeans", options)).X.flat();
  assert.deepEqual(await values("a;b\n1;1.234\n", { decimal: "comma" }), [1, 1234]);
  assert.deepEqual(await values("a;b\n0,5;1.234\n"), [0.5, 1234]);
  assert.deepEqual(await values("height\n1,5\n2,25\n", { decimal: "comma" }), [1.5, 2.25]);
  assert.deepEqual(await values("2019,2020\n1,2\n", { header: 1 }), [1, 2]);
  assert.deepEqual(await values("a,b\n12.3%,-$4\n"), [0.123, -4]);
  const { classes } = await read(latin1("1,\xe4\xe0\n2,\xed\xe5\xf2\n"), "svm", { encoding: "windows-1251" });
  assert.deepEqual(classes, ["да", "нет"]);
});

test("labels are any two words or numbers, in an order that the rows' does not affect", async () => {
  const classes = async (...labels) => (await read(`a,b\n${labels.map((l, i) => `${i},${l}`).join("\n")}`)).classes;
  assert.deepEqual(await classes("yes", "no", "Yes"), ["no", "yes"]);
  assert.deepEqual(await classes("+1", "−1", "1.0"), ["-1", "1"]);
  assert.deepEqual(await classes("+", "-"), ["-", "+"]);
  assert.deepEqual(await classes("10", "9"), ["9", "10"]);
  assert.deepEqual(await classes("some", "none"), ["none", "some"]);
  await assert.rejects(classes("a", "b", "a", "c", "b"), /has 3: "a" \(2 rows\), "b" \(2 rows\) and "c" \(row 5\)/);
  await assert.rejects(classes("a", "b", "?"), /Row 4, column 2 \("b"\): the value is missing/);
  await assert.rejects(classes("a", "a"), /holds only "a"/);
});

test("the default columns suit the task", async () => {
  const chosen = async (file, task) => read(file, task).then(({ columns, label }) => [columns.join(), label]);
  assert.deepEqual(await chosen("ID,sex,x,y\n1,f,1,2\n2,m,3,4\n3,f,5,7\n", "svm"), ["x,y", "sex"]);
  assert.deepEqual(await chosen("x,y,z\n1,2,3\n2,5,6\n", "regression"), ["x,y", "z"]);
  assert.deepEqual(await chosen("y,x\n1,2\n2,5\n", "regression"), ["x", "y"]);
  assert.deepEqual(await chosen("# x y class\n1 2 0\n2 5 1\n", "kmeans"), ["x,y", undefined]);
});

test("LIBSVM's format fills in zeros", async () => {
  const { X, y, columns } = await read("# made by hand\n+1 1:0.5 3:-2 # first\n-1\n\n-1 2:1.234\n");
  assert.deepEqual(
    [X.flat(), y, columns],
    [
      [0.5, 0, -2, 0, 0, 0, 0, 1.234, 0],
      [1, -1, -1],
      ["x1", "x2", "x3"],
    ],
  );
});

test("both forms of .nfg give the same exact tables, with the first player's strategy running fastest", () => {
  const opening = 'NFG 1 R "A \\"game\\" { }" { "Ann" "Bo" }\n';
  const A = [
    ["1/3", "0", "-2"],
    ["0.1", "5", "1/3"],
  ];
  const B = [
    ["2", "0", "7"],
    ["4", "6", "2"],
  ];
  const problem = { kind: "nash", sense: "payoff", A, B };
  assert.deepEqual(readNfg(`${opening}{ 2 3 }\n1/3 2 0.1 4 0 0 5 6 -2 7 1/3 2`), problem);
  const outcomes = '{ { "" 1/3, 2 } { "b" 0.1, 4 } { "" 5 6 } { "" -2, 7 } }';
  const named = `${opening}{ { "U" "D" } { "L" "M" "R" } } "a comment"\n${outcomes}\n`;
  assert.deepEqual(readNfg(`${named}1 2 0 3 4 1`), problem);
  assert.throws(() => readNfg(`${named}1 2 0 5 4 1`), /Line 4, column 7: expected an outcome's number from 0 to 4/);
  assert.throws(() => readNfg(`${opening}{ 1 2 } 1 2 3`), /ends where one of 4 payoffs/);
  assert.throws(() => readNfg(`${opening}{ 1 1 } 1 2 3`), /expected the end of a 1 × 1 game/);
  assert.throws(() => readNfg(`${opening}{ 1 1 } 1/0 2`), /found "1\/0"/);
  assert.throws(() => readNfg('NFG 1 R "" { "a" "b" "c" } { 1 1 1 } 0 0 0'), /3 players/);
  assert.throws(() => readNfg('EFG 2 R "" { "a" "b" }'), /extensive form/);
});
