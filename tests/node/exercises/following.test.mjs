// Course exercises whose later parts follow a slip. Each answer is worked from the statement of seed 3.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { parseExercise } from "saddlepoint/exercise";
import { sp } from "../engine.mjs";

/** The outcome of each part, for one text typed into each in order. */
function outcomes(id, texts) {
  const source = readFileSync(new URL(`../../../exercises/${id}.yaml`, import.meta.url), "utf8");
  const variant = sp.variant(parseExercise(source), 3);
  const answers = Object.fromEntries(texts.map((value, i) => [variant.parts[i].id, { value }]));
  const { parts } = sp.grade(variant, answers);
  return parts.slice(0, texts.length).map((part) => (part.followsThrough ? "followed" : part.status));
}

const SLIPS = [
  ["controllability/bang-bang", ["2", "14, -4", "22"]],
  ["gramians/transition-matrix", ["[1, 2t^5; 0, t^2]", "0, -1"]],
  ["lqr/cross-term", ["6x^2", "2"]],
  ["pontryagin/shoot", ["(a/3 - b/2, (a - b)/2)", "-6, -10", "2.5 - 1.5t"]],
  ["pontryagin/tracking-law", ["4", "2.5 - 2t", "0.75 - t/2"]],
  ["regression/no-weights", ["log(3)", "-2, -2.5", "2.5"]],
];

test("the parts after a slip earn their points when they agree with it", () => {
  for (const [id, texts] of SLIPS)
    assert.deepEqual(outcomes(id, texts), ["incorrect", ...texts.slice(1).map(() => "followed")], id);
});

test("the discrete gain follows a wrong fixed point", () => {
  assert.deepEqual(outcomes("lqr/discrete-time", ["2.5", "3", "0.9"]), ["correct", "incorrect", "followed"]);
});

test("after a wrong w, the offset may come from either point on the edge, and from no other", () => {
  const offset = (b) => outcomes("svm/from-multipliers", ["1, 1", b])[1];
  assert.deepEqual(["2", "-1", "0.5", "1"].map(offset), ["followed", "followed", "followed", "incorrect"]);
});
