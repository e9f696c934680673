// The numbers in exercises/multi-objective/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const variables = ["x", "y"];

test("four designs", () => {
  const { ideal, pareto, weak } = sp.solve({
    kind: "pareto-set",
    values: [
      [1, 3],
      [1, 4],
      [2, 2],
      [3, 3],
    ],
  });
  assert.deepEqual([ideal, pareto, weak], [[], [0, 2], [0, 1, 2]]);
});

test("two towns", () => {
  const towns = { kind: "weighted-sum", variables, objectives: ["x^2 + y^2", "(x - 2)^2 + (y - 1)^2"] };
  assertNear(sp.solve({ ...towns, weights: [0.7, 0.3] }).x, [0.6, 0.3]);
  assertNear(sp.solve(towns).values, [5 / 4, 5 / 4]);
});

test("a KKT point that no weighted sum picks", () => {
  const problem = { variables: ["x"], objectives: ["x", "1 - x^2"], constraints: ["x >= 0", "x <= 1"] };
  assertNear(sp.solve({ kind: "pareto-point", ...problem, x: [0.5] }).kkt.weights, [0.5, 0.5]);
  assertNear(Math.abs(sp.solve({ kind: "weighted-sum", ...problem }).x[0] - 0.5), 0.5);
});

test("the goal method in three norms", () => {
  const problem = {
    kind: "goal",
    variables,
    objectives: ["x", "y"],
    constraints: ["x >= 0", "y >= 0", "x + 2y >= 15"],
  };
  assertNear(
    [1, 2, "inf"].map((norm) => sp.solve({ ...problem, norm }).x),
    [
      [0, 7.5],
      [3, 6],
      [5, 5],
    ],
  );
});
