import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, assertRejects, sp } from "./engine.mjs";
import { meeting, segment, table } from "./games.mjs";

const pairs = ({ equilibria }) => equilibria.map(({ x, y }) => `${x}|${y}`);

test("equilibria come in reading order with exact values and decimals", () => {
  const result = sp.solve({ ...meeting, trace: true });
  assert.equal(result.status, "solved");
  assert.deepEqual(pairs(result), ["1,0|1,0", "5/6,1/6|1/6,5/6", "0,1|0,1"]);
  assert.deepEqual(result.equilibria[1].values, ["-5/6", "-5/6"]);
  assert.deepEqual(result.equilibria[1].decimal.x, [5 / 6, 1 / 6]);
  assert.deepEqual(result.residuals, { regret: 0, feasibility: 0 });
  assert.equal(result.components.length, 3);
  assert.deepEqual(result.trace.x.find(({ strategy }) => strategy[0] === "5/6").labels, [2, 3]);
});

test("a component may be a union of convex sets", () => {
  assert.deepEqual(sp.solve(segment).components, [{ equilibria: [0, 1], subsets: [[0, 1]] }]);
  const corner = sp.solve({ kind: "nash", sense: "payoff", A: table("1 1; 1 0"), B: table("1 1; 1 0") });
  assert.deepEqual(pairs(corner), ["1,0|1,0", "1,0|0,1", "0,1|1,0"]);
  assert.deepEqual(corner.components, [{ equilibria: [0, 1, 2], subsets: table("0 1; 0 2") }]);
});

test("a single row, and a single cell", () => {
  const row = { kind: "nash", sense: "cost", A: [[1, 2, 3]], B: [[4, 0, 0]] };
  assert.deepEqual(pairs(sp.solve(row)), ["1|0,1,0", "1|0,0,1"]);
  assert.deepEqual(sp.solve({ kind: "nash", sense: "cost", A: [["1/3"]] }).equilibria[0].values, ["1/3", "-1/3"]);
});

test("text is exact beyond what a double holds", () => {
  const A = [[`1${"0".repeat(50)}`, 0].map(String), ["0", "1"]];
  assert.equal(sp.solve({ kind: "nash", sense: "payoff", A }).equilibria[0].x[0], `1/1${"0".repeat(49)}1`);
});

test("too few pivots give limit", () => {
  assert.equal(sp.solve({ ...meeting, maxIterations: 1 }).status, "limit");
  assert.equal(sp.solve({ ...meeting, kind: "lemke-howson", maxIterations: 1 }).status, "limit");
});

test("pure equilibria and the best cells", () => {
  const { cells, bestRows, bestColumns } = sp.solve({ ...segment, kind: "pure-nash" });
  assert.deepEqual([cells, bestRows, bestColumns], [[[1, 0]], table("0 1; 1"), table("1; 0")]);
});

test("best responses with values and regret", () => {
  const { rows, columns, isEquilibrium } = sp.solve({
    ...meeting,
    kind: "best-response",
    x: [0.5, 0.5],
    y: ["1/6", "5/6"],
  });
  assert.deepEqual([rows.best, rows.values, rows.regret], [[0, 1], ["-5/6", "-5/6"], "0"]);
  assert.deepEqual([columns.best, columns.value, columns.regret], [[1], "-13/6", "1/3"]);
  assert.equal(isEquilibrium, false);
});

test("response curves", () => {
  const { rows, columns } = sp.solve({ ...segment, kind: "response-curves" });
  assert.deepEqual(rows, { points: table("0 0; 0 1; 1 1"), region: false });
  assertNear(columns.points, table(`0 1; ${2 / 7} 1; ${2 / 7} 0; 1 0`));
  assert.equal(sp.solve({ kind: "response-curves", sense: "cost", A: table("1 2; 1 2") }).rows.region, true);
});

test("Lemke–Howson walks round matching pennies", () => {
  const { equilibrium, trace } = sp.solve({
    kind: "lemke-howson",
    sense: "payoff",
    A: table("1 -1; -1 1"),
    trace: true,
  });
  assert.deepEqual(equilibrium.decimal, { x: [0.5, 0.5], y: [0.5, 0.5], values: [0, 0] });
  assert.deepEqual(
    trace.map((step) => [step.player, step.dropped, step.pickedUp]),
    table("1 0 3; 2 3 1; 1 1 2; 2 2 0"),
  );
});

test("the quadratic program reaches all three equilibria, repeatably", () => {
  const problem = { ...meeting, kind: "nash-qp", starts: 60, seed: 3, trace: true };
  const result = sp.solve(problem);
  assert.equal(result.status, "solved");
  assertNear(
    result.equilibria.map(({ x }) => x[0]).sort((a, b) => a - b),
    [0, 5 / 6, 1],
    1e-6,
  );
  for (const { trace } of result.runs) {
    for (let k = 1; k < trace.length; k++) assert.ok(trace[k].gap <= trace[k - 1].gap + 1e-6);
  }
  assert.deepEqual(sp.solve(problem), result);
});

test("bad input names its field", () => {
  assertRejects({ ...meeting, sense: undefined }, "sense", /cost/);
  assertRejects({ ...meeting, A: [] }, "A", /A /);
  assertRejects({ ...meeting, A: [[]] }, "A", /A /);
  assertRejects({ ...meeting, B: [[1, 2, 3]] }, "B", /2/);
  assertRejects({ ...meeting, B: table("1 NaN; 0 0") }, "B", /B/);
  assertRejects({ ...meeting, A: [["1/0"]] }, "A", /A/);
  assertRejects({ ...meeting, A: [Array(128).fill(0)] }, "A", /at most 128/);
  assertRejects({ ...meeting, kind: "best-response" }, "x", /x, y or both/);
  assertRejects({ ...meeting, kind: "best-response", y: [0.5, 0.6] }, "y", /add up to 1/);
  assertRejects({ ...meeting, kind: "best-response", x: [-1, 2] }, "x", /negative/);
  assertRejects({ ...meeting, kind: "lemke-howson", label: 4 }, "label", /3/);
  assertRejects({ kind: "response-curves", sense: "cost", A: [[1]] }, "A", /2 × 2/);
});
