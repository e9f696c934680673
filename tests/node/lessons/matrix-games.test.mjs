// The numbers in exercises/matrix-games/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const game = {
  sense: "cost",
  A: [
    [4, 1, 2],
    [0, 5, 1],
    [6, 2, 3],
  ],
};

test("the worked example's pure guarantees leave a gap", () => {
  const { rows, columns, saddlePoints } = sp.solve({ kind: "matrix-game", ...game });
  assert.deepEqual(
    [rows.worstCases, columns.worstCases],
    [
      ["4", "5", "6"],
      ["0", "1", "1"],
    ],
  );
  assert.deepEqual([rows.guarantee, columns.guarantee, saddlePoints], ["4", "1", []]);
});

test("row 3 goes to a pure strategy, and column 3 only to a mixture", () => {
  const survivors = (mixtures) => {
    const { rows, columns } = sp.solve({ kind: "dominance", ...game, mixtures });
    return [rows, columns];
  };
  assert.deepEqual(survivors(false), [
    [0, 1],
    [0, 1, 2],
  ]);
  assert.deepEqual(survivors(true), [
    [0, 1],
    [0, 1],
  ]);
  assert.deepEqual(sp.solve({ kind: "best-response", ...game, y: ["2/3", "1/3", 0] }).rows.values.slice(0, 2), [
    "3",
    "5/3",
  ]);
});

test("the value, the strategies and their check", () => {
  const { value, x, y } = sp.solve({ kind: "matrix-game", ...game });
  assert.deepEqual([value, x, y], ["5/2", ["5/8", "3/8", "0"], ["1/2", "1/2", "0"]]);
  const { rows, columns } = sp.solve({ kind: "best-response", ...game, B: game.A, x, y });
  assertNear(columns.decimal.values, [5 / 2, 5 / 2, 13 / 8]);
  assertNear(rows.decimal.values, [5 / 2, 5 / 2, 4]);
});
