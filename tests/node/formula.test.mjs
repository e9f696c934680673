import assert from "node:assert/strict";
import { test } from "node:test";
import katex from "katex";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const variables = ["x", "y"];
const sample = {
  kind: "sample",
  variables,
  expression: "x + 10y",
  ranges: [
    [0, 2],
    ["1/2", 1],
  ],
  counts: [3, 2],
};
const differentiate = (expression, more) => sp.solve({ kind: "differentiate", variables, expression, ...more });

test("sample runs the first variable fastest", () => {
  assert.deepEqual(Array.from(sp.solve(sample).values), [5, 6, 7, 10, 11, 12]);
});

test("sample gives NaN outside the domain", () => {
  assert.deepEqual(Array.from(sp.solve({ ...sample, expression: "sqrt(x - 1)", counts: [3, 1] }).values), [
    Number.NaN,
    0,
    1,
  ]);
});

test("bad input names its field", () => {
  assertRejects({ ...sample, expression: "x + z" }, "expression", /character 5.*"z"/);
  assertRejects({ ...sample, expression: "x <= 1" }, "expression", /comparison/);
  assertRejects({ ...sample, variables: ["x1", "x_1"] }, "variables", /repeats/);
  assertRejects({ ...sample, counts: [100_000, 100_000] }, "counts", /at most/);
  assertRejects({ ...sample, ranges: [[0, 1]] }, "ranges", /2 × 2/);
});

test("differentiate gives Rosenbrock's gradient and Hessian", () => {
  const result = differentiate("100(y - x^2)^2 + (1 - x)^2", { at: [-1.2, 1] });
  assertNear([result.value, ...result.gradient, ...result.hessian.flat()], [24.2, -215.6, -88, 1330, 480, 480, 200]);
  assert.equal(result.formulas.gradient[1].latex, "200(y - x^{2})");
  assert.equal(result.formulas.hessian[0][1].text, "-400*x");
});

test("differentiate does not call an undefined point solved", () => {
  assert.equal(differentiate("log(x)", { at: [-1, 0] }).status, "no_solution");
});

test("the derivatives of every function render", () => {
  const functions = "sqrt exp log sin cos tan asin acos atan sinh cosh tanh abs sign".split(" ");
  for (const expression of [...functions.map((name) => `${name}(x/y)`), "max(x, y^x)", "x if not x > y"]) {
    const { value, gradient, hessian } = differentiate(expression).formulas;
    for (const { latex } of [value, ...gradient, ...hessian.flat()]) assert.match(katex.renderToString(latex), /katex/);
  }
});

const chain = (count, term, operator) => Array.from({ length: count }, (_, k) => term(k + 1)).join(operator);

test("formulas just within the limits work", () => {
  const slopeAtZero = (expression, symbolic) => differentiate(expression, { at: [0, 0], symbolic }).gradient[0];
  assert.equal(
    slopeAtZero(
      chain(1990, (k) => `(x + ${k})^2`, " + "),
      true,
    ),
    1990 * 1991,
  );
  assert.equal(
    slopeAtZero(
      chain(1990, () => "(x + 1)", ""),
      true,
    ),
    1990,
  );
  assert.equal(slopeAtZero(`${"sin(".repeat(95)}x${")".repeat(95)}`, false), 1);
  assert.equal(
    sp.read(
      chain(1990, () => "x", " - "),
      { type: "expression" },
    ).ok,
    true,
  );
});

test("formulas beyond the limits get a message, and the engine stays usable", () => {
  for (const piece of ["(", "-", "x^", "x+", "sin ", "max(x,"]) {
    assertRejects({ ...sample, expression: `${piece.repeat(20_000)}x` }, "expression", /too (long|deeply)/);
  }
  const expression = chain(1500, (k) => `(x + ${k})`, "");
  assertRejects({ kind: "differentiate", variables, expression }, "expression", /too long/);
  assert.equal(sp.solve(sample).status, "solved");
});
