import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const program = { kind: "value-function", variables: ["x"], objective: "x^2", constraints: ["x >= 2", "x <= 3"] };
const market = {
  kind: "portfolio",
  mean: [1, 3],
  covariance: [
    [1, 0],
    [0, 1],
  ],
};

test("the value function is infinite where the problem is infeasible or unbounded", () => {
  const { shifted } = sp.solve({ ...program, shifts: [-2, 1] });
  assert.deepEqual([shifted[0].status, shifted[0].objective], ["infeasible", Infinity]);
  assertNear(shifted[1].objective, 1);
  const [free] = sp.solve({ ...program, objective: "x", prices: [0] }).priced;
  assert.deepEqual([free.status, free.objective], ["unbounded", -Infinity]);
});

test("without a Slater point the multipliers have no upper bound", () => {
  const [least, greatest] = sp.solve({ ...program, shift: -1 }).multiplierRanges[0];
  assertNear(least, 6, 1e-7);
  assert.equal(greatest, Infinity);
});

test("a return above the best asset's needs short sales", () => {
  assert.equal(sp.solve({ ...market, target: 4 }).status, "infeasible");
  assertNear(sp.solve({ ...market, target: 4, shortSales: true }).x, [-0.5, 1.5]);
  assertNear(sp.solve({ kind: "portfolio", mean: [2], covariance: [[0]] }).x, [1]);
});

test("bad input names its field", () => {
  assertRejects({ ...program, constraints: [] }, "constraints", /at least one/);
  assertRejects({ ...program, constraint: 2 }, "constraint", /1/);
  assertRejects({ ...program, prices: [-1] }, "prices", /negative/);
  assertRejects({ ...program, shifts: Array(1001).fill(0) }, "shifts", /1000/);
  assertRejects({ ...market, mean: [] }, "mean", /200/);
  assertRejects(
    {
      ...market,
      covariance: [
        [1, 2],
        [2, 1],
      ],
    },
    "covariance",
    /semidefinite/,
  );
  assertRejects({ ...market, target: 2, price: 1 }, "price", /together/);
});
