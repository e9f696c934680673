// The numbers in exercises/proximal-methods/lesson.md.
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const data = {
  A: [
    [1, 0, 1],
    [0, 1, 1],
  ],
  b: [3, 1],
};

test("the lasso path, and its end", () => {
  const { knots } = sp.solve({ kind: "lasso-path", ...data });
  assertNear(
    knots.map(({ lambda, x }) => [lambda, ...x]),
    [
      [4, 0, 0, 0],
      [2, 0, 0, 1],
      [0, 2, 0, 1],
    ],
  );
  assertNear([knots[0].correlations, knots[1].correlations[0]], [[3, 1, 4], 2]);
  const { x, y, objective } = sp.solve({ kind: "basis-pursuit", ...data });
  assertNear([x, y, objective], [[2, 0, 1], [1, 0], 3]);
});

test("the ISTA step", () => {
  const { step, x } = sp.solve({
    kind: "proximal-gradient",
    ...data,
    g: { type: "norm", p: 1 },
    method: "ista",
    maxIterations: 1,
  });
  assertNear([step, x], [1 / 3, [2 / 3, 0, 1]]);
});

test("the denoised signal", () => {
  const { x, u } = sp.solve({ kind: "total-variation", signal: [1, 0, 5], lambda: 1 });
  assertNear(
    [x, u],
    [
      [1, 1, 4],
      [0, 1],
    ],
    1e-7,
  );
});
