import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { assertNear, assertRejects, sp } from "./engine.mjs";

const pair = (f, g, onX = [], onY = []) => [
  { variables: ["x"], cost: f, constraints: onX },
  { variables: ["y"], cost: g, constraints: onY },
];
const equilibria = (players) => sp.solve({ kind: "convex-game", players });

test("quadratic games on a box have exactly the crossings of their clamped reactions, at any scale", () => {
  const slope = fc.integer({ min: -3, max: 3 });
  const offset = fc.integer({ min: -4, max: 8 });
  const clamp = (value) => Math.min(Math.max(value, 0), 4);
  const matches = (a, b, c, d, size, weight) => {
    fc.pre(a * b !== 1);
    const players = pair(
      `${weight} (x - (${a}) y - (${c * size}))^2`,
      `(y - (${b}) x - (${d * size}))^2`,
      ["x >= 0", `x <= ${4 * size}`],
      ["y >= 0", `y <= ${4 * size}`],
    );
    const candidates = [0, 4, c, 4 * a + c, (a * d + c) / (1 - a * b)].map(clamp);
    const fixed = candidates.filter((x) => Math.abs(clamp(a * clamp(b * x + d) + c) - x) < 1e-9);
    const expected = [...new Set(fixed.map((x) => x + 0))].sort((p, q) => p - q);
    const result = equilibria(players);
    assert.ok(result.complete);
    assertNear(
      result.equilibria.map(({ x }) => x[0] / size),
      expected,
    );
  };
  const scale = fc.constantFrom(1, 1e-6, 1e6);
  fc.assert(fc.property(slope, slope, offset, offset, scale, scale, matches), { seed: 1, numRuns: 100 });
});

test("linear costs: matching pennies in mixed strategies", () => {
  const result = equilibria(pair("(2x - 1)(3y - 1)", "-(2x - 1)(3y - 1)", ["x >= 0", "x <= 1"], ["y >= 0", "y <= 1"]));
  assertNear(
    result.equilibria.map(({ x }) => x),
    [[1 / 2, 1 / 3]],
  );
  assert.equal(result.equilibria[0].gain, null);
});

test("costs that are undefined at the start, or flat at the solution", () => {
  const contest = equilibria(pair("x - 16x/(x + y)", "y - 16y/(x + y)", ["x >= 0"], ["y >= 0"]));
  assertNear(
    contest.equilibria.map(({ x }) => x),
    [[4, 4]],
  );
  assertNear(
    equilibria(pair("x - y log(x)", "(y - 2)^2")).equilibria.map(({ x }) => x),
    [[2, 2]],
  );
  assertNear(
    equilibria(pair("(x - 1)^4", "(y - x)^2")).equilibria.map(({ x }) => x),
    [[1, 1]],
  );
});

test("a game with no equilibrium is not called solved", () => {
  const games = [
    pair("exp(-x)", "y^2"),
    pair("x", "y^2"),
    pair("x^3", "y^2"),
    pair("-x^2", "y^2"),
    pair("x^2", "y^2", ["x >= 1", "x <= 0"]),
    pair("(x - y - 1)^2", "(y - x - 1)^2"),
  ];
  for (const players of games) {
    assert.deepEqual(equilibria(players).equilibria, [], players[0].cost);
    assert.notEqual(
      sp.solve({ kind: "best-response-iteration", players, maxIterations: 30 }).status,
      "solved",
      players[0].cost,
    );
  }
});

test("a reaction is null where the cost is unbounded", () => {
  const { status, responses } = sp.solve({
    kind: "reaction",
    players: pair("x y", "y^2", ["x >= 1"]),
    player: 1,
    against: [2, -1],
  });
  assert.deepEqual([status, responses[1]], ["unbounded", null]);
  assertNear([responses[0].x[0], responses[0].cost, responses[0].multipliers[0]], [1, 2, 2]);
});

test("bad input names its field", () => {
  const players = pair("x^2", "y^2");
  const rejects = (changed, message) => assertRejects({ kind: "convex-game", players: changed }, "players", message);
  rejects([players[0]], /two players/);
  rejects([players[0], 3], /object/);
  rejects([players[0], players[0]], /both have x/);
  rejects(pair("x^2", "z"), /z/);
  rejects(pair("x^2", "y^2", ["x + y <= 1"]), /y is the opponent's/);
  rejects([players[0], { variables: ["y"], objective: "y" }], /objective/);
  const names = [..."abcdfghijk"];
  rejects(
    [{ variables: names, cost: "a", constraints: names.flatMap((v) => [`${v} >= 0`, `${v} <= 1`]) }, players[1]],
    /4000/,
  );
  assertRejects({ kind: "convex-game", players, start: [1] }, "start", /2/);
  assertRejects({ kind: "reaction", players, player: 3, against: [1] }, "player", /2/);
  assertRejects({ kind: "reaction", players, player: 1, against: [] }, "against", /row/);
  assertRejects({ kind: "best-response-iteration", players, step: 2 }, "step", /at most 1/);
});

test("a distant bound, or variables of unlike size, cost no accuracy", () => {
  const distant = equilibria(pair("x(x + y - 1)", "y(x + y - 1)", ["x <= 1e12"], ["y >= -1e9"]));
  assertNear(
    distant.equilibria.map(({ x }) => x),
    [[1 / 3, 1 / 3]],
  );
  const unlike = equilibria(pair("x(x/1000 + 1000y - 1)", "y(x/1000 + 1000y - 1)", ["x >= 0"], ["y >= 0"]));
  assertNear(
    unlike.equilibria.map(({ x }) => [x[0] / 1000, x[1] * 1000]),
    [[1 / 3, 1 / 3]],
  );
});
