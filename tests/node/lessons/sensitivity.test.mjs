// The numbers in exercises/sensitivity/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const variables = ["x", "y"];

test("the workshop", () => {
  const constraints = ["x + y <= 0", "x <= 3", "y <= 2", "x >= 0", "y >= 0"];
  const hours = (shift) => sp.solve({ kind: "value-function", variables, objective: "-3x - 2y", constraints, shift });
  assertNear([...hours(4).x, hours(4).objective], [3, 1, -11]);
  assertNear(
    [4, 5, 3].map((b) => hours(b).multiplierRanges[0]),
    [
      [2, 2],
      [0, 2],
      [2, 3],
    ],
    1e-7,
  );
});

test("prices and the bounds that they match", () => {
  const problem = {
    kind: "value-function",
    variables,
    objective: "(x - 2)^2 + (y - 1)^2",
    constraints: ["x^2 + y^2 <= 0"],
  };
  const { multipliers, priced } = sp.solve({ ...problem, shift: 5 / 4, prices: [0, 1] });
  assertNear([multipliers[0], priced[0].shift, priced[1].shift], [1, 5, 5 / 4]);
  const concave = sp.solve({
    ...problem,
    objective: "y^2 - x^2",
    constraints: ["x <= 3/2", "x >= 0", "x <= 3"],
    prices: [2.9, 3.1],
  });
  assert.equal(concave.convex, false);
  assertNear(
    concave.priced.map(({ x }) => x[0]),
    [3, 0],
  );
});

test("three uncorrelated assets", () => {
  const market = {
    kind: "portfolio",
    mean: [1, 2, 3],
    covariance: [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
  };
  const safest = sp.solve(market);
  assertNear([safest.expectedReturn, safest.variance], [2, 1 / 3]);
  const { x, variance, price } = sp.solve({ ...market, target: 5 / 2 });
  assertNear([...x, variance, price], [1 / 12, 1 / 3, 7 / 12, 11 / 24, 1 / 2]);
});
