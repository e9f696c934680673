import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const bowl = { kind: "minimize", variables: ["x", "y"], objective: "x^2 + 10y^2", start: [10, 1] };

test("one gradient step lands where it does by hand", () => {
  const oneStep = (lineSearch) => sp.solve({ ...bowl, method: "gradient", maxIterations: 1, lineSearch });
  assert.equal(oneStep({ rule: "exact" }).status, "limit");
  assertNear(oneStep({ rule: "exact" }).x, [90 / 11, -9 / 11], 1e-14);
  assertNear(oneStep({ rule: "armijo", c1: 0.1 }).x, [7.5, -1.5], 0);
});

test("a fixed step converges exactly when it is below 2/L", () => {
  const status = (initial) => sp.solve({ ...bowl, method: "gradient", lineSearch: { rule: "fixed", initial } }).status;
  assert.deepEqual([0.099, 0.1, 0.101].map(status), ["solved", "limit", "diverged"]);
});

test("trial steps may leave the domain", () => {
  for (const rule of ["armijo", "wolfe", "strong-wolfe", "exact"]) {
    const problem = { kind: "minimize", variables: ["x"], objective: "x log(x)", start: [2], method: "gradient" };
    const result = sp.solve({ ...problem, lineSearch: { rule, initial: 10 } });
    assert.equal(result.status, "solved");
    assertNear(result.x, [1 / Math.E], 2e-9);
  }
});

test("the trace runs from the start to the result", () => {
  for (const extra of [{}, { method: "bfgs" }, { method: "gradient" }, { constraints: ["x y >= 1"] }]) {
    const { trace, x, iterations } = sp.solve({ ...bowl, ...extra, trace: true });
    assert.equal(trace.length, iterations + 1);
    assert.deepEqual(trace[0].x, bowl.start);
    assert.deepEqual(trace.at(-1).x, x);
    for (const [k, { x: from, direction, step }] of trace.slice(0, -1).entries()) {
      assertNear(
        trace[k + 1].x,
        from.map((entry, i) => entry + step * direction[i]),
        1e-8,
      );
    }
  }
});

test("constraints are solved by SQP whatever the method, from zero by default", () => {
  const problem = { kind: "minimize", variables: ["x", "y"], objective: "-x - y", method: "bfgs" };
  const result = sp.solve({ ...problem, constraints: ["x^2 + 2y^2 <= 3", "1 >= x"] });
  assert.equal(result.method, "sqp");
  assertNear(
    [result.x, result.multipliers],
    [
      [1, 1],
      [0.25, 0.5],
    ],
    1e-14,
  );
});

test("a planted KKT point of a convex problem is found at every scale", () => {
  const variables = ["x", "y", "z", "w"];
  const vector = (size) => fc.array(fc.integer({ min: -size, max: size }), { minLength: 4, maxLength: 4 });
  const scale = fc.integer({ min: -6, max: 6 }).map((power) => 10 ** power);
  const row = fc.record({ normal: vector(3), bend: vector(2), multiplier: fc.nat(3), slack: fc.nat(2), scale });
  const planted = fc.tuple(vector(3), vector(10), scale, fc.array(row, { minLength: 1, maxLength: 7 }));
  const isFound = ([solution, start, size, rows]) => {
    const shifted = variables.map((name, i) => `(${name} - (${solution[i]}))`);
    const linear = (a) => `(${a.map((entry, i) => `(${entry})*${shifted[i]}`).join(" + ")})`;
    // Every normal has a positive first entry, so Slater's condition holds.
    const normals = rows.map(({ normal }) => [1 + Math.abs(normal[0]), ...normal.slice(1)]);
    const constraints = rows.map(({ bend, multiplier, slack, scale }, j) => {
      const curved = linear([0, ...bend.slice(1)]);
      return `${scale}*(${linear(normals[j])} + ${curved}^2 - ${multiplier > 0 ? 0 : slack}) <= 0`;
    });
    const pull = rows.map(({ multiplier }, j) => `${multiplier}*${linear(normals[j])}`).join(" - ");
    const objective = `7 + ${size}*(${shifted.map((u) => `cosh(${u})`).join(" + ")} - ${pull})`;
    const result = sp.solve({ kind: "minimize", variables, objective, constraints, start });
    assert.equal(result.status, "solved");
    assertNear(result.x, solution, 1e-11);
    const force = (weight) => variables.map((_, i) => normals.reduce((sum, a, j) => sum + weight(j) * a[i], 0));
    assertNear(
      force((j) => (result.multipliers[j] * rows[j].scale) / size),
      force((j) => rows[j].multiplier),
    );
  };
  fc.assert(fc.property(planted, isFound), { seed: 1, numRuns: 200 });
});

test("bad input names its field", () => {
  assertRejects({ ...bowl, objective: "x + z" }, "objective", /z/);
  assertRejects({ ...bowl, start: [1] }, "start", /2/);
  assertRejects({ ...bowl, method: "bgfs" }, "method", /bfgs/);
  assertRejects({ ...bowl, maxIterations: -1 }, "maxIterations", /0/);
  assertRejects({ ...bowl, lineSearch: { c1: 0.5, c2: 0.4 } }, "lineSearch", /greater than c1/);
  assertRejects({ ...bowl, lineSearch: { shrink: 1 } }, "lineSearch", /shrink/);
  assertRejects({ ...bowl, lineSearch: "wolfe" }, "lineSearch", /object/);
  assertRejects({ ...bowl, objective: "log(-x)", method: "gradient" }, "start", /defined/);
  assertRejects({ ...bowl, objective: "sqrt(-1 - x^2)" }, "start", /no such point/);
});

test("a pole is never a minimum", () => {
  for (const objective of ["-1/x^2", "log(x^2 + y^2)", "-1/(x^2 + y^2)", "1/x", "log(abs(x - 0.5))"]) {
    for (const constraints of [[], ["x <= 5"]]) {
      const { status } = sp.solve({ ...bowl, objective, constraints, start: [-1, 2] });
      assert.ok(["unbounded", "inaccurate", "diverged"].includes(status), `${objective}: ${status}`);
    }
  }
});
