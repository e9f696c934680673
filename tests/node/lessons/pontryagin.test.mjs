// The numbers in exercises/pontryagin/lesson.md, and the closed forms in its exercises.
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const trolley = {
  A: [
    [0, 1],
    [0, 0],
  ],
  B: [0, 1],
  x0: [0, 0],
  target: [1, 0],
  horizon: 2,
  samples: 3,
};

test("shooting for the trolley", () => {
  assertNear(sp.solve({ kind: "extremal", ...trolley, p0: [-2, -3] }).motion.x[2], [5 / 3, 1]);
  const { p0, cost, motion } = sp.solve({ kind: "shooting", ...trolley });
  assertNear([p0, cost, motion.u.flat()], [[-3, -3], 3 / 2, [3 / 2, 0, -3 / 2]]);
  assertNear(motion.hamiltonian, [-9 / 4, -9 / 4, -9 / 4]);
});

test("tracking a ramp looks one unit ahead", () => {
  const { trace } = sp.solve({
    kind: "tracking",
    A: 0,
    B: 1,
    Q: 1,
    terminal: 1,
    reference: "t",
    x0: [0],
    horizon: 5,
    trace: true,
  });
  for (const { t, K, s } of trace) assertNear([K[0][0], s[0]], [1, Math.exp(t - 5) - t - 1], 1e-8);
});

test("with a drift, the feedforward is Q r(t + 1/w)/w and the state Q r/w²", () => {
  const { law, motion } = sp.solve({ kind: "tracking", A: 1, B: 1, Q: 3, reference: "1 + 2t", x0: [0], horizon: 24 });
  assertNear([law.K[0][0], law.v[0], motion.x[100][0]], [3, 3, (3 / 4) * 25], 1e-6);
});

test("two steps, with and without a limit", () => {
  const plan = (limits) =>
    sp.solve({ kind: "control-qp", A: 1, B: 1, Q: 1, terminal: 1, x0: [5], steps: 2, ...limits });
  const [free, limited] = [plan({}), plan({ uLower: -2, uUpper: 2 })];
  assertNear([free.u.flat(), free.cost], [[-3, -1], 40], 1e-7);
  assertNear([limited.u.flat(), limited.cost], [[-2, -1.5], 42.5], 1e-7);
  assertNear(25 + 4 + 1 + (5 - 2) ** 2 + (5 - 3) ** 2, 43);
});
