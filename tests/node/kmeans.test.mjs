import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const line = (values, rest = {}) => ({ kind: "kmeans", X: values.map((x) => [x]), k: 2, ...rest });
const check = (problem, name, centers) => sp.check(problem, `kmeans/${name}`, { centers });
const verdict = (...args) => check(...args).status;
const faultNames = (...args) => check(...args).feedback.flatMap((f) => (f.holds ? [] : [f.condition]));

const point = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 2, maxLength: 2 });
const smallProblem = fc.record({
  kind: fc.constant("kmeans"),
  X: fc.array(point, { minLength: 3, maxLength: 10 }),
  k: fc.constantFrom(2, 3),
  norm: fc.constantFrom(1, 2),
});
const always = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 300 });
const mapEntries = (rows, change) => rows.map((row) => row.map(change));

test("the trace has every assignment and update", () => {
  const result = sp.solve(line([0, 1, 5, 20, 22], { norm: 1, centers: [0, 1], trace: true }));
  const steps = result.trace.map(({ step, centers }) => `${step} ${centers}`);
  assert.deepEqual(steps, ["assign 0,1", "update 0,12.5", "assign 0,12.5", "update 1,21", "assign 1,21"]);
  assert.deepEqual([result.status, result.iterations, result.objective], ["solved", 2, 7]);
  assert.equal(sp.solve(line([0, 1, 5], { centers: [0, 1], maxIterations: 0 })).status, "limit");
});

test("restarts are repeatable and keep the best", () => {
  const problem = line([0, 1, 4, 6, 9, 13, 14, 20], { k: 3, seed: 5, restarts: 7 });
  const result = sp.solve(problem);
  assert.deepEqual(sp.solve(problem), result);
  assert.equal(result.objective, Math.min(...result.restartObjectives));
  assert.equal(sp.solve(line([3, 3, 3], { k: 3, emptyClusters: "farthest" })).status, "solved");
});

test("the border of two cells is their bisector", () => {
  const X = JSON.parse("[[0, 0], [2, 0]]");
  const window = JSON.parse("[[-1, 3], [-1, 1]]");
  assertNear(sp.solve({ kind: "kmeans", X, centers: X, window }).borders.flat(2), [1, -1, 1, 1]);
});

test("bad input names its field", () => {
  assertRejects(line([1]), "k", /only 1 point/);
  assertRejects(line([]), "X", /at least one point/);
  assertRejects(line([1, Number.NaN]), "X", /number/);
  assertRejects(line([1, 2], { norm: 3 }), "norm", /2/);
  assertRejects(line([1, 2], { centers: [[1]] }), "centers", /2 × 1/);
  assertRejects(line([...Array(101).keys()], { method: "global" }), "X", /at most 100/);
});

test("a fixed point is judged by distance", () => {
  const problem = line([0, 3, 4, 8]);
  assert.equal(verdict(problem, "fixed-point", "8; 2.33"), "correct");
  assert.equal(verdict(problem, "fixed-point", "8; 2.3"), "imprecise");
  assert.equal(verdict(problem, "fixed-point", "8; 2.36"), "incorrect");
  assert.equal(verdict(problem, "fixed-point", "1; 2; 3"), "unreadable");
  assert.match(check(problem, "fixed-point", "8; 2").feedback[0].message, /Centre 2 .* points 1, 2 and 3.* larger/);
  assert.deepEqual(faultNames(problem, "fixed-point", "8; 3"), ["fixed point", "medians for means"]);
  assert.ok(faultNames({ ...problem, norm: 1 }, "fixed-point", "8; 7/3").includes("means for medians"));
});

test("either order may break a tie, and rounding may cross a boundary", () => {
  for (const centers of ["1; 3", "3; 1"]) assert.equal(verdict(line([0, 2, 3]), "fixed-point", centers), "correct");
  // The true centres are 100.4 and 101.6, and the typed ones give 100.8 to the second.
  assert.equal(verdict(line([100, 100.8, 101.6]), "fixed-point", "100; 101"), "correct");
});

test("a centre without points is fixed only if the problem keeps it", () => {
  for (const centers of ["3; 99", "3; 3"]) {
    assert.equal(verdict(line([0, 1, 8]), "fixed-point", centers), "correct");
    assert.equal(verdict(line([0, 1, 8], { emptyClusters: "farthest" }), "fixed-point", centers), "incorrect");
  }
  assert.equal(verdict(line([0, 1, 8]), "fixed-point", "2; 1e12"), "incorrect");
});

test("verdicts survive rounding, rescaling and reordering", () => {
  always(smallProblem, fc.constantFrom(1e-6, 0.1, 1, 1e6), fc.constantFrom(0, 30, 1000), (problem, scale, shift) => {
    const move = (x) => (x + shift) * scale;
    const typed = (centers) => mapEntries(centers, (x) => move(x).toPrecision(3)).reverse();
    const other = { ...problem, X: mapEntries(problem.X, move).reverse() };
    const local = sp.solve({ ...problem, centers: problem.X.slice(0, problem.k) });
    const best = sp.solve({ ...problem, method: "global" });
    assert.equal(verdict(other, "fixed-point", typed(local.centers)), "correct");
    assert.equal(verdict(other, "optimal", typed(best.centers)), "correct");
    assert.equal(verdict(other, "fixed-point", typed(mapEntries(local.centers, (x) => x + 100))), "incorrect");
    const isPoor = local.objective > best.objective + 1e-9;
    assert.equal(verdict(other, "poor-start", mapEntries(local.start, move)), isPoor ? "correct" : "incorrect");
  });
});

test("every global optimum passes, and a local one does not", () => {
  for (const centers of ["0; 1.5", "2; 0.5"]) assert.equal(verdict(line([0, 1, 2]), "optimal", centers), "correct");
  assert.deepEqual(faultNames(line([0, 3, 4, 8]), "optimal", "0; 6"), ["global optimum", "fixed point"]);
  assert.deepEqual(faultNames(line([0, 2, 3]), "optimal", "1; 3"), ["global optimum", "local optimum"]);
  const medians = line([0, 2, 10, 14], { norm: 1 });
  assert.equal(verdict(medians, "optimal", "0.5; 14"), "correct");
  assert.equal(verdict(medians, "fixed-point", "0.5; 14"), "incorrect");
});
