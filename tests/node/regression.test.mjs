import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const LOSSES = ["squares", "absolute", "largest", "huber"];
const small = fc.integer({ min: -5, max: 5 });
const samples = fc
  .array(fc.tuple(small, small), { minLength: 1, maxLength: 12 })
  .map((points) => ({ X: points.map(([x]) => x), y: points.map(([, y]) => y) }));
const always = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 150 });

test("every loss is solved on tied and repeated points, and its value scales with y", () => {
  always(samples, fc.integer({ min: 0, max: 5 }), fc.constantFrom(...LOSSES), ({ X, y }, degree, loss) => {
    const fit = (unit) => sp.solve({ kind: "regression", X, y: y.map((t) => t * unit), degree, loss, delta: unit });
    const [plain, scaled] = [fit(1), fit(1e-7)];
    assert.deepEqual([plain.status, scaled.status], ["solved", "solved"]);
    assert.equal(plain.rank, Math.min(degree + 1, new Set(X).size));
    assertNear(scaled.objective * (loss === "squares" || loss === "huber" ? 1e14 : 1e7), plain.objective, 1e-6);
  });
});

test("a plane is recovered, and a repeated coordinate is left out", () => {
  const X = [
    [0, 0, 0],
    [1, 1, 0],
    [0, 0, 1],
    [2, 2, 3],
  ];
  for (const loss of LOSSES) {
    const fit = sp.solve({ kind: "regression", X, y: [1, 3, 0, 2], loss, at: [[5, 5, 1]] });
    assertNear([...fit.coefficients, ...fit.predictions, fit.rank], [1, 2, 0, -1, 10, 3]);
  }
});

test("coefficients that cancel are not called solved, though the curve is right", () => {
  const X = Array.from({ length: 12 }, (_, i) => 2000 + i);
  const fit = sp.solve({ kind: "regression", X, y: X.map((x) => (x - 2005) ** 7), degree: 7, at: [2007.5] });
  assert.equal(fit.status, "inaccurate");
  assertNear(fit.predictions, [2.5 ** 7], 1e-7);
});

test("logistic regression on a line has a minimum exactly when it is penalised or the classes overlap", () => {
  const side = fc.array(small, { minLength: 1, maxLength: 5 });
  const settings = [fc.constantFrom("l1", "l2"), fc.constantFrom(0, 1e-4, 1, 50), fc.constantFrom(0, 300)];
  always(side, side, ...settings, (plus, minus, penalty, lambda, far) => {
    const X = [...plus, ...minus];
    const y = X.map((_, i) => (i < plus.length ? 1 : -1));
    const apart = Math.min(...plus) >= Math.max(...minus) || Math.max(...plus) <= Math.min(...minus);
    const { status } = sp.solve({ kind: "logistic", X, y, penalty, lambda, start: [far, -far] });
    assert.equal(status, lambda === 0 && apart && new Set(X).size > 1 ? "no_solution" : "solved");
  });
});

test("a constant coordinate gets no weight, however badly the others are scaled", () => {
  const X = Array.from({ length: 40 }, (_, i) => [1e5 * Math.sin(i), 1, 1e-4 * Math.cos(3 * i), Math.sin(7 * i)]);
  const y = X.map((_, i) => (i % 3 ? 1 : -1));
  for (const penalty of ["l1", "l2"]) {
    const { status, w } = sp.solve({ kind: "logistic", X, y, penalty, lambda: 0.3, start: [0, 0.1, 0, 0, 0] });
    assert.deepEqual([status, w[1]], ["solved", 0]);
  }
});

test("support vector regression closes its gap on tied and repeated points", () => {
  const settings = [
    fc.constantFrom("linear", "polynomial", "gaussian"),
    fc.constantFrom(0, 0.5, 2),
    fc.constantFrom(0.1, 100),
  ];
  always(samples, ...settings, (data, type, epsilon, C) => {
    const fit = sp.solve({ kind: "svr", ...data, kernel: { type }, epsilon, C, at: data.X, trace: true });
    assert.equal(fit.status, "solved");
    assertNear(fit.objective, fit.dualObjective, 1e-6);
    assertNear(
      fit.errors,
      data.y.map((y, i) => y - fit.predictions[i]),
      1e-7,
    );
    assert.ok(fit.trace.every((step) => step.objective <= fit.objective + 1e-6));
  });
});

test("bad input names its cause", () => {
  const data = { X: [0, 1], y: [1, -1] };
  assertRejects({ kind: "regression", X: [[0, 1]], y: [1], degree: 2 }, "degree", /several coordinates/);
  assertRejects({ kind: "regression", ...data, y: [1, 1e60] }, "y", /Rescale/);
  assertRejects({ kind: "logistic", ...data, y: [0, 1] }, "y", /labels 1 and −1/);
  assertRejects({ kind: "logistic", ...data, penalty: "l1" }, "lambda", /missing/);
  assertRejects({ kind: "svr", ...data, C: 1, epsilon: -1 }, "epsilon", /from 0/);
});
