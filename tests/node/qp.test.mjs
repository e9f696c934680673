import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const qp = (problem) => sp.solve({ kind: "qp", ...problem });
const dot = (a, b) => a.reduce((sum, entry, k) => sum + entry * b[k], 0);
const rows = (text) => text.split(";").map((row) => row.trim().split(" ").map(Number));

const production = { q: [-3, -5], A: rows("1 0; 0 2; 3 2"), upper: [4, 12, 18], xLower: [0, 0] };

test("a linear program comes with its prices, residuals and trace", () => {
  const result = qp({ ...production, constant: "1/2", trace: true });
  assert.equal(result.status, "solved");
  assertNear([result.x, result.y, result.z, result.objective], [[2, 6], [0, 1.5, 1], [0, 0], -35.5], 1e-13);
  assertNear(Object.values(result.residuals), [0, 0, 0], 1e-14);
  assert.equal(result.certificate, undefined);
  assert.deepEqual(result.trace.at(-1).x, result.x);
  assert.ok(result.trace[0].mu > 1e6 * result.trace.at(-2).mu);
});

test("the iteration limit is reported", () => {
  const { status, iterations } = qp({ ...production, maxIterations: 1 });
  assert.deepEqual([status, iterations], ["limit", 1]);
});

test("degenerate shapes are solved", () => {
  const identity = rows("1 0; 0 1");
  for (const [problem, x] of [
    [{ P: identity, q: [1, -2] }, [-1, 2]],
    [{ P: identity, q: [1, -2], A: [], lower: [], upper: [] }, [-1, 2]],
    [{ P: identity, q: [1, -2], A: rows("0 0; 1 1"), lower: [-1, null] }, [-1, 2]],
    [{ P: identity, q: [0, 0], A: rows("1 1; 2 2; 1 1"), lower: [2, 4, 2], upper: [2, 4, 2] }, [1, 1]],
    [{ q: [1, -1], xLower: [3, null], xUpper: [null, 4] }, [3, 4]],
    [{ q: [1, 1], A: [[1, 1]], upper: [3], xLower: [1, 2], xUpper: [1, 2] }, [1, 2]],
    [{ q: [0] }, [0]],
  ]) {
    const result = qp(problem);
    assert.equal(result.status, "solved", JSON.stringify(problem));
    assertNear(result.x, x, 1e-13);
  }
});

test("plain contradictions are infeasible", () => {
  for (const problem of [
    { q: [1], xLower: [2], xUpper: [1] },
    { q: [1], xLower: [Infinity] },
    { q: [1], A: [[1]], lower: [2], upper: [1] },
    { q: [1], A: [[0]], lower: [1e-6] },
    { q: [1], A: [[1]], lower: [2], xLower: [1], xUpper: [1] },
  ]) {
    assert.equal(qp(problem).status, "infeasible", JSON.stringify(problem));
  }
});

test("every small problem is settled, with a proof", () => {
  const entry = fc.integer({ min: -3, max: 3 });
  const triple = fc.tuple(entry, entry, entry);
  const problems = fc.tuple(
    fc.array(triple, { maxLength: 2 }),
    triple,
    fc.array(fc.tuple(triple, entry), { maxLength: 6 }),
  );
  const seen = new Set();
  const holds = ([root, q, constraints]) => {
    const P = q.map((_, i) => q.map((_, j) => root.reduce((sum, row) => sum + row[i] * row[j], 0)));
    const [A, upper] = [0, 1].map((k) => constraints.map((constraint) => constraint[k]));
    const timesA = (y) => q.map((_, j) => A.reduce((sum, row, i) => sum + row[j] * y[i], 0));
    const { status, x, y, certificate } = qp({ P, q, A, upper });
    seen.add(status);
    if (status === "infeasible") {
      assertNear(timesA(certificate.y), [0, 0, 0], 1e-8);
      return certificate.y.every((price) => price >= 0) && dot(certificate.y, upper) < -1e-6;
    }
    assert.ok(A.every((row, i) => dot(row, x) <= upper[i] + 1e-8));
    if (status === "unbounded") {
      const { ray } = certificate;
      assertNear(
        P.map((row) => dot(row, ray)),
        [0, 0, 0],
        1e-7,
      );
      return A.every((row) => dot(row, ray) <= 1e-8) && dot(q, ray) < -1e-6;
    }
    assertNear(
      timesA(y),
      P.map((row, j) => -dot(row, x) - q[j]),
      1e-10,
    );
    return y.every((price, i) => price === 0 || (price > 0 && Math.abs(dot(A[i], x) - upper[i]) < 1e-10));
  };
  fc.assert(fc.property(problems, holds), { seed: 1, numRuns: 1000 });
  assert.deepEqual([...seen].sort(), ["infeasible", "solved", "unbounded"]);
});

test("P must be symmetric and positive semidefinite, up to rounding", () => {
  const boxed = (P) => ({ kind: "qp", P: rows(P), q: [1, 1], xLower: [0, 0], xUpper: [1, 1] });
  assertRejects(boxed("1 1; 0 1"), "P", /symmetric.*\[0\]\[1\] is 1/);
  for (const P of ["1 2; 2 1", "0 1; 1 0", "1e6 0; 0 -1e-6", "-1e-20 0; 0 0", "1 1; 1 0.999"]) {
    assertRejects(boxed(P), "P", /semidefinite/);
  }
  for (const P of ["0 0; 0 0", "1 1; 1 1", "1 0; 0 -1e-17", "1 0.666667; 0.666667 0.444444"]) {
    assertNear(sp.solve(boxed(P)).x, [0, 0], 0);
  }
});

test("bad input names its field", () => {
  for (const [change, field, message] of [
    [{ q: [] }, "q", /empty/],
    [{ q: [1, Number.NaN] }, "q", /number/],
    [{ q: new Float64Array(200_001) }, "q", /200,000/],
    [{ P: [[1]] }, "P", /2 × 2/],
    [{ A: [[1, 2, 3]] }, "A", /2 columns/],
    [{ A: null }, "A", /xLower/],
    [{ upper: [1] }, "upper", /3 bounds/],
    [{ tolerance: 0 }, "tolerance", /between/],
  ]) {
    assertRejects({ kind: "qp", ...production, ...change }, field, message);
  }
});

test("extreme magnitudes give the right answer or none", () => {
  for (const scale of [1e-300, 1e-150, 1e150, 1e300]) {
    const { status, x } = qp({ ...production, q: [-3 * scale, -5 * scale] });
    if (status === "solved") assertNear(x, [2, 6]);
    else assert.match(status, /inaccurate|limit/);
  }
});
