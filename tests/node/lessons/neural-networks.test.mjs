// The numbers in exercises/neural-networks/lesson.md, and the many right answers to "weights for a graph".
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { parseExercise } from "saddlepoint/exercise";
import { assertNear, sp } from "../engine.mjs";

const example = {
  kind: "network",
  X: [[1, 2]],
  Y: [1],
  layers: [
    {
      W: [
        [1, 1],
        [1, -2],
      ],
      b: [-1, 1],
    },
    { W: [[2, 3]], b: [-1] },
  ],
};

test("the worked example's passes and step", () => {
  const { passes, loss, gradient } = sp.solve({ ...example, passes: true });
  assertNear(
    passes.map(({ z, a, delta }) => [z, a, delta].flat(2)),
    [
      [2, -2, 2, 0, 4, 0],
      [3, 3, 2],
    ],
  );
  assertNear(loss, 2);
  assertNear(
    gradient.map(({ W }) => W.flat()),
    [
      [4, 8, 0, 0],
      [4, 0],
    ],
  );
  assertNear(sp.solve({ ...example, optimizer: "gradient", rate: 0.01, steps: 1 }).outputs, [[2.43]], 0.005);
});

const file = new URL("../../../exercises/neural-networks/realise-a-graph.yaml", import.meta.url);
const exercise = parseExercise(readFileSync(file, "utf8"));

/** On [0, 6], the same function from neurons that face left, by max(0, z) = z + max(0, −z). */
function facingLeft({ b, v, c }) {
  const lastSlope = v[0] + v[1] + v[2];
  const end = c + v.reduce((sum, weight, j) => sum + weight * (6 + b[j]), 0);
  return { w: [-1, -1, -1], b: [6, -b[1], -b[2]], v: [-lastSlope, v[1], v[2]], c: end };
}

test("neurons may be reordered, rescaled, turned round and rounded, but not moved", () => {
  const scales = fc.array(fc.constantFrom(1, 2, 3, 7, 1 / 3, 1 / 7, 100), { minLength: 3, maxLength: 3 });
  const orders = fc.shuffledSubarray([0, 1, 2], { minLength: 3 });
  const accepted = fc.property(fc.nat(1000), scales, orders, fc.boolean(), (seed, k, order, turned) => {
    const variant = sp.variant(exercise, seed);
    const read = ({ answer, shape }) => sp.read(answer.text, shape).value;
    const key = Object.fromEntries(variant.parts[0].fields.map((field) => [field.name, read(field)]));
    const { w, b, v, c } = turned ? facingLeft(key) : key;
    const typed = (entry) => order.map((j) => Number(entry(j).toPrecision(3))).join(", ");
    const answer = { w: typed((j) => w[j] * k[j]), v: typed((j) => v[j] / k[j]), c: String(c) };
    const statusWith = (shift) =>
      sp.grade(variant, { a: { ...answer, b: typed((j) => (b[j] + (j === 1 ? shift : 0)) * k[j]) } }).status;
    assert.equal(statusWith(0), "correct");
    assert.equal(statusWith(1), "incorrect");
  });
  fc.assert(accepted, { seed: 1, numRuns: 60 });
});
