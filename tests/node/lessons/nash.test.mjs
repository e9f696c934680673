// The numbers in exercises/nash/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { sp } from "../engine.mjs";

const meeting = {
  sense: "cost",
  A: [
    [-5, 0],
    [0, -1],
  ],
  B: [
    [-1, 0],
    [0, -5],
  ],
};
const chase = {
  sense: "cost",
  A: [
    [4, 0],
    [1, 2],
  ],
  B: [
    [0, 3],
    [2, 1],
  ],
};
const nash = (game) => sp.solve({ kind: "nash", ...game });
const places = (game) => nash(game).equilibria.map(({ x, y }) => `${x[0]} ${y[0]}`);

test("the friends have three equilibria, and the mixed one is the worst for both", () => {
  assert.deepEqual(places(meeting), ["1 1", "5/6 1/6", "0 0"]);
  assert.deepEqual(
    nash(meeting).equilibria.map(({ values }) => values.join(" ")),
    ["-5 -1", "-5/6 -5/6", "-1 -5"],
  );
  assert.deepEqual(places({ ...meeting, sense: "payoff" }), ["1 0", "5/6 1/6", "0 1"]);
});

test("the prisoners pay 2 each", () => {
  const { equilibria } = nash({
    sense: "cost",
    A: [
      [1, 3],
      [0, 2],
    ],
    B: [
      [1, 0],
      [3, 2],
    ],
  });
  assert.deepEqual(
    equilibria.map(({ values }) => values),
    [["2", "2"]],
  );
});

test("the market has a point and a segment", () => {
  const market = {
    sense: "cost",
    A: [
      [1, -1],
      [0, 0],
    ],
    B: [
      [1, -1],
      [-2, -2],
    ],
  };
  assert.deepEqual(places(market), ["1 0", "0 1", "0 1/2"]);
  assert.deepEqual(
    nash(market).components.map(({ equilibria }) => equilibria),
    [[0], [1, 2]],
  );
});

test("the table of Lemke–Howson on the chase", () => {
  assert.deepEqual(sp.solve({ kind: "pure-nash", ...chase }).cells, []);
  const { trace } = sp.solve({ kind: "lemke-howson", ...chase, label: 0, trace: true });
  const rows = trace.map((step) => `${step.dropped + 1}: ${step.player === 1 ? step.x : step.y}: ${step.pickedUp + 1}`);
  assert.deepEqual(rows, ["1: 1,0: 3", "3: 1,0: 2", "2: 1/4,3/4: 4", "4: 2/5,3/5: 1"]);
});

test("no label leads the friends to their mixed equilibrium", () => {
  const ends = [0, 1, 2, 3].map((label) => sp.solve({ kind: "lemke-howson", ...meeting, label }).equilibrium.x[0]);
  assert.deepEqual(ends, ["1", "0", "1", "0"]);
});

test("the program's objective at the centre of the square is 2", () => {
  const { rows, columns } = sp.solve({ kind: "best-response", ...meeting, x: [0.5, 0.5], y: [0.5, 0.5] });
  for (const { value, bestValue, regret } of [rows, columns]) {
    assert.deepEqual([value, bestValue, regret], ["-3/2", "-5/2", "1"]);
  }
});
