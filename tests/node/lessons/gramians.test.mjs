// The numbers in exercises/gramians/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const square = (a, b, c, d) => [
  [a, b],
  [c, d],
];
const trolley = { A: square(0, 1, 0, 0), B: [0, 1], horizon: 2 };
const transition = (A, horizon) => sp.solve({ kind: "transition", A, horizon }).transition;

test("the three forms of the exponential", () => {
  const t = 0.7;
  const { exp, cos, sin } = Math;
  const combined = (A, ofI, ofA) => A.map((row, i) => row.map((entry, j) => ofA * entry + (i === j ? ofI : 0)));
  const [distinct, double, spiral] = [square(0, 1, 2, -1), square(3, -1, 1, 1), square(1, 4, -2, -3)];
  assertNear(transition(distinct, t), combined(distinct, (2 * exp(t) + exp(-2 * t)) / 3, (exp(t) - exp(-2 * t)) / 3));
  assertNear(transition(double, t), combined(double, exp(2 * t) * (1 - 2 * t), exp(2 * t) * t));
  assertNear(
    transition(spiral, t),
    combined(spiral, exp(-t) * (cos(2 * t) + sin(2 * t) / 2), (exp(-t) * sin(2 * t)) / 2),
  );
});

test("the exponential of the integral is not the transition matrix", () => {
  assertNear(transition(square(0, "t", 0, 1), 1)[0][1], 1);
  assertNear(transition(square(0, 1 / 2, 0, 1), 1)[0][1], 0.859, 5e-4);
});

test("the trolley's steering, and a dearer way", () => {
  const { W, eta, energy, motion } = sp.solve({ kind: "steering", ...trolley, target: [2, 0], samples: 3 });
  assertNear(W, square(8 / 3, 2, 2, 2));
  assertNear([eta, energy, motion.u.flat()], [[3, -3], 6, [3, 0, -3]]);
  const other = sp.solve({ kind: "response", ...trolley, u: "2 if t < 1 else -2" });
  assertNear([other.end, other.energy], [[2, 0], 8]);
  assertNear(sp.solve({ kind: "gramian", ...trolley }).eigenvalues, [0.306, 4.361], 5e-4);
});

test("freezing the system errs both ways", () => {
  const turning = { A: square(0, 0, 0, 0), B: ["cos(t)", "sin(t)"] };
  const [[a, b], [c, d]] = sp.solve({ kind: "rank-test", ...turning, at: 0.4 }).matrix;
  assertNear(a * d - b * c, -1);
  const carried = { A: square(0, 1, -1, 0), B: ["cos(t)", "-sin(t)"] };
  assert.equal(sp.solve({ kind: "controllability", A: carried.A, B: [Math.cos(1), -Math.sin(1)] }).rank, 2);
  assert.deepEqual(sp.solve({ kind: "rank-test", ...carried }).blocks[1].flat(), ["0", "0"]);
  assert.equal(sp.solve({ kind: "gramian", ...carried, horizon: 2 }).rank, 1);
});

test("the position reveals the state, and the velocity does not", () => {
  const watch = (C) => sp.solve({ kind: "gramian", A: trolley.A, C, horizon: 2 });
  assertNear(watch([1, 0]).W, square(2, 2, 2, 8 / 3));
  assertNear(watch([0, 1]).nullSpace.flat().map(Math.abs), [1, 0]);
});
