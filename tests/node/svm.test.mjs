import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const rows = (text) => text.split(";").map((row) => row.trim().split(" ").map(Number));
const svm = (X, y, rest = {}) => ({ kind: "svm", X: rows(X), y, ...rest });
const triangle = svm("1.5 2.5; 2.5 1.5; 2.5 2.5", [1, 1, -1]);
const square = svm("1 1; 1 -1; -1 1; -1 -1", [1, 1, -1, -1]);
const xor = svm("1 1; -1 -1; 1 -1; -1 1", [-1, -1, 1, 1]);
const verdict = (problem, name, answer) => sp.check(problem, `svm/${name}`, answer).status;
const faults = (problem, name, answer) => sp.check(problem, `svm/${name}`, answer).feedback.filter((f) => !f.holds);
const faultNames = (...args) => faults(...args).map((fault) => fault.condition);

const coordinate = fc.integer({ min: -4, max: 4 });
const labelled = fc
  .array(fc.tuple(coordinate, coordinate, fc.constantFrom(1, -1)), { minLength: 2, maxLength: 9 })
  .filter((points) => new Set(points.map((p) => p[2])).size === 2)
  .map((points) => ({ kind: "svm", X: points.map((p) => p.slice(0, 2)), y: points.map((p) => p[2]) }));
const always = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 200 });
const threeDigits = (x) => (Math.abs(x) < 1e-20 ? "0" : x.toPrecision(3));

test("describes each point, and evaluates the decision function", () => {
  const grid = { ranges: rows("0 2"), counts: [3] };
  const result = sp.solve(svm("-3; -1; 1; 3; -0.5", [-1, -1, 1, 1, 1], { C: 0.1, at: [[1]], grid, trace: true }));
  assert.equal(result.status, "solved");
  // With α = C at all but x = 3, w = 0.1 (3 + 1 + 1 − 0.5), and x = −3 and x = 1 limit b.
  assertNear([result.w, result.bInterval], rows("0.45; 0.35 0.55"));
  assert.deepEqual(result.cases, ["bound", "bound", "bound", "zero", "bound"]);
  assert.deepEqual(result.places, ["inside", "inside", "inside", "outside", "inside"]);
  assertNear(
    result.values,
    [0, 1, 2].map((x) => x * result.w[0] + result.b),
  );
  assertNear(result.decisions, [result.values[1]]);
  assertNear(result.trace.at(-1).objective, result.objective, 1e-7);
});

test("XOR needs a kernel", () => {
  assert.deepEqual(sp.solve(xor), { status: "infeasible" });
  assertNear(sp.solve({ ...xor, kernel: { type: "polynomial" } }).alpha, Array(4).fill(1 / 8), 1e-15);
});

test("degenerate data close the duality gap, and the primal agrees", () => {
  const type = fc.constantFrom("linear", "polynomial", "gaussian");
  always(labelled, fc.constantFrom(null, 0.1, 1, 1e3), type, (data, C, type) => {
    const dual = sp.solve({ ...data, C, kernel: { type } });
    if (C === null && dual.status === "infeasible") return;
    assert.equal(dual.status, "solved");
    assertNear(dual.dualObjective / dual.objective, 1, 1e-11);
    if (type !== "linear") return;
    const primal = sp.solve({ ...data, C, method: "primal" });
    assert.equal(primal.status, "solved");
    assertNear(primal.objective / dual.objective, 1, 1e-7);
  });
});

test("data are infeasible exactly when no line separates them", () => {
  always(labelled, ({ X, y }) => {
    const A = X.map((x, i) => [...x, 1].map((entry) => entry * y[i]));
    const lp = sp.solve({ kind: "qp", q: [0, 0, 0], A, lower: y.map(() => 1) });
    const moved = X.map(([a, b]) => [a / 10 + 100, b * 1000]);
    assert.equal(sp.solve({ kind: "svm", X: moved, y }).status, lp.status);
  });
});

test("an iteration limit is reported", () => {
  assert.equal(sp.solve({ ...triangle, maxIterations: 1 }).status, "limit");
  assert.equal(sp.solve({ ...triangle, C: 9, method: "subgradient", maxIterations: 5 }).status, "limit");
});

test("bad input names its field", () => {
  assertRejects({ ...triangle, X: [] }, "X", /at least one point/);
  assertRejects({ ...triangle, y: [1, 0, 1] }, "y", /y\[1\]/);
  assertRejects({ ...triangle, y: [1, 1, 1] }, "y", /both labels/);
  assertRejects({ ...triangle, y: [1, -1] }, "y", /3 entries/);
  assertRejects({ ...triangle, C: 0 }, "C", /positive/);
  assertRejects({ ...triangle, kernel: { type: "gaussian", gamma: -1 } }, "kernel", /positive/);
  assertRejects({ ...triangle, method: "smoothing" }, "C", /hinge/);
  assertRejects({ ...triangle, at: [[1, 2, 3]] }, "at", /2 columns/);
  assertRejects({ ...triangle, grid: { ranges: rows("0 1; 0 1"), counts: [1e6, 1e6] } }, "grid", /at most/);
  assert.throws(() => verdict(xor, "separator", { w: "1, 1", b: "0" }), { field: "X" });
});

test("a separator is exact and strict", () => {
  assert.equal(verdict(triangle, "separator", { w: "-1, -1", b: "4.0001" }), "correct");
  assert.match(faults(triangle, "separator", { w: "-0.1, -0.1", b: "0.4" })[0].message, /Point 1 .* on your boundary/);
  assert.deepEqual(faultNames(triangle, "separator", { w: "1, 1", b: "-4.2" }), ["separation", "flipped signs"]);
  assert.deepEqual(faultNames(triangle, "separator", { w: "-1, -1", b: "-4.2" }), ["separation", "sign of b"]);
  assert.equal(verdict(triangle, "separator", { w: "0, 0", b: "0" }), "incorrect");
});

test("the widest separator passes at any scale, zeros included", () => {
  assert.equal(verdict(square, "max-margin", { w: "7, 0", b: "0" }), "correct");
  assert.equal(verdict(square, "max-margin", { w: "0, 0", b: "0" }), "incorrect");
  assert.match(faults(square, "max-margin", { w: "1, 0", b: "1/4" })[0].message, /margin is 0.75/);
  assert.equal(
    verdict(svm("0.1 0.7; -0.3 0.1; 0.1 -0.3", [1, -1, -1]), "max-margin", { w: "1, 0", b: "0" }),
    "incorrect",
  );
  assert.equal(verdict(svm("0.3 0.1; 0.1 0.3; -0.2 -0.2", [1, 1, -1]), "max-margin", { w: "1, 1", b: "0" }), "correct");
});

test("verdicts survive rescaling and reordering", () => {
  always(labelled, fc.constantFrom(1e-6, 0.1, 1e6), fc.constantFrom(1e-5, 3, 1e7), (data, scale, factor) => {
    const best = sp.solve(data);
    if (best.status === "infeasible") return;
    const other = { kind: "svm", X: data.X.map((x) => x.map((v) => v * scale)).reverse(), y: data.y.toReversed() };
    const answer = (t) => ({ w: best.w.map((v) => threeDigits((v * t) / scale)), b: threeDigits(best.b * t) });
    assert.equal(verdict(other, "max-margin", answer(factor)), "correct");
    assert.equal(verdict(other, "max-margin", answer(-factor)), "incorrect");
    assert.equal(verdict(other, "primal", answer(1)), "correct");
    assert.deepEqual(faultNames(other, "primal", answer(factor)), ["optimality", "scale"]);
    const alpha = (t) => best.alpha.map((a) => threeDigits((a * t) / scale ** 2)).reverse();
    assert.equal(verdict(other, "multipliers", { alpha: alpha(1) }), "correct");
    assert.equal(verdict(other, "multipliers", { alpha: alpha(1.1) }), "incorrect");
  });
});

test("any b of the interval solves the primal", () => {
  const problem = svm("0; 2", [-1, 1], { C: 0.1 });
  for (const b of ["-1", "0", "0.6"]) assert.equal(verdict(problem, "primal", { w: "0.2", b }), "correct");
  assert.equal(verdict(problem, "primal", { w: "0.2", b: "0.62" }), "incorrect");
});

test("any dual optimum passes", () => {
  for (const alpha of ["1/2, 0, 1/2, 0", "0, 1/2, 0, 1/2", "0.167, 0.333, 0.167, 0.333"]) {
    assert.equal(verdict(square, "multipliers", { alpha }), "correct");
  }
  assert.equal(verdict(square, "multipliers", { alpha: "1/2, 0, 0, 1/2" }), "incorrect");
  assert.equal(verdict({ ...square, C: 0.3 }, "multipliers", { alpha: "0.4, 0.1, 0.4, 0.1" }), "incorrect");
  assert.ok(faultNames(triangle, "multipliers", { alpha: "2, 2, -4" }).includes("signed multipliers"));
  assert.deepEqual(faultNames(triangle, "multipliers", { alpha: "4, 4, 8" }), ["optimality", "missing factor"]);
  const twins = svm("0; 0; 9", [1, 1, -1], { kernel: { type: "gaussian" } });
  assert.equal(verdict(twins, "multipliers", { alpha: "0.3, 0.7, 1" }), "correct");
});
