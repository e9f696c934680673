import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

// φ(α) = 110 − 800α + 4400α², with its minimum at 1/11.
const ray = { variables: ["x", "y"], objective: "x^2 + 10y^2", start: [10, 1], lineSearch: { c1: 0.1, c2: 0.5 } };
const line = (objective, start) => ({ variables: ["x"], objective, start: [start], direction: [1] });
const solve = (extra) => sp.solve({ kind: "line-search", ...ray, ...extra });
const check = (name, answer, extra) => sp.check({ kind: "minimize", ...ray, ...extra }, `line-search/${name}`, answer);
const verdicts = (name, steps, extra) => steps.map((step) => check(name, { step }, extra).status);
const complaints = (result) =>
  result.feedback
    .filter(({ holds }) => !holds)
    .map(({ message }) => message)
    .join(" ");

test("the default range widens for a step that is near, and not for one far beyond", () => {
  // Armijo's condition holds up to 2(1 − c₁)/11.
  const natural = (1.25 * 1.8) / 11;
  assertNear(solve({ include: [0.1, 1] }).range, [0, natural]);
  assertNear(solve({ include: [0.5, 0.3, 1] }).range, [0, 0.5]);
});

test("the kind gives the numbers of a parabola", () => {
  const result = solve({ step: "3/20", count: 5, range: [0, 1] });
  assertNear([result.direction, result.value, result.slope, result.exactStep], [[-20, -20], 110, -800, 1 / 11], 1e-15);
  assertNear(result.samples.values, [110, 185, 810, 1985, 3710]);
  assertNear(
    result.trials.map(({ step }) => step),
    [1, 0.5, 0.25, 0.125],
    0,
  );
  assertNear(result.intervals.armijo, [[0, 9 / 55]], 1e-14);
  assertNear(result.intervals.wolfe, [[1 / 22, 9 / 55]], 1e-14);
  assertNear(result.intervals.strongWolfe, [[1 / 22, 3 / 22]], 1e-14);
  const { armijo, wolfe, strongWolfe } = result.assessed;
  assert.deepEqual([armijo, wolfe, strongWolfe], [true, true, false]);
});

test("accepted steps may be several intervals, unbounded, or end with the domain", () => {
  // −sin α ≤ −α/10 holds up to 2.85, and again from 7.07 to 8.42.
  const ends = solve(line("-sin(x)", 0)).intervals.armijo.flat();
  assert.equal(ends.length, 4);
  for (const end of ends) assertNear(Math.sin(end), end / 10, 1e-13);
  for (const objective of ["-x", "-exp(x)"]) {
    const falling = solve(line(objective, 0));
    assert.deepEqual([falling.status, falling.step, falling.exactStep], ["unbounded", null, null]);
    assert.deepEqual(falling.intervals, { armijo: [[0, Infinity]], wolfe: [], strongWolfe: [] });
  }
  assertNear(solve(line("sqrt(-x)", -2)).intervals.armijo, [[0, 2]], 1e-14);
});

test("a direction that climbs has samples and no steps", () => {
  const result = solve({ direction: [1, 0] });
  assert.deepEqual([result.status, result.intervals.armijo, result.samples.steps.length], ["no_solution", [], 201]);
  assertRejects({ kind: "line-search", ...ray, range: [1, 0] }, "range", /ascending/);
  assertRejects({ kind: "line-search", ...line("log(x)", 0) }, "start", /defined/);
});

test("boundary steps pass as fractions, and their neighbours fail", () => {
  const tenths = fc.integer({ min: 1, max: 4 });
  const holds = (a, start, c1, above, power) => {
    const c2 = c1 + above;
    const problem = {
      variables: ["x"],
      objective: `3 + ${a}*10^(${power})*(x - 2)^2`,
      start: [2 + start],
      lineSearch: { rule: "fixed", c1: c1 / 10, c2: c2 / 10 },
    };
    const near = (twentieths, nudge) => [0, nudge].map((d) => `(${twentieths} + ${d})/(20*${a}*10^(${power}))`);
    const expected = ["correct", "incorrect"];
    assert.deepEqual(verdicts("armijo", near(20 - 2 * c1, 1e-5), problem), expected);
    assert.deepEqual(verdicts("wolfe", near(10 - c2, -1e-5), problem), expected);
    assert.deepEqual(verdicts("strong-wolfe", near(Math.min(10 + c2, 20 - 2 * c1), 1e-5), problem), expected);
  };
  const power = fc.integer({ min: -6, max: 6 });
  fc.assert(fc.property(fc.integer({ min: 1, max: 30 }), tenths, tenths, tenths, power, holds), { seed: 1 });
});

test("feedback says which way a step errs, with both sides", () => {
  assert.match(complaints(check("wolfe", { step: "0.2" })), /too long.*126 > 94/);
  assert.match(complaints(check("wolfe", { step: "0.01" })), /too short.*-712 < -400/);
  assert.match(complaints(check("strong-wolfe", { step: "0.15" })), /too long.*520 > 400/);
  assert.match(complaints(check("armijo", { step: "0" })), /positive/);
  assert.match(complaints(check("wolfe", { step: "2" })), /unit vector/);
  assert.match(complaints(check("armijo", { step: "5" }, line("-x log(-x)", -2))), /not defined/);
});

test("the exact step is judged by distance", () => {
  const steps = ["1/11", "0.0909", "0.091", "0.09", "0.1/1", "1/"];
  assert.deepEqual(verdicts("exact", steps), ["correct", "correct", "correct", "imprecise", "incorrect", "unreadable"]);
  assert.match(complaints(check("exact", { step: "sqrt(800)/11" })), /unit vector/);
  assert.match(complaints(check("exact", { step: "1/20" })), /too short/);
  // φ' = (α − 1)(α − 2)(α − 4): a first minimum, a maximum, and the lowest minimum.
  const twoDips = line("x^4/4 - 7x^3/3 + 7x^2 - 8x", 0);
  assert.deepEqual(verdicts("exact", ["1", "2", "4"], twoDips), ["correct", "incorrect", "correct"]);
});

test("a descent direction has a negative slope", () => {
  const verdict = (direction) => check("descent", { direction }).status;
  assert.deepEqual(["(-1, 0)", "(1e-9, -2e-9)"].map(verdict), ["correct", "correct"]);
  for (const direction of ["(1, 0)", "(0.3, -0.1 - 0.2)", "(0, 0)"]) assert.equal(verdict(direction), "incorrect");
});

test("a question without a right answer is refused", () => {
  assert.throws(() => check("armijo", { step: 1 }, { direction: [1, 0] }), { field: "direction" });
  assert.throws(() => check("armijo", { step: 1 }, { start: [0, 0] }), { field: "start" });
  assert.throws(() => check("wolfe", { step: 1 }, line("-x", 0)), { field: "objective" });
  assert.throws(() => check("exact", { step: 1 }, line("exp(-x)", 0)), { field: "objective" });
});
