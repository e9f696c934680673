// The numbers in exercises/duality/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const SOLVER_TOLERANCE = 1e-5;
const problem = (objective, ...constraints) => ({ variables: ["x"], objective, constraints });
const dualValues = (of, lambdas) =>
  sp
    .solve({ kind: "dual-function", ...of, multipliers: lambdas.map((each) => [each]) })
    .points.map(({ value }) => value);

/** x*, p*, λ* and d*. */
function assertOptima(of, expected) {
  const { primal, dual } = sp.solve({ kind: "duality", ...of });
  assertNear([...primal.x, primal.value, ...dual.multipliers, dual.value], expected, SOLVER_TOLERANCE);
}

test("the first example's dual function and optima", () => {
  const parabola = problem("x^2", "1 - x <= 0");
  assertNear(dualValues(parabola, [0, 1, 2, 4]), [0, 3 / 4, 1, 0]);
  assertOptima(parabola, [1, 1, 2, 1]);
});

test("the double well has a gap of 1", () => {
  assertOptima(problem("(x^2 - 1)^2 - 2x", "x <= 0"), [0, 1, 2, 0]);
});

test("without a Slater point the best bound is not attained", () => {
  const point = problem("x", "x^2 <= 0");
  assertNear(dualValues(point, [0.5, 1, 10]), [-1 / 2, -1 / 4, -1 / 40]);
  assert.equal(sp.solve({ kind: "duality", ...point }).dual.status, "no_solution");
  assertOptima(problem("x", "x^2 - 1/4 <= 0"), [-1 / 2, -1 / 2, 1, -1 / 2]);
});

test("a concave objective has no gap with one description of the interval, and no bound with the other", () => {
  const squared = problem("2x - x^2", "x^2 <= 1");
  assert.deepEqual(dualValues(squared, [0, 1]), [-Infinity, -Infinity]);
  assertNear(dualValues(squared, [1.5, 2, 3]), [-3.5, -3, -3.5]);
  assertOptima(squared, [-1, -3, 2, -3]);
  assert.equal(sp.solve({ kind: "duality", ...problem("2x - x^2", "x <= 1", "x >= -1") }).dual.value, -Infinity);
});

test("the dual function of a quadratic program", () => {
  const [P, q, A, b] = [4, 3, -2, 5];
  const lambdas = [0, 1, 7];
  assertNear(
    dualValues(problem(`${P}/2 x^2 + ${q} x`, `${A} x <= ${b}`), lambdas),
    lambdas.map((lambda) => -((q + A * lambda) ** 2) / (2 * P) - b * lambda),
  );
});

test("the conic example", () => {
  const cones = [{ type: "second-order", size: 3 }];
  const { x, y, s, dualObjective } = sp.solve({ kind: "conic", c: [1, 0, 0], A: [[0, 3, 4]], b: [10], cones });
  assertNear([...x, ...y, ...s, dualObjective], [2, 6 / 5, 8 / 5, 1 / 5, 1, -3 / 5, -4 / 5, 2], SOLVER_TOLERANCE);
});
