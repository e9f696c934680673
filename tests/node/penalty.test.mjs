import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const problem = { variables: ["x", "y"], objective: "x^2 + y^2", constraints: ["x >= 2"] };
const path = { kind: "penalty-path", method: "quadratic", ...problem };

test("every method's default path ends near the solution, with a valid bound", () => {
  for (const method of ["quadratic", "exact", "barrier"]) {
    const { status, points } = sp.solve({ ...path, method });
    assert.equal(status, "solved");
    assertNear(points.at(-1).x, [2, 0], 1e-5);
    for (const { lowerBound } of points) assert.ok(lowerBound !== null && lowerBound <= 4 + 1e-9);
    assertNear(sp.solve({ ...path, method, constraints: [] }).points[0].x, [0, 0]);
  }
});

test("a penalty that is too weak leaves the problem unbounded, and a later one recovers", () => {
  const { points } = sp.solve({ ...path, method: "exact", objective: "x + y^2", epsilons: [2, 0.5] });
  assert.deepEqual(
    points.map(({ status }) => status),
    ["unbounded", "solved"],
  );
});

test("without multipliers there is no threshold", () => {
  assert.equal(sp.solve({ ...path, method: "exact", objective: "x + y^2", constraints: ["x^2 <= 0"] }).threshold, null);
});

test("equalities may fix every variable, or contradict each other", () => {
  const solve = (...constraints) => sp.solve({ kind: "eliminate", ...problem, constraints });
  assertNear(solve("x + y = 3", "x - y = 1").multipliers, [-3, -1]);
  assert.equal(solve("x + y = 3", "x - y = 1", "x <= 0").status, "infeasible");
  assert.deepEqual(solve("x = 1", "x = 2"), { status: "infeasible", reduced: null });
});

test("bad input names its field", () => {
  assertRejects({ ...path, method: "log" }, "method", /barrier/);
  for (const epsilons of [[], [0], [1, -1]]) assertRejects({ ...path, epsilons }, "epsilons", /positive/);
  assertRejects({ ...path, start: [1, 2, 3] }, "start", /2/);
  assertRejects({ kind: "eliminate", ...problem, constraints: ["x y = 1"] }, "constraints", /not linear/);
});
