import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { load } from "saddlepoint";
import { parseExercise } from "saddlepoint/exercise";
import { sp } from "../engine.mjs";

const file = new URL("../../../exercises/line-search/write-backtracking.yaml", import.meta.url);
const variant = sp.variant(parseExercise(readFileSync(file, "utf8")), 1);
await sp.prepare(variant);

const gradeCode = (code) => sp.grade(variant, { a: { code } }).parts[0];
const gradeBody = (body) => gradeCode(`function backtrack(f, gradient, x, d, c1, shrink) {\n${body}\n}`);
const said = (grade) => grade.feedback.map((line) => line.message).join("\n");

const right = `const g = gradient(x);
  for (let t = 1; ; t *= shrink) {
    if (f([x[0] + t * d[0], x[1] + t * d[1]]) - f(x) <= c1 * t * (g[0] * d[0] + g[1] * d[1])) return t;
  }`;

test("any right program passes, and its path is drawn beside the reference", () => {
  const grade = gradeBody(right);
  assert.equal(grade.status, "correct", said(grade));
  assert.deepEqual(
    grade.marks.map((mark) => mark.role),
    ["neutral", "answer"],
  );
  assert.ok(grade.marks[1].through.length > 2);
  assert.equal(
    gradeCode(`const backtrack = (f, gradient, x, d, c1, shrink) => { console.log(x); ${right} };`).status,
    "correct",
  );
});

test("a wrong program is told which case and condition fail", () => {
  const grade = gradeBody("return 1;");
  assert.equal(grade.status, "incorrect");
  assert.match(said(grade), /Rosenbrock's function: returned ` 1 `.*Armijo's bound is/);
});

const endings = [
  ["while (true) {}", "incorrect", /ran too long/],
  ["while (true) { try { while (true) {} } catch {} }", "incorrect", /ran too long/],
  ["while (true) f(x);", "incorrect", /called over 5000 times/],
  ["const all = []; while (true) all.push(new Array(1e6).fill(1));", "incorrect", /out of memory/],
  ["let s = 'x'; while (true) s += s;", "incorrect", /out of memory/],
  ["return 1 + backtrack();", "incorrect", /called itself too deeply/],
  ["return step;", "incorrect", /ReferenceError on line 2.*step/],
  ["return f(x + d);", "incorrect", /A point must be an array of 2 finite numbers/],
  ["return 1 +;", "unreadable", /SyntaxError on line 2/],
  ["", "unreadable", /returned nothing/],
  ["return [1, 2];", "unreadable", /returned \[1,2\]/],
  ["return NaN;", "unreadable", /NaN/],
];

for (const [body, status, message] of endings) {
  test(`\`${body}\` gets a message, and the next program runs`, () => {
    const grade = gradeBody(body);
    assert.match(said(grade), message);
    assert.equal(grade.status, status);
    assert.equal(gradeBody(right).status, "correct");
  });
}

test("a program sees nothing of its host", () => {
  const grade = gradeBody("throw new Error([typeof process, typeof require, typeof fetch, typeof Date].join());");
  assert.match(said(grade), /undefined,undefined,undefined,undefined/);
});

test("results cannot be handed in without code", () => {
  const runs = variant.parts[0].program.cases.map(() => ({ output: 1, shown: "1", path: [] }));
  const [part] = sp.grade(variant, { a: { runs } }).parts;
  assert.deepEqual([part.status, part.answered], ["unreadable", false]);
  assert.match(said(gradeCode("let x = 1;")), /must define a function called backtrack/);
});

test("grading a program asks for the interpreter to be loaded first", async () => {
  const fresh = await load();
  assert.throws(() => fresh.grade(variant, { a: { code: "1" } }), { name: "InputError", message: /prepare/ });
});
