import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const A = [
  [1, 0, 1],
  [0, 1, 1],
];
const lasso = { kind: "proximal-gradient", A, b: [3, 1], g: { type: "norm", p: 1, weight: 0.5 } };

test("projected gradient on a formula finds the softmax", () => {
  const run = sp.solve({
    kind: "proximal-gradient",
    variables: ["x", "y"],
    objective: "x log(x) + y log(y) - x",
    g: { type: "simplex" },
    method: "ista",
    step: 0.1,
  });
  assert.equal(run.status, "solved");
  assertNear(run.x, [Math.E / (1 + Math.E), 1 / (1 + Math.E)], 1e-8);
});

test("a step that is far too short or too long is not called solved", () => {
  assert.equal(sp.solve({ ...lasso, start: [5, 5, 5], step: 1e-30, maxIterations: 5 }).status, "limit");
  assert.equal(sp.solve({ ...lasso, method: "ista", step: 2 }).status, "diverged");
  const inBall = { ...lasso, g: { type: "ball", radius: 10 }, step: 1e15, maxIterations: 5 };
  assert.equal(sp.solve(inBall).status, "limit");
});

test("the path and basis pursuit survive rescaling", () => {
  for (const c of [1, 1e-8, 1e8]) {
    const data = { A: A.map((row) => row.map((entry) => c * entry)), b: [3 * c, c] };
    const { status, x, y } = sp.solve({ kind: "basis-pursuit", ...data });
    assert.equal(status, "solved");
    assertNear(
      [x, y.map((entry) => c * entry)],
      [
        [2, 0, 1],
        [1, 0],
      ],
    );
    assertNear(sp.solve({ kind: "lasso-path", ...data, lambda: 3 * c * c }).at.x, [0, 0, 1 / 2]);
  }
});

test("an entry is exactly zero at the knot where it enters", () => {
  assert.equal(sp.solve({ kind: "lasso-path", A: [...A, [0, 0, 1]], b: [4, 3, -1], lambda: 2 }).at.x[1], 0);
});

test("degenerate data", () => {
  assert.equal(sp.solve({ kind: "basis-pursuit", A: [[0]], b: [1] }).status, "infeasible");
  assert.equal(sp.solve({ kind: "basis-pursuit", A, b: [0, 0] }).status, "solved");
  assert.equal(sp.solve({ ...lasso, A: [[0]], b: [0] }).status, "solved");
  assertNear(sp.solve({ kind: "total-variation", signal: [1, 5], lambda: 0 }).x, [1, 5]);
  assert.equal(sp.solve({ kind: "total-variation", signal: [2, 2, 2], lambda: 1 }).status, "solved");
});

test("bad input is named", () => {
  assertRejects({ ...lasso, b: [1] }, "b", /2/);
  assertRejects({ ...lasso, b: [1e200, 1] }, "b", /rescaled/);
  assertRejects({ ...lasso, start: [1] }, "start", /3/);
  assertRejects({ ...lasso, objective: "x" }, "objective", /with A/);
  assertRejects({ kind: lasso.kind, g: lasso.g, variables: ["x"], objective: "x^2" }, "step", /missing/);
  assertRejects({ kind: lasso.kind, g: lasso.g, variables: ["x"], objective: "1/x", step: 1 }, "start", /finite/);
  assertRejects({ kind: "lasso-path", A, b: [1, 1], lambda: -1 }, "lambda", /at least 0/);
  assertRejects({ kind: "basis-pursuit", A: [Array(101).fill(1)], b: [1] }, "A", /100 columns/);
  assertRejects({ kind: "total-variation", signal: [1], lambda: 1 }, "signal", /from 2/);
  assertRejects({ kind: "total-variation", signal: [1, 2], lambda: 1, method: "subgradient" }, "method", /ista/);
  assertRejects(
    { kind: "total-variation", signal: Array(999).fill(1), lambda: 1, trace: true },
    "maxIterations",
    /trace/,
  );
});
