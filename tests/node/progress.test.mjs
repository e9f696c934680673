// The rules of progress: merging, the formats, mastery, the choice of practice, and the layout of the map.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { build } from "esbuild";
import fc from "fast-check";
import { parse } from "yaml";

// None of this is one of the package's exports, so it is bundled here.
const modules =
  "progress/sheet progress/format progress/import progress/standing progress/mastery practice/choose site/map-layout";
const contents = modules.replace(/\S+/g, 'export * from "./web/$&.ts";');
const bundle = await build({ stdin: { contents, resolveDir: "." }, bundle: true, format: "esm", write: false });
const web = await import(`data:text/javascript,${encodeURIComponent(bundle.outputFiles[0].text)}`);

const fixture = (name) => readFileSync(`tests/fixtures/${name}`, "utf8");
const sheet = (id, more = {}) => ({ ...web.blankSheet({ id, version: 1, seed: 1 }), ...more });

test("copies of a sheet merge alike in any order, and keep each field's latest text", () => {
  const at = fc.nat(4);
  const name = fc.constantFrom("a", "b", "__proto__");
  const sometimes = (record) => fc.option(fc.record(record), { nil: undefined });
  const copy = fc
    .record({
      ...{ chosen: at, incorrect: at, hints: at, solved: at, missed: at },
      typed: fc.array(fc.record({ part: name, field: name, value: fc.string(), at })),
      check: sometimes({ answers: fc.constant({}), score: fc.constantFrom(0, 1), at }),
      solution: sometimes({ digest: at, at }),
    })
    .map((fields) => sheet("x", fields));
  const merged = (...copies) => web.writeSheet(copies.reduce((a, b) => web.merge(a, b)));
  const laws = (a, b, c) => {
    const all = merged(a, b, c);
    assert.equal(merged(c, web.merge(b, a), a), all);
    const read = web.parseSheet(all);
    assert.equal(web.writeSheet(read), all);
    for (const { part, field, at } of [a, b, c].flatMap(({ typed }) => typed)) {
      assert.ok(read.typed.find((entry) => entry.part === part && entry.field === field).at >= at);
    }
    assert.equal(read.solved > 0, a.solved + b.solved + c.solved > 0);
  };
  fc.assert(fc.property(copy, copy, copy, laws));
});

test("the first formats are still read and written", () => {
  assert.equal(web.writeSheet(web.parseSheet(fixture("sheet-1.json"))), fixture("sheet-1.json").trim());
  const timeless = (text) => ({ ...JSON.parse(text), saved: "" });
  const file = fixture("progress-1.json");
  assert.deepEqual(timeless(web.writeFile(web.parseFile(file))), timeless(file));
});

test("a file is read however an editor saved it, and refused with its fault", async () => {
  const text = fixture("progress-1.json");
  const read = (content) => web.readProgressFile(new File([content], "p.json"));
  const wide = () => Buffer.from(`\ufeff${text}`, "utf16le");
  for (const saved of [`\ufeff${text}`, wide(), wide().swap16(), wide().subarray(2), text.replaceAll("\n", "\r\n")]) {
    assert.equal((await read(saved)).sheets[1].typed[0].value, "2·√");
  }
  for (const [content, fault] of [
    ["", /p.json is empty/],
    ["null", /is not a progress file/],
    [text.slice(0, 300), /cut short/],
    [text.replace("progress/1", "progress/2"), /newer version/],
    [text.replace('"seed": 3', '"seed": -3'), /"seed" of sheet 2/],
    [text.replace('"value": "zero", "at"', '"value": {}, "at"'), /"typed" of sheet 1/],
    [text.replace('"sheets": [', '"sheets": [null,'), /"id" of sheet 1/],
    [fixture("submission-1.json"), /an assignment's submission/],
    [Buffer.from(text, "latin1"), /not valid UTF-8/],
  ]) {
    await assert.rejects(read(content), fault);
  }
});

test("a missed exercise stays so until a variant is right first time", () => {
  const mended = sheet("x", { missed: 1, solved: 2 });
  const clean = sheet("x", { seed: 2, solved: 3 });
  assert.deepEqual(web.standingOf([mended]), { solved: true, missed: true, worked: 2 });
  assert.deepEqual(web.standingOf([mended, clean]), { solved: true, missed: false, worked: 3 });
  assert.equal(web.standingOf([mended, clean, sheet("x", { seed: 3, missed: 4 })]).missed, true);
});

const lesson = (name, count, prerequisites = []) => ({
  ...{ name, prerequisites, track: "T" },
  exercises: Array.from({ length: count }, (_, i) => ({ id: name + i, version: 1 })),
});
const surveyOf = (lessons, sheets) => web.survey(lessons, (id) => sheets.filter((each) => each.id === id));
const solved = (...ids) => ids.map((id, i) => sheet(id, { solved: i + 1 }));

test("four in five master a lesson, and that opens the lessons that build on it", () => {
  const lessons = [
    lesson("text", 0),
    lesson("a", 5, ["text"]),
    lesson("b", 4),
    lesson("c", 1, ["a"]),
    lesson("d", 1, ["a", "b"]),
  ];
  const after = (...ids) => {
    const standing = surveyOf(lessons, solved(...ids));
    return [standing.filter(({ mastered }) => mastered), web.nextLessons(standing)].map((list) =>
      list.map(({ name }) => name).join(""),
    );
  };
  assert.deepEqual(after(), ["", "ab"]);
  assert.deepEqual(after("a0", "a1", "a2"), ["", "ab"]);
  assert.deepEqual(after("a0", "a1", "a2", "a4"), ["a", "cb"]);
  assert.deepEqual(after("a0", "a1", "a2", "a4", "b0", "b1", "b2"), ["a", "bc"]);
  assert.deepEqual(after("a0", "a1", "a2", "a4", "b0", "b1", "b2", "b3"), ["ab", "dc"]);
});

test("half of practice goes to what was missed, and no lesson comes twice running", () => {
  const lessons = surveyOf([lesson("a", 40), lesson("b", 40)], [sheet("a0", { missed: 1 }), ...solved("b0")]);
  const draws = (recent) =>
    Array.from({ length: 100 }, (_, i) => web.choose(lessons, recent, () => (i + 0.5) / 100).exercise.id);
  const count = (ids, start) => ids.filter((id) => id.startsWith(start)).length;
  assert.deepEqual([count(draws([]), "a0"), count(draws([]), "b0")], [50, 15]);
  assert.equal(count(draws(["a7"]), "a"), 0);
  assert.equal(count(draws(["a0", "b3"]), "a0"), 0);
  assert.equal(web.choose(surveyOf([lesson("a", 1)], []), ["a0"]).exercise.id, "a0");
  assert.equal(web.choose([], []), undefined);
});

test("on the map, lessons have places of their own, in their track and after their prerequisites", () => {
  const holds = (lessons) => {
    const { places, bands, roads } = web.layOut(lessons);
    const leadsTo = (from, to) => from === to || roads.some(([a, b]) => a === from && leadsTo(b, to));
    assert.equal(new Set([...places.values()].map(({ column, row }) => `${column} ${row}`)).size, lessons.length);
    for (const { name, track, prerequisites = [] } of lessons) {
      const { column, row } = places.get(name);
      const band = bands.find((each) => each.track === track);
      assert.ok(row >= band.firstRow && row < band.firstRow + band.rows);
      for (const other of prerequisites) assert.ok(places.get(other).column < column && leadsTo(other, name));
    }
  };
  const { tracks } = parse(readFileSync("exercises/course.yaml", "utf8"));
  holds(tracks.flatMap(({ title, lessons }) => lessons.map((each) => ({ ...each, track: title }))));
  const courses = fc.array(fc.tuple(fc.constantFrom("S", "T"), fc.array(fc.nat(9), { maxLength: 3 })), {
    minLength: 1,
  });
  const asLesson = ([track, before], i) => ({
    name: `${i}`,
    track,
    prerequisites: before.filter((j) => j < i).map(String),
  });
  fc.assert(fc.property(courses, (course) => holds(course.map(asLesson).reverse())));

  assert.equal(web.layOut([lesson("a", 1), lesson("b", 1, ["a"]), lesson("c", 1, ["a", "b"])]).roads.length, 2);
  assert.equal(web.layOut([lesson("a", 1, ["b"]), lesson("b", 1, ["a"])]), undefined);
});
