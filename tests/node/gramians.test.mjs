import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const A = [
  [0, 1],
  [0, 0],
];
const trolley = { kind: "steering", A, B: [0, 1], horizon: 1, target: [1, 0] };
const judge = (u, more = {}) => sp.check({ ...trolley, ...more }, "steering/input", { u });

test("any input that reaches the target is right", () => {
  for (const u of [
    "6 - 12t",
    "4 sign(1/2 - t)",
    "4 if t < 0.5 else -4",
    "2pi sin(2pi t)",
    "6.28 sin(6.28t)",
    "4.93 cos(pi t)",
    "12t^2 - 24t + 8",
    "5.66 - 11.3t + 0.227 sign(0.5 - t)",
    "1000 if t < 0.001 else (-1000 if t > 0.999 else 0)",
  ])
    assert.equal(judge(u).status, "correct", u);
});

test("the three-digit rule covers the time of a switch", () => {
  const target = [2 ** 0.5 - 1, 2 ** 0.5 - 1];
  assert.equal(judge("1 if t < 0.707 else -1", { target }).status, "correct");
  assert.equal(judge("1 if t < 0.71 else -1", { target }).status, "imprecise");
  assert.equal(judge("1 if t < 0.75 else -1", { target }).status, "incorrect");
  assert.equal(judge("6.3 sin(2pi t)").status, "imprecise");
});

test("a wrong input is told where it ends", () => {
  const { status, feedback } = judge("2");
  assert.equal(status, "incorrect");
  assert.match(feedback[0].message, /at \(1, 2\), not at the target \(1, 0\)/);
  assert.equal(judge("6 - 12t", { x0: [0, 1] }).feedback[1].condition, "drift");
  for (const u of ["0", "t", "6 - 11t", "sqrt(t - 0.5)", "exp(1000t)"]) assert.equal(judge(u).status, "incorrect", u);
  assert.notEqual(judge("9000 - 9000 + 9000t - 9000t").status, "correct");
  for (const u of ["sin(1000000t)", "1/(t - 0.4)^2"]) assert.equal(judge(u).status, "unreadable", u);
});

test("a pole at an end of the interval is not integrated as if it were finite", () => {
  const respond = (u) => sp.solve({ kind: "response", A, B: [0, 1], horizon: 1, u });
  for (const u of ["1/t", "1/(1 - t)", "1/(t - 0.5)"]) assert.notEqual(respond(u).status, "solved", u);
  for (const u of ["sin(t)/t", "log(t)", "0"]) assert.equal(respond(u).status, "solved", u);
});

test("verdicts do not depend on the scale of the problem", () => {
  const three = (x) => x.toPrecision(3);
  const entry = fc.integer({ min: 1, max: 40 }).map((k) => k / 7);
  const property = fc.property(entry, entry, fc.constantFrom(1e-6, 1, 1e6), (a, b, scale) => {
    const more = { B: [0, scale], target: [scale * (a / 2 + b / 6), scale * (a + b / 2)] };
    assert.equal(judge(`${three(a)} + ${three(b)}t`, more).status, "correct");
    assert.equal(judge(`${three(1.2 * a)} + ${three(1.2 * b)}t`, more).status, "incorrect");
  });
  fc.assert(property, { seed: 1, numRuns: 15 });
});

test("several inputs take a formula each", () => {
  const B = [
    [1, 0],
    [0, "t"],
  ];
  assert.equal(judge("(0.667, 2)", { B, target: [1, 1] }).status, "correct");
  assert.equal(judge("(1, 2)", { B, target: [1, 1] }).status, "incorrect");
});

test("traces end at the result, and the ellipse passes through the target", () => {
  const flow = sp.solve({ kind: "transition", A: "2t", start: 1, horizon: 2, trace: true });
  assertNear([flow.transition, flow.trace.at(-1).transition].flat(2), [Math.exp(3), Math.exp(3)], 1e-8);
  const { W, trace } = sp.solve({ kind: "gramian", A, B: [0, "t"], horizon: 2, trace: true });
  assertNear(trace.at(-1).W, W);
  for (const [x, v] of sp.solve(trolley).ellipse) assertNear(12 * x * x - 12 * x * v + 4 * v * v, 12, 1e-7);
});

test("what cannot be computed says so", () => {
  assert.equal(sp.solve({ kind: "gramian", A: 1000, B: 1, horizon: 1000 }).status, "diverged");
  assert.equal(sp.solve({ kind: "gramian", A, B: [0, 1] }).status, "no_solution");
  assert.notEqual(sp.solve({ kind: "transition", A: "1/(1 - t)^2", horizon: 3 }).status, "solved");
  assert.equal(sp.solve({ ...trolley, B: [1, 0], target: [0, 1] }).status, "infeasible");
  assert.throws(() => judge("1", { B: [1, 0], target: [0, 1] }), /cannot be reached/);
  assert.equal(sp.solve({ kind: "rank-test", A, B: [1, 0] }).verdict, "no");
});

test("bad input names its field", () => {
  assertRejects(
    {
      ...trolley,
      A: [
        [0, "s"],
        [0, 0],
      ],
    },
    "A",
    /cannot be read/,
  );
  assertRejects({ ...trolley, A: [[0, 1]] }, "A", /square/);
  assertRejects({ ...trolley, A: [] }, "A", /from 1 to 30/);
  assertRejects({ ...trolley, B: [0, "t", 1] }, "B", /2 rows/);
  assertRejects({ ...trolley, B: [0, "log(t - 1/2)"] }, "B", /finite/);
  assertRejects({ ...trolley, B: [0, Number.NaN] }, "B", /./);
  assertRejects({ ...trolley, horizon: 0 }, "horizon", /after the start/);
  assertRejects({ ...trolley, target: [1] }, "target", /2 entries/);
  assertRejects({ kind: "response", A, B: [0, 1], horizon: 1 }, "u", /missing/);
  assertRejects({ kind: "gramian", A, B: [0, "t"] }, "horizon", /varies/);
  assertRejects({ kind: "gramian", A, B: [0, 1], C: [1, 0], horizon: 1 }, "C", /together/);
  assertRejects({ kind: "rank-test", A, B: [0, "abs(t)"] }, "at", /border/);
});
