// The numbers in exercises/convex-sets/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const C = [
  [-3, -2],
  [1, -2],
  [-3, 2],
  [-2, -1],
];

test("the worked example's weights and projection", () => {
  assertNear(sp.solve({ kind: "hull", points: C.slice(0, 3), x: C[3] }).projection.weights, [0.5, 0.25, 0.25]);
  const { extreme, projection } = sp.solve({ kind: "hull", points: C, x: [-1, 2] });
  assert.deepEqual(extreme, [0, 1, 2]);
  assertNear(projection.point, [-2, 1]);
  assertNear(projection.weights, [0, 0.25, 0.75, 0]);
});

test("its separating line", () => {
  const found = sp.solve({
    kind: "separation",
    first: C,
    second: [
      [1, 0],
      [4, -1],
      [3, 2],
    ],
  });
  assertNear(
    [found.first.point, found.second.point],
    [
      [0, -1],
      [1, 0],
    ],
  );
  assertNear(found.distance, Math.SQRT2);
  assertNear([...found.hyperplane.normal, found.hyperplane.offset], [Math.SQRT1_2, Math.SQRT1_2, 0]);
});

test("the dual cone", () => {
  const { rays } = sp.solve({
    kind: "cone",
    generators: [
      [2, 0],
      [1, 2],
    ],
  }).dual;
  assertNear(
    rays.toSorted((u, v) => u[0] - v[0]),
    [
      [0, 1],
      [2 / Math.sqrt(5), -1 / Math.sqrt(5)],
    ],
  );
});
