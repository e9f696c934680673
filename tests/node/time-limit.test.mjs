// Time limits and reports of progress.
import assert from "node:assert/strict";
import { test } from "node:test";
import { sized, uniform } from "../sized-problems.mjs";
import { assertRejects, sp } from "./engine.mjs";

const quick = { kind: "qp", P: [[2]], q: [-2] };

test("a limit that is not reached changes nothing", () => {
  for (const timeLimit of [3600, "1200/2", Infinity, null])
    assert.deepEqual(sp.solve({ ...quick, timeLimit }), sp.solve(quick));
});

test("a limit is a positive number of seconds, and a listener is a function", () => {
  for (const timeLimit of [0, -1, NaN, "soon", [1]]) assertRejects({ ...quick, timeLimit }, "timeLimit", /number/);
  assert.throws(() => sp.solve(quick, { onProgress: 1 }), { name: "InputError", field: "onProgress" });
});

/** These do a fixed, small amount of work. */
const WITHOUT_STEPS = ["prox", "norm-ball", "qp-dual", "pure-nash", "best-response", "response-curves"];

/** A key that each kind with an iterate keeps when it is stopped. */
const KEPT = {
  minimize: "x",
  "gradient-descent": "x",
  "conjugate-gradient": "x",
  "stochastic-gradient": "x",
  "proximal-gradient": "x",
  "total-variation": "x",
  qp: "x",
  conic: "x",
  logistic: "w",
  svm: "alpha",
  svr: "beta",
  kmeans: "centers",
  network: "state",
  "neural-ode": "state",
  nash: "equilibria",
};

for (const { kind, problem } of sized.filter((entry) => !WITHOUT_STEPS.includes(entry.kind))) {
  test(`${kind} stops at its limit, and wherever it is stopped claims nothing`, () => {
    const stopped = sp.solve({ ...problem(), timeLimit: 1e-9 });
    if (KEPT[kind]) assert.ok(stopped.status === "limit" && stopped.timedOut && KEPT[kind] in stopped);
    else assert.deepEqual(stopped, { status: "limit", timedOut: true });
    const whole = sp.solve(problem());
    for (const timeLimit of [1e-4, 3e-4, 1e-3, 3e-3]) {
      const result = sp.solve({ ...problem(), timeLimit });
      if (result.timedOut) assert.equal(result.status, "limit");
      else assert.deepEqual(result, whole);
    }
  });
}

const slow = { kind: "network", X: uniform(200, 1), Y: uniform(200, 1, 2), hidden: [8], steps: 1e5, tolerance: 1e-300 };

test("the iterate at the limit is the one that so many steps give", () => {
  const { timedOut, ...stopped } = sp.solve({ ...slow, timeLimit: 0.01 });
  assert.ok(timedOut);
  assert.deepEqual(stopped, sp.solve({ ...slow, steps: stopped.state.step }));
});

test("reports are a tenth of a second apart, and a listener that throws stops the solve with its error", () => {
  const reports = [];
  const enough = new RangeError("Enough.");
  const onProgress = (progress) => {
    if (reports.push(progress) === 2) throw enough;
  };
  const before = sp.about().memory;
  assert.throws(
    () => sp.solve(slow, { onProgress }),
    (error) => error === enough,
  );
  const [first, second, third] = reports;
  assert.equal(third, undefined);
  assert.ok(first.elapsed >= 0.1 && second.elapsed >= first.elapsed + 0.1);
  assert.ok(second.steps > first.steps && second.residual > 0);
  assert.equal(second.fraction, (second.steps - 1) / slow.steps);
  assert.equal(sp.about().memory.stack, before.stack);
  assert.equal(sp.solve(quick).status, "solved");
});

test("a listener cannot call its own engine, which stays usable", () => {
  assert.throws(() => sp.solve(slow, { onProgress: () => sp.solve(quick) }), /engine is busy/);
  assert.equal(sp.solve(quick).status, "solved");
});

test("a check does not heed the limit", () => {
  const problem = { kind: "minimize", variables: ["x"], objective: "x^2", constraints: ["x >= 1"], timeLimit: 1e-9 };
  assert.equal(sp.check(problem, "duality/optimal", { multipliers: "2" }).status, "correct");
});
