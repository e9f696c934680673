import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { sp } from "../engine.mjs";
import { failing, graderOf, variantOf } from "./helpers.mjs";

/** Each row is a part, then texts by the verdict that they must get. */
const table = [
  [
    { answer: "<<2/3>>" },
    {
      correct: ["2/3", "0.667", "0.666", "0,6667"],
      imprecise: ["0.67", "0.7"],
      incorrect: ["0.66", "0.67000", "1", "3/4"],
      unreadable: ["", "2/", "1, 2"],
    },
  ],
  [{ answer: 15.3 }, { correct: ["15.3", "15.4"], imprecise: ["15", "1.5e1"], incorrect: ["15.0", "16", "20"] }],
  [{ answer: 0 }, { correct: ["0", "0.0", "1 - 1"], incorrect: ["0.001", "1e-9"] }],
  [
    { answer: 100, type: "integer" },
    { correct: ["100"], incorrect: ["101"] },
  ],
  [{ answer: [1, 0] }, { correct: ["1, 0", "(1, 1e-16)"], incorrect: ["1, 0.001", "0, 1"], unreadable: ["1"] }],
  [
    { answer: [0, 2], label: "$(\\lambda, \\mu)$" },
    { correct: ["μ = 2, λ = 0", "lambda = 0, mu = 2", "0, 2"], incorrect: ["μ = 0, λ = 2", "2, 0"] },
  ],
  [
    { answer: [2, -1], options: { upTo: "scale" } },
    { correct: ["-4, 2", "0.894, -0.447", "2e-9, -1e-9"], incorrect: ["0, 0", "2, 1"] },
  ],
  [
    { answer: [2, -1], options: { upTo: "positive-scale" } },
    { correct: ["4, -2"], incorrect: ["-4, 2"] },
  ],
  [
    {
      answer: [
        [1, 2],
        [3, 4],
      ],
      options: { upTo: "order" },
    },
    { correct: ["[3 4; 1 2]"], incorrect: ["[2 1; 4 3]"] },
  ],
  [
    { answer: [[1, 2]], fields: { value: { anySize: true } } },
    { correct: ["[1 2]"], incorrect: ["[1 2; 3 4]", "[1; 2]"] },
  ],
  [
    { answer: "<<set([1/3, 2])>>" },
    {
      correct: ["{2, 1/3}", "0.333 2", "{2, 1/3, 0.333}"],
      imprecise: ["{2, 0.33}"],
      incorrect: ["{2}", "none", "{1/3, 2, 3}"],
    },
  ],
  [
    { answer: "<<set([])>>", type: "points" },
    { correct: ["none", "∅"], incorrect: ["(1, 1)"] },
  ],
  [{ answer: "<<set([[1, 2], [0, 0]])>>" }, { correct: ["(0, 0), (1, 2)"], incorrect: ["(2, 1), (0, 0)", "(1, 2)"] }],
  [
    { answer: '<<interval(0, 2/3, "(]")>>' },
    {
      correct: ["(0, 2/3]", "0 < t <= 0.667"],
      imprecise: ["(0, 0.67]"],
      incorrect: ["[0, 2/3]", "(0, 2/3)", "(0, inf)", "empty"],
    },
  ],
  [{ answer: "<<interval(-inf, 1)>>" }, { correct: ["(-∞, 1]", "t <= 1"], incorrect: ["[-1000, 1]"] }],
  [
    { answer: "b", choices: { a: "A", b: "B" } },
    { correct: ["b"], incorrect: ["a"], unreadable: ["", "c"] },
  ],
  [
    { answer: ["a", "c"], choices: { a: "A", b: "B", c: "C" } },
    { correct: [["c", "a"]], incorrect: [["a"], ["a", "b", "c"], []] },
  ],
  [
    { answer: "<<(x + y)^2/3>>" },
    {
      correct: ["x²/3 + 2xy/3 + y²/3", "0.333(x+y)^2", "0.333x^2 + 0.667xy + 0.333y^2"],
      imprecise: ["0.33(x+y)^2"],
      incorrect: ["(x^2 + y^2)/3", "(x+y)^2/3 + 0.01", "(x+y)^2/3 + λ", "0"],
      unreadable: ["z"],
    },
  ],
  [{ answer: "<<1e-9 x>>" }, { correct: ["x/1e9"], incorrect: ["0", "2e-9 x"] }],
  [
    { answer: "<<x + 1>>" },
    { correct: ["(x^2 - 1)/(x - 1)"], incorrect: ["|x + 1|", "min(x + 1, 15)", "sqrt(x)^2 + 1"] },
  ],
  [
    { answer: "<<abs(x)>>", options: { domain: { x: [0, null] } } },
    { correct: ["x", "sqrt(x)^2"], incorrect: ["-x"] },
  ],
  [{ answer: "<<2 log(x)>>" }, { correct: ["ln(x^2)"], incorrect: ["log(2x)"] }],
  [
    { answer: "<<x^2>>", options: { upTo: "constant" } },
    { correct: ["x^2 - 7"], incorrect: ["x^2 + x"] },
  ],
  [{ answer: "<<gradient(x^2 y, [x, y])>>" }, { correct: ["(2xy, x^2)"], incorrect: ["(x^2, 2xy)"] }],
  [
    { answer: "<<lambda - lambda^2 if lambda >= 1/3 else -inf>>" },
    {
      correct: [
        "λ(1 - λ) if 3λ >= 1 else -inf",
        "-inf if λ < 1/3 else λ - λ²",
        "λ - λ² if λ >= 0.333 else -∞",
        "λ - λ² if λ >= 1/3",
      ],
      incorrect: [
        "λ - λ²",
        "λ - λ² if λ > 1/3 else -inf",
        "λ - λ² if λ >= 0.4 else -inf",
        "λ - λ² if λ >= 1/3 else inf",
        "-inf",
      ],
    },
  ],
  [
    { answer: "<<3 lambda if lambda = 2 else -inf>>" },
    {
      correct: ["6 if λ = 2 else -inf", "3λ if 2 - λ = 0 else -inf"],
      incorrect: ["-inf", "6", "5 if λ = 2 else -inf", "6 if λ = 3 else -inf", "3λ if λ <= 2 else -inf"],
    },
  ],
  [
    { answer: "<<x + y if x = 1 and x + y = 3 else -inf>>" },
    { correct: ["3 if y = 2 and x = 1 else -inf"], incorrect: ["-inf", "3 if x + y = 3 else -inf"] },
  ],
  [
    { answer: "<<x log(x) - x if x > 0 else (0 if x = 0 else inf)>>" },
    { correct: ["x log x - x if x >= 0 else inf"], incorrect: ["x log x - x if x > 0 else inf"] },
  ],
  [
    {
      check: "conditions",
      answer: [0.5, 0.25, 0.25],
      conditions: [
        { name: "weights", holds: "sum(typed.value) = 1 and typed.value >= 0", fail: "Not weights." },
        { name: "point", holds: "dot(typed.value, [0, 1, 3]) = 1", fail: "Elsewhere." },
      ],
    },
    {
      correct: ["2/3, 0, 1/3", "0.667, 0, 0.333", "0, 1, 0", "0.286, 0.571, 0.143"],
      imprecise: ["0.29, 0.57, 0.14"],
      incorrect: ["1, -0.5, 0.5", "0.3, 0.3, 0.4", "0.297, 0.571, 0.143"],
    },
  ],
  [
    { check: "conditions", answer: 0.1, conditions: [{ name: "short", holds: "0 < typed.value <= 1/3", fail: "No." }] },
    { correct: ["1/3", "0.3", "1e-9"], incorrect: ["0.3334", "0"] },
  ],
];

for (const [part, verdicts] of table) {
  test(`verdicts against ${JSON.stringify(part.answer)} ${JSON.stringify(part.options ?? "")}`, () => {
    const grade = graderOf(part);
    for (const [verdict, texts] of Object.entries(verdicts)) {
      for (const text of texts) {
        const result = grade(text);
        assert.equal(result.status, verdict, `${text}: ${JSON.stringify(result.feedback)}`);
        assert.equal(failing(result).length > 0, verdict !== "correct", `${text} has feedback to match`);
      }
    }
  });
}

test("three digits pass and a few per cent do not, at every scale", () => {
  const size = fc.tuple(
    fc.double({ min: 1, max: 9.99, noNaN: true }),
    fc.integer({ min: -12, max: 12 }),
    fc.constantFrom(-1, 1),
  );
  const property = fc.property(size, ([mantissa, exponent, sign]) => {
    const answer = sign * mantissa * 10 ** exponent;
    const grade = graderOf({ answer });
    assert.equal(grade(answer.toPrecision(3)).status, "correct");
    assert.notEqual(grade(answer.toExponential(1)).status, "incorrect");
    assert.equal(grade((1.03 * answer).toExponential(3)).status, "incorrect");
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("an equation whose terms cancel to zero accepts every answer within three digits of a solution", () => {
  const derived = {
    A: "[[1, 0, 0, 0], [0, -1, 0, 0], [0, -1, 0, 1], [1, -1, 0, 0]]",
    B: "[[1, 0], [0, 1], [0, 1], [1, 0]]",
  };
  const K = [
    [1, -1, 0, 0],
    [0, -1, 0, 0],
  ];
  const conditions = [{ name: "nilpotent", holds: "(A - B typed.value)^2 = 0", fail: "No." }];
  const grade = graderOf({ check: "conditions", answer: K, conditions }, { derived });
  const property = fc.property(
    fc.array(fc.constantFrom(0.9995, 1, 1.001, 1.008), { minLength: 8, maxLength: 8 }),
    (factors) => {
      assert.equal(grade(K.map((row, i) => row.map((entry, j) => entry * factors[4 * i + j]))).status, "correct");
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
  assert.equal(grade("[1.03 -1 0 0; 0 -1 0 0]").status, "incorrect");
  assert.equal(grade("[1 -1 0.0001 0; 0 -1 0 0]").status, "incorrect");
});

test("usual slips are named", () => {
  const grade = graderOf({
    answer: [
      [1, 2],
      [3, 5],
    ],
  });
  assert.deepEqual(failing(grade("[-1 -2; -3 -5]")), ["value", "sign"]);
  assert.deepEqual(failing(grade("[1 3; 2 5]")), ["value", "transpose"]);
  assert.deepEqual(failing(grade("[3 6; 9 15]")), ["value", "factor"]);
  assert.match(grade("[1 2; 3 6]").feedback[0].message, /Entry \(2, 2\) is not right/);
  assert.deepEqual(failing(graderOf({ answer: "<<x^2 + 1>>" })("x^2 + 3")), ["value", "constant"]);
});

test("a known mistake gets its feedback, in the student's own numbers", () => {
  const grade = graderOf({ answer: 1, mistakes: [{ answer: "<<11/40>>", feedback: "Not <<typed.value>>." }] });
  assert.equal(grade("0.275").feedback.at(-1).message, "Not $0.275$.");
  assert.equal(grade("11/40").feedback.at(-1).message, "Not $\\frac{11}{40}$.");
  assert.deepEqual(failing(grade("5")), ["value"]);
});

const chain = variantOf({
  derived: { a: 3, b: "2 a", c: "b + 1" },
  parts: [{ answer: "<<a>>" }, { answer: "<<b>>", follows: ["a"], points: 2 }, { answer: "<<c>>", follows: ["b"] }],
});
const gradeChain = (a, b, c) => sp.grade(chain, { a: { value: a }, b: { value: b }, c: { value: c } });

test("parts give partial credit", () => {
  const grade = gradeChain("3", "6", "");
  assert.deepEqual([grade.status, grade.points, grade.maxPoints, grade.score], ["unreadable", 3, 4, 0.75]);
  assert.deepEqual(
    grade.parts.map((part) => part.answered),
    [true, true, false],
  );
});

test("a part that follows from an earlier mistake earns its marks", () => {
  const follows = (...answers) => gradeChain(...answers).parts.map((part) => [part.points, part.followsThrough]);
  assert.deepEqual(follows("4", "8", "9"), [
    [0, false],
    [2, true],
    [1, true],
  ]);
  assert.deepEqual(follows("4", "6", "7"), [
    [0, false],
    [2, false],
    [1, false],
  ]);
  assert.deepEqual(follows("4", "9", "11"), [
    [0, false],
    [0, false],
    [0, false],
  ]);
  assert.equal(gradeChain("0", "0", "").points, 0);
});

test("answers to parts or fields that do not exist are rejected", () => {
  assert.throws(() => sp.grade(chain, { d: { value: 1 } }), { name: "InputError", field: "d" });
  assert.throws(() => sp.grade(chain, { a: { valeu: 1 } }), { name: "InputError", message: /Did you mean "value"/ });
  assert.throws(() => sp.grade({}, {}), { name: "InputError", field: "variant" });
});

test("a variant survives JSON", () => {
  assert.equal(sp.grade(JSON.parse(JSON.stringify(chain)), { a: { value: 3 } }).points, 1);
});

test("the self-test finds what an author got wrong", () => {
  const failuresOf = (part) => sp.selfTest(variantOf({ parts: [part] })).failures.join("\n");
  const condition = (holds) => ({ check: "conditions", conditions: [{ name: "c", holds, fail: "No." }] });
  assert.equal(failuresOf({ answer: 1, ...condition("typed.value > 0") }), "");
  assert.match(
    failuresOf({ answer: -1, ...condition("typed.value > 0") }),
    /marks the answer \(value = -1\) incorrect/,
  );
  assert.match(failuresOf({ answer: "<<2/3>>", ...condition("0 < typed.value <= 2/3") }), /rounded to three digits/);
  assert.match(failuresOf({ answer: 1, ...condition("typed.value < inf") }), /accepts every perturbed/);
  assert.match(
    failuresOf({ answer: 1, mistakes: [{ answer: 2, when: "typed.value > 5", feedback: "F" }] }),
    /does not give the feedback/,
  );
  assert.match(failuresOf({ answer: 1, follows: ["a"] }), /no earlier part/);
});
