import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const variablesOf = (expression) => (expression.includes("y") ? ["x", "y"] : ["x"]);
const analyse = (expression, lower, upper) =>
  sp.solve({ kind: "convexity", variables: variablesOf(expression), expression, lower, upper });
const SIGNS = { holds: "+", fails: "-", undecided: "?" };

// Quasi-convex, convex, strictly, strongly.
for (const [expected, ...problem] of [
  ["++++", "x^2 - x y + y^2"],
  ["++++", "x^2 + y^2 + abs(x - y)"],
  ["++++", "x^2 + sin(x)"],
  ["++++", "x^2 + 1e-15 y^2"],
  ["++++", "1/x", [1], [2]],
  ["++++", "exp(x)", [0]],
  ["+++-", "1/x", [1]],
  ["+++-", "-1/x", null, [0]],
  ["+++-", "exp(x)"],
  ["+++-", "x^4 + y^4"],
  ["+++-", "x^3", [0]],
  ["+++-", "x log(x)", [1]],
  ["+++-", "exp(x + y) + exp(x - y)"],
  ["+++?", "-log(x)"],
  ["+++?", "abs(x)^1.5"],
  ["++--", "(x + 3y)^2"],
  ["++--", "max(x, 2y, 1)"],
  ["++--", "3"],
  ["++??", "sqrt(x^2 + y^2)"],
  ["++?-", "log(exp(x) + exp(y))"],
  ["+---", "x^3"],
  ["+---", "x^3 + x"],
  ["+---", "sqrt(abs(x))"],
  ["+---", "-exp(-x^2 - y^2)"],
  ["+---", "-x y", [0, 0]],
  ["+---", "x/y", [null, 1]],
  ["----", "1/x"],
  ["----", "x y"],
  ["----", "x^4 - x^2"],
  ["----", "sqrt(x^2 - 1)"],
]) {
  test(`convexity of ${JSON.stringify(problem)}`, () => {
    const { quasiconvex, convex, strictlyConvex, stronglyConvex } = analyse(...problem);
    const found = [quasiconvex, convex, strictlyConvex, stronglyConvex].map(({ verdict }) => SIGNS[verdict]).join("");
    // A question mark stands for a property that fails, but need not be disproved.
    assert.match(found, new RegExp(`^${expected.replaceAll("+", "\\+").replaceAll("?", "[?-]")}$`));
  });
}

test("a dent that the samples miss is not called convex", () => {
  assert.notEqual(analyse("x^2 + exp(-1e8 (x - 0.123)^2)").convex.verdict, "holds");
  assert.notEqual(analyse("-exp(x)", null, [-1000]).convex.verdict, "holds");
});

test("L and mu", () => {
  for (const [mu, L, ...problem] of [
    [1, 3, "x^2 - x y + y^2"],
    [1, 3, "x^2 + sin(x)"],
    [0.25, 2, "1/x", [1], [2]],
    [-1, 1, "cos(x)"],
  ]) {
    const found = analyse(...problem);
    assertNear([found.mu.proved, found.L.proved], [mu, L]);
    assertNear([found.mu.sampled, found.L.sampled], [mu, L], 0.01);
  }
  assert.equal(analyse("x^4").L.proved, Infinity);
});

test("stationary points are classified, and degenerate ones are not guessed", () => {
  const types = (expression) =>
    sp.solve({ kind: "stationary-points", variables: variablesOf(expression), expression }).points.map((p) => p.type);
  assert.deepEqual(types("x^3 - 3x + y^3 - 12y"), ["minimum", "saddle", "saddle", "maximum"]);
  assert.deepEqual(types("(1 - x)^2 + 100(y - x^2)^2"), ["minimum"]);
  assert.deepEqual(types("x^4 + y^4"), ["minimum"]);
  for (const f of ["x^3", "x^3 - 3x^2 + 3x", "x^2 + y^5"]) assert.deepEqual([...new Set(types(f))], ["undecided"], f);
  assert.deepEqual(types("x exp(-x^2 - y^2)"), ["minimum", "maximum"]);
  for (const f of ["exp(x)", "tanh(x)", "log(1 + exp(x))", "sqrt(1 + x^2) - x", "tanh(x + y) + (x - y)^2"]) {
    assert.deepEqual(types(f), [], f);
  }
});

test("bounds in a KKT problem count towards its convexity", () => {
  const problem = { kind: "kkt", variables: ["x"], objective: "x + 4/x", x: [2] };
  assert.equal(sp.solve({ ...problem, constraints: ["x >= 1"] }).global, true);
  assert.equal(sp.solve({ ...problem, constraints: ["x >= -1"] }).global, false);
});

test("a section of a parabola meets its quadratic bound", () => {
  const line = { kind: "section", variables: ["x"], lower: [-2], upper: [2], from: [1], to: [-1], count: 5 };
  const found = sp.solve({ ...line, expression: "x^2", mu: 2 });
  assertNear(found.points, [[2], [1], [0], [-1], [-2]]);
  assertNear(found.tangent, [3, 1, -1, -3, -5]);
  assertNear(found.lowerBound, [4, 1, 0, 1, 4]);
  assert.ok(found.belowChord && found.aboveTangent);
  assert.equal(sp.solve({ ...line, expression: "-x^2" }).belowEnds, false);
});

test("bad input names its field", () => {
  const f = { variables: ["x"], expression: "x^2" };
  assertRejects({ kind: "convexity", ...f, lower: [1], upper: [1] }, "lower", /below upper/);
  assertRejects({ kind: "convexity", ...f, expression: "x +" }, "expression", /cannot be read/);
  assertRejects({ kind: "stationary-points", ...f, start: [1, 2] }, "start", /1/);
  assertRejects({ kind: "section", ...f, from: [0], to: [1] }, "lower", /finite/);
  assertRejects({ kind: "section", ...f, lower: [0], upper: [1], from: [0], to: [0] }, "to", /differ/);
  assertRejects({ kind: "section", ...f, lower: [0], upper: [1], from: [2], to: [0] }, "from", /between/);
  assert.equal(analyse("log(x)", null, [-1]).status, "no_solution");
});
