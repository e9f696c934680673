import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { InputError } from "saddlepoint";
import { sp } from "./engine.mjs";

const plane = (objective, ...constraints) => ({ kind: "minimize", variables: ["x", "y"], objective, constraints });
const line = (objective, ...constraints) => ({ kind: "minimize", variables: ["x"], objective, constraints });
const ellipse = plane("-x - y", "x^2 + 2y^2 <= 3", "x <= 1");
const twice = plane("x^2 + y^2", "x + y >= 2", "2x + 2y >= 4");

/** "correct", "imprecise", "unreadable", or the names of the conditions that fail. */
function outcome(problem, name, answer, options) {
  const { status, feedback } = sp.check(problem, name, answer, options);
  if (status !== "incorrect") return status;
  const failing = feedback.filter((entry) => !entry.holds).map((entry) => entry.condition);
  assert.ok(failing.length > 0);
  return failing.join(", ");
}
const pair = (problem, x, multipliers) => outcome(problem, "kkt/point", { x, multipliers });
const optimal = (problem, multipliers) => outcome(problem, "duality/optimal", { multipliers });

test("any KKT pair passes", () => {
  assert.equal(pair(ellipse, "(1, 1)", "1/4, 0.5"), "correct");
  for (const multipliers of ["2 0", "1 1/2", "0.667 0.667"]) assert.equal(pair(twice, "1 1", multipliers), "correct");
  assert.equal(pair(plane("x + y", "x + y >= 1", "x >= 0"), "0.333, 0.666", "1, 0"), "correct");
  assert.equal(pair(plane("-x^2 - y^2", "x^2 + y^2 <= 1"), "0.707, -0.707", "1"), "correct");
  assert.equal(pair(line("3(x - 0.1)^2 + 0.6x", "x <= 1"), "0", "0"), "correct");
  for (const x of ["0.333", "0.334", "0.3333333", "1/3"]) {
    for (const power of [3, 4, 6])
      assert.equal(pair(line(`(x - 1/3)^${power}`, "x <= 1"), x, "0"), "correct", `${x} ${power}`);
  }
  assert.equal(outcome(line("(x - 2)^2"), "kkt/point", { x: "2" }), "correct");
  assert.equal(pair(line("(x - 1)^2", "x <= 0.98"), "0.98", "0.0"), "imprecise");
});

test("a wrong pair is told which condition fails", () => {
  const interval = line("x^2", "x >= 1", "x <= 3");
  assert.equal(pair(interval, "0", "0, 0"), "primal feasibility");
  assert.equal(pair(interval, "2", "4, 0"), "complementary slackness");
  assert.equal(pair(interval, "1", "5, 0"), "stationarity");
  assert.equal(pair(twice, "1 1", "4 -1"), "dual feasibility");
  assert.equal(pair(line("-log(x)", "x <= 1"), "-1", "0"), "stationarity");
  assert.equal(pair(ellipse, "1 1", "1/4"), "unreadable");
});

test("no multiplier, however large, passes where there is none", () => {
  for (const size of ["1", "1000", "1000000", "1e9", "1e15"]) {
    assert.match(pair(line("x", "x^2 <= 0"), "0", size), /stationarity|together/);
    assert.match(pair(line("x", "(x - 1)^2 <= 0"), "1", size), /stationarity|together/);
    assert.match(
      pair(plane("y", "(x-1)^2 + (y-1)^2 <= 1", "(x+1)^2 + (y-1)^2 <= 1"), "0, 1", `${size}; ${size}`),
      /stationarity|together/,
    );
  }
});

test("the usual mistakes are recognised", () => {
  assert.match(pair(ellipse, "1 1", "-1/4, -1/2"), /sign convention/);
  assert.match(pair(plane("x^2 + y^2", "x + y = 2", "x >= 1.5"), "1.5, 0.5", "1, 2"), /sign convention/);
  assert.match(pair(ellipse, "1 1", "1/2, 1/4"), /order/);
  assert.match(pair(ellipse, "1 1", "1/2, 1"), /factor/);
  assert.match(optimal(ellipse, "-1/4, -1/2"), /sign convention/);
});

// Built backwards from x and λ: two independent constraints, and a third that is slack or passes through x too.
const sevenths = fc.integer({ min: -30, max: 30 }).map((n) => (n % 5 === 0 ? 0 : n / 7));
const scale = fc.constantFrom(1, 1e6, 1e-6);
const built = fc
  .record({
    x: fc.tuple(sevenths, sevenths),
    weights: fc.tuple(
      sevenths.map((w) => Math.abs(w) + 1 / 3),
      sevenths.map(Math.abs),
    ),
    scales: fc.tuple(scale, scale, scale),
    bend: fc.constantFrom(0, 1),
    slack: fc.constantFrom(0, 1),
    reversed: fc.boolean(),
  })
  .map(({ x, weights: [u, v], scales: [k, a, b], bend, slack, reversed }) => {
    const [X, Y] = [`(x - (${x[0]}))`, `(y - (${x[1]}))`];
    const constraints = [
      `${a} (${bend}${X}^2 + ${X} + 2${Y}) <= 0`,
      `${b} (3${X} - ${Y}) <= 0`,
      `${X} + ${Y} <= ${slack}`,
    ];
    const multipliers = [(k * u) / a, (k * v) / b, 0];
    const order = (list) => (reversed ? list.toReversed() : list);
    const objective = `${k} (${X}^2 + ${Y}^2 - (${u + 3 * v})${X} - (${2 * u - v})${Y})`;
    return { problem: plane(objective, ...order(constraints)), x, multipliers: order(multipliers) };
  });
const digits = (values, count, factor = 1) =>
  values.map((v) => (v === 0 ? "0" : (v * factor).toExponential(count - 1))).join("; ");

test("verdicts go by distance, at any scale and in any order", () => {
  const property = fc.property(built, ({ problem, x, multipliers }) => {
    assert.equal(pair(problem, digits(x, 3), digits(multipliers, 3)), "correct");
    assert.equal(pair(problem, x, multipliers), "correct");
    assert.match(pair(problem, digits(x, 2), digits(multipliers, 2)), /^(correct|imprecise)$/);
    if (x.some((v) => v !== 0))
      assert.doesNotMatch(pair(problem, digits(x, 3, 1.04), digits(multipliers, 3)), /correct|imprecise/);
    assert.equal(optimal(problem, digits(multipliers, 3)), "correct");
    assert.match(optimal(problem, digits(multipliers, 2)), /^(correct|imprecise)$/);
    assert.match(optimal(problem, digits(multipliers, 3, 1.04)), /optimality/);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("any dual optimum passes", () => {
  assert.equal(optimal(ellipse, "0,25; 0,5"), "correct");
  for (const multipliers of ["2 0", "0 1", "0.667 0.667"]) assert.equal(optimal(twice, multipliers), "correct");
  assert.equal(optimal(plane("x + y", "3x + 3y >= 1", "x >= 0", "y >= 0"), "0.333, 0, 0"), "correct");
  assert.equal(optimal(plane("x + y", "3x + 3y >= 1", "x >= 0", "y >= 0"), "0.33, 0, 0"), "imprecise");
  assert.equal(optimal(plane("-x^2 - y^2", "x^2 + y^2 <= 1"), "1"), "correct");
  assert.equal(optimal(plane("x log(x) + y log(y)", "x + y = 1"), "-0.307"), "correct");
  assert.equal(optimal(line("x^4", "x <= 0"), "0"), "correct");
  for (const multiplier of ["0", "0.4", "1"]) assert.equal(optimal(line("abs(x)", "x >= 0"), multiplier), "correct");
  assert.equal(optimal(line("abs(x)", "x >= 0"), "1.1"), "optimality");
  const cone = plane("sqrt(x^2 + y^2)", "3x >= 0");
  for (const multiplier of ["0", "0.2", "0.334"]) assert.equal(optimal(cone, multiplier), "correct", multiplier);
  assert.match(optimal(cone, "0.35"), /optimality/);
  assert.equal(optimal(line("exp(-x)", "x >= 0"), "0"), "correct");
  assert.equal(optimal(line("exp(-x)", "x >= 0"), "0.1"), "optimality");
});

test("other multipliers are shown the bound that they give", () => {
  const message = (problem, multipliers) => sp.check(problem, "duality/optimal", { multipliers }).feedback[1].message;
  assert.match(message(ellipse, "1, 1"), /−4\.125/);
  assert.match(message(ellipse, "0, 1"), /−∞/);
  assert.throws(() => optimal(line("x", "x^2 <= 0"), "1"), InputError);
});

test("a bound needs only to be good enough", () => {
  const bound = (problem, multipliers, atLeast) => outcome(problem, "duality/bound", { multipliers }, { atLeast });
  const parabola = line("x^2", "x >= 1");
  for (const multiplier of ["1", "2.5", "3"]) assert.equal(bound(parabola, multiplier, 0.75), "correct");
  assert.equal(bound(parabola, "0.999", 0.75), "bound");
  assert.equal(bound(parabola, "-1", -5), "dual feasibility");
  const lp = line("x", "3x >= 3", "3x >= 0");
  assert.equal(bound(lp, "0.222; 0.111", 0.5), "correct");
  assert.equal(bound(lp, "0.111; 0.222", 0.5), "bound");
  assert.equal(bound(lp, "0.3; 0.3", 0.5), "bound");
  assert.throws(() => bound(parabola, "2", 1.5), InputError);
});

test("a Slater point is strictly inside, and on each equality", () => {
  const slater = (problem, x, options) => outcome(problem, "duality/slater", { x }, options);
  assert.equal(slater(ellipse, "0.9999, 1"), "correct");
  assert.equal(slater(ellipse, "1, 0"), "strict feasibility");
  assert.equal(slater(ellipse, "1, 0", { refined: true }), "correct");
  const chord = plane("x", "x^2 + y^2 <= 1", "3x = 1");
  assert.equal(slater(chord, "0.333, 0"), "correct");
  assert.equal(slater(chord, "0.5, 0"), "equalities");
  assert.throws(() => slater(line("x", "x^2 <= 0"), "0"), InputError);
});

test("an active set lists exactly the constraints that hold with equality", () => {
  const active = (x, set, problem = ellipse) => outcome(problem, "kkt/active-set", { x, active: set });
  assert.equal(active("1, 1", "{2, 1}"), "correct");
  assert.equal(active("0, 0", "{}"), "correct");
  assert.equal(active("-1.73, 0", "{1}"), "correct");
  assert.equal(active("1, 1", "{1}"), "complete");
  assert.equal(active("1, 0", "{1, 2}"), "active");
  assert.equal(active("2, 0", "{}"), "primal feasibility");
  assert.equal(active("1, 1", "{0, 1}"), "unreadable");
  for (const set of ["{1, 2}", "{2}"]) assert.equal(active("1, 1", set, plane("x", "x = y", "x <= 1")), "correct");
});

test("a list of KKT points must hold them all, and nothing else", () => {
  const list = (points, problem = plane("x y", "x^2 + y^2 <= 1")) => outcome(problem, "kkt/all-points", { points });
  assert.equal(list("(0.707, -0.707), (0, 0), (-1/sqrt(2), 1/sqrt(2))"), "correct");
  assert.equal(list("(0.71, -0.71), (0, 0), (-0.71, 0.71)"), "imprecise");
  assert.equal(list("(0.707, -0.707), (0, 0)"), "complete");
  assert.equal(list("(0.707, -0.707), (0, 0), (-0.707, 0.707), (0.707, 0.707)"), "KKT points");
  assert.throws(() => list("(0, 0)", plane("x", "x >= 0")), InputError);
});
