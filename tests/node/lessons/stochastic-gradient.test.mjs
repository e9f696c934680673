// The numbers in exercises/stochastic-gradient/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const terms = ["(x - 3)^2 + (y - 1)^2", "(x + 1)^2 + (y - 2)^2", "(x + 2)^2 + (y + 1)^2", "x^2 + (y + 2)^2"].map(
  (f) => `(${f})/2`,
);
const run = (more) =>
  sp.solve({ kind: "stochastic-gradient", variables: ["x", "y"], terms, start: [-4, 3], step: 0.2, ...more });

test("the worked example's noise and floors", () => {
  const { minimizer, noise, floor } = run({});
  assertNear([minimizer, noise, floor, run({ batch: 4 }).floor], [[0, 0], 6, 2 / 3, 1 / 6]);
});

test("the four possible first steps", () => {
  const ends = terms.map((term) => run({ terms: [term], iterations: 1 }).x);
  assertNear(ends[0], [-2.6, 2.6]);
  assertNear(
    ends.reduce((sum, [x, y]) => sum + ((x + 3.2) ** 2 + (y - 2.4) ** 2) / 4, 0),
    0.24,
  );
});

test("the squared bias is that of gradient descent, and passes the floor at step 9", () => {
  const { stages } = run({ batch: 4, replacement: false });
  assertNear([stages[1].mean, stages[1].squaredBias], [[-3.2, 2.4], 16]);
  assert.equal(
    stages.findIndex(({ squaredBias }) => squaredBias < 2 / 3),
    9,
  );
});

test("steps 1/(1 + k) have the error 6/k, and steps with β = 2 obey the theorem's bound", () => {
  const errors = (step) => run({ step, runs: 4000 }).stages.map((stage) => stage.meanSquaredError);
  const averaged = errors({ beta: 1 });
  for (const k of [1, 9, 100]) assertNear(averaged[k] * k, 6, 0.5);
  for (const [k, error] of errors({ beta: 2, delta: 2 }).entries()) assert.ok(error <= 50 / (2 + k) + 1e-9);
});
