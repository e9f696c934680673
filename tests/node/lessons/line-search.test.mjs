// The numbers in exercises/line-search/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const search = (lineSearch, more = {}) =>
  sp.solve({
    kind: "line-search",
    variables: ["x", "y"],
    objective: "x^2 + 4y^2",
    start: [4, 1],
    lineSearch: { c1: 0.2, c2: 0.4, ...lineSearch },
    ...more,
  });

test("the worked example's line, exact step and accepted intervals", () => {
  const { direction, samples, exactStep, intervals } = search({ rule: "wolfe" });
  assertNear(direction, [-8, -8]);
  assertNear(
    samples.values,
    samples.steps.map((a) => 20 - 128 * a + 320 * a * a),
  );
  assertNear(
    samples.slopes,
    samples.steps.map((a) => -128 + 640 * a),
  );
  assertNear(exactStep, 0.2);
  assertNear(intervals.armijo, [[0, 0.32]]);
  assertNear(intervals.wolfe, [[0.12, 0.32]]);
  assertNear(intervals.strongWolfe, [[0.12, 0.28]]);
});

test("the worked example's table of backtracking", () => {
  const { trials, x, value, slope, c1 } = search({ rule: "armijo", initial: 1, shrink: 0.5 });
  const rows = trials.map((trial) => [trial.step, trial.value, value + c1 * trial.step * slope]);
  assertNear(rows, [
    [1, 212, -5.6],
    [0.5, 36, 7.2],
    [0.25, 8, 13.6],
  ]);
  assert.deepEqual(
    trials.map((trial) => trial.verdict),
    ["too-long", "too-long", "accepted"],
  );
  assertNear(x, [2, -1]);
});

test("on the bowl, Armijo refuses the exact step once c1 exceeds a half", () => {
  const accepts = (c1) => search({ c1, c2: 0.9 }, { step: 0.2 }).assessed.armijo;
  assert.deepEqual([accepts(0.49), accepts(0.51)], [true, false]);
});

test("exact steps from (10, 1) shrink the error by 9/11 each", () => {
  const { trace } = sp.solve({
    kind: "minimize",
    variables: ["x", "y"],
    objective: "x^2 + 10y^2",
    start: [10, 1],
    method: "gradient",
    lineSearch: { rule: "exact" },
    maxIterations: 5,
    trace: true,
  });
  const factors = trace.slice(1).map((iterate, k) => Math.sqrt(iterate.objective / trace[k].objective));
  assertNear(factors, new Array(5).fill(9 / 11));
});
