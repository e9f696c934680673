// The numbers in exercises/lqr/lesson.md, and the claims of its lab's presets.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const scalar = (more) => sp.solve({ kind: "lqr", A: 1, B: 1, Q: 1, R: 1, ...more });
const trolley = {
  A: [
    [0, 1],
    [0, 0],
  ],
  B: [0, 1],
  Q: [
    [1, 0],
    [0, 1],
  ],
  R: 1,
  x0: [1, 0],
};
const root3 = Math.sqrt(3);

test("one state", () => {
  const { P, K, poles } = scalar({ Q: 3 });
  assertNear([P[0][0], K[0][0], poles[0].re], [3, 3, -2]);
  assertNear(scalar({ Q: 0 }).P, [[2]]);
  assertNear(scalar({ A: -2, B: 3, Q: 5, R: 7 }).poles[0].re, -Math.sqrt(4 + 45 / 7));
});

test("the trolley's regulator", () => {
  const { P, K, poles, cost } = sp.solve({ kind: "lqr", ...trolley });
  assertNear(P, [
    [root3, 1],
    [1, root3],
  ]);
  assertNear(K, [[1, root3]]);
  for (const { re, im } of poles) assertNear([re, Math.abs(im)], [-root3 / 2, 0.5]);
  assertNear(cost, root3);
});

test("the cost of a gain, and of its improvement", () => {
  const loop = (gain) => sp.solve({ kind: "closed-loop", ...trolley, K: [gain] });
  const { P, cost } = loop([1, 1]);
  assertNear(P, [
    [2, 1],
    [1, 2],
  ]);
  assertNear([cost, loop(P[1]).cost], [2, 1.75]);
});

test("a substitution removes the cross term", () => {
  const { P, K } = scalar({ Q: 5, R: 2, N: 1 });
  assertNear(P, scalar({ A: 0.5, Q: 4.5, R: 2 }).P);
  assertNear(K, [[(P[0][0] + 1) / 2]]);
});

test("the finite horizon's hyperbolic tangent", () => {
  for (const { t, P } of scalar({ A: 0, horizon: 3, trace: true, samples: 7 }).trace)
    assertNear(P, [[Math.tanh(3 - t)]]);
});

test("the recursion tends to the golden ratio", () => {
  const golden = (1 + Math.sqrt(5)) / 2;
  assertNear(
    [1, 2, 3].map((horizon) => scalar({ time: "discrete", horizon }).P[0][0]),
    [1, 3 / 2, 8 / 5],
  );
  const { P, K, poles } = scalar({ time: "discrete" });
  assertNear([P[0][0], K[0][0], poles[0].re], [golden, golden - 1, 2 - golden]);
});

test("the cart-pole does what the lab's notes say", () => {
  const run = (more) =>
    sp.solve({ kind: "cart-pole", Q: [1, 0, 1, 0], R: 0.1, length: 1, forceLimit: 100, duration: 8, ...more });
  assert.ok(run({ Q: [10, 0, 1, 0], x0: [-1.5, 0, 0, 0] }).motion.x[2][0] < -1.5);
  assert.equal(run({ x0: [0.5, 0, 0.4, 0], forceLimit: 4 }).fallen, true);
  assert.equal(run({ x0: [0.5, 0, 0.4, 0] }).fallen, false);
  const firstPush = (R) => run({ R, x0: [0.5, 0, 0.2, 0] }).motion.u[0][0];
  assert.ok(firstPush(0.003) > 2 * Math.abs(firstPush(0.1)));
  assert.equal(run({ x0: [0, 0, 1.2, 0] }).fallen, true);
});
