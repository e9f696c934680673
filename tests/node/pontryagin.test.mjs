import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const line = { A: 0, B: 1, Q: 1, x0: [1], horizon: 1 };

test("the costate that shooting finds makes the extremal hit, at any scale", () => {
  for (const scale of [1e-6, 1, 1e6]) {
    for (const weight of [1e-6, 1, 1e6]) {
      const problem = { ...line, Q: weight, R: weight, x0: [scale], target: [0] };
      const { status, p0 } = sp.solve({ kind: "shooting", ...problem });
      assert.equal(status, "solved");
      assertNear(p0[0] / scale / weight, 2 / Math.tanh(1), 1e-7);
      assertNear(sp.solve({ kind: "extremal", ...problem, p0 }).distance / scale, 0, 1e-7);
      const run = sp.solve({ kind: "tracking", ...line, Q: weight, R: weight, x0: [0], reference: scale });
      assert.equal(run.status, "solved");
      assertNear(run.law.v[0] / scale, Math.tanh(1), 1e-7);
    }
  }
});

test("a problem with nothing to do is solved", () => {
  for (const kind of ["shooting", "tracking"]) {
    for (const more of [{ x0: [0] }, { Q: 0 }, { reference: 1 }, { waypoints: [[1], [1]] }]) {
      const { status, cost } = sp.solve({ kind, ...line, ...more });
      assert.equal(status, "solved", `${kind} ${JSON.stringify(more)}`);
      assertNear(cost, 0);
    }
  }
});

test("traces hold the shots, the law and the iterates", () => {
  const shots = sp.solve({ kind: "shooting", ...line, horizon: 60, target: [1], trace: true }).trace;
  assert.ok(shots[0].residual > 1e-7 && shots.at(-1).residual <= 1e-7);
  const laws = sp.solve({ kind: "tracking", ...line, samples: 3, trace: true }).trace;
  assertNear(
    laws.map(({ K }) => K[0][0]),
    [1, 0.5, 0].map(Math.tanh),
  );
  const plan = sp.solve({ kind: "control-qp", ...line, steps: 5, uLower: -0.1, trace: true });
  assertNear(plan.trace.at(-1).cost, plan.cost, 1e-5);
});

test("overflow is reported", () => {
  assert.notEqual(sp.solve({ kind: "extremal", ...line, horizon: 5000, p0: [1] }).status, "solved");
  assert.equal(sp.solve({ kind: "control-qp", ...line, A: 1e4, steps: 2 }).status, "diverged");
});

test("bad input names its field", () => {
  const tracking = { kind: "tracking", ...line };
  assertRejects({ ...tracking, Q: -1 }, "Q", /semidefinite/);
  assertRejects({ ...tracking, R: 0 }, "R", /positive definite/);
  assertRejects({ ...tracking, reference: ["t", "t"] }, "reference", /1 row/);
  assertRejects({ ...tracking, reference: "1/(1 - t)" }, "reference", /finite/);
  assertRejects({ ...tracking, waypoints: [] }, "waypoints", /from 1 to 2000/);
  assertRejects({ ...tracking, waypoints: [[1]], reference: 1 }, "waypoints", /together/);
  assertRejects({ kind: "extremal", ...line }, "p0", /missing/);
  assertRejects({ kind: "shooting", ...line, target: [1, 2] }, "target", /1 entry/);
  assertRejects({ kind: "control-qp", ...line, steps: 0 }, "steps", /1/);
  assertRejects({ kind: "control-qp", ...line, steps: 2, uLower: 1, uUpper: 0 }, "uUpper", /uLower/);
});
