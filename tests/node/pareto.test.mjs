import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const problem = { variables: ["x", "y"], objectives: ["x + y/3", "x/3 + y"], constraints: ["x >= 1", "y >= 0"] };

test("objectives that do not conflict have an ideal minimum", () => {
  assertNear(sp.solve({ kind: "ideal-point", ...problem }).idealMinimum, [1, 0]);
  for (const norm of [1, 2, "inf"]) {
    const { status, x } = sp.solve({ kind: "goal", ...problem, norm });
    assert.equal(status, "solved");
    assertNear(x, [1, 0], 1e-7);
  }
  assert.equal(sp.solve({ kind: "pareto-point", ...problem, x: [1, 0] }).pareto.decision, "holds");
});

test("infeasible and unbounded problems say so", () => {
  assert.equal(sp.solve({ kind: "pareto-point", ...problem, x: [0, 0] }).status, "infeasible");
  for (const kind of ["ideal-point", "weighted-sum", "goal"]) {
    assert.equal(sp.solve({ kind, ...problem, constraints: [] }).status, "unbounded");
    assert.equal(sp.solve({ kind, ...problem, constraints: ["x >= 1", "x <= 0"] }).status, "infeasible");
  }
  assert.equal(sp.solve({ kind: "pareto-point", ...problem, constraints: [], x: [0, 0] }).pareto.decision, "fails");
});

test("bad input names its field", () => {
  assertRejects({ kind: "pareto-set", values: [] }, "values", /./);
  assertRejects({ kind: "goal", ...problem, objectives: [] }, "objectives", /1 to 20/);
  assertRejects({ kind: "goal", ...problem, objectives: ["z"] }, "objectives", /z/);
  assertRejects({ kind: "goal", ...problem, constraints: ["x"] }, "constraints", /./);
  assertRejects({ kind: "goal", ...problem, norm: 3 }, "norm", /inf/);
  assertRejects({ kind: "weighted-sum", ...problem, weights: [0, 0] }, "weights", /positive/);
  assertRejects({ kind: "pareto-point", ...problem, x: [1, 2, 3] }, "x", /2/);
});

test("a scalarised minimum comes with its residuals", () => {
  const problem = { variables: ["x"], objectives: ["exp(x)", "(x - 2)^2"], constraints: ["x >= 1"] };
  for (const kind of ["weighted-sum", "goal"]) {
    const { status, residuals } = sp.solve({ kind, ...problem });
    assert.equal(status, "solved");
    assert.ok(Math.max(residuals.stationarity, residuals.feasibility, residuals.complementarity) < 1e-7);
  }
});
