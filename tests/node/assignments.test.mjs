// Assignment files, SCORM packages, and the examples of the manual's page on marking.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import { assertRefused, folderOf, run, scratch } from "./command.mjs";
import { blocksOf } from "./manual.mjs";

const COURSE = "tests/fixtures/course";
const MANUAL = "docs/marking.md";

function courseWith(name, text) {
  const folder = folderOf({});
  cpSync(COURSE, folder, { recursive: true });
  writeFileSync(join(folder, "assignments", name), text);
  return folder;
}

test("a mistake in an assignment is reported at its line", () => {
  const refused = (text, message, name = "new.yaml") =>
    assertRefused(["build", courseWith(name, text), "--out", join(scratch, "unused")], message);
  const listing = (...entries) => `title: T\nexercises:\n${entries.map((entry) => `  - ${entry}\n`).join("")}`;
  refused(
    listing("id: forms/numbr", "id: forms/code", "id: forms/code"),
    /new.yaml:3: .*no exercise.*forms\/number.*:5: .*twice/s,
  );
  refused(
    listing("{ id: forms/code, points: 0 }", "{ id: picks/line, attempts: 0 }", "forms/number"),
    /:3: .*points.*:4: .*attempts.*:5: /s,
  );
  refused(listing("id: forms/code"), /use only letters/, "week 1.yaml");
  refused(listing("id: forms/code"), /two files for the assignment "homework"/, "homework.yml");
});

for (const version of ["1.2", "2004"]) {
  test(`a SCORM ${version} manifest lists exactly what the zip holds, which is no solution`, () => {
    const out = join(scratch, `${version}.zip`);
    assert.equal(run(["build", COURSE, "--scorm", version, "--out", out]).status, 0);
    const { "imsmanifest.xml": bytes, ...files } = unzipSync(readFileSync(out));
    const manifest = strFromU8(bytes);
    const values = (pattern) => [...manifest.matchAll(pattern)].map((match) => match[1]);
    assert.deepEqual(values(/<file href="(.*?)"/g).sort(), Object.keys(files).sort());
    assert.deepEqual(values(/="sco" href="(.*?)"/g), [
      "assignments/figures/index.html",
      "assignments/homework/index.html",
    ]);
    for (const target of values(/identifierref="(.*?)"/g))
      assert.ok(values(/<resource identifier="(.*?)"/g).includes(target));
    assert.match(manifest, new RegExp(`<schemaversion>${version}.*<title>Homework &lt;1&gt; &amp; more</title>`, "s"));
    for (const [path, content] of Object.entries(files)) assert.ok(!Buffer.from(content).includes("A third of"), path);
  });
}

test("build --scorm says what it needs", () => {
  const out = join(scratch, "unused.zip");
  assertRefused(["build", COURSE, "--scorm", "1.3", "--out", out], /must be 1.2 or 2004/);
  assertRefused(["build", COURSE, "--scorm", "1.2"], /Name the zip/);
  assertRefused(["build", COURSE, "--assignment", "homework", "--out", out], /goes with --scorm/);
  const bare = folderOf({
    "course.yaml": "title: T\ntracks: [{ title: T, lessons: [{ name: a, title: A }] }]",
    "a/lesson.md": "",
  });
  assertRefused(["build", bare, "--scorm", "1.2", "--out", out], /has no assignment/);
});

test("the manual's commands turn its assignment and submission into its gradebook and a package", () => {
  const cwd = folderOf({
    "my-course/course.yaml": "title: T\ntracks: [{ title: T, lessons: [{ builtin: line-search }, { builtin: kkt }] }]",
    "my-course/assignments/week-3.yaml": blocksOf(MANUAL, "yaml")[0],
    "handed-in/week-3-ab123.json": blocksOf(MANUAL, "json")[0],
  });
  const [seed, ...commands] = blocksOf(MANUAL, "sh");
  for (const line of commands) {
    const args = line.trim().split(" ").slice(1);
    const { status, stderr } = spawnSync(process.execPath, [resolve("dist/cli.js"), ...args], {
      cwd,
      encoding: "utf8",
    });
    assert.equal(status, 0, stderr);
  }
  const gradebook = readFileSync(join(cwd, "grades.csv"), "utf8").replaceAll("\r", "").replaceAll(sep, "/");
  assert.equal(gradebook, `\uFEFF${blocksOf(MANUAL, "csv")[0]}`);
  assert.ok("assignments/week-3/index.html" in unzipSync(readFileSync(join(cwd, "week-3.zip"))));

  const [, lines, hex, decimal] = /'(.*)'.*# (\w+)… is (\d+)/.exec(seed);
  assert.equal(createHash("sha256").update(lines.replaceAll("\\n", "\n")).digest("hex").slice(0, 8), hex);
  assert.deepEqual(
    [Number.parseInt(hex, 16), JSON.parse(blocksOf(MANUAL, "json")[0]).exercises[0].seed],
    [+decimal, +decimal],
  );
});
