import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

/** "1 2; 3 4" as an array of rows. */
const rows = (text) => text.split(";").map((row) => row.trim().split(" ").map(Number));
const scaled = (M, factor) => M.map((row) => row.map((x) => x * factor));
const typed = (M) => `[${M.map((row) => row.map((x) => x.toPrecision(3)).join(" ")).join("; ")}]`;
const pair = (A, B) => ({ kind: "controllability", A: rows(A), B: rows(B) });
const integrator = { kind: "lqr", A: rows("0 1; 0 0"), B: rows("0; 1"), Q: rows("1 0; 0 1"), R: 1 };
const golden = { kind: "lqr", time: "discrete", A: 1, B: 1, Q: 1, R: 1 };

function assertVerdict(problem, name, answer, status, failing) {
  const result = sp.check(problem, name, answer);
  const failed = result.feedback.filter((line) => !line.holds).map((line) => line.condition);
  const context = JSON.stringify([answer, result]);
  assert.equal(result.status, status, context);
  assert.equal(failed.length === 0, status === "correct", context);
  if (failing) assert.ok(failed.includes(failing), context);
}

test("controllability says how it decided", () => {
  const problem = {
    kind: "controllability",
    A: [
      ["1/3", 0],
      [0, "0.33333333333333333333"],
    ],
    B: [1, 1],
  };
  assert.deepEqual([sp.solve(problem).method, sp.solve(problem).rank], ["exact", 2]);
  const rounded = sp.solve({
    ...problem,
    A: [
      [-Math.PI, 0],
      [0, -Math.PI],
    ],
  });
  assert.deepEqual([rounded.method, rounded.rank, rounded.stabilizable], ["staircase", 1, true]);
  assertNear(rounded.uncontrollableModes[0].re, -Math.PI);
  assert.deepEqual(sp.solve(pair("1 1; 0 1", "1; 1")).kalman, rows("1 2; 1 1"));
  assert.deepEqual(sp.solve(pair("0 1; -1 0", "0; 0")).indices, []);
  assert.equal(sp.solve({ ...pair("0.5", "0"), time: "discrete" }).stabilizable, true);
});

test("the other views of a pair", () => {
  const hautus = sp.solve({ ...pair("1 0; 0 -2", "1; 0"), kind: "hautus" });
  assert.deepEqual(
    hautus.modes.map((mode) => [mode.re, mode.rank]),
    rows("1 2; -2 1"),
  );
  assertNear(sp.solve({ ...pair("1 2; 3 4", "1; 0"), kind: "brunovsky" }).companion.A, rows("0 1; 2 5"));
  const square = sp.solve({
    ...pair("0 1; 0 0", "0; 1"),
    kind: "reachable-set",
    time: "discrete",
    horizon: 2,
    directions: [1, 2],
  });
  assert.deepEqual([square.polygon, square.support], [rows("-1 -1; 1 -1; 1 1; -1 1"), [3]]);
  const portrait = sp.solve({
    ...pair("0 1; 0 0", "0; 1"),
    kind: "phase-portrait",
    u: 2,
    ranges: rows("-1 1; -3 3"),
    starts: [[0, 0]],
    duration: 3,
  });
  assertNear([portrait.field[0], portrait.trajectories[0].at(-1)], rows("-1 -3 -3 2; 9 6"));
});

test("costs, traces and motions", () => {
  assertNear(sp.solve({ ...integrator, x0: [1, 0] }).cost, Math.sqrt(3));
  assertNear(
    sp.solve({ ...golden, horizon: 3, trace: true }).trace.map((stage) => stage.P[0][0]),
    [1.6, 1.5, 1, 0],
  );
  const loop = sp.solve({ kind: "closed-loop", A: 1, B: 1, K: 3, Q: 1, R: 1, x0: [2], duration: 1 });
  assertNear(
    [loop.cost, loop.motion.u.at(-1)[0], loop.motion.cost.at(-1)],
    [10, -6 * Math.exp(-2), 10 * (1 - Math.exp(-4))],
  );
  assert.equal(sp.solve({ kind: "closed-loop", A: 1, B: 1, K: 1 }).stable, false);
  const cart = { kind: "cart-pole", Q: [1, 1, 10, 1], R: 0.1, x0: [0, 0, 0.02, 0], duration: 20 };
  const upright = sp.solve(cart);
  assertNear(upright.motion.cost.at(-1) / upright.cost, 1, 1e-2);
  assert.deepEqual([upright.fallen, sp.solve({ ...cart, forceLimit: 0.01 }).fallen], [false, true]);
});

test("bad input names its field", () => {
  assertRejects({ ...integrator, R: 0 }, "R", /positive definite/);
  assertRejects({ ...integrator, Q: rows("1 1; 0 1") }, "Q", /symmetric/);
  assertRejects({ ...integrator, N: [1, 2, 3] }, "N", /2 rows/);
  assertRejects({ ...integrator, B: [] }, "B", /./);
  assertRejects({ ...integrator, horizon: -1 }, "horizon", /positive/);
  assertRejects({ ...integrator, terminal: integrator.Q }, "terminal", /horizon/);
  assertRejects({ ...golden, horizon: 1.5 }, "horizon", /whole number/);
  assertRejects({ ...pair("1", "1"), kind: "reachable-set", horizon: 1, plane: [0, 1] }, "plane", /0 to 0/);
});

test("extreme numbers give a status, never a crash or a solved result that is not finite", () => {
  const entry = fc.constantFrom(0, 1, -1, 0.5, Math.PI, 1e-300, -1e300, 1e150, 1e-9);
  const row = fc.tuple(entry, entry);
  const problems = (A, B, q, time) => [
    { kind: "controllability", A, B, time },
    { kind: "hautus", A, B },
    { kind: "brunovsky", A, B },
    { kind: "reachable-set", A, B, time, horizon: 2 },
    { kind: "closed-loop", A, B, time, K: q, x0: [1, 1], duration: 2 },
    {
      kind: "lqr",
      A,
      B,
      time,
      Q: [
        [q[0], 0],
        [0, q[1]],
      ],
      R: 1,
    },
  ];
  const property = fc.property(fc.tuple(row, row), row, row, fc.constantFrom("continuous", "discrete"), (...data) => {
    for (const problem of problems(...data)) {
      const result = sp.solve(problem);
      if (result.status === "solved") assert.doesNotMatch(JSON.stringify(result), /null/, problem.kind);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("controllability/witness", () => {
  const check = (problem, vector, ...rest) => assertVerdict(problem, "controllability/witness", { vector }, ...rest);
  for (const factor of [1e-6, 1, 1e6]) {
    const plane = {
      kind: "controllability",
      A: scaled(rows("1 0 0; 0 1 0; 0 0 1"), factor),
      B: scaled(rows("1; 2; 3"), factor),
    };
    for (const vector of ["2, -1, 0", "1e-9, 1e-9, -1e-9", "1, 0, -0.333"]) check(plane, vector, "correct");
    check(plane, "1, 0, -0.33", "imprecise");
    check(plane, "0, 0, 0", "incorrect", "nonzero");
    check(plane, "1, 2, 3", "incorrect", "reachable direction");
  }
  check(pair("3 0; 0 3", "1; 2"), "3, -1", "incorrect", "right null vector");
  check(pair("1 0 0; 0 2 0; 0 0 3", "1; 1; 0"), "1, -1, 0", "incorrect", "orthogonality");
  check(pair("1 0; 0 1", "0; 0"), "5, 1", "correct");
  assert.throws(() => check(pair("1", "1"), "1"), /no right answer/);
});

test("controllability/mode, input and normal-form", () => {
  const hidden = pair("0 1 0 0; 0 0 1 0; -1 -3 -3 0; 0 0 0 2", "0; 0; 0; 1");
  assertVerdict(hidden, "controllability/mode", { mode: "-1" }, "correct");
  assertVerdict(hidden, "controllability/mode", { mode: "2" }, "incorrect", "rank drop");
  assertVerdict(hidden, "controllability/mode", { mode: "1" }, "incorrect", "sign convention");

  assertVerdict(pair("1 1; 0 1", "0; 0"), "controllability/input", { B: "[5; 1e-9]" }, "correct");
  assertVerdict(pair("1 1; 0 1", "0; 0"), "controllability/input", { B: "[1; 0]" }, "incorrect", "transpose");
  assert.throws(() => sp.check(pair("1 0; 0 1", "0; 0"), "controllability/input", { B: "[1; 0]" }), /no matrix/);

  const form = (problem, T, ...rest) => assertVerdict(problem, "controllability/normal-form", { T }, ...rest);
  form(pair("1 2; 3 4", "1; 0"), "[0 0.333; 1 1.33]", "correct");
  form(pair("1 2; 3 4", "1; 0"), "[-4 1; 3 0]", "incorrect", "inverse");
  form(pair("1 2; 3 4", "1; 0"), "[0 1; 3 4]", "incorrect", "input");
  const two = pair("0 1 0; 0 0 0; 0 0 0", "0 0; 1 0; 0 1");
  form(two, "[2 0 0; 0 2 0; 1 1 1]", "correct");
  form(two, "[0 0 1; 1 0 0; 0 1 0]", "correct");
  form(two, "[1 0 0; 0 1 0; 0 1 0]", "incorrect", "invertible");
  form(two, "[1 0 1; 0 1 0; 0 0 1]", "incorrect", "input");
});

test("lqr/gain and lqr/riccati recognise the usual mistakes", () => {
  const gain = (problem, K, ...rest) => assertVerdict(problem, "lqr/gain", { K }, ...rest);
  const riccati = (problem, P, ...rest) => assertVerdict(problem, "lqr/riccati", { P }, ...rest);
  gain(integrator, "[1 sqrt(3)]", "correct");
  gain(integrator, "1, 1.7", "imprecise");
  gain(integrator, "-1, -1.732", "incorrect", "sign convention");
  gain(integrator, "2, 3.46", "incorrect", "factor of two");
  gain(integrator, "1, -1.73", "incorrect", "non-stabilising root");
  gain(integrator, "-1, 0", "incorrect", "stability");
  // p² − 6p − 27 = 0, so P = 9 and K = 3.
  const scalar = { kind: "lqr", A: 1, B: 1, Q: 9, R: 3 };
  gain(scalar, "9", "incorrect", "missing inverse");
  gain(scalar, "1 + sqrt(4/3)", "incorrect", "swapped weights");
  riccati(scalar, "9", "correct");
  riccati(scalar, "-3", "incorrect", "non-stabilising root");
  riccati(integrator, "[-1.73 1; 1 -1.73]", "incorrect", "non-stabilising root");
  riccati(integrator, "[1.73 1; 0 1.73]", "incorrect", "symmetry");
  const damped = { ...integrator, A: rows("0 1; -2 -3") };
  riccati(damped, typed(sp.solve({ ...damped, A: rows("0 -2; 1 -3") }).P), "incorrect", "transpose");
  riccati(golden, "1.62", "correct");
  riccati(golden, "-0.618", "incorrect", "non-stabilising root");
  gain(golden, "1.618", "incorrect", "kind of time");
  riccati({ ...golden, horizon: 2 }, "1.618", "incorrect", "horizon");
});

test("verdicts on a gain survive rescaling the cost", () => {
  const entry = fc.integer({ min: -4, max: 4 });
  const scale = fc.constantFrom(1e-6, 1e6);
  const property = fc.property(
    entry,
    entry,
    entry,
    scale,
    fc.constantFrom("continuous", "discrete"),
    (a, b, c, factor, time) => {
      const problem = {
        ...integrator,
        A: [
          [a, 1],
          [b, c],
        ],
        time,
      };
      const { K, P } = sp.solve(problem);
      const rescaled = { ...problem, Q: scaled(problem.Q, factor), R: factor };
      assertVerdict(rescaled, "lqr/gain", { K: typed(K) }, "correct");
      assertVerdict(rescaled, "lqr/riccati", { P: typed(scaled(P, factor)) }, "correct");
      assertVerdict(rescaled, "lqr/riccati", { P: typed(scaled(P, 1.04 * factor)) }, "incorrect");
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test("lqr/stabilizing takes the gain as exact", () => {
  const check = (problem, K, ...rest) => assertVerdict(problem, "lqr/stabilizing", { K }, ...rest);
  check(integrator, "7, 1e-20", "correct");
  check(integrator, "sqrt(2), 0", "incorrect", "stability");
  check(integrator, "-1, -1", "incorrect", "sign convention");
  check({ ...integrator, A: rows("0 1; 0 0.3"), B: rows("0; 3") }, "1, 0.1", "incorrect");
  check(golden, "1.99", "correct");
  check(golden, "2", "incorrect", "kind of time");
});
