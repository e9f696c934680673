// regrade: marks from ids and answers alone, the flags, damaged files, and a gradebook that is safe to open.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import Papa from "papaparse";
import { parseExercise } from "saddlepoint/exercise";
import { parse } from "yaml";
import { submissionOf } from "../submissions.mjs";
import { assertRefused, folderOf, run } from "./command.mjs";
import { sp } from "./engine.mjs";

const COURSE = "tests/fixtures/course";
const FIXTURE = readFileSync("tests/fixtures/submission-1.json", "utf8");
const exerciseIn = (file) => parseExercise(readFileSync(`${file}.yaml`, "utf8"));
const EXERCISES = ["forms/number", "forms/code", "forms/choice", "assignments/exercises/square"].map((path) =>
  exerciseIn(`${COURSE}/${path}`),
);

function homework(id, change = () => {}) {
  const submission = submissionOf(sp, "homework", EXERCISES, id);
  change(submission, submission.exercises);
  return JSON.stringify(submission);
}

const rowsOf = (csv) => Papa.parse(csv, { header: true, skipEmptyLines: true }).data;

function regrade(files, ...options) {
  const result = run(["regrade", folderOf(files), "--course", COURSE, ...options]);
  return { ...result, rows: rowsOf(result.stdout) };
}

const marksOf = (row) => [row.points, ...EXERCISES.map(({ id }) => row[id])].join(" ");

test("a submission of the first format keeps its marks, however it was saved, and whatever score it claims", () => {
  const claimed = JSON.parse(FIXTURE);
  for (const object of [claimed, ...claimed.exercises])
    Object.assign(object, { score: 1, points: 10, correct: ["a", "b"] });
  const { status, rows, stderr } = regrade({
    "1.json": FIXTURE,
    "2.json.txt": `\uFEFF${FIXTURE.replaceAll("\n", "\r\n")}`,
    "3/deep/3.JSON": Buffer.from(`\uFEFF${FIXTURE}`, "utf16le"),
    "4.json": JSON.stringify(claimed),
    "5.json": FIXTURE.replace('"729"', "729"),
  });
  assert.equal(status, 0);
  assert.deepEqual(rows.map(marksOf), Array(5).fill("6 2 3 0 1"));
  assert.match(rows[3].flags, /differs: forms\/choice \(a\)/);
  assert.match(stderr, /Marking 1 of 5.*Marked 5 of 5/s);
});

test("case, spaces and full-width forms change no seed", () => {
  const spellings = {
    ab123: ["AB123", " a b\u00a0123\t", "ａＢ１２３", "\uFEFFab\u200b123"],
    "strasse-é": ["Straße-E\u0301", "STRAẞE-É"],
  };
  const files = Object.entries(spellings).flatMap(([id, list]) =>
    list.map((typed) => homework(id, ({ student }) => Object.assign(student, { id: typed }))),
  );
  const { rows } = regrade({ ...files });
  assert.deepEqual(
    rows.map((row) => row.student),
    [...Array(4).fill("ab123"), "strasse-é", "strasse-é"],
  );
  for (const row of rows) assert.match(`${row.points} ${row.flags}`, /^10 duplicate: [^|]*$/);
});

test("a copied file is flagged, and marked on the copier's own variants", () => {
  const squareFor = (id) => JSON.parse(homework(id)).exercises[3].answers.a.value;
  assert.notEqual(squareFor("ab123"), squareFor("cd456"));
  const [row] = regrade({ copy: homework("ab123", ({ student }) => Object.assign(student, { id: "cd456" })) }).rows;
  assert.equal(row["unlisted/square"], "0");
  assert.equal(row.flags.match(/seed: /g).length, 4);
});

test("each irregularity is flagged, and the other exercises are still marked", () => {
  const cases = [
    [
      (_, [number]) => number.version++,
      "6  3 2 1",
      /^version: forms\/number was answered in version 2, but the course has 1$/,
    ],
    [(_, works) => works.pop(), "9 4 3 2 ", /^missing: unlisted\/square/],
    [(_, works) => works.push({ ...works[0], id: "other" }), "10 4 3 2 1", /^extra: other/],
    [(_, [number]) => Object.assign(number.answers, { z: { value: "1" } }), "6  3 2 1", /^error: forms\/number/],
    [
      (_, [, , , square]) => Object.assign(square, { incorrect: { a: 3 }, checked: { a: { value: "1" } } }),
      "9 4 3 2 0",
      /used 3 of 2.*changed after its last attempt/,
    ],
    [(_, [, code]) => Object.assign(code.answers.a, { code: "function twice() { for (;;); }" }), "7 4 0 2 1", /^$/],
    [(_, [, code]) => Object.assign(code.answers.a, { code: `twice = ${"[".repeat(50_000)}` }), "7 4 0 2 1", /^$/],
    [() => {}, "10 4 3 2 1", /^$/],
  ];
  const { rows } = regrade({ ...cases.map(([change], i) => homework(`s${i}`, change)) });
  for (const [i, [, marks, flags]] of cases.entries()) {
    assert.equal(marksOf(rows[i]), marks);
    assert.match(rows[i].flags, flags);
  }
});

test("of a student's several files, the one saved last is named", () => {
  const savedOn = (day) => homework("ab123", (file) => Object.assign(file, { saved: `2026-03-0${day}T10:00:00Z` }));
  const { rows } = regrade({
    a: savedOn(1),
    b: savedOn(3).replace("T10:00:00Z", " 10:00:00+0000"),
    c: savedOn(2),
    d: homework("cd456"),
  });
  assert.match(
    rows.map((row) => row.flags).join("\n"),
    /^(duplicate: superseded by .*b)\nduplicate: the latest of 3\n\1\n$/,
  );
});

test("a damaged file is named with its fault, and the rest are marked", () => {
  const faults = {
    "cut.json": [FIXTURE.slice(0, 300), "is cut short"],
    "empty.json": ["", "is empty"],
    "null.json": ["null", "is not a submission"],
    "essay.txt": ["Dear Professor", "is not a submission"],
    "all.zip": ["PK", "is an archive"],
    "latin.json": [Buffer.from(FIXTURE, "latin1"), "not valid UTF-8"],
    "huge.json": [" ".repeat(9 * 2 ** 20), "is too large"],
    "future.json": [FIXTURE.replace("submission/1", "submission/2"), "needs a newer"],
    "nobody.json": [FIXTURE.replace("AB123", " "), "student.id is missing or malformed"],
    "deep.json": [FIXTURE.replace('"729"', "[".repeat(1e5) + "]".repeat(1e5)), "exercises.3.answers.a.value"],
    "twice.json": [FIXTURE.replace("forms/code", "forms/number"), "an exercise twice"],
    "other.json": [FIXTURE.replace("homework", "exam"), '"exam", which the course does not have'],
  };
  const contents = Object.fromEntries(Object.entries(faults).map(([name, [content]]) => [name, content]));
  const folder = folderOf({ ...contents, "z.json": FIXTURE, ".DS_Store": "" });
  symlinkSync("nowhere", join(folder, "link.json"));
  const { status, stdout, stderr } = run(["regrade", folder, join(folder, "z.json"), "--course", COURSE]);
  assert.deepEqual([status, rowsOf(stdout).map(marksOf)], [1, ["6 2 3 0 1"]]);
  for (const [name, [, fault]] of Object.entries(faults)) assert.match(stderr, new RegExp(`${name}.*${fault}`));
  assert.match(stderr, /link.json cannot be read.*Marked 1 of 14: 0 flagged, 13 not marked/s);
});

test("names and ids stay text in a spreadsheet", () => {
  const formulas = ["=1+1", "+1", "-2+3", "@SUM(A1)", "＝1"];
  const rewritten = ["007", "1e5", "3/4", "Mar-1", "TRUE", "123456789012345678", "12.50"];
  const safe = ['O\'Brien, "Jo"', "李雷", "May", "20231234", "e1234567", "ab123"];
  const tidied = { "\t=1\r\n+1": "'=1 +1", "a;=1": "a;'=1" };
  const names = [...formulas, ...rewritten, ...safe, ...Object.keys(tidied)];
  const files = { ...names.map((name) => homework("007", ({ student }) => Object.assign(student, { name }))) };
  const quoted = (list) => list.map((text) => `'${text}`);
  const { rows } = regrade(files);
  assert.deepEqual(
    rows.map((row) => row.name),
    [...quoted(formulas), ...quoted(rewritten), ...safe, ...Object.values(tidied)],
  );
  assert.equal(rows[0].student, "'007");
  const [forImport] = regrade(files, "--for-import").rows;
  assert.deepEqual([forImport.student, forImport.name], ["007", "'=1+1"]);
});

test("--out writes a file that Excel reads as UTF-8, and --assignment picks one", () => {
  const figures = submissionOf(
    sp,
    "figures",
    ["forms/matrix", "picks/point"].map((id) => exerciseIn(`${COURSE}/${id}`)),
    "x",
  );
  const folder = folderOf({ a: FIXTURE, b: JSON.stringify(figures), "grades.csv": "old" });
  const out = join(folder, "grades.csv");
  const gradebook = (...options) => {
    assert.equal(run(["regrade", folder, "--course", COURSE, "--out", out, ...options]).status, 0);
    return readFileSync(out, "utf8");
  };
  assert.deepEqual(
    rowsOf(gradebook()).map((row) => [row.percent, row["picks/point"]]),
    [
      ["60", ""],
      ["100", "1"],
    ],
  );
  assert.match(
    gradebook("--assignment", "figures"),
    /^\uFEFF.*percent,forms\/matrix,picks\/point,flags.*\r\nx,,figures,4,4,100,3,1,.*\r\n$/,
  );
});

test("bad arguments are refused before anything is written", () => {
  const folder = folderOf({ "a.json": FIXTURE });
  mkdirSync(join(folder, "none"));
  assertRefused(["regrade"], /Name the submissions/);
  assertRefused(["regrade", join(folder, "absent")], /no file or folder/);
  assertRefused(["regrade", join(folder, "none")], /no file to mark/);
  assertRefused(["regrade", folder, "--out", join(folder, "a.json")], /must name a CSV file/);
  assertRefused(["regrade", folder, "--course", COURSE, "--assignment", "exam"], /Use figures, homework/);
});

test("right answers to the built-in assignments earn full marks", () => {
  const folder = folderOf({});
  for (const name of ["1-optimisation", "2-control", "3-learning", "4-games"]) {
    const { exercises } = parse(readFileSync(`exercises/assignments/${name}.yaml`, "utf8"));
    const files = exercises.map(({ id }) => exerciseIn(`exercises/${id}`));
    for (const id of ["a", "b", "c"])
      writeFileSync(join(folder, name + id), JSON.stringify(submissionOf(sp, name, files, id)));
  }
  assert.deepEqual(
    rowsOf(run(["regrade", folder]).stdout).map((row) => row.percent + row.flags),
    Array(12).fill("100"),
  );
});
