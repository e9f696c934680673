// The numbers in exercises/conjugates/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

test("the conjugate of |x| + x²/2", () => {
  const f = { kind: "conjugate", variables: ["x"], expression: "abs(x) + x^2/2" };
  const { points, slopes } = sp.solve({ ...f, points: [0, 2], slopes: [3, -2.5, -1, 0.4, 1.5] });
  assertNear(points[0].subdifferential, [-1, 1]);
  assertNear([points[1].value, slopes[0].conjugate, slopes[0].x], [4, 2, 2], 1e-7);
  for (const { y, conjugate } of slopes) assertNear(conjugate, Math.max(Math.abs(y) - 1, 0) ** 2 / 2);
});

test("the two proximal examples", () => {
  const { x, y } = sp.solve({ kind: "prox", g: { type: "norm", p: 1 }, at: [3, -0.5] });
  assert.deepEqual(
    [x, y],
    [
      [2, 0],
      [1, -0.5],
    ],
  );
  assertNear(sp.solve({ kind: "prox", g: { type: "simplex" }, at: [1, 0.5, -1] }).x, [3 / 4, 1 / 4, 0]);
});

test("the rules for a shift and for a minimum", () => {
  const at = (expression, y) =>
    sp.solve({ kind: "conjugate", variables: ["x"], expression, slopes: [y] }).slopes[0].conjugate;
  for (const y of [-2, 0.5, 3]) {
    const shifted = (y - 3) ** 2 / 4 + 2 * (y - 3) - 1;
    assertNear(at("(x - 2)^2 + 3x + 1", y), shifted, 1e-7);
    assertNear(at("min(x^2, (x - 2)^2 + 3x + 1)", y), Math.max((y * y) / 4, shifted), 1e-7);
  }
});
