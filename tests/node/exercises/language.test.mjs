import assert from "node:assert/strict";
import { test } from "node:test";
import { variantOf } from "./helpers.mjs";

const tex = (source, keys) =>
  variantOf({ variables: ["x", "y"], ...keys, statement: `$<<${source}>>$` }).statement.slice(1, -1);
const squeezed = (text) => text.replace(/\s|\\left|\\right/g, "");

const values = {
  "1/3 + 1/6": "\\frac{1}{2}",
  "0.1 + 0.2 - 0.3": "0",
  "1 + sqrt(2)": "1 + \\sqrt{2}",
  "[[1, 2], [3, 4]] [1, 1]": "(3, 7)",
  "[1, 1] [[1, 2], [3, 4]]": "(4, 6)",
  "[[1, 1], [0, 1]]^3": "\\begin{bmatrix} 1 & 3 \\\\ 0 & 1 \\end{bmatrix}",
  "inv([[2, 1], [1, 1]])'[1]": "(1, -1)",
  "det([[x, 1], [1, x]])": "x^{2} - 1",
  "rank([[1, 2], [2, 4]])": "1",
  "eig([[2, 1], [1, 2]])": "(1, 3)",
  "[norm([3, -4]), norm([3, -4], 1), norm([3, -4], inf)]": "(5, 7, 4)",
  "median([[1, 9], [2, 5], [10, 6], [4, 0]])": "(3, \\frac{11}{2})",
  "[argmin([3, 1, 1]), argmax([3, 1, 3])]": "(2, 1)",
  "[floor(0.3/0.1), ceil(0.1 * 3/0.3), round(2.345, 2) * 100, mod(-1, 3), gcd(12, 18)]": "(3, 1, 235, 2, 6)",
  "[t^2 for t in range(4) if t != 3]": "(1, 4, 16)",
  "set([3, 1, 3])": "\\{1, 3\\}",
  "where([false, true, 1 < 2 <= 2])": "(2, 3)",
  'interval(0, inf, "[]")': "[0, \\infty)",
  "1 x + -3 y + 0": "x - 3y",
  "expand((x - 1) (x + 2))": "x^{2} + x - 2",
  "at(gradient(x^2 y), [3, 2])": "(12, 9)",
  "at(x + y <= 0.3, [0.1, 0.2])": "\\text{true}",
  "standard(x >= 2)": "2 - x",
  "paren(-2)": "(-2)",
  "decimal(1/3, 2)": "0.33",
  'solve({kind: "differentiate", variables: ["x"], expression: x^3/9, at: [1]}).gradient': "(\\frac{1}{3})",
};

for (const [source, expected] of Object.entries(values)) {
  test(`${source} is ${expected}`, () => assert.equal(squeezed(tex(source)), squeezed(expected)));
}

test("a placeholder gets dollar signs only outside mathematics", () => {
  const { statement } = variantOf({ derived: { a: 2 }, statement: 'It is <<a>>, or $x <<<a>>$; <<"so <<a>>">>.' });
  assert.equal(statement, "It is $2$, or $x <2$; so $2$.");
});

test("a value may have the name of a function", () => {
  assert.equal(tex("rank", { derived: { rank: "rank(eye(3))" } }), "3");
});

test("a derived value is not computed for a draw that fails an earlier requirement", () => {
  const keys = {
    parameters: { A: "integer(0, 1, 2, 2)" },
    derived: { B: "inv(A)" },
    require: ["det(A) != 0", "tidy(B)"],
  };
  for (let seed = 1; seed <= 20; seed++)
    assert.equal(variantOf({ ...keys, statement: "<<A B = eye(2)>>" }, seed).statement, "$\\text{true}$");
});

test("random draws cover their range and nothing else", () => {
  assert.equal(squeezed(tex("set(v)", { parameters: { v: "nonzero(-2, 2, 200)" } })), "\\{-2,-1,1,2\\}");
  assert.equal(squeezed(tex("sort(v)", { parameters: { v: "shuffle(range(4))" } })), "(1,2,3,4)");
});

const faults = [
  [
    { derived: { alpha: 1, b: "alhpa" }, statement: "<<b>>" },
    "derived",
    /derived\.b .*"alhpa" is not defined\. Did you mean "alpha"/,
  ],
  [{ derived: { a: "b", b: "a" }, statement: "<<a>>" }, "derived", /in terms of itself/],
  [{ derived: { a: "integer(1, 2)" }, parameters: { b: "a" } }, "derived", /belong under parameters/],
  [{ parameters: { a: 1 }, derived: { a: 2 } }, "derived", /already in use/],
  [{ parameters: { a: "integer(1, 2)" }, require: ["a > 0", "a > 2"] }, "require", /require\[1\] did not hold/],
  [{ statement: "<<[1, 2][3]>>" }, "statement", /no item 3 in a list of 2/],
  [{ statement: "<<[1, 2] + [1]>>" }, "statement", /sizes do not fit/],
  [{ statement: "<<1" }, "statement", /never closed/],
  [{ statement: "<<[[0 for i in range(9999)] for j in range(9999)]>>" }, "statement", /five million steps/],
  [{ statement: '<<solve({kind: "sampel"})>>' }, "statement", /Did you mean "sample"/],
  [{ parts: [{ check: "vaule", answer: 1 }] }, "parts", /Did you mean "value"/],
  [{ parts: [{ answer: "b", choices: { a: "A" } }] }, "parts", /"b" is not a choice/],
  [{ format: 2 }, "format", /the only format/],
  [{ hint: [] }, "hint", /Did you mean "hints"/],
];

for (const [keys, field, message] of faults) {
  test(`an author is told: ${message.source}`, () =>
    assert.throws(() => variantOf(keys), { name: "InputError", field, message }));
}
