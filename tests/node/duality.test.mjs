import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const plane = (objective, ...constraints) => ({ variables: ["x", "y"], objective, constraints });
const line = (objective, ...constraints) => ({ variables: ["x"], objective, constraints });
const d = (problem, multipliers) => sp.solve({ kind: "dual-function", ...problem, multipliers }).points;
const duality = (problem) => sp.solve({ kind: "duality", ...problem });
const small = fc.integer({ min: -3, max: 3 });
const dot = (u, v) => u.reduce((sum, entry, i) => sum + entry * v[i], 0);

test("dual functions match their closed forms", () => {
  const lambdas = [0.5, 1, 3];
  for (const [problem, formula, evidence] of [
    [line("x^2", "x >= 1"), (l) => l - (l * l) / 4, "exact"],
    [line("x", "x^2 <= 0"), (l) => -1 / (4 * l), "exact"],
    [line("e^x", "x >= 0"), (l) => l - l * Math.log(l), "convex"],
    [line("x log(x)", "x <= 1"), (l) => -Math.exp(-1 - l) - l, "convex"],
    [line("x^2 + abs(x)", "x >= 1"), (l) => l - Math.max(0, l - 1) ** 2 / 4, "convex"],
    [line("x^4 - 8x^2", "x^2 <= 1"), (l) => -((8 - l) ** 2) / 4 - l, "sampled"],
  ]) {
    const points = d(problem, lambdas);
    assertNear(
      points.map((p) => p.value),
      lambdas.map(formula),
      1e-7,
    );
    assert.deepEqual(
      points.map((p) => p.evidence),
      [evidence, evidence, evidence],
    );
  }
});

test("the dual function is −∞ off its domain", () => {
  const values = (problem, multipliers) => d(problem, multipliers).map((p) => p.value);
  assert.deepEqual(
    values(plane("x + 2y", "x >= 1", "y >= 1"), [
      [1, 2],
      [1, 2.001],
    ]),
    [3, -Infinity],
  );
  assert.deepEqual(values(plane("-x^2 - y^2", "x^2 + y^2 <= 1"), [0.999, 1, 2]), [-Infinity, -1, -2]);
  assert.deepEqual(values(plane("1e9 x^2 + y", "y >= 0"), [1, 0.999]), [0, -Infinity]);
  assert.deepEqual(values(line("x^3", "x >= 0"), [1]), [-Infinity]);
  assert.deepEqual(values(line("e^x", "x <= 0"), [1]), [-Infinity]);
  assert.deepEqual(values(line("1/x", "x >= 1"), [0]), [-Infinity]);
  assert.equal(d(line("x^2", "x >= 1"), [-1])[0].isBound, false);
});

test("weak duality holds for any quadratic problem", () => {
  const weight = fc.integer({ min: 0, max: 6 });
  const property = fc.property(
    fc.array(small, { minLength: 6, maxLength: 6 }),
    weight,
    weight,
    ([a, b, c, e, x, y], l, m) => {
      const problem = plane(
        `(${a})x^2 + (${b})x y + (${c})y^2 + (${e})x`,
        `x^2 + y^2 <= ${x * x + y * y + 1}`,
        `x - y <= ${x - y}`,
      );
      assert.ok(d(problem, [l, m])[0].value <= a * x * x + b * x * y + c * y * y + e * x + 1e-9);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("a convex problem with a Slater point has a saddle point", () => {
  const result = duality({
    ...plane("-x - y", "x^2 + 2y^2 <= 3", "x <= 1"),
    ranges: [
      [0, 1],
      [2, 2],
    ],
    counts: [2, 1],
  });
  assert.deepEqual([result.status, result.gap, result.saddlePoint, result.primal.global], ["solved", 0, true, true]);
  assertNear([result.dual.value, ...result.dual.multipliers], [-2, 1 / 4, 1 / 2], 1e-7);
  assertNear(
    [result.image.f, ...result.image.g],
    [
      [-2, -3],
      [5, 6],
      [-1, 0],
    ],
  );
  const { multipliers, gradient } = result.wolfe;
  for (const { text } of gradient) {
    const slope = sp.solve({
      kind: "differentiate",
      variables: ["x", "y", ...multipliers],
      expression: text,
      at: [1, 1, 1 / 4, 1 / 2],
    });
    assertNear(slope.value, 0);
  }
});

test("−x² on [0, 1] has the dual value −∞, and −‖x‖² on the disc has no gap", () => {
  const interval = duality(line("-x^2", "x >= 0", "x <= 1"));
  assertNear(interval.primal.value, -1);
  assert.deepEqual([interval.dual.status, interval.dual.value, interval.gap], ["infeasible", -Infinity, Infinity]);
  const disc = duality(plane("-x^2 - y^2", "x^2 + y^2 <= 1"));
  assert.deepEqual([disc.convex, disc.gap, disc.primal.global], [false, 0, true]);
  assertNear(disc.dual.multipliers, [1], 1e-7);
});

test("min x subject to x² ≤ 0 has no gap and no dual optimum", () => {
  const result = duality(line("x", "x^2 <= 0"));
  assert.deepEqual([result.dual.status, result.saddlePoint], ["no_solution", false]);
  assertNear(result.dual.value, 0, 1e-5);
  assert.equal(duality(line("-sqrt(x)", "x <= 0")).saddlePoint, false);
});

test("a gap is measured at any scale", () => {
  for (const k of [1, 1e6, 1e-6]) {
    // The dual sees the convex hull: of x = ±1 in the first, and of the double well in the second.
    const integer = duality(line(`${k} x`, "x^2 = 1", "x >= -1/2"));
    assertNear([integer.primal.value / k, integer.dual.value / k], [1, -1 / 2], 1e-5);
    const well = duality(line(`${k} (x^2 - 1)^2`, "x = 0"));
    assertNear([well.gap / k, well.dual.value / k], [1, 0], 1e-5);
    assert.deepEqual([integer.status, well.status, well.dual.evidence], ["solved", "solved", "sampled"]);
  }
});

test("infeasible and unbounded problems keep weak duality", () => {
  const unbounded = duality(line("x", "x <= 0"));
  assert.deepEqual([unbounded.status, unbounded.dual.value], ["unbounded", -Infinity]);
  const infeasible = duality(line("x^2", "x <= 0", "x >= 1"));
  assert.deepEqual(
    [infeasible.status, infeasible.primal.value, infeasible.dual.status],
    ["infeasible", Infinity, "no_solution"],
  );
});

test("the dual of a linear or quadratic program has minus its value", () => {
  const vector = fc.array(small, { minLength: 3, maxLength: 3 });
  const property = fc.property(vector, vector, vector, vector, fc.boolean(), (q, a, b, p, isLinear) => {
    const P = isLinear ? undefined : p.map((u) => p.map((v) => u * v));
    const primal = {
      P,
      q,
      constant: 2,
      A: [a, b],
      lower: [-1, 0],
      upper: [2, 0],
      xLower: [-1, null, 0],
      xUpper: [3, 4, null],
    };
    const solution = sp.solve({ kind: "qp", ...primal });
    const dual = sp.solve(sp.solve({ kind: "qp-dual", ...primal }).problem);
    assert.equal(dual.status, solution.status === "solved" ? "solved" : "infeasible");
    if (dual.status === "solved") assertNear(dual.objective, -solution.objective, 1e-6);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a conic program finds the distance to a plane, and so does its dual", () => {
  const result = sp.solve({
    kind: "conic",
    c: [1, 0, 0],
    A: [[0, 3, 4]],
    b: [10],
    cones: [{ type: "second-order", size: 3 }],
  });
  assert.equal(result.status, "solved");
  assertNear([result.x, result.y, result.s], [[2, 1.2, 1.6], [0.2], [1, -0.6, -0.8]], 1e-6);
  assertNear(sp.solve(result.dual).objective, -2, 1e-6);
});

test("conic programs built round a complementary pair have its value", () => {
  const cones = [
    { type: "free", size: 1 },
    { type: "orthant", size: 2 },
    { type: "second-order", size: 3 },
  ];
  const [x, s] = [
    [-2, 1, 0, 5, 3, 4],
    [0, 0, 2, 5, -3, -4],
  ];
  const rows = fc.array(fc.array(small, { minLength: 6, maxLength: 6 }), { minLength: 1, maxLength: 5 });
  const property = fc.property(rows, fc.constantFrom(1, 1e6, 1e-6), (A, k) => {
    const c = s.map((entry, j) => k * (entry + A.reduce((sum, row) => sum + row[j], 0)));
    const result = sp.solve({ kind: "conic", c, A, b: A.map((row) => dot(row, x)), cones });
    assert.equal(result.status, "solved");
    assertNear([result.objective / k, result.gap / k], [dot(c, x) / k, 0], 1e-4);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a conic program without a solution has a certificate", () => {
  const cones = [{ type: "second-order", size: 2 }];
  const infeasible = sp.solve({
    kind: "conic",
    c: [1, 0],
    A: [
      [1, 0],
      [0, 1],
    ],
    b: [1, 2],
    cones,
  });
  const y = infeasible.certificate;
  assert.ok(infeasible.status === "infeasible" && -y[0] >= Math.abs(y[1]) - 1e-7);
  assertNear(dot(y, [1, 2]), 1);
  const unbounded = sp.solve({ kind: "conic", c: [1, 2], cones });
  assert.equal(unbounded.status, "unbounded");
  assertNear(dot(unbounded.certificate, [1, 2]), -1);
});

test("bad input is named", () => {
  assertRejects(
    { kind: "dual-function", ...plane("x", "x >= 0", "y >= 0"), multipliers: [1, 2, 3] },
    "multipliers",
    /2/,
  );
  assertRejects({ kind: "dual-function", ...line("x"), multipliers: [] }, "constraints", /at least one/);
  assertRejects({ kind: "duality", ...line("x^2"), ranges: [[0, 1]] }, "counts", /1 count/);
  assertRejects({ kind: "conic", c: [1, 2], cones: [{ type: "orthant", size: 3 }] }, "cones", /add up to 2/);
  assertRejects({ kind: "conic", c: [1], A: [[1]], cones: [{ type: "orthant", size: 1 }] }, "b", /missing/);
  assertRejects({ kind: "qp-dual", q: [1] }, "q", /no variables/);
});
