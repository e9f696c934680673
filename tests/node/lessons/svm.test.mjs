// The numbers in exercises/svm/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const X = [
  [2, 4],
  [5, 1],
  [5, 4],
  [1, 1],
  [-1, 0],
];
const train = (C, more = {}) => sp.solve({ kind: "svm", X, y: [1, 1, 1, -1, -1], C, ...more });

test("the worked example's hard margin, which every C from 1/4 up shares", () => {
  for (const C of [null, 10, 1 / 4]) {
    const { w, b, alpha, margin, functionalMargins, objective, dualObjective } = train(C);
    assertNear([...w, b], [1 / 2, 1 / 2, -2]);
    assertNear(alpha, [1 / 6, 1 / 12, 0, 1 / 4, 0]);
    assertNear(functionalMargins, [1, 1, 5 / 2, 1, 5 / 2]);
    assertNear([margin, objective, dualObjective], [Math.SQRT2, 1 / 4, 1 / 4]);
  }
});

test("the worked example's soft margin", () => {
  const { w, b, alpha, slacks, objective } = train(1 / 5);
  assertNear([...w, b], [0.4, 0.4, -1.4]);
  assertNear(alpha, [2 / 15, 1 / 15, 0, 1 / 5, 0]);
  assertNear(slacks, [0, 0, 0, 0.4, 0]);
  assertNear(objective, 0.24);
});

test("the warning's interval of offsets", () => {
  const { w, alpha, bInterval } = sp.solve({ kind: "svm", X: [[1], [-1]], y: [1, -1], C: 1 / 4 });
  assertNear([w, alpha, bInterval], [[1 / 2], [1 / 4, 1 / 4], [-1 / 2, 1 / 2]]);
});

test("SMO nears the optimal value from below, and the hinge methods from above", () => {
  const values = (method) =>
    train(1 / 5, { method, trace: true, maxIterations: 150 }).trace.map((step) => step.objective);
  assert.ok(Math.max(...values("smo")) <= 0.24 + 1e-12);
  for (const method of ["subgradient", "smoothing"]) assert.ok(Math.min(...values(method)) >= 0.24 - 1e-12, method);
  assert.ok(values("subgradient").some((value, k, all) => value > all[k - 1]));
});
