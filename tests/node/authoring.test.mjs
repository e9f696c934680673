// An instructor's course: making it, picking built-in material, and hearing of mistakes.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { after, test } from "node:test";
import { parseExercise } from "saddlepoint/exercise";
import { parse } from "yaml";
import { fromJSONSchema } from "zod";
import { blocksOf, root, textOf } from "./manual.mjs";

const scratch = mkdtempSync(join(tmpdir(), "saddlepoint-"));
after(() => rmSync(scratch, { recursive: true }));

const run = (cwd, ...args) =>
  spawnSync(process.execPath, [join(root, "dist/cli.js"), ...args], { cwd, encoding: "utf8" });
const read = (...path) => readFileSync(join(...path), "utf8");
const exercisesOn = (page) => [...page.matchAll(/<saddle-exercise name="(.*?)"/g)].map((match) => match[1]);

/** A copy of the starter with these files written. */
function courseWith(files) {
  const folder = mkdtempSync(join(scratch, "course-"));
  cpSync(join(root, "starter"), folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const outline = (...lessons) =>
  `title: T\ntracks:\n  - title: A\n    lessons:\n${lessons.map((entry) => `      - ${entry}\n`).join("")}`;
const eigenvector = textOf("starter/matrices/eigenvector.yaml");

test("new makes a course that passes verify, names schemas that exist, and replaces nothing", () => {
  assert.equal(run(scratch, "new", "my course").status, 0);
  const folder = join(scratch, "my course");
  assert.match(run(folder, "verify", ".", "--only", "matrices").stdout, /^3 passed, 0 failed$/m);
  for (const file of ["course.yaml", "matrices/eigenvector.yaml"]) {
    const [, schema] = /^# yaml-language-server: \$schema=(.*)/.exec(read(folder, file));
    assert.ok(JSON.parse(read(folder, dirname(file), schema)).properties.title);
  }
  writeFileSync(join(folder, "course.yaml"), "mine");
  assert.match(run(scratch, "new", "my course").stderr, /already exists, so nothing was written/);
  assert.equal(read(folder, "course.yaml"), "mine");
});

test("verify names a file that its lesson does not list", () => {
  const folder = courseWith({ "matrices/mine.yaml": eigenvector.replace("matrices/eigenvector", "matrices/mine") });
  const { stderr } = run(folder, "verify", ".", "--only", "matrices/mine");
  assert.deepEqual(stderr.match(/.*left out.*/g), [
    'matrices/mine.yaml is left out: course.yaml does not list "mine" under "matrices".',
  ]);
});

test("the JSON Schemas accept every shipped file, and reject a misspelt key of a figure", () => {
  const schemaOf = (name) => fromJSONSchema(JSON.parse(textOf(`dist/schemas/${name}.json`)));
  const [course, exercise] = ["course", "exercise"].map(schemaOf);
  for (const folder of ["exercises", "starter"]) {
    for (const file of readdirSync(join(root, folder), { recursive: true })) {
      if (!file.endsWith(".yaml") || /^assignments.[^/]*$/.test(file)) continue;
      const { error } = (file === "course.yaml" ? course : exercise).safeParse(parse(read(root, folder, file)));
      assert.equal(error?.message, undefined, file);
    }
  }
  assert.ok(!exercise.safeParse(parse(textOf("starter/matrices/least-squares.yaml").replace("role:", "rol:"))).success);
});

test("a course picks built-in lessons and exercises, and adds to and replaces them", () => {
  const own = (id) => eigenvector.replace("matrices/eigenvector", id);
  const folder = courseWith({
    "course.yaml": outline(
      "{ builtin: kkt, name: week-1, title: Multipliers, exercises: [extra, find-multipliers, all-points] }",
      "{ builtin: duality }",
      "{ builtin: newton, exercises: [] }",
      "{ name: matrices, title: Mine, exercises: [kkt/find-multipliers, eigenvector] }",
    ),
    "week-1/extra.yaml": own("own/extra"),
    "week-1/all-points.yaml": own("own/replacement"),
    "duality/lesson.md": "My own words.",
    "duality/more.yaml": own("own/more"),
  });
  assert.equal(run(folder, "build", ".", "--out", "site").stderr, "");
  const [kkt, duality, newton, matrices] = ["week-1", "duality", "newton", "matrices"].map((name) =>
    read(folder, "site", name, "index.html"),
  );
  assert.deepEqual(exercisesOn(kkt), ["own/extra", "kkt/find-multipliers", "own/replacement"]);
  assert.match(kkt, /<h1>Multipliers.*<saddle-lab name="kkt"/s);
  assert.match(duality, /Builds on <a href="..\/week-1\/">.*My own words/s);
  assert.ok(["duality/lp-dual", "own/more"].every((id) => exercisesOn(duality).includes(id)));
  assert.doesNotMatch(newton, /Builds on|<saddle-exercise/);
  assert.deepEqual(exercisesOn(matrices), ["kkt/find-multipliers", "matrices/eigenvector"]);
  assert.equal(run(folder, "verify", ".", "--only", "kkt/", "--seeds", "1").stdout.match(/^ok/gm).length, 1);
});

function assertLines(text, patterns) {
  const lines = text.trim().split("\n");
  assert.equal(lines.length, patterns.length, text);
  for (const [i, pattern] of patterns.entries()) assert.match(lines[i], pattern);
}

test("every wrong name in course.yaml gets its line and the nearest right one", () => {
  const folder = courseWith({
    "course.yaml": outline(
      "{ builtin: line-serach }",
      "{ builtin: kkt, exercises: [find-multiplier, nash/continum] }",
      "{ name: matrices, title: M, lab: lqrr, prerequisites: [kkkt] }",
      "{ name: matrixes, title: M }",
      "{ name: svm }",
      "{ builtin: kkt }",
    ),
  });
  const { status, stderr } = run(folder, "build", ".", "--out", "site");
  assert.equal(status, 2);
  assertLines(stderr, [
    /^course.yaml:5: .*Did you mean "line-search"/,
    /^course.yaml:6: .*Did you mean "find-multipliers"/,
    /^course.yaml:6: .*Did you mean "nash\/continuum"/,
    /^course.yaml:7: .*Did you mean "lqr"/,
    /^course.yaml:7: .*Did you mean "kkt"/,
    /^course.yaml:8: .*Did you mean "matrices"/,
    /^course.yaml:9: .*write "builtin: svm"/,
    /^course.yaml:10: .*listed twice/,
  ]);
});

/** The text with one change, and the number of the line that it is on. */
function mistaken(text, right, wrong) {
  assert.ok(text.includes(right), right);
  return [text.replace(right, () => wrong), text.split(right)[0].split("\n").length];
}

test("a mistake in an exercise's keys or YAML is one line that says how to mend it", () => {
  for (const [right, wrong, says] of [
    ["statement:", "statment:", 'Did you mean "statement"'],
    ["feedback: That", "feedbak: That", 'Did you mean "feedback"'],
    ["warm-up", "warmup", 'Did you mean "warm-up"'],
    ["label: $v$", "pick: { pont: value }", 'Did you mean "point"'],
    ["label: $v$", "colour: red", "The nearest is"],
    ["version: 1", "version:\u00A01", "no-break space"],
    ["version: 1", 'version: "1"', "without quotes"],
    ["# yaml-language-server", "```yaml\n#", "backticks"],
    ["version: 1", "version: one", "must be a number"],
    ['"[[1, s], [t, 1 + s t]]"', "[[1, s], [t, 1]]", "Put it in quotes"],
    ["label: $v$", "label:", "is empty"],
    ["label: $v$", 'label: "$\\lambda$"', "single quotes"],
    ["Check the signs.", "Careful: signs.", "Put quotes"],
    ["Check the signs. The eigenvalues add up to the trace of $A$.", "*Signs*", "Put quotes"],
  ]) {
    const [text, line] = mistaken(eigenvector, right, wrong);
    assert.throws(() => parseExercise(text, "f.yaml"), {
      name: "InputError",
      message: new RegExp(`^f.yaml:${line}: .*${says}.*$`),
    });
  }
});

test("what only the core or KaTeX can find is placed too, in all files at once", () => {
  const fit = textOf("starter/matrices/least-squares.yaml");
  const lqr = eigenvector.replace(
    "parts:",
    "problem:\n  kind: lqr\n  A: 1\n  B: 1\nparts:\n  - { prompt: a, check: lqr/gain, answer: 1 }",
  );
  const cases = [
    [eigenvector, "max(values)", "max(valeus)", 'Did you mean "values"'],
    [eigenvector, "shuffle(", "shufle(", 'Did you mean "shuffle"'],
    [eigenvector, "inv(V)", "invv(V)", 'Did you mean "inv"'],
    [eigenvector, "check: value", "check: kkt/piont", 'Did you mean "kkt/point"'],
    [eigenvector, "upTo: scale", "upto: scale", 'Did you mean "upTo"'],
    [eigenvector, "<<v>>$ to", "<<largst>>$ to", 'Did you mean "largest"'],
    [eigenvector, "have sum", "$\\lamda$", "Undefined control sequence"],
    [fit, "label: $m$", "pick: { point: valeu }", 'Did you mean "value"'],
    [fit, "type: points", "type: ponts", 'Did you mean "points"'],
    [fit, "role: first", "rol: first", 'Did you mean "role"'],
    [lqr, "B: 1", "b: 1", 'Did you mean "B"'],
  ];
  const [lesson, lessonLine] = mistaken(textOf("starter/matrices/lesson.md"), "^\\top", "^\\topp");
  const files = { "course.yaml": outline("{ name: own, title: Own }"), "own/lesson.md": lesson };
  const expected = cases.map(([source, right, wrong, says], i) => {
    const [text, line] = mistaken(source, right, wrong);
    files[`own/${i}.yaml`] = text.replace(/^id: .*/m, `id: own/${i}`);
    return new RegExp(`^own/${i}.yaml:${line}: .*${says}`, "m");
  });
  const { status, stderr } = run(courseWith(files), "build", ".", "--out", "site");
  assert.equal(status, 2);
  for (const pattern of [...expected, new RegExp(`^own/lesson.md:${lessonLine}: .*topp`, "m")])
    assert.match(stderr, pattern);
});

test("a course builds the same however its files were saved", () => {
  const names = ["course.yaml", "matrices/lesson.md", "matrices/markov-chain.yaml"];
  const savings = [
    (text) => text,
    (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
    (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
  ];
  const checksums = savings.map((save) => {
    const folder = courseWith(Object.fromEntries(names.map((name) => [name, save(textOf(`starter/${name}`))])));
    run(folder, "build", ".", "--out", "site");
    return read(folder, "site/.saddlepoint-files");
  });
  assert.equal(new Set(checksums).size, 1);
});

test("the tutorial shows the starter's files, and the message that its mistake gets", () => {
  assert.deepEqual(blocksOf("docs/tutorial.md", "yaml"), [textOf("starter/course.yaml"), eigenvector]);
  const folder = courseWith({ "matrices/eigenvector.yaml": eigenvector.replace("max(values)", "max(valeus)") });
  assert.equal(run(folder, "build", ".", "--out", "site").stderr, blocksOf("docs/tutorial.md", "text")[0]);
});

test("--standalone names the nearest lesson, and replaces only a file that it wrote", () => {
  const folder = courseWith({ "mine.html": "mine" });
  assert.match(run(folder, "build", ".", "--standalone", "matrixes").stderr, /Did you mean "matrices"/);
  assert.match(
    run(folder, "build", ".", "--standalone", "matrices", "--out", "mine.html").stderr,
    /nothing was written/,
  );
  assert.equal(read(folder, "mine.html"), "mine");
  for (const _ of ["first", "again"]) assert.equal(run(folder, "build", ".", "--standalone", "matrices").status, 0);
  assert.equal(exercisesOn(read(folder, "matrices.html")).length, 3);
});
