// The numbers in exercises/regression/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const fit = (loss) => sp.solve({ kind: "regression", X: [0, 2, 4, 6, 8], y: [1, 2, 8, 4, 5], loss, delta: 1 });

test("one outlier under the four losses", () => {
  assertNear(fit("squares").coefficients, [2, 0.5]);
  assertNear([...fit("absolute").coefficients, fit("absolute").objective], [1, 0.5, 5]);
  assertNear([...fit("largest").coefficients, fit("largest").objective], [3.5, 0.5, 2.5]);
  assertNear(fit("huber").coefficients, [1.25, 0.5]);
  assertNear(fit("huber").pulls, [-0.25, -0.25, 1, -0.25, -0.25]);
});

test("two points need a penalty, and one of 1 removes the weight", () => {
  const train = (lambda) => sp.solve({ kind: "logistic", X: [1, -1], y: [1, -1], penalty: "l1", lambda });
  assert.equal(train(0).status, "no_solution");
  const { w, b, probabilities } = train(0.5);
  assertNear([...w, b, ...probabilities], [Math.log(3), 0, 0.75, 0.25]);
  assertNear([...train(1).w, ...train(1).gradient], [0, -1, 0]);
});
