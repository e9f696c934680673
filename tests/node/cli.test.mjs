import assert from "node:assert/strict";
import { appendFileSync, cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";
import { serveCourse } from "../../scripts/browser.mjs";
import { assertRefused, run, scratch } from "./command.mjs";
import { assertNear } from "./engine.mjs";

const FIXTURE = "tests/fixtures/course";

function copyOfFixture(name) {
  cpSync(FIXTURE, join(scratch, name), { recursive: true });
  return join(scratch, name);
}

test("--help lists the commands and --version gives the package's", () => {
  assert.match(run(["--help"]).stdout, /solve FILE.*serve \[DIR\].*build \[DIR\]/s);
  assert.equal(run(["--version"]).stdout.trim(), JSON.parse(readFileSync("package.json", "utf8")).version);
  assertRefused(["slove"], /no command "slove"/);
  assertRefused(["build", "--output", "x"], /Unknown option '--output'/);
});

test("solve reads JSON and YAML however they were saved", () => {
  const yaml = "kind: sample\r\nvariables: [x]\r\nexpression: x²\r\nranges: [[1, 3]]\r\ncounts: [3]\r\n";
  const json = '\uFEFF{"kind": "sample", "variables": ["x"], "expression": "x²", "ranges": [[1, 3]], "counts": [3]}';
  const file = join(scratch, "problem.yaml");
  writeFileSync(file, Buffer.from(yaml, "utf16le").swap16());
  for (const [path, input] of [[file], ["-", yaml], ["-", json], ["-", Buffer.from(json, "utf16le")]]) {
    assertNear(JSON.parse(run(["solve", path], input).stdout).values, [1, 4, 9]);
  }
});

test("solve names the cause of bad input and exits with 2", () => {
  assertRefused(["solve", join(scratch, "absent.json")], /absent.json: there is no such file/);
  assertRefused(["solve", "-"], /must hold one problem/, "");
  assertRefused(["solve", "-"], /standard input:2:/, '{"kind": "sample",\n "counts": [3}');
  assertRefused(["solve", "-"], /variable/, "{kind: sample, variable: [x]}");
  assertRefused(["solve", "-"], /:2: .*UTF-8/, Buffer.from("kind: sample\nexpression: x²", "latin1"));
});

test("build writes pages whose text and mathematics are already rendered", () => {
  const out = join(scratch, "site");
  assert.equal(run(["build", FIXTURE, "--out", out]).status, 0);
  const page = readFileSync(join(out, "forms/index.html"), "utf8");
  assert.match(page, /class="box theorem".*<math/s);
  const listed = [...page.matchAll(/<saddle-exercise name="forms\/(\w+)"/g)].map((match) => match[1]);
  assert.deepEqual(listed, ["number", "choice", "matrix", "code"]);
  assert.doesNotMatch(page, /(href|src)="(\/|https?:)/);
});

test("build replaces and removes only its own files", () => {
  const [course, out] = [copyOfFixture("changing"), join(scratch, "rebuilt")];
  const args = ["build", course, "--out", out];
  run(args);
  writeFileSync(join(out, "assets/notes.txt"), "mine");
  rmSync(join(course, "picks/line.yaml"));
  assert.equal(run(args).status, 0);
  assert.equal(readFileSync(join(out, "assets/notes.txt"), "utf8"), "mine");
  assert.ok(!existsSync(join(out, "assets/exercises/picks/line.json")));

  writeFileSync(join(out, "index.html"), "mine");
  assertRefused(args, /index.html is not as a build left it/);
  assert.equal(readFileSync(join(out, "index.html"), "utf8"), "mine");
});

test("a mistake in a course is reported with its file", () => {
  const course = copyOfFixture("faulty");
  const args = ["build", course, "--out", join(scratch, "never")];
  cpSync(join(course, "forms/code.yaml"), join(course, "picks/copy.yaml"));
  assertRefused(args, /copy.yaml:\d+: id "forms\/code" is already used/);
  appendFileSync(join(course, "course.yaml"), "      - { name: more, title: More, prerequisites: [nothing] }\n");
  assertRefused(args, /course.yaml:7: .*no lesson "nothing"/);
  assertRefused(["serve", scratch], /has no course.yaml/);
});

test("serve gives the site and nothing else, and finds a free port", async (context) => {
  const servers = [await serveCourse(FIXTURE), await serveCourse(FIXTURE)];
  context.after(() => servers.map((server) => server.stop()));
  const [first, second] = servers.map(({ url }) => new URL(url));
  assert.equal(first.hostname, "127.0.0.1");
  assert.notEqual(first.port, second.port);
  assertRefused(["serve", FIXTURE, "--port", first.port], /is in use/);

  const statusOf = (path) => new Promise((done) => get(first, { path }, (reply) => done(reply.resume().statusCode)));
  const paths = ["/", "/forms/?seed=2", "/forms", "/course.yaml", "/../package.json", "/assets/%2e%2e/%2e%2e/cli.js"];
  assert.deepEqual(await Promise.all(paths.map(statusOf)), [200, 200, 302, 404, 404, 404]);

  const allowed = (origin) =>
    new Promise((done) =>
      get(first, { headers: { origin } }, (reply) => done(reply.resume().headers["access-control-allow-origin"])),
    );
  assert.deepEqual(await Promise.all([second.origin, "null"].map(allowed)), [second.origin, undefined]);
});

test("verify counts variants, and names the file and seed of each fault", () => {
  const course = copyOfFixture("verified");
  const exercise = (name, keys) => {
    const common = { id: `own/${name}`, version: 1, title: name, parameters: { n: "integer(1, 2)" }, solution: "" };
    const parts = [{ prompt: "", check: "value", answer: "<<n>>" }];
    writeFileSync(
      join(course, "picks", `${name}.yaml`),
      JSON.stringify({ ...common, statement: "<<n>>", parts, ...keys }),
    );
  };
  exercise("sound", {});
  const sound = run(["verify", course, "--only", "own/", "--json"]);
  assert.equal(sound.status, 0);
  assert.deepEqual(JSON.parse(sound.stdout), [{ id: "own/sound", lesson: "picks", distinctVariants: 2, failures: 0 }]);

  exercise("tex", { solution: "$\\frac{1}$" });
  exercise("figure", { figure: { description: "", x: { label: "x", range: [0, 1] }, y: { label: "y" }, marks: [] } });
  exercise("idle", { parts: [{ prompt: "", check: "value", answer: 1, mistakes: [{ answer: 1, feedback: "" }] }] });
  const { status, stdout, stderr } = run(["verify", course, "--only", "own/"]);
  assert.equal(status, 1);
  assert.match(stdout, /^1 passed, 3 failed$/m);
  assert.match(stderr, /tex\.yaml:1: solution: KaTeX parse error.*\(seed 1\)/);
  assert.match(stderr, /figure\.yaml:1: figure\.y\.range/);
  assert.match(stderr, /idle\.yaml:1: parts\[0\]\.mistakes\[0\] is never a wrong answer/);
  assertRefused(["verify", "--seeds", "0"], /positive whole number/);
});
