import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const plane = (objective, ...constraints) => ({ variables: ["x", "y"], objective, constraints });
const line = (objective, ...constraints) => ({ variables: ["x"], objective, constraints });
const at = (problem, x, options) => sp.solve({ kind: "kkt", ...problem, x, ...options });
const enumerate = (problem) => sp.solve({ kind: "kkt-points", ...problem });
const ellipse = plane("-x - y", "x^2 + 2y^2 <= 3", "x <= 1");

/** In an order that rounding error does not change. */
const sorted = (points) => points.toSorted((p, q) => 1e3 * (p[0] - q[0]) + (p.at(-1) - q.at(-1)));

test("a regular vertex of a convex problem is a global minimum", () => {
  const result = at(ellipse, [1, 1]);
  assertNear(result.multipliers, [1 / 4, 1 / 2]);
  assert.deepEqual([result.active, result.unique, result.global, result.slater], [[0, 1], true, true, "holds"]);
  assert.equal(result.secondOrder.verdict, "strict-minimum");
  assert.ok(result.qualifications.licq);
  assertNear(sorted(result.qualifications.tangentCone.rays), [
    [-2 / Math.sqrt(5), 1 / Math.sqrt(5)],
    [0, -1],
  ]);
});

test("−∇f splits into its projection on the cone and an orthogonal feasible descent", () => {
  const result = at(ellipse, [1, -1]);
  assert.deepEqual([result.isKktPoint, result.conditions.stationarity, result.secondOrder], [false, false, null]);
  assertNear(result.projection, [1, 0]);
  assertNear(result.descent, [0, 1]);
});

test("each condition fails on its own", () => {
  const failing = (x, multipliers) =>
    Object.entries(at(line("x^2", "x >= 1", "x <= 3"), [x], { multipliers }).conditions).flatMap(([name, holds]) =>
      holds ? [] : name,
    );
  assert.deepEqual(failing(1, [2, 0]), []);
  assert.deepEqual(failing(0, [0, 0]), ["primalFeasibility"]);
  assert.deepEqual(failing(3, [0, -6]), ["dualFeasibility"]);
  assert.deepEqual(failing(2, [4, 0]), ["complementarity"]);
  assert.deepEqual(failing(1, [1, 0]), ["stationarity"]);
});

test("a dragged point snaps to the constraints near it", () => {
  assert.deepEqual(at(ellipse, [0.98, 1.02], { activityTolerance: 0.05 }).active, [0, 1]);
  assertNear(at(ellipse, [0.98, 1.02], { activityTolerance: 0.05, snap: true }).x, [1, 1]);
  assert.deepEqual(at(ellipse, [0.98, 1.02]).violated, [0]);
});

test("dependent gradients may or may not leave a choice of multipliers", () => {
  const twice = at(plane("x^2 + y^2", "x + y >= 2", "2x + 2y >= 4"), [1, 1]);
  assert.deepEqual([twice.unique, twice.qualifications.licq, twice.qualifications.mfcq], [false, false, true]);
  const corner = at(plane("x", "x >= 0", "y >= 0", "x + y >= 0"), [0, 0]);
  assert.deepEqual([corner.unique, corner.qualifications.licq], [true, false]);
  const pinched = at(plane("x", "x >= 0", "x <= 0"), [0, 3]);
  assert.deepEqual(
    [pinched.qualifications.mfcq, pinched.qualifications.abadie, pinched.slater],
    [false, "holds", "fails"],
  );
});

test("minima without multipliers break Abadie's condition", () => {
  for (const [problem, x, tangent] of [
    [line("x", "x^2 <= 0"), [0], { rays: [], lines: [] }],
    [line("x", "(3x - 1)^2 <= 0"), [1 / 3], { rays: [], lines: [] }],
    [plane("y", "(x-1)^2 + y^2 <= 1", "(x+1)^2 + y^2 <= 1"), [0, 0], { rays: [], lines: [] }],
    [plane("-x", "y <= (1-x)^3", "y >= 0"), [1, 0], { rays: [[-1, 0]], lines: [] }],
    [plane("x", "x^2 <= 0"), [0, 2], { rays: [], lines: [[0, 1]] }],
  ]) {
    const { isKktPoint, qualifications, slater } = at(problem, x);
    assert.deepEqual([isKktPoint, qualifications.abadie], [false, "fails"], problem.constraints[0]);
    assertNear(qualifications.tangentCone.rays, tangent.rays);
    assertNear(qualifications.tangentCone.lines, tangent.lines);
    assert.notEqual(slater, "holds");
  }
  const cross = at(plane("x", "x y = 0"), [0, 0]).qualifications;
  assert.deepEqual([cross.abadie, cross.tangentCone], ["fails", null]);
  assert.equal(at(plane("x", "y <= x^2", "y >= 0"), [0, 0]).qualifications.abadie, "holds");
});

test("the second-order test looks only along the critical cone", () => {
  const verdict = (problem) => at(problem, [0, 0]).secondOrder.verdict;
  assert.equal(verdict(plane("x^2 + y^2 + 4x y", "x >= 0", "y >= 0")), "strict-minimum");
  assert.equal(verdict(plane("x^2 + y^2 - 4x y", "x >= 0", "y >= 0")), "not-minimum");
  assert.equal(verdict(plane("y - x^2", "y >= 2x^2")), "strict-minimum");
  assert.equal(verdict(plane("y - 3x^2", "y >= 2x^2")), "not-minimum");
  assert.equal(verdict(plane("y + x^3", "y >= 0")), "undecided");
  assert.equal(verdict(plane("x^2 + y^2 - abs(x)")), "undecided");
});

test("convexity is proved by rules, and never wrongly", () => {
  const curvature = (objective) => at(plane(objective), [0.7, 0.4]).curvature.objective;
  const expected = {
    affine: ["3x - y/2 + 1", "(x + 1)^2 - x^2"],
    convex: [
      "x^2 - x y + y^2 + e^x",
      "log(e^x + e^(2y))",
      "sqrt(x^2 + y^2 + 1)",
      "x log(x) - log(y)",
      "(x - y)^4",
      "max(abs(x), y^2)",
      "1/sqrt(x)",
      "2^x",
      "(x^2 + 1)^3",
    ],
    concave: ["sqrt(x) + log(1 - y^2)", "min(x, -y^2)", "-2x log(x)"],
    undecided: [
      "x y",
      "x^3",
      "1/x",
      "x^-2",
      "x^2 - 1e-15y^2",
      "(x^2 - 1)^2",
      "sqrt(x^2 - 0.1)",
      "abs(log(x))",
      "exp(-x^2)",
      "sqrt(abs(x))",
      "sin(x)",
    ],
  };
  for (const [name, formulas] of Object.entries(expected)) {
    for (const formula of formulas) assert.equal(curvature(formula), name, formula);
  }
});

test("the enumeration says what became of each active set", () => {
  const result = enumerate(line("(x - 2)^2", "x >= 0", "x <= 1"));
  assert.ok(result.complete);
  assert.deepEqual(
    result.cases.map(({ active, candidates }) => [active, candidates[0].outcome, candidates[0].culprits]),
    [
      [[], "infeasible", [1]],
      [[0], "negative-multiplier", [0]],
      [[1], "kkt-point", []],
    ],
  );
});

test("all KKT points are found at any scale", () => {
  const r = Math.SQRT1_2;
  for (const k of ["1", "1e6", "1e-6"]) {
    for (const [problem, points] of [
      [line(`-${k} x^2`, "x >= -1", "1e6 x <= 2e6"), [[-1], [0], [2]]],
      [
        plane(`${k} x y`, "x^2 + y^2 <= 1"),
        [
          [-r, r],
          [0, 0],
          [r, -r],
        ],
      ],
      [
        plane("x y", `${k} (x^2 + y^2 - 1) = 0`),
        [
          [-r, -r],
          [-r, r],
          [r, -r],
          [r, r],
        ],
      ],
      [plane(`${k} (x^4 + (y - 1)^2)`, "x <= 5"), [[0, 1]]],
      [plane(`${k} ((x - 1)^4 + y^2)`), [[1, 0]]],
      [plane(`-${k} (log(x) + 2log(y))`, "x + y <= 3"), [[1, 2]]],
      [line(`${k} x`, "x^2 <= 0"), []],
      [plane(`${k} y`, "(x-1)^2 + y^2 <= 1", "(x+1)^2 + y^2 <= 1"), []],
      [plane(`-${k} x`, "y <= (1-x)^3", "y >= 0"), []],
      [plane(`${k} (exp(-x) + y^2)`), []],
    ]) {
      const found = enumerate(problem).points;
      assert.equal(found.length, points.length, JSON.stringify([problem, found.map((p) => p.x)]));
      assertNear(sorted(found.map((p) => p.x)), points, 1e-7);
      assert.ok(found.every((p) => p.isolated));
    }
  }
});

test("a continuum of KKT points is marked", () => {
  for (const problem of [plane("x + y", "x + y >= 1", "x >= 3"), plane("-x^2 - y^2", "x^2 + y^2 <= 1")]) {
    assert.equal(enumerate(problem).points[0].isolated, false);
  }
  const edge = enumerate(plane("-x - y", "x + y <= 4", "x >= 0", "y >= 0")).points;
  assert.ok(edge.length >= 2 && edge.every((p) => !p.isolated));
  assert.ok(enumerate(plane("x", "x >= 0", "y <= x", "y >= -x")).points.every((p) => p.isolated));
});

test("the enumeration's best point is the minimum that the interior-point method finds", () => {
  const small = fc.integer({ min: -3, max: 3 });
  const rows = fc.array(fc.tuple(small, small, fc.integer({ min: 0, max: 3 })), { minLength: 1, maxLength: 4 });
  const property = fc.property(rows, small, small, fc.integer({ min: 0, max: 2 }), (A, a, b, p) => {
    const qp = sp.solve({
      kind: "qp",
      P: [
        [2 * p, 0],
        [0, 0],
      ],
      q: [a, b],
      A: A.map((r) => r.slice(0, 2)),
      upper: A.map((r) => r[2]),
    });
    const found = enumerate(plane(`${p}x^2 + (${a})x + (${b})y`, ...A.map(([u, v, w]) => `(${u})x + (${v})y <= ${w}`)));
    assert.ok(found.complete);
    assert.equal(found.status, qp.status === "solved" ? "solved" : "no_solution");
    for (const point of found.points) assertNear(point.objective, qp.objective, 1e-6);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("bad input is named, and an undefined point is reported", () => {
  assertRejects({ kind: "kkt", ...ellipse, x: [1] }, "x", /2/);
  assertRejects({ kind: "kkt", ...ellipse, x: [1, 1], multipliers: [1] }, "multipliers", /2/);
  assertRejects({ kind: "kkt", ...ellipse, x: [1, 1], activityTolerance: -1 }, "activityTolerance", /at least 0/);
  const many = Array.from({ length: 50 }, (_, i) => `x^2 + y <= ${i}`);
  assertRejects({ kind: "kkt-points", ...plane("x", ...many) }, "constraints", /too many/);
  assert.equal(at(line("log(x)", "x <= 1"), [-1]).status, "no_solution");
  assert.equal(at(line("x^2"), [0]).global, true);
});

test("snapping reaches the tip of a cusp", () => {
  const cusp = { kind: "kkt", variables: ["x", "y"], objective: "x", constraints: ["y <= x^3", "y >= 0"] };
  const snapped = sp.solve({ ...cusp, x: [0.02, 0.01], activityTolerance: 0.05, snap: true });
  assert.deepEqual(snapped.x, [0, 0]);
});

test("ground that is level only by rounding holds no KKT point, but a true valley floor does", () => {
  const pointsOf = (objective, constraints) =>
    sp.solve({ kind: "kkt-points", variables: ["x", "y"], objective, constraints }).points;
  assert.deepEqual(pointsOf("log(1 + exp(x)) + y^2", []), []);
  assert.deepEqual(pointsOf("tanh(x) + y", ["y >= 0"]), []);
  const floor = pointsOf("exp(x) - x", []);
  assert.deepEqual(
    floor.map(({ isolated }) => isolated),
    [false],
  );
  assertNear(floor[0].x[0], 0, 1e-9);
});

test("Slater's condition fails for an equality that is not affine", () => {
  assert.equal(at(plane("x + y", "x^2 + y^2 = 2"), [-1, -1]).slater, "fails");
});
