// Every example in the reference, with each of its keys spoilt in turn.
import assert from "node:assert/strict";
import { test } from "node:test";
import { InputError } from "saddlepoint";
import { assertRejects, sp } from "./engine.mjs";
import { blocksOf, pages } from "./manual.mjs";

const examples = new Map();
const recorder = {
  ...sp,
  solve(problem) {
    if (!examples.has(problem.kind)) examples.set(problem.kind, problem);
    return sp.solve(problem);
  },
};
for (const page of pages.filter((name) => /reference|formulas/.test(name))) {
  // Later examples on a page may use, or declare again, the names of earlier ones.
  new Function(
    "sp",
    blocksOf(page, "js").reduceRight((rest, block) => `${block}\n{${rest}}`, ""),
  )(recorder);
}

const junk = [
  null,
  NaN,
  Infinity,
  -1,
  0,
  1.5,
  "",
  "junk",
  true,
  [],
  [[]],
  [null],
  [NaN],
  [[1], [2, 3]],
  ["x", 1],
  {},
  { rows: 2 },
];

function* spoilt(value) {
  yield* junk;
  if (!Array.isArray(value)) return;
  yield value.slice(1);
  yield [...value, value[0]];
  yield [Array.isArray(value[0]) ? value[0].map(() => 0) : 0, ...value.slice(1)];
}

test("the reference has an example of every kind", () => {
  assert.deepEqual(
    sp.about().kinds.filter((kind) => !examples.has(kind)),
    [],
  );
});

for (const [kind, problem] of examples) {
  test(`${kind} answers or names the cause, and then works as before`, () => {
    const before = sp.solve(problem);
    assertRejects({ ...problem, misspelt: 1 }, "misspelt", /not a known key/);
    for (const key of Object.keys(problem)) {
      for (const value of spoilt(problem[key])) {
        try {
          assert.equal(typeof sp.solve({ ...problem, [key]: value }).status, "string");
        } catch (error) {
          assert.ok(error instanceof InputError && error.field, `${key} = ${JSON.stringify(value)}: ${error}`);
        }
      }
    }
    assert.deepEqual(sp.solve(problem), before);
  });
}

test("what is not plain data is refused", () => {
  const problem = { kind: "qp", q: [1] };
  const loop = [];
  loop.push(loop);
  assertRejects({ ...problem, A: loop }, "A", /contains itself/);
  assertRejects({ ...problem, A: () => 1 }, "A", /plain data/);
  for (const whole of [undefined, null, 1, "qp", []]) assertRejects(whole, "problem", /an object with a kind/);
  assertRejects({}, "kind", /is missing/);
});

test("every form of a matrix gives the same result", () => {
  const solve = (A) => sp.solve({ kind: "controllability", A, B: new Float32Array([0, 1]) });
  const expected = solve([
    [0, 0.5],
    [0, 0],
  ]);
  assert.equal(expected.rank, 2);
  assert.deepEqual(solve([new Float64Array([0, 0.5]), new Int8Array(2)]), expected);
  assert.deepEqual(
    solve([
      [0n, "1/2"],
      [0, "0"],
    ]),
    expected,
  );
  assert.deepEqual(solve({ rows: 2, cols: 2, data: new Float64Array([0, 0.5, 0, 0]) }), expected);
  assert.deepEqual(solve({ rows: 2, cols: 2, i: new Int32Array([0, 0]), j: [1, 1], v: [0.25, 0.25] }), expected);
});

test("long samples come back as a typed array, from a core that uses SIMD", () => {
  const { values } = sp.solve({ kind: "sample", variables: ["x"], expression: "2x", ranges: [[0, 1]], counts: [3] });
  assert.deepEqual(values, new Float64Array([0, 1, 2]));
  assert.match(sp.about().simd, /SSE2/);
});
