// The numbers in exercises/controllability/lesson.md, and the claims of its lab's presets.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const A = [
  [0, 1],
  [2, -1],
];

test("the example's Kalman matrix, and the two ways to lose control", () => {
  for (const a of [-3, 0, 0.5, 2]) {
    const { kalman, controllable } = sp.solve({ kind: "controllability", A, B: [1, a] });
    assertNear(kalman, [
      [1, a],
      [a, 2 - a],
    ]);
    assert.ok(controllable);
  }
  for (const [a, witness, mode, stabilizable] of [
    [1, [1, -1], -2, true],
    [-2, [2, 1], 1, false],
  ]) {
    const result = sp.solve({ kind: "controllability", A, B: [1, a] });
    const [p] = result.witnesses;
    assertNear(p[1] / p[0], witness[1] / witness[0]);
    assertNear(
      result.uncontrollableModes.map(({ re }) => re),
      [mode],
    );
    assert.equal(result.stabilizable, stabilizable);
  }
});

test("the diagonal system of the warning is controllable", () => {
  const modes = Array.from({ length: 20 }, (_, i) => i + 1);
  const diagonal = modes.map((i) => modes.map((j) => (i === j ? i : 0)));
  assert.equal(sp.solve({ kind: "controllability", A: diagonal, B: modes.map(() => 1) }).rank, 20);
});

test("the normal form, and the gain that puts both poles at −1", () => {
  const { T, companion } = sp.solve({ kind: "brunovsky", A, B: [1, 0] });
  assertNear(T, [
    [0, 0.5],
    [1, -0.5],
  ]);
  assertNear(companion.A[1], [2, -1]);
  assertNear(sp.solve({ kind: "closed-loop", A, B: [1, 0], K: [[1, 1]] }).A, [
    [-1, 0],
    [2, -1],
  ]);
});

test("the chains of the system with two inputs", () => {
  const form = (corner) =>
    sp.solve({
      kind: "brunovsky",
      A: [
        [0, 1, 0, corner],
        [0, 0, 1, 0],
        [1, 0, 0, 1],
        [1, 0, 0, 0],
      ],
      B: [
        [0, 0],
        [0, 0],
        [1, 0],
        [0, 1],
      ],
    });
  assert.deepEqual(form(0).indices, [3, 1]);
  assertNear(form(0).K, [
    [1, 0, 0, 1],
    [1, 0, 0, 0],
  ]);
  assert.deepEqual(form(1).indices, [2, 2]);
});

test("the trolley's bang-bang input, and the oscillator's disc", () => {
  const reach = (drift, horizon, directions) =>
    sp.solve({
      kind: "reachable-set",
      A: [
        [0, 1],
        [drift, 0],
      ],
      B: [0, 1],
      horizon,
      directions,
    });
  const { support, points } = reach(0, 2, [[1, -1]]);
  assertNear(support, [1]);
  assertNear(points, [[1, 0]]);
  // The input is held over 2,048 intervals, so a switch between two of them costs the square of their length.
  assertNear(
    reach(-1, Math.PI, [
      [1, 0],
      [0.6, 0.8],
      [-0.8, 0.6],
    ]).support,
    [2, 2, 2],
    1e-5,
  );
});
