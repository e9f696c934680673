// The numbers in exercises/convex-functions/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

test("the constants, parabolas and minimum of x² + sin x", () => {
  const f = { variables: ["x"], expression: "x^2 + sin(x)" };
  const { mu, L } = sp.solve({ kind: "convexity", ...f });
  assertNear([mu.proved, L.proved], [1, 3]);
  const line = { lower: [-1], upper: [1], from: [0], to: [1], count: 7, mu: 1, L: 3 };
  const { lowerBound, upperBound } = sp.solve({ kind: "section", ...f, ...line });
  assertNear([Math.min(...lowerBound), Math.min(...upperBound)], [-1 / 2, -1 / 6]);
  const [{ x, value }] = sp.solve({ kind: "stationary-points", ...f }).points;
  assertNear([x[0], value], [-0.45, -0.232], 5e-4);
});

test("the stationary points of x³ − 3x + y²", () => {
  const { points } = sp.solve({ kind: "stationary-points", variables: ["x", "y"], expression: "x^3 - 3x + y^2" });
  assertNear(
    points.map(({ x }) => x),
    [
      [1, 0],
      [-1, 0],
    ],
  );
  assertNear(
    points.map(({ eigenvalues }) => eigenvalues),
    [
      [2, 6],
      [-6, 2],
    ],
  );
  assert.deepEqual(
    points.map(({ type }) => type),
    ["minimum", "saddle"],
  );
});
