// Exercises whose natural answer is an edge of a cone, which rounding pushes just outside it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseExercise } from "saddlepoint/exercise";
import { sp } from "../engine.mjs";

for (const name of ["convex-sets/dual-cone", "convex-sets/project-on-polyhedron", "kkt/way-downhill"]) {
  test(`${name} accepts an edge as a rounded unit vector, but not its opposite`, () => {
    const exercise = parseExercise(readFileSync(new URL(`../../../exercises/${name}.yaml`, import.meta.url), "utf8"));
    for (let seed = 1; seed <= 8; seed++) {
      const variant = sp.variant(exercise, seed);
      const edge = sp.read(variant.parts[1].fields[0].answer.text, { type: "vector" }).value;
      const statusOf = (sign, digits) => {
        const value = edge.map((entry) => ((sign * entry) / Math.hypot(...edge)).toFixed(digits)).join(", ");
        return sp.grade(variant, { b: { value } }).parts[1].status;
      };
      assert.deepEqual([statusOf(1, 3), statusOf(1, 5), statusOf(-1, 3)], ["correct", "correct", "incorrect"]);
    }
  });
}
