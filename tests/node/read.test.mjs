import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import katex from "katex";
import { sp } from "./engine.mjs";

const tex = String.raw;
const number = { type: "number" };
const interval = { type: "interval" };
const set = { type: "set" };
const vector = (length) => ({ type: "vector", length });
const matrix = (rows, cols) => ({ type: "matrix", rows, cols });
const points = (dimension) => ({ type: "points", dimension });
const formula = (...variables) => ({ type: "expression", variables });
const formulas = (rows, cols) => ({ type: "expressions", variables: ["x", "y"], rows, cols });
const between = (open, lower, upper, close) => ({
  lower,
  upper,
  lowerClosed: open === "[",
  upperClosed: close === "]",
});
const rows = (...texts) => texts.map((text) => text.split(" ").map(Number));
const rounded = (value) => JSON.stringify(value, (_, v) => (typeof v === "number" ? Number(v.toPrecision(13)) : v));

/** Formulas count as equal when their values are. */
function comparable(value, shape) {
  if (!shape.type.startsWith("expression")) return rounded(value);
  if (Array.isArray(value)) return value.map((item) => comparable(item, shape));
  const { variables } = shape;
  const grid = { ranges: variables.map((_, i) => [-2 - i, 3 + i]), counts: variables.map(() => 11) };
  return Array.from(sp.solve({ kind: "sample", variables, expression: value, ...grid }).values, (v) =>
    v.toPrecision(10),
  ).join();
}

/** Why the reading's TeX does not render or does not read back to the same value. */
function texFault(reading, shape) {
  katex.renderToString(reading.latex, { strict: "ignore" });
  const again = sp.read(reading.latex, shape);
  if (!again.ok) return `${reading.latex} is unreadable: ${again.message}`;
  const same = String(comparable(again.value, shape)) === String(comparable(reading.value, shape));
  return same ? undefined : `${reading.latex} reads back as ${JSON.stringify(again.value)}`;
}

function reads(shape, value, ...texts) {
  test(`${JSON.stringify(shape)} reads ${JSON.stringify(value)}`, () => {
    const faults = texts.flatMap((text) => {
      const reading = sp.read(text, shape);
      if (!reading.ok) return `${JSON.stringify(text)}: ${reading.message}`;
      const same = JSON.stringify(comparable(reading.value, shape)) === JSON.stringify(comparable(value, shape));
      return same ? (texFault(reading, shape) ?? []) : `${JSON.stringify(text)}: ${JSON.stringify(reading.value)}`;
    });
    assert.deepEqual(faults, []);
  });
}

function refuses(shape, message, ...texts) {
  test(`${JSON.stringify(shape)} refuses with ${message}`, () => {
    const faults = texts.flatMap((text) => {
      const reading = sp.read(text, shape);
      return !reading.ok && message.test(reading.message) ? [] : `${JSON.stringify(text)}: ${JSON.stringify(reading)}`;
    });
    assert.deepEqual(faults, []);
  });
}

reads(number, 0.5, "0.5", ".5", "5e-1", "5E-01", "1/2", "½", "0,5", "50%", "50 %", "+.5", "０．５", "1÷2", "1⁄2", 0.5);
reads(number, 0.5, tex`\frac12`, tex`$\dfrac{1}{2}$`, "0{,}5", tex`50\%`, "5·10⁻¹", "5 x 10^-1", "5x10^(-1)", "2^-1");
reads(
  number,
  0.5,
  "x = 0.5",
  "λ* = 1/2",
  tex`\lambda^{*} = 0,5`,
  "x_1^* = .5",
  "step size = 0.5",
  "f(2) = 0.5",
  "=1/2",
);
reads(number, 0.5, "0.5.", "0.5;", "t := .5", "α ≈ 0.5", "x = 1/2 = 0.5", "‖w‖ = 0.5", "np.float64(0.5)", "[0.5]", [
  "1/2",
]);
reads(number, 0.5, "ans =\n\n    0.5000\n", "array([[0.5]])", "sqrt(0,25)", tex`\frac{0,5}{1}`, "5,0e-1");
reads(number, -2, "−2", "–2", "‐2", "- 2", "(-2)", "-2.", "\u200b-2", "1 -3", "-2,0", "-|-2|", "-log_3(9)", "-log2 4");
reads(number, Math.sqrt(3), "√3", "SQRT(3)", "sqrt 3", tex`\sqrt3`, "Sqrt[3]", "np.sqrt(3)", "3^(1/2)", "√3 ≈ 1.73");
reads(number, 2 * Math.PI, "2pi", "2π", "2 pi", tex`2\pi`, "2*PI", "2×π");
reads(number, 512, "2^3^2", "2**9", "2⁹", "max(1,512)");
reads(number, 0.333, "0,333", "0.333...", "0.333…");
reads(number, 1234.567, "1234,567", "x_{k+1} = 1234.567");
reads(points(1), [[Math.exp(2) / 4]], "exp2/4");
refuses(number, /Euler/, "5 e-1", "5e- 1");
reads(vector(2), [1, 2], "<1, 2>", "(1,2)T", tex`\begin{pmatrix}1\\[2pt]2\end{pmatrix}`);
reads(matrix(2, 2), rows("0.5 0", "0 0.5"), "1/2 I", "P = 0,5*I", "0,5;0\n0;0,5");
refuses(number, /1000 or 1\.000/, "1,000", "-1,000", "x = 1,000");
refuses(number, /1 \+ 1\/2 or 1 \* 1\/2/, "1 1/2", "1½", "-1 ½", tex`1\frac{1}{2}`);
refuses(number, /finite|real/, "1/0", "inf", "-∞", "1e999", "sqrt(-1)", "0/0", "log(0)", Number.POSITIVE_INFINITY);
refuses(
  number,
  /./,
  "",
  " ",
  "x",
  "1 2",
  "1, 2",
  "(1,2)",
  "[1 -2]",
  "1/2,1/2",
  "1,2,3",
  "1,000,000",
  "1,000.5",
  "1.2.3",
);
refuses(
  number,
  /./,
  "2x = 4",
  "x + 1 = 4",
  "1 = 2",
  "x < 1",
  "1 < 2",
  "x =",
  "(1",
  "1)",
  "1+",
  "±1",
  "1 000",
  "2i",
  "0x10",
);
refuses(number, /./, null, true, {}, [], [1, 2], Number.NaN);
reads({ type: "integer" }, 2, "2", "2.0", "4/2", "sqrt(2)^2", "rank = 2", 2);
refuses({ type: "integer" }, /whole number/, "2.5", "1/3", "2,5");

reads(
  vector(2),
  [1, -2],
  "(1, -2)",
  "1,-2",
  "[1 -2]",
  "1 -2",
  "(1 -2)",
  "1; -2",
  "[1; -2]",
  "{1, -2}",
  "⟨1, −2⟩",
  "1\t-2",
);
reads(
  vector(2),
  [1, -2],
  "1\r\n-2\r\n",
  "(1, -2)^T",
  "(1, -2)ᵀ",
  "[1 -2]'",
  "[1 -2].'",
  tex`(1,-2)^{\top}`,
  "(1, -2,)",
);
reads(
  vector(2),
  [1, -2],
  "np.array([1, -2]).T",
  "array([ 1., -2.], dtype=float32)",
  "[ 1. -2.]",
  "[[1], [-2]]",
  "[[1, -2]]",
);
reads(vector(2), [1, -2], "[[ 1.]\n [-2.]]", tex`\begin{bmatrix} 1 \\ -2 \\ \end{bmatrix}`, tex`\left(1,\, -2\right).`);
reads(
  vector(2),
  [1, -2],
  "x = (1, -2)",
  "(x, y) = (1, -2)",
  "(y, x) = (-2, 1)",
  "x, y = 1, -2",
  "x* = 1, -2",
  "∇f(x) = [1 -2]",
);
reads(vector(2), [1, -2], "x1 = 1, x2 = -2", "x₂ = -2; x₁ = 1", "y=-2 x=1", "x = 1 and y = -2", "λ = 1, μ = -2");
reads(
  vector(2),
  [1, -2],
  "1/3 (3, -6)",
  "[3 -6]/3",
  "-(-1, 2)",
  "(1/2)*[2; -4]",
  tex`\frac{1}{2}\begin{pmatrix}2\\-4\end{pmatrix}`,
);
reads(
  vector(2),
  [1, -2],
  "[2 - 1, -2]",
  "[3-2 -2]",
  "[sqrt(1) -sqrt 4]",
  "[max(0, 1), -2]",
  [1, "-2"],
  [[1], [-2]],
  "1 & -2",
);
reads(vector(2), [1, -2], "1.0e+03 *\n\n  0.0010  -0.0020", "（１，－２）", new Float64Array([1, -2]));
reads(
  vector(2),
  [0.5, 1.5],
  "(0,5; 1,5)",
  "0,5 1,5",
  "0,5\t1,5",
  "0,5\n1,5",
  "0,5, 1,5",
  "(0,5; 1.5)",
  "½ 3/2",
  "50%, 150%",
);
reads(vector(2), [2 * Math.PI, 1], "(2 pi, 1)", "2 pi; 1", "[2pi 1]");
reads(vector(2), [1, 0.5], "1 1/2", "1,1/2");
reads(vector(3), [0, 0, 1], "λ1 = λ2 = 0, λ3 = 1", "[0, 0 1]", "0,0,1");
reads(vector(1), [0.5], "0.5", "0,5", "(0.5)", "[1 - 0.5]", 0.5);
reads(vector(), [1, 2], "1,2", "1 2", "(1,2)");
reads(vector(0), [], "()", "none", []);
refuses(
  vector(2),
  /2 entries/,
  "1, 2, 3",
  "1,2,3",
  "[1 - 2]",
  "1",
  "[1 2; 3 4]",
  "[[1,2],[3,4]]",
  "1/2,1/4,0",
  "-1,2,-3",
);
refuses(
  vector(2),
  /./,
  "1,,2",
  ",1",
  "(1, 2",
  "(1, 2]",
  "1, 2^T",
  "(1, 2)^2",
  "1 + (1, 2)",
  "1/(1, 2)",
  "(1, 2)/0",
  "1,000",
);
refuses(
  vector(2),
  /./,
  "(1, 2) + (3, 4)",
  "(1, 2)/2*3",
  "(1 1/2, 3)",
  "[1 -2, 3]",
  "(1, inf)",
  "[]",
  [1, null],
  [1, true],
  [1, {}],
);
refuses(vector(), /0\.5 or the two numbers 0 and 5/, "0,5, 1,5");

const A = rows("1 2", "3 4");
reads(
  matrix(2, 2),
  A,
  "[1 2; 3 4]",
  "[1,2;3,4]",
  "1 2; 3 4;",
  "[[1,2],[3,4]]",
  "[(1,2),(3,4)]",
  "{{1, 2}, {3, 4}}",
  "1 2, 3 4",
);
reads(
  matrix(2, 2),
  A,
  "1\t2\n3\t4\n",
  "1,2\n3,4",
  "[[1. 2.]\n [3. 4.]]",
  "array([[1, 2],\n       [3, 4]])",
  "[1 2][3 4]",
);
reads(
  matrix(2, 2),
  A,
  "P =\n\n  1  2\n  3  4",
  "[1 3; 2 4]'",
  "[[1;3], [2;4]]",
  "[2 4; 6 8]/2",
  "Matrix([[1, 2], [3, 4]])",
);
reads(
  matrix(2, 2),
  A,
  tex`\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}`,
  "\\begin{bmatrix}\n1 & 2\\\\\n3 & 4\n\\end{bmatrix}",
  A,
);
reads(
  matrix(2, 2),
  A,
  tex`\left[\begin{array}{cc} 1 & 2 \\ 3 & 4 \end{array}\right]`,
  "1,0 2,0; 3,0 4,0",
  "1,0\t2,0\n3,0\t4,0",
);
reads(matrix(2, 2), rows("2 0", "0 4"), "diag(2, 4)", "2 np.diag([1, 2])");
reads(matrix(), A, "[1,2;3,4]", "[[1,2], [3,4]]", "1 2\n3 4");
reads(matrix(1, 2), rows("1 1.73"), "1, 1.73", "K = [1 1.73]", "[[1, 1.73]]", "(1; 1,73)", "[1; 1,73]", [1, 1.73]);
reads(matrix(2, 1), rows("1", "2"), "1, 2", "(1, 2)^T", "[1; 2]");
reads(matrix(1, 1), rows("3"), "3", "[3]", "[[3]]", 3);
refuses(matrix(2, 2), /Row 2 has 1 entry/, "[1 2; 3]", "[[1, 2], [3]]", [[1, 2], [3]]);
refuses(matrix(2, 2), /2 × 2/, "1 2 3 4", "[1 2 3; 4 5 6]", "1");
refuses(matrix(2, 2), /Row 2, column 1/, [A[0], ["", 4]], [A[0], [[3], 4]]);
refuses(matrix(1, 2), /1 × 2.*2 × 1/, "[1; 2]");

reads(
  interval,
  between("[", 0, 1, ")"),
  "[0,1)",
  "[0, 1[",
  "[0; 1)",
  "0 <= t < 1",
  "1 > α ≥ 0",
  "t ∈ [0, 1)",
  "I = [0,1).",
);
reads(
  interval,
  between("[", 0, 1, ")"),
  "t >= 0 and t < 1",
  "t < 1, 0 <= t",
  "{t | 0 ≤ t < 1}",
  tex`\{t \in \mathbb{R} : 0 \le t < 1\}`,
);
reads(interval, between("(", 0, 0.5, ")"), "]0,1/2[", "(0; 0,5)", "(0, 0,5)", "0 < t < 0,5");
reads(
  interval,
  between("(", null, 2, "]"),
  "(-inf, 2]",
  "]-∞, 2]",
  "[-Infinity, 2]",
  "t <= 2",
  "2 >= t",
  "-oo < t <= 2",
);
reads(interval, between("[", 0, null, ")"), tex`\left[0, \infty\right)`, "[0,+∞)", "λ ≥ 0");
reads(interval, between("[", 3, 3, "]"), "{3}", "[3, 3]", "t = 3");
reads(interval, between("(", null, null, ")"), "ℝ", tex`t \in \mathbb{R}`, "(-inf, inf)", "all real numbers");
reads(interval, null, "∅", "{}", "empty", "None", "(1, 1)");
refuses(
  interval,
  /./,
  "",
  "2",
  "0, 1",
  "[2, 1]",
  "[0, 1/0)",
  "(0,0,5)",
  "{1, 2}",
  "{1,2}",
  "[0,1] ∪ [2,3]",
  "t < 0 or t > 1",
  [0, 1],
);
refuses(
  interval,
  /./,
  "0 < t > 1",
  "|t^2| < 1",
  "t^2 < 4",
  "2t < 1",
  "0 < 1",
  "s > 0, t < 1",
  "t != 1",
  "[0, 1",
  "(0, 1) (2, 3)",
);

reads(set, [1, 3], "{1,3}", "1 3", "3, 1, 3", "1,3", "[1; 3]", "1 and 3", "x = 1 or x = 3", "x ∈ {1, 3}", "2 ± 1", [
  3,
  "1",
]);
reads(set, [0.5, 1.5], "{0,5; 1,5}", "0,5 1,5");
reads(set, [], "none", "∅", "{}", "[]", tex`\emptyset`, "S = Ø", []);
refuses(set, /./, "", "{1, 2", "{(1, 2), (3, 4)}", "{1, inf}");
reads(
  points(2),
  A,
  "(1, 2), (3, 4)",
  "{(1,2),(3,4)}",
  "(1,2)(3,4)",
  "(1, 2) and (3, 4)",
  "1 2; 3 4",
  "(1,2)^T, (3,4)^T",
  A,
);
reads(points(2), A, "c1 = (1, 2), c2 = (3, 4)", "(1,0; 2), (3; 4)", "(1, 2)\n(3, 4)", "1,2; 3,4");
reads(points(2), rows("1 2"), "(1, 2)", "1, 2", "{(1, 2)}", "[1; 2]");
reads(points(1), rows("4", "1"), "4, 1", "4,1", "{4, 1}", "(4), (1)", "[[4], [1]]", [4, 1]);
reads(points(2), [], "none", []);
refuses(points(2), /./, "1, 2, 3, 4", "(1, 2), (3)", "(1, 2, 3)", "(0,5; 1,5)");
refuses(points(1), /1 coordinate/, "(1,2),(3,4)");

reads(points(2), rows("0 3", "0 -3", "4 1", "-4 -1"), "±(0,3), ±(4,1)", "{(0, ±3), ±(4, 1)}", "(0,±3) and ±(4,1)");
refuses(points(2), /± stands for two values/, "(±1, ±2)");
refuses(number, /± stands for two values/, "±2", "1 ± √2");
reads(interval, between("(", -2, 2, ")"), "|t| < 2", "2 > |t|", "abs(t) < 2");
reads(interval, between("[", -0.5, 0.5, "]"), "|c| <= 1/2", "|c| ≤ 0.5");
refuses(interval, /./, "|t| > 2", "|t - 1| < 2", "|t| < 2, t > 0");
reads(
  { ...vector(2), labels: ["λ", "mu"] },
  [0, 2],
  "μ = 2, λ = 0",
  "0, 2",
  "mu* = 2; lambda* = 0",
  "(μ, λ) = (2, 0)",
  "a = 0, b = 2",
);
refuses(formula("t"), /e\^\(-?2t\) or e\^-?2 \* t/, "e^2t", "1 - 3e^-2t", "te^2t");

const options = ["a", "B", "local minimum", "1, or 2_%"];
reads({ type: "choice", options }, "local minimum", "local minimum", " Local Minimum.", ["local minimum"]);
reads({ type: "choice", options }, options[3], options[3]);
reads({ type: "choices", options }, ["a", "B"], "b, a", "a and B", ["B", "a", "a"]);
reads({ type: "choices", options }, [], []);
refuses({ type: "choice", options }, /option/, "", null, [], "c", "a, B", true);
refuses({ type: "choices", options }, /option/, "", null, ["a", "c"], "none");

reads(
  formula("x", "y"),
  "x*y/2",
  "xy/2",
  "1/2xy",
  "f(x, y) = 0.5 x y",
  "z = ½xy",
  "0,5xy",
  tex`\frac{xy}{2}.`,
  "x.*y./2",
);
reads(formula("x", "T"), "x^T", "x^T", "(x)^T", "xᵀ");
reads(formula("t"), "exp(t)", "e^t", "x(t) = e^{t}", "np.exp(t)", "Exp[t]");
const dual = [formula("λ"), "-lambda^2/4 if lambda >= 0 else -inf"];
reads(
  ...dual,
  "-λ^2/4 if λ >= 0 else -inf",
  "g(λ) = -λ²/4 for λ ≥ 0, -∞ otherwise",
  "-λ^2/4 when λ>=0 and -inf otherwise",
);
reads(...dual, "-λ^2/4, λ >= 0; -inf, λ < 0", "-λ^2/4 if λ ∈ [0, ∞), otherwise -∞", "if λ >= 0 then -λ^2/4 else -inf");
reads(
  ...dual,
  "-0,25λ^2 if λ >= 0\n-inf if λ < 0",
  "{ -λ^2/4 if λ >= 0; -inf else",
  "-λ^2/4 if (λ >= 0), -inf otherwise",
);
reads(...dual, tex`\begin{cases} -\frac{\lambda^2}{4}, & \lambda \geq 0 \\ -\infty & \text{otherwise.} \end{cases}`);
reads(
  ...dual,
  tex`\left\{\begin{array}{ll} -\lambda^2/4 & \text{for } \lambda \ge 0 \\ -\infty & \text{else}\end{array}\right.`,
);
reads(
  formula("x"),
  "x if 0 <= x <= 1 else 2",
  "x if x ∈ [0,1] else 2",
  "x for x >= 0, x <= 1; 2 otherwise",
  "2 if x<0 or x>1, else x",
);
reads(formula("x"), "1 + (x if x > 0 else 0)", "1 + max(0,x)", "1 if x <= 0, 1 + x if x > 0");
reads(formula("x"), "-inf", Number.NEGATIVE_INFINITY, "-∞");
refuses(formula("x", "y"), /comparison/, "x >= 0", "x = 2", "y = 2x", "0 < x < 1");
refuses(formula("x"), /./, "", "x, 1", "x if", "z", "x2", "x if 1", "1 if x > 0, 2", "x +", "1 1/2 x", "else x");
reads(formulas(2, 1), [["2*x - 1"], ["3*y"]], "(2x - 1, 3y)", "2 x -1, 3 y", "[2x-1; 3 y]", "[2x-1 3y]'", [
  "2x-1",
  "3y",
]);
reads(
  formulas(2, 1),
  [["2*x - 1"], ["3*y"]],
  "∇f = (2(x -0.5), 3y)^T",
  "df/dy = 3y, df/dx = 2x - 1",
  "2(x - 1/2, 3y/2)",
);
reads(
  formulas(2, 2),
  [
    ["2", "x"],
    ["x", "-y"],
  ],
  "[2 x; x -y]",
  "[[2, x], [x, -y]]",
  tex`\begin{bmatrix}2&x\\x&-y\end{bmatrix}`,
);

test("an error points at the character, in UTF-16 units", () => {
  const positions = [sp.read("1 + ?", number), sp.read("(1, 2 + y)", vector(2)), sp.read("𝑥 = 1,000", number)];
  assert.deepEqual(
    positions.map((reading) => reading.position),
    [4, 8, 6],
  );
});

test("the typeset reading keeps the form that was typed", () => {
  assert.equal(sp.read("0.50, 2/4, 33%", vector(3)).latex, tex`\left(0.50, \frac{2}{4}, 33\%\right)`);
});

test("any double reads back exactly, as a number and as text", () => {
  const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (x) => {
    for (const typed of [x, String(x), sp.read(x, number).latex]) assert.equal(sp.read(typed, number).value, x + 0);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

const shapes = [number, vector(), vector(2), matrix(), interval, set, points(), formula("x", "y"), formulas()];

test("any text gets a message, or a reading whose TeX renders and reads back", () => {
  const piece = fc.constantFrom(
    ...tex`1 2 0 .5 10 , , ; ( ) ( ) [ ] { } - + / * ^ x y e T pi inf sqrt max | = < >= if else in % ' & \\ \frac ½ ²`.split(
      " ",
    ),
    ...[" ", " ", "\n", "\t", tex`\begin{pmatrix}`, tex`\end{pmatrix}`, tex`\begin{cases}`],
  );
  const text = fc.oneof(
    { weight: 9, arbitrary: fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join("")) },
    { weight: 1, arbitrary: fc.string({ unit: "binary" }) },
  );
  const property = fc.property(text, (typed) => {
    for (const shape of shapes) {
      const reading = sp.read(typed, shape);
      if (reading.ok) assert.equal(texFault(reading, shape), undefined);
      else assert.ok(reading.message.length > 0 && (reading.position ?? 0) <= typed.length);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 600 });
});

test("deep or long text gets a message", () => {
  const repeated = [
    "(",
    "[",
    "-",
    "2^",
    "1+",
    "sqrt ",
    "|",
    tex`\frac`,
    "1 if x>0 else ",
    tex`\begin{cases}`,
    "x=",
    "not ",
  ];
  for (const shape of [matrix(), interval, formula("x")]) {
    for (const piece of repeated) assert.equal(sp.read(`${piece.repeat(2500)}*`, shape).ok, false, piece);
    assert.match(sp.read("1".repeat(300_000), shape).message, /too long/);
  }
});
