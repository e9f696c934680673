// The numbers in exercises/penalty-barrier/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const variables = ["x", "y"];
const triangle = {
  kind: "penalty-path",
  variables,
  objective: "(x - 3)^2 + (y - 2)^2",
  constraints: ["x <= 1", "y <= 1", "x + y >= -1"],
};

test("the elimination", () => {
  const { x, multipliers, reduced } = sp.solve({
    kind: "eliminate",
    variables,
    objective: "x^2 + 2y^2",
    constraints: ["x + y = 3"],
  });
  assertNear([...x, ...multipliers], [2, 1, -4]);
  const { values } = sp.solve({
    kind: "sample",
    variables: ["x"],
    expression: reduced.objective.text,
    ranges: [[0, 2]],
    counts: [3],
  });
  assertNear(
    values,
    [0, 1, 2].map((t) => 3 * t * t - 12 * t + 18),
  );
});

test("the quadratic penalty's path", () => {
  for (const { epsilon, x, multipliers } of sp.solve({ ...triangle, method: "quadratic" }).points) {
    const share = epsilon / (1 + epsilon);
    assertNear([...x, ...multipliers], [1 + 2 * share, 1 + share, 4 / (1 + epsilon), 2 / (1 + epsilon), 0], 1e-8);
  }
});

test("the exact penalty on each side of its threshold", () => {
  const { threshold, points } = sp.solve({ ...triangle, method: "exact", epsilons: [1 / 3, 1 / 5] });
  assertNear([threshold, points[0].x, points[1].x, points[1].multipliers], [1 / 4, [3 / 2, 1], [1, 1], [4, 2, 0]]);
});

test("the barrier's gap", () => {
  const [{ objective, lowerBound }] = sp.solve({ ...triangle, method: "barrier", epsilons: [0.01] }).points;
  assertNear(objective - lowerBound, 0.03);
  assert.ok(lowerBound < 5 && 5 < objective);
});
