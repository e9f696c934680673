// A stored seed must keep its meaning. After adding an exercise or raising a version, pin it with
//   PIN=1 node --test tests/node/exercises/seeds.test.mjs
// which adds what is missing and never changes what is there.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { parseExercise } from "saddlepoint/exercise";
import { sp } from "../engine.mjs";
import { variantOf } from "./helpers.mjs";

const course = new URL("../../../exercises/", import.meta.url);
const exercises = readdirSync(course, { recursive: true })
  .filter((path) => /\/.*\.yaml$/.test(path) && !path.startsWith("assignments/"))
  .map((path) => parseExercise(readFileSync(new URL(path, course), "utf8"), path));

const pinFile = new URL("../../fixtures/pinned-variants.json", import.meta.url);
const pins = JSON.parse(readFileSync(pinFile, "utf8"));
const SEEDS = [1, 2 ** 40 + 7];

/** The signed numbers of the question, which outlast a rewording, and an answer to it. */
function pinOf(variant) {
  const question = [variant.statement, ...variant.parts.map((part) => part.prompt)].join(" ");
  const mathematics = (question.match(/\$[^$]+\$/g) ?? []).join(" ").replace(/-\s+/g, "-");
  const answers = variant.parts.map((part) => [
    part.id,
    Object.fromEntries(part.fields.map(({ name, answer }) => [name, answer.text])),
  ]);
  return { numbers: (mathematics.match(/-?\d+/g) ?? []).join(" "), answers: Object.fromEntries(answers) };
}

for (const exercise of exercises) {
  test(`${exercise.id} keeps its pinned variants`, () => {
    for (const seed of SEEDS) {
      const key = `${exercise.id}@${exercise.version}#${seed}`;
      const variant = sp.variant(exercise, seed);
      if (process.env.PIN && !pins[key]) {
        pins[key] = pinOf(variant);
        const lines = Object.keys(pins)
          .sort()
          .map((name) => `  "${name}": ${JSON.stringify(pins[name])}`);
        writeFileSync(pinFile, `{\n${lines.join(",\n")}\n}\n`);
      }
      assert.ok(pins[key], `${key} is not pinned`);
      assert.equal(pinOf(variant).numbers, pins[key].numbers, key);
      const { parts } = sp.grade(variant, pins[key].answers);
      for (const [i, part] of parts.entries())
        assert.ok(variant.parts[i].program || part.status === "correct", `${key} (${part.id})`);
    }
  });

  test(`${exercise.id} has at least ten variants in thirty seeds`, () => {
    const questionOf = ({ statement, figure, parts }) =>
      JSON.stringify([statement, figure, parts.map((part) => part.prompt)]);
    const questions = new Set();
    for (let seed = 1; seed <= 30 && questions.size < 10; seed++) questions.add(questionOf(sp.variant(exercise, seed)));
    assert.equal(questions.size, 10);
  });
}

test("draws are SplitMix64, started from the seed and mixed with the id and version", () => {
  let state = 7n;
  const next = () => {
    state = BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n);
    let z = BigInt.asUintN(64, (state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    return z ^ (z >> 31n);
  };
  for (const byte of Buffer.from("test/one@1")) state = next() ^ BigInt(byte);
  const expected = Array.from({ length: 5 }, () => Number(next() % 1999n) - 999);
  const { statement } = variantOf({ parameters: { v: "integer(-999, 999, 5)" }, statement: "<<v>>" }, 7);
  assert.equal(statement, `$(${expected.join(", ")})$`);
});
