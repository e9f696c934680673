// The numbers in exercises/newton/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

function pureNewton(objective, start, maxIterations) {
  const problem = { kind: "minimize", variables: ["x"], objective, start: [start], method: "pure-newton" };
  return sp.solve({ ...problem, maxIterations, trace: true }).trace.map(({ x }) => x[0]);
}

const bowl = { variables: ["x", "y"], objective: "x^2 + 4y^2", start: [4, 1] };
const exactRun = (more) => sp.solve({ kind: "minimize", ...bowl, lineSearch: { rule: "exact" }, trace: true, ...more });

test("the correct digits double", () => {
  assertNear(pureNewton("x - log(x)", 0.9, 3), [0.9, 0.99, 0.9999, 0.99999999], 1e-14);
});

test("the three failures, and the cure for two", () => {
  assertNear(pureNewton("sqrt(1 + x^2)", 1, 2), [1, -1, 1]);
  assertNear(pureNewton("sqrt(1 + x^2)", 2, 2), [2, -8, 512]);
  assertNear(pureNewton("x^4/4 - x^2 + 2x", 0, 3), [0, 1, 0, 1]);
  assertNear(pureNewton("x^4", 9, 2), [9, 6, 4]);
  for (const objective of ["sqrt(1 + x^2)", "x^4/4 - x^2 + 2x"]) {
    assert.equal(
      sp.solve({ kind: "minimize", variables: ["x"], objective, start: [1], method: "newton" }).status,
      "solved",
    );
  }
});

test("the worked example's Newton step and conjugate gradients", () => {
  assertNear(sp.solve({ kind: "newton-step", ...bowl }).direction, [-4, -1]);
  const A = { rows: 2, cols: 2, data: [2, 0, 0, 8] };
  const [first, second, last] = sp.solve({
    kind: "conjugate-gradient",
    A,
    b: [0, 0],
    start: [4, 1],
    trace: true,
  }).trace;
  assertNear([first.gradient, first.step], [[8, 8], 0.2]);
  assertNear(
    [second.x, second.gradient, second.direction],
    [
      [2.4, -0.6],
      [4.8, -4.8],
      [-7.68, 1.92],
    ],
  );
  assertNear([second.beta, second.step, last.x], [0.36, 0.3125, [0, 0]]);
});

test("both nonlinear conjugate gradients and BFGS take that same second direction", () => {
  for (const more of [
    { method: "conjugate-gradient" },
    { method: "conjugate-gradient", beta: "fletcher-reeves" },
    { method: "bfgs" },
  ]) {
    assertNear(exactRun(more).trace[1].direction, [-7.68, 1.92]);
  }
});

test("the worked example's matrix is fixed by the secant equation and that direction", () => {
  const times = ([u, v]) => [1.38 * u - 0.22 * v, -0.22 * u + 0.18 * v];
  assertNear(times([-3.2, -12.8]), [-1.6, -1.6]);
  assertNear(times([-4.8, 4.8]), exactRun({ method: "bfgs" }).trace[1].direction);
});
