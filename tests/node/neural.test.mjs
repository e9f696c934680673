import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const network = { kind: "network", X: [-1, 0, 1, 2], Y: [1, 0, 1, -1], hidden: [5, 3], activation: "tanh", seed: 3 };
const flow = { kind: "neural-ode", X: [-1, 1], Y: [0, 3], depth: 3, substeps: 2, regularization: 0.1, seed: 3 };

for (const problem of [network, flow]) {
  test(`${problem.kind}: a run depends on its seed, and not on its slices`, () => {
    const slices = fc.array(fc.nat(15), { minLength: 1, maxLength: 5 });
    const sameRun = fc.property(slices, fc.constantFrom("adam", "gradient"), (counts, optimizer) => {
      let last;
      for (const steps of counts) last = sp.solve({ ...problem, optimizer, steps, state: last?.state });
      assert.deepEqual(last, sp.solve({ ...problem, optimizer, steps: counts.reduce((a, b) => a + b) }));
    });
    fc.assert(sameRun, { seed: 1, numRuns: 20 });
    assert.notEqual(sp.solve(problem).loss, sp.solve({ ...problem, seed: 4 }).loss);
  });

  test(`${problem.kind}: too long a step diverges, and leaves a finite state`, () => {
    const run = sp.solve({ ...problem, optimizer: "gradient", rate: 1000, steps: 500, trace: true });
    assert.equal(run.status, "diverged");
    assert.ok(run.state.parameters.every(Number.isFinite));
    assert.deepEqual(run.trace.at(-1), { step: run.state.step, loss: run.loss });
  });

  test(`${problem.kind}: bad training input is named`, () => {
    const { state } = sp.solve(problem);
    assertRejects({ ...problem, Y: [[1], [2], [3]] }, "Y", /3/);
    assertRejects(
      {
        ...problem,
        at: [
          [1, 2],
          [3, 4],
        ],
      },
      "at",
      /2/,
    );
    assertRejects({ ...problem, rate: 0 }, "rate", /positive/);
    assertRejects({ ...problem, activation: "tan" }, "activation", /tanh/);
    assertRejects({ ...problem, state: { ...state, mean: [0] } }, "state", /mean/);
    assertRejects({ ...problem, state: { ...state, meanSquare: state.mean.map(() => -1) } }, "state", /negative/);
  });
}

test("a network without hidden layers finds the least-squares line", () => {
  const line = sp.solve({
    kind: "network",
    X: [0, 1, 2],
    Y: [0, 0, 3],
    hidden: [],
    optimizer: "gradient",
    rate: 0.5,
    steps: 1000,
    at: [3],
  });
  assert.equal(line.status, "solved");
  assertNear([line.layers[0].W, line.layers[0].b, line.values], [[[1.5]], [-0.5], [[4]]], 1e-6);
});

test("a very negative bias kills every ReLU neuron", () => {
  const { activity, gradientNorms } = sp.solve({ ...network, activation: "relu", bias: -100 });
  assert.deepEqual([...activity.flat(), ...gradientNorms], new Array(5 + 3 + 3).fill(0));
});

test("short steps keep order on the line", () => {
  const swap = { kind: "neural-ode", X: [-1, 1], Y: [1, -1], steps: 100, at: [-2, -0.1, 0, 0.1, 2] };
  const { lipschitz, carried, misfit } = sp.solve({ ...swap, depth: 40 });
  assert.ok(lipschitz < 1 && misfit > 0.5);
  const ends = carried.at(-1).flat();
  assert.deepEqual(
    ends,
    ends.toSorted((a, b) => a - b),
  );
});

test("a flow that overflows is not called solved", () => {
  const { limit } = sp.solve({
    kind: "neural-ode",
    X: [1],
    Y: [0],
    activation: "relu",
    blocks: [{ W: 1000, V: 1 }],
    limit: true,
  });
  assert.notEqual(limit.status, "solved");
  assert.equal(limit.gap, undefined);
});

test("shapes that do not fit, and sizes beyond the limits, are named", () => {
  const data = { X: [1, 2], Y: [1, 2] };
  assertRejects({ kind: "network", ...data }, "hidden", /is missing/);
  assertRejects({ kind: "network", ...data, layers: [] }, "layers", /from 1 to 200/);
  assertRejects({ kind: "network", ...data, layers: [{ W: [1, 2] }, { W: [1, 2, 3] }] }, "layers", /layers\[1\]\.W/);
  assertRejects({ ...network, layers: [{ W: 1 }] }, "hidden", /cannot go with layers/);
  assertRejects({ ...network, hidden: [1000, 1000, 1000] }, "hidden", /million/);
  assertRejects({ ...network, hidden: [500, 500], steps: 100000 }, "steps", /in slices/);
  assertRejects({ kind: "neural-ode", ...data, blocks: [{ W: [1, 2], V: 1 }] }, "blocks", /blocks\[0\]\.V/);
  assertRejects({ ...flow, substeps: 10000 }, "substeps", /10000 steps/);
  assertRejects({ ...flow, width: 1000, substeps: 1000 }, "X", /two million/);
  assertRejects({ ...flow, regularization: -1 }, "regularization", /zero or positive/);
});
