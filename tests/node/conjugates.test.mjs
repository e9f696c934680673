import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const INF = Number.POSITIVE_INFINITY;
const problem = (expression, more) => ({ kind: "conjugate", variables: ["x"], expression, ...more });
const pointOf = (expression, x) => sp.solve(problem(expression, { points: [x] })).points[0];
const assertSame = (actual, expected, what, tolerance = 1e-7) =>
  assert.ok(actual === expected || Math.abs(actual - expected) <= tolerance, `${what}: ${actual}, not ${expected}`);
const entropy = (y) => (y === 0 ? 0 : y * Math.log(y));

const PAIRS = {
  "x^2": (y) => (y * y) / 4,
  "(x - 100)^2/2": (y) => (y * y) / 2 + 100 * y,
  "2x + 1": (y) => (y === 2 ? -1 : INF),
  3: (y) => (y === 0 ? -3 : INF),
  "abs(3x - 1)": (y) => (Math.abs(y) <= 3 ? y / 3 : INF),
  "exp(x)": (y) => (y >= 0 ? entropy(y) - y : INF),
  "-log(x)": (y) => (y < 0 ? -1 - Math.log(-y) : INF),
  "x log(x)": (y) => Math.exp(y - 1),
  "1/x if x > 0": (y) => (y <= 0 ? -2 * Math.sqrt(-y) : INF),
  "-sqrt(x)": (y) => (y < 0 ? -1 / (4 * y) : INF),
  "log(1 + exp(x))": (y) => (y >= 0 && y <= 1 ? entropy(y) + entropy(1 - y) : INF),
  "sqrt(1 + x^2)": (y) => (Math.abs(y) <= 1 ? -Math.sqrt(1 - y * y) : INF),
  "0 if -1 <= x <= 2 else inf": (y) => Math.max(-y, 2 * y),
  "min((x - 1)^2, (x + 1)^2)": (y) => (y * y) / 4 + Math.abs(y),
  "-x^2": () => INF,
};

for (const [expression, conjugate] of Object.entries(PAIRS)) {
  test(`the conjugate of ${expression}, at any scale, and Fenchel–Young`, () => {
    const slopes = [-4, -3, -1.001, -1, -0.3, 0, 0.25, 1, 1.001, 2, 3, 5];
    for (const c of [1, 2 ** 20, 2 ** -20]) {
      const result = sp.solve(problem(`${c} * (${expression})`, { slopes: slopes.map((y) => c * y) }));
      for (const [i, y] of slopes.entries()) assertSame(result.slopes[i].conjugate / c, conjugate(y), `${c}, ${y}`);
      assert.equal(result.status, "solved");
    }
    for (const { x, value, subdifferential, slope } of sp.solve(problem(expression, { points: slopes })).points) {
      if (subdifferential) assertSame(value + conjugate(slope), x * slope, `equality at ${x}`);
    }
  });
}

test("subdifferentials at kinks, at edges and off the convex hull", () => {
  for (const [expression, x, expected] of [
    ["x^2", 0, [0, 0]],
    ["(x - 1)^2", 1, [0, 0]],
    ["abs(x)^1.5", 0, [0, 0]],
    ["abs(3x - 1) + x^2", 1 / 3, [2 / 3 - 3, 2 / 3 + 3]],
    ["exp(x^2) + abs(x)", 0, [-1, 1]],
    ["x^2 - 2x + 1", 1, [0, 0]],
    ["x^4", 0, [0, 0]],
    ["sqrt(x^2)", 0, [-1, 1]],
    ["max(x, 2x - 1, -x)", 1, [1, 2]],
    ["x^2 if x >= 1", 1, [-INF, 2]],
    ["0 if x = 0", 0, [-INF, INF]],
    ["min(abs(x), 1)", 0, [0, 0]],
    ["(x^2 - 1)^2", 1, [0, 0]],
    ["(x^2 - 1)^2", 0.9, null],
    ["-sqrt(x)", 0, null],
    ["-log(x)", -1, null],
    ["-abs(x)", 1, null],
  ]) {
    const found = pointOf(expression, x).subdifferential;
    assert.equal(found === null, expected === null, `${expression} at ${x}: ${found}`);
    for (const [i, end] of (expected ?? []).entries()) assertSame(found[i], end, expression);
  }
});

test("the biconjugate is the closed convex hull", () => {
  assertNear(pointOf("(x^2 - 1)^2", 0.3).biconjugate, 0);
  assertNear(pointOf("(x^2 - 1)^2", 1.51).biconjugate, (1.51 ** 2 - 1) ** 2);
  assertNear(pointOf("-x^2 if 0 <= x <= 2", 0.5).biconjugate, -1);
  assertNear(pointOf("x if x > 1", 1).biconjugate, 1);
  assert.equal(pointOf("x if x > 1", 0.9).biconjugate, INF);
  assert.equal(pointOf("x^3", 1).biconjugate, -INF);
});

test("what sampling cannot decide is not called solved", () => {
  for (const [expression, y] of [
    ["x log(x)", 40],
    ["x^2", 1e20],
    ["-1/(x - 0.123)^2", 0],
  ]) {
    const { status, slopes } = sp.solve(problem(expression, { slopes: [y] }));
    assert.deepEqual([status, slopes[0].conjugate], ["inaccurate", Number.NaN], expression);
  }
});

test("a prox comes with its Moreau partner", () => {
  const result = sp.solve({ kind: "prox", g: { type: "norm", p: INF }, at: [3, -4, 1], step: 3 });
  assert.equal(result.status, "solved");
  assertNear([result.x, result.y, result.envelope], [[2, -2, 1], [1 / 3, -2 / 3, 0], 2 + 5 / 6]);
  assert.deepEqual([result.value, result.conjugate], [4, INF]);
});

test("bad input is named", () => {
  assertRejects(problem("x", { variables: ["x", "y"] }), "variables", /one name/);
  assertRejects(problem("x", { range: [1, 1] }), "range", /ascending/);
  assertRejects(problem("log(1 + exp(x))", { range: [-1000, 1000] }), "range", /overflows/);
  assertRejects(problem("sqrt(-1 - x^2)"), "expression", /no sampled point/);
  assertRejects(problem("-inf if x > 1 else 0"), "expression", /never/);
  assertRejects(problem("x", { slopes: Array(5001).fill(0) }), "slopes", /5000/);
  const prox = (g, more) => ({ kind: "prox", g, at: [1, 2], ...more });
  assertRejects(prox(undefined), "g", /type/);
  assertRejects(prox({ type: "norm", p: 3 }), "g", /1, 2 or Infinity/);
  assertRejects(prox({ type: "ball", radius: -1 }), "g", /at least 0/);
  assertRejects(prox({ type: "box", lower: [0, 2], upper: [1, 1] }), "g", /empty/);
  assertRejects(
    prox({
      type: "quadratic",
      P: [
        [0, 1],
        [1, 0],
      ],
    }),
    "g",
    /semidefinite/,
  );
  assertRejects(prox({ type: "simplex" }, { at: [] }), "at", /entr/);
  assertRejects(prox({ type: "simplex" }, { step: 0 }), "step", /positive/);
});
