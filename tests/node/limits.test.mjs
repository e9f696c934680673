// Whatever is too large or too deep is refused, with its key and the limit.
import assert from "node:assert/strict";
import { test } from "node:test";
import { InputError } from "saddlepoint";
import { list, sized, uniform } from "../sized-problems.mjs";
import { assertRejects, sp } from "./engine.mjs";

const usual = (kind) => sized.find((entry) => entry.kind === kind).problem();
const nested = (depth, wrap) => list(depth, () => 0).reduce(wrap, 1);
const empty = (rows, cols) => ({ rows, cols, i: [], j: [], v: [] });

test("the table of sizes has every kind", () => {
  assert.deepEqual(sized.map(({ kind }) => kind).sort(), sp.about().kinds.sort());
});

for (const { kind, field, most, problem } of sized) {
  test(`${kind} refuses a size beyond ${most} for ${field}`, () => {
    assertRejects(problem(most + 1), field, /\d/);
  });
}

/** A count or a shape that would exhaust memory if anything believed it. */
const HUGE = [1e9 + 1, 1e300, [1e9 + 1], empty(1e7, 1e7), empty(1e9, 1), { rows: 1e7, cols: 1e7, data: [] }];
const DEEP = [
  nested(60, (inner) => [inner]),
  nested(60, (inner) => ({ type: inner })),
  `${"(".repeat(5000)}1${")".repeat(5000)}`,
  `${"-".repeat(5000)}1^${"1^".repeat(5000)}1`,
  [`${"abs(".repeat(5000)}1`],
];

for (const { kind, usual, problem } of sized) {
  test(`${kind} outlives a huge or deep value for any key`, () => {
    const small = { ...problem(Math.min(usual, 2)), timeLimit: 0.002 };
    for (const key of Object.keys(small).filter((name) => name !== "timeLimit")) {
      for (const value of [...HUGE, ...DEEP]) {
        try {
          sp.solve({ ...small, [key]: value });
        } catch (error) {
          assert.ok(error instanceof InputError && !/more memory/.test(error.message), `${key}: ${error}`);
        }
      }
    }
    assert.ok(sp.about().memory.peak < 100e6);
  });
}

const loop = {};
loop.self = [loop, loop];
const row = new Float64Array(1e5);

for (const [what, kind, keys, field, message] of [
  ["a value that contains itself", "qp", { A: loop }, "A", /contains itself/],
  ["deep nesting", "qp", { A: nested(1e5, (inner) => [inner]) }, "A", /64 levels/],
  ["a list that doubles at each level", "qp", { A: nested(40, (inner) => list(100, () => inner)) }, "A", /too large/],
  ["one row many times over", "qp", { A: list(1e5, () => row) }, "A", /50 million numbers/],
  ["an array that is all holes", "qp", { q: new Array(2 ** 32 - 1) }, "q", /two million/],
  [
    "one text many times over",
    "minimize",
    { constraints: new Array(1e4).fill("x".repeat(1e4)) },
    "constraints",
    /characters/,
  ],
  ["many numbers in place of names", "minimize", { constraints: new Uint8Array(2e6 + 1) }, "constraints", /at most/],
  ["a bad entry in a long list", "prox", { at: new Float32Array(3e6).fill(NaN, 2.5e6) }, "at", /at\[2500000\]/],
  [
    "a bad entry in a row",
    "hull",
    {
      points: [
        [0, 1, 2],
        [3, 4, NaN],
      ],
    },
    "points",
    /points\[1\]\[2\]/,
  ],
  ["a long trace", "minimize", { maxIterations: 1e6, trace: true }, "maxIterations", /trace/],
  [
    "a long trace",
    "conjugate-gradient",
    { A: empty(300, 300), b: row.slice(0, 300), maxIterations: 1e4, trace: true },
    "maxIterations",
    /two million/,
  ],
  ["a long trace", "total-variation", { maxIterations: 1e5, trace: true }, "maxIterations", /five million/],
  ["a long trace", "stochastic-gradient", { runs: 1e4, trace: true }, "iterations", /two million/],
  ["a long trace", "lemke-howson", { maxIterations: 1e6, trace: true }, "maxIterations", /10000/],
  ["a long trace", "lqr", { time: "discrete", horizon: 1e5, trace: true }, "trace", /5 million/],
  ["a long horizon", "lqr", { time: "discrete", horizon: 1e9 }, "horizon", /100000/],
  ["many long paths", "phase-portrait", { starts: uniform(1000, 2), samples: 1e4 }, "samples", /2.5 million/],
  ["many points to predict", "regression", { at: empty(3e6, 2) }, "at", /4194304/],
  [
    "a large grid",
    "svm",
    {
      grid: {
        ranges: [
          [0, 1],
          [0, 1],
        ],
        counts: [1e4, 1e4],
      },
    },
    "grid",
    /at most/,
  ],
]) {
  test(`${kind} refuses ${what}`, () => assertRejects({ ...usual(kind), ...keys }, field, message));
}
