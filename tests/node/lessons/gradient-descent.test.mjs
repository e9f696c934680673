// The numbers in exercises/gradient-descent/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const variables = ["x", "y"];
const run = (more) =>
  sp.solve({ kind: "gradient-descent", variables, objective: "x^2 + 4y^2", start: [4, 1], trace: true, ...more });

test("the worked example's table", () => {
  for (const [step, first, rate] of [
    [0.1, [3.2, 0.2], 0.8],
    [0.2, [2.4, -0.6], 0.6],
    [0.25, [2, -1], 1],
  ]) {
    const { trace, constants } = run({ step });
    assertNear([trace[1].x, constants.rate], [first, rate]);
    assertNear([constants.mu, constants.L, constants.stepLimit, constants.bestStep], [2, 8, 0.25, 0.2]);
  }
});

test("the iterations that divide the worst start's error by 1000", () => {
  const needed = (step) => run({ step, start: [1, 0] }).trace.findIndex(({ x }) => Math.hypot(...x) <= 1e-3);
  assert.deepEqual([needed(0.1), needed(0.2)], [31, 14]);
});

test("a digit costs about 1.15 κ iterations", () => {
  const { bestRate } = run({ objective: "x^2 + 1000y^2", step: 1e-4 }).constants;
  assertNear(-1 / Math.log10(bestRate) / 1000, 1.15, 0.005);
});

test("the valley has μ = 2, and L = 6 where f is at most 9", () => {
  for (let x = 0; x < 6.3; x += 0.1) {
    for (const r of [-3, -1, 0.5, 3]) {
      const at = { kind: "newton-step", variables, objective: "(y - sin(x))^2", start: [x, Math.sin(x) + r] };
      const { objective, gradient, eigenvalues } = sp.solve(at);
      assertNear(Math.hypot(...gradient) ** 2, 4 * (1 + Math.cos(x) ** 2) * objective);
      assert.ok(Math.max(...eigenvalues.map(Math.abs)) <= 6);
    }
  }
});

test("decreasing steps converge or stall", () => {
  const end = (power) =>
    run({ objective: "x^2/2", step: { beta: 1, delta: 2, power }, iterations: 9999, trace: false }).x[0];
  assertNear(end(1), 4 / 10000);
  assertNear(end(2), 2, 1e-3);
});
