import assert from "node:assert/strict";
import { test } from "node:test";
import { uniform } from "../sized-problems.mjs";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const rows = (text) => text.split(";").map((row) => row.trim().split(" ").map(Number));
const square = rows("0 0; 2 2; 2 0; 1 1; 0 2; 1 0; 2 2");
const sorted = (points) => points.map((p) => p.map((x) => Math.round(x * 1e6) / 1e6 + 0)).sort();

test("a hull's extreme points, and where a point lies, at any scale", () => {
  for (const scale of [1e-9, 1, 1e9]) {
    const scaled = (point) => point.map((x) => x * scale);
    const at = (x) => sp.solve({ kind: "hull", points: square.map(scaled), x: scaled(x) });
    assert.deepEqual(at([1, 1]).extreme, [0, 2, 1, 4]);
    assert.equal(at([1, 0.5]).position, "interior");
    assert.equal(at([2, 0.5]).position, "boundary");
    assertNear(at([2, 0.5]).projection.hyperplane.normal, [1, 0]);
    assert.equal(at([5, 6]).position, "outside");
    assertNear(at([5, 6]).projection.distance / scale, 5);
  }
});

test("hulls that are apart, touch or overlap", () => {
  const against = (second) => sp.solve({ kind: "separation", first: square, second: rows(second) });
  assert.equal(against("3 1; 4 0").separation, "strict");
  assertNear(against("3 1; 4 0").hyperplane.offset, 2.5);
  assert.equal(against("2 1; 4 0; 4 3").separation, "weak");
  assert.equal(against("-1 1; 3 1").separation, "none");
});

test("the duals of a wedge, a half-plane and the plane", () => {
  const cone = (generators) => sp.solve({ kind: "cone", generators: rows(generators) });
  assert.deepEqual(sorted(cone("1 0; 3 4; 2 1").dual.rays), rows("0 1; 0.8 -0.6"));
  assert.deepEqual(sorted(cone("1 0; 3 4; 2 1").cone.rays), rows("0.6 0.8; 1 0"));
  assert.equal(cone("1 0; -1 0; 1 1").pointed, false);
  assertNear(cone("1 0; -1 0; 1 1").dual.rays, [[0, 1]]);
  assert.deepEqual(cone("1 0; -1 1; -1 -1").dual, { rays: [], lines: [] });
});

test("a polyhedron's vertices and recession cone; an empty one", () => {
  const found = sp.solve({ kind: "polyhedron", A: rows("-1 0; 0 -1; -1 -1"), b: [0, 0, -2], x: [0, 0] });
  assert.deepEqual(sorted(found.points), rows("0 2; 2 0"));
  assert.deepEqual(sorted(found.recession.rays), rows("0 1; 1 0"));
  assertNear(found.projection.point, [1, 1]);
  assert.equal(sp.solve({ kind: "polyhedron", A: rows("1 0; -1 0"), b: [0, -1] }).status, "infeasible");
});

test("a far, redundant inequality does not blur a small polyhedron", () => {
  const A = rows("-1 0; 0 -1; 1 1; 1 0");
  const found = sp.solve({ kind: "polyhedron", A, b: [0, 0, 1, 1e12] });
  assert.deepEqual(sorted(found.points), rows("0 0; 0 1; 1 0"));
  assert.equal(sp.solve({ kind: "polyhedron", A, b: [0, 0, -1, 1e12] }).status, "infeasible");
});

test("projections on balls, and a ball that is not convex", () => {
  const ball = (p) => sp.solve({ kind: "norm-ball", p, x: [3, -4], radius: 2 });
  assertNear(ball(1).projection.point, [0.5, -1.5]);
  assertNear(ball(2).projection.point, [1.2, -1.6]);
  assertNear(ball(Infinity).projection.point, [2, -2]);
  assertNear(ball(3).dualOrder, 1.5);
  assert.equal(ball(0.5).convex, false);
});

test("bad input names its field", () => {
  assertRejects({ kind: "hull", points: [] }, "points", /./);
  assertRejects({ kind: "hull", points: square, x: [1] }, "x", /2/);
  assertRejects({ kind: "hull", points: [[1e200, 0]] }, "points", /Rescale/);
  assertRejects({ kind: "separation", first: square, second: [[1, 2, 3]] }, "second", /2/);
  assertRejects({ kind: "cone", generators: [[Number.NaN, 1]] }, "generators", /./);
  assertRejects({ kind: "polyhedron", A: square, b: [1] }, "b", /7/);
  assertRejects({ kind: "norm-ball", p: 0, x: [1] }, "p", /positive/);
  assertRejects({ kind: "norm-ball", x: [] }, "x", /./);
});

test("many points are separated by the widest slab", () => {
  for (const [n, shift] of [
    [2, 0],
    [2, 3],
    [5, 1],
    [5, 2.5],
    [20, 0],
    [20, 0.5],
    [20, 3],
  ]) {
    const first = uniform(150, n);
    const second = uniform(140, n, 2).map((q) => q.map((x, j) => x + (j < 3 ? shift : 0)));
    const found = sp.solve({ kind: "separation", first, second });
    assert.equal(found.status, "solved");
    const gap = found.second.point.map((x, j) => x - found.first.point[j]);
    assertNear(Math.hypot(...gap), found.distance);
    assert.equal(found.separation, found.distance > 0 ? "strict" : "none");
    if (!found.hyperplane) continue;
    // A slab as wide as the distance between two points of the hulls proves that they are nearest.
    const heights = (points) => points.map((p) => p.reduce((sum, x, j) => sum + x * found.hyperplane.normal[j], 0));
    assertNear(Math.min(...heights(second)) - Math.max(...heights(first)), found.distance);
  }
});

test("many points that only touch are separated weakly", () => {
  const half = (sign, seed) => [[0, 0, 0], ...uniform(99, 3, seed).map(([x, y, z]) => [x, y, sign * Math.max(z, 0)])];
  const found = sp.solve({ kind: "separation", first: half(-1, 1), second: half(1, 2) });
  assert.equal(found.separation, "weak");
  assertNear(found.hyperplane.normal, [0, 0, 1]);
});
