// The kinds behind the lessons on gradient descent, Newton's method and stochastic gradient descent.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const bowl = { variables: ["x", "y"], objective: "x^2 + 4y^2", start: [4, 1] };
const descent = { kind: "gradient-descent", ...bowl, step: 0.2 };
const flow = { kind: "gradient-flow", ...bowl, times: [0, 1] };
const linear = { kind: "conjugate-gradient", A: { rows: 2, cols: 2, data: [2, 1, 1, 2] }, b: [3, 0] };
const sgd = { kind: "stochastic-gradient", variables: ["x"], terms: ["x^2/2", "(x - 2)^2/2"], step: 0.4 };
const newton = (objective, start) => sp.solve({ kind: "newton-step", variables: ["x", "y"], objective, start });

test("gradient descent reports a quadratic's constants and rates", () => {
  const { status, constants, boundsHold } = sp.solve(descent);
  assert.deepEqual([status, boundsHold, constants.convexity], ["solved", true, "strongly-convex"]);
  const { L, mu, stepLimit, bestStep, bestRate, rate } = constants;
  assertNear([L, mu, stepLimit, bestStep, bestRate, rate], [8, 2, 0.25, 0.2, 0.6, 0.6]);
});

test("a quadratic's computed constants are never refuted by rounding", () => {
  for (const objective of ["(x - 1000)^2 + 3(y + 1/3)^2 + 7", "(x + 3y - 1)^2", "x^2 + x y + y^2", "x^2 + y^2", "5"]) {
    for (const step of [0.01, 0.1, 0.5, 3]) {
      assert.equal(
        sp.solve({ ...descent, objective, step, iterations: 2000 }).boundsHold,
        true,
        `${objective}, ${step}`,
      );
    }
  }
});

test("gradient descent claims nothing that it does not know", () => {
  const { constants, trace } = sp.solve({ ...descent, objective: "x^4 + y^2", step: 0.01, iterations: 1, trace: true });
  assert.deepEqual([constants, trace[1].gap, trace[1].bounds.smooth], [undefined, null, Infinity]);
  assert.equal(sp.solve({ ...descent, objective: "x - log(x) + y^2", step: 9 }).status, "diverged");
  assert.equal(sp.solve({ ...descent, objective: "e^x + y^2" }).status, "limit");
  assert.equal(sp.solve({ ...descent, step: 1e308 }).status, "diverged");
});

test("gradient flow follows the exponentials, and stops at the edge of the domain", () => {
  assertNear(sp.solve(flow).x[1], [4 * Math.exp(-2), Math.exp(-8)], 1e-8);
  assertNear(sp.solve({ ...flow, times: [3] }).x, [[4, 1]]);
  const cut = sp.solve({ ...flow, objective: "log(x) + y^2", times: [0, 6, 9] });
  assert.equal(cut.status, "diverged");
  assertNear(cut.times, [0, 6]);
});

test("Newton's model is the Taylor polynomial, and its shape is named", () => {
  const { model, x, predicted } = newton("x^2 + x y + 2y^2 - 7x", [-1.5, 1e-7]);
  assertNear([x, predicted], [[4, -1], -14]);
  assertNear(sp.solve({ kind: "differentiate", variables: ["x", "y"], expression: model, at: [2, 3] }).value, 14);
  const shapes = ["x^2 + y^2", "-x^2 - y^2", "x y", "x^2"].map((f) => newton(f, [1, 1]).shape);
  assert.deepEqual(shapes, ["minimum", "maximum", "saddle", "singular"]);
  assert.equal(newton("x^2 + y", [1, 1]).status, "no_solution");
});

test("conjugate gradients solve a system, or say why not", () => {
  const { status, x, iterations } = sp.solve(linear);
  assert.deepEqual([status, iterations], ["solved", 2]);
  assertNear(x, [2, -1]);
  assert.equal(sp.solve({ ...linear, maxIterations: 1 }).status, "limit");
  assert.equal(sp.solve({ ...linear, b: [0, 0] }).iterations, 0);
  assert.equal(sp.solve({ ...linear, A: [[0]], b: [1] }).status, "unbounded");
});

test("a stochastic run depends only on the seed and its number", () => {
  const ends = (more) => sp.solve({ ...sgd, ...more }).ends;
  assert.deepEqual(ends({ runs: 5 }).slice(0, 2), ends({ runs: 2 }));
  assert.notDeepEqual(ends({ seed: 1 }), ends({ seed: 2 }));
  assertNear(sp.solve(sgd).floor, 0.25);
});

test("stochastic runs that fail say so", () => {
  const { status, floor } = sp.solve({ ...sgd, step: 5 });
  assert.deepEqual([status, floor], ["diverged", Infinity]);
  assert.equal(sp.solve({ ...sgd, terms: ["x - log(x)"], start: [4], step: 9 }).status, "diverged");
  const { minimizer, stages } = sp.solve({ ...sgd, terms: ["x", "2x"] });
  assert.deepEqual([minimizer, stages[1].meanSquaredError], [undefined, undefined]);
});

test("bad input names its field", () => {
  assertRejects({ ...descent, step: undefined }, "step", /missing/);
  assertRejects({ ...descent, step: -1 }, "step", /positive/);
  assertRejects({ ...descent, step: { beta: 1, power: -1 } }, "step", /at least 0/);
  assertRejects({ ...descent, step: { beta: 1, delta: 1e-9, power: 99 } }, "step", /too large/);
  assertRejects({ ...descent, constants: { L: 1 } }, "constants", /minimum/);
  assertRejects({ ...descent, constants: { L: 1, mu: 2, minimum: 0 } }, "constants", /at most L/);
  assertRejects({ ...descent, objective: "log(-x)" }, "start", /defined/);
  assertRejects({ ...flow, times: [1, 0] }, "times", /ascending/);
  assertRejects({ ...flow, times: [] }, "times", /times/);
  assertRejects({ kind: "newton-step", ...bowl, start: [1] }, "start", /2/);
  assertRejects({ ...linear, A: { rows: 2, cols: 2, data: [1, 2, 3, 4] } }, "A", /symmetric/);
  assertRejects({ ...linear, b: [1] }, "b", /2/);
  assertRejects({ ...sgd, terms: [] }, "terms", /1 to 1000/);
  assertRejects({ ...sgd, terms: ["z"] }, "terms", /z/);
  assertRejects({ ...sgd, terms: ["log(x)"] }, "start", /defined/);
  assertRejects({ ...sgd, batch: 3, replacement: false }, "batch", /2/);
  assertRejects({ ...sgd, runs: 10000, iterations: 10000 }, "iterations", /million/);
});
