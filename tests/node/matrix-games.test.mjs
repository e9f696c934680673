import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

test("the exact value agrees with the floating-point linear program", () => {
  const tables = fc.array(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 4, maxLength: 4 }), {
    minLength: 1,
    maxLength: 6,
  });
  const agrees = (A) => {
    const lp = sp.solve({
      kind: "qp",
      q: [0, 0, 0, 0, -1],
      A: [...A.map((row) => [...row, -1]), [1, 1, 1, 1, 0]],
      lower: [...A.map(() => 0), 1],
      upper: [...A.map(() => null), 1],
      xLower: [0, 0, 0, 0, null],
    });
    assertNear(sp.solve({ kind: "matrix-game", sense: "cost", A }).decimal.value, -lp.objective, 1e-6);
  };
  fc.assert(fc.property(tables, agrees), { seed: 1, numRuns: 40 });
});

test("payoffs exchange min and max", () => {
  const game = sp.solve({
    kind: "matrix-game",
    sense: "payoff",
    A: [
      [3, 1, 2],
      [5, 6, 0],
    ],
    trace: true,
  });
  assert.deepEqual(
    [game.rows.worstCases, game.columns.worstCases],
    [
      ["1", "0"],
      ["5", "6", "2"],
    ],
  );
  assert.deepEqual([game.value, game.trace.at(-1)], ["12/7", "12/7"]);
  assertNear(game.rows.envelope, [
    [0, 0],
    [6 / 7, 12 / 7],
    [1, 1],
  ]);
});

test("a table with one cell", () => {
  const game = { sense: "cost", A: [["-1/3"]] };
  assert.equal(sp.solve({ kind: "matrix-game", ...game }).value, "-1/3");
  assert.deepEqual(sp.solve({ kind: "dominance", ...game, weak: true }).steps, []);
});

test("dominance uses mixtures and ties only when told to", () => {
  const rows = (last, options) =>
    sp.solve({
      kind: "dominance",
      sense: "cost",
      A: [[0, 4], [4, 0], last],
      B: [
        [0, 0],
        [0, 0],
        [0, 0],
      ],
      ...options,
    }).rows;
  assert.deepEqual(rows([3, 3]), [0, 1]);
  assert.deepEqual(rows([3, 3], { mixtures: false }), [0, 1, 2]);
  assert.deepEqual(rows([2, 2], { weak: true }), [0, 1, 2]);
  assert.deepEqual(rows([0, 5], { mixtures: false }), [0, 1, 2]);
  assert.deepEqual(rows([0, 5], { weak: true }), [0, 1]);
});

test("bad input names its field", () => {
  assertRejects({ kind: "matrix-game", A: [[1]] }, "sense", /cost/);
  assertRejects({ kind: "matrix-game", sense: "cost", A: [] }, "A", /at least one/);
  assertRejects({ kind: "matrix-game", sense: "cost", A: [[1]], B: [[1]] }, "B", /B/);
  assertRejects({ kind: "dominance", sense: "cost", A: [[1, Number.NaN]] }, "A", /finite|number/);
  assertRejects({ kind: "dominance", sense: "cost", A: [[1]], weak: "yes" }, "weak", /true/);
});
