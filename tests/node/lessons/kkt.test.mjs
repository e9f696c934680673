// The numbers in exercises/kkt/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const variables = ["x", "y"];
const corner = { variables, objective: "-x - y", constraints: ["x^2 + 2y^2 <= 3", "x <= 1"] };
const cusp = { variables, objective: "x", constraints: ["y <= x^3", "y >= 0"] };

test("the table of candidates in the first example", () => {
  const { cases, points } = sp.solve({ kind: "kkt-points", ...corner });
  const candidates = cases.flatMap((guess) => guess.candidates).sort((a, b) => a.x[1] - b.x[1]);
  const root = Math.SQRT2;
  assertNear(
    candidates.map(({ x, multipliers }) => [...x, ...multipliers]),
    [
      [1, -1, -1 / 4, 3 / 2],
      [-root, -root / 2, -root / 4, 0],
      [root, root / 2, root / 4, 0],
      [1, 1, 1 / 4, 1 / 2],
    ],
  );
  assert.deepEqual(
    candidates.map(({ outcome }) => outcome),
    ["negative-multiplier", "negative-multiplier", "infeasible", "kkt-point"],
  );
  assertNear(points[0].objective, -2);
});

test("with the objective -x - 2y, an active constraint has no force", () => {
  const { active, multipliers, global } = sp.solve({ kind: "kkt", ...corner, objective: "-x - 2y", x: [1, 1] });
  assert.deepEqual([active, global], [[0, 1], true]);
  assertNear(multipliers, [1 / 2, 0]);
});

test("the segment of multipliers at three dependent constraints", () => {
  const problem = { variables, objective: "(x - 2)^2 + (y - 1.5)^2", constraints: ["x <= 1", "y <= 1", "x + y <= 2"] };
  const works = (t) =>
    Object.values(sp.solve({ kind: "kkt", ...problem, x: [1, 1], multipliers: [2 - t, 1 - t, t] }).conditions).every(
      Boolean,
    );
  assert.deepEqual([-0.1, 0, 0.5, 1, 1.1].map(works), [false, true, true, true, false]);
});

test("the cusp has no multipliers until a redundant constraint is added", () => {
  const { isKktPoint, constraintGradients, qualifications } = sp.solve({ kind: "kkt", ...cusp, x: [0, 0] });
  assert.deepEqual([isKktPoint, qualifications.abadie], [false, "fails"]);
  assertNear(constraintGradients.flat(), [0, 1, 0, -1]);
  assertNear(qualifications.notTangent, [-1, 0]);
  const mended = sp.solve({ kind: "kkt", ...cusp, constraints: [...cusp.constraints, "x >= 0"], x: [0, 0] });
  assert.equal(mended.isKktPoint, true);
});

test("x subject to x^2 <= 0 has no multiplier", () => {
  const result = sp.solve({ kind: "kkt", variables: ["x"], objective: "x", constraints: ["x^2 <= 0"], x: [0] });
  assert.deepEqual([result.convex, result.isKktPoint], [true, false]);
});

test("the three KKT points of the saddle, and their curvatures", () => {
  const constraints = ["2x - y <= 3", "-2x - y <= 3/2"];
  const { points, complete } = sp.solve({ kind: "kkt-points", variables, objective: "y^2 - x^2", constraints });
  assert.equal(complete, true);
  // The core measures curvature along unit vectors, and the lesson's have these squared lengths.
  const squaredLengths = [5, 5, 1];
  assertNear(
    points.map(({ x, objective, secondOrder }, i) => [...x, objective, secondOrder.curvature * squaredLengths[i]]),
    [
      [2, 1, -3, 6],
      [-1, 1 / 2, -3 / 4, 6],
      [0, 0, 0, -2],
    ],
  );
});
