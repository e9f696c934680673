// The numbers in exercises/convex-games/lesson.md.
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const firms = (...more) => [
  { variables: ["x"], cost: "x(x + y - 12)", constraints: ["x >= 0", ...more] },
  { variables: ["y"], cost: "y(x + y - 12)", constraints: ["y >= 0"] },
];

test("Cournot's reaction function, equilibrium and cartel", () => {
  const { responses } = sp.solve({ kind: "reaction", players: firms(), player: 1, against: [0, 5, 20] });
  assertNear(
    responses.map(({ x }) => x[0]),
    [6, 3.5, 0],
  );
  const { equilibria } = sp.solve({ kind: "convex-game", players: firms() });
  assertNear(
    equilibria.map(({ x, costs, gain }) => [x, costs, gain]),
    [[[4, 4], [-16, -16], 1 / 4]],
  );
  const cartel = sp.solve({
    kind: "minimize",
    variables: ["x", "y"],
    objective: "(x + y)(x + y - 12)",
    constraints: ["x = y"],
    start: [0, 0],
  });
  assertNear([cartel.x, cartel.objective / 2], [[3, 3], -18]);
});

test("the capacity has the multiplier 3", () => {
  const [{ x, multipliers }] = sp.solve({ kind: "convex-game", players: firms("x <= 2") }).equilibria;
  assertNear(
    [x, multipliers],
    [
      [2, 5],
      [[0, 3], [0]],
    ],
  );
});

test("the first rounds in turn", () => {
  const { trace, x } = sp.solve({
    kind: "best-response-iteration",
    players: firms(),
    order: "alternating",
    trace: true,
  });
  assertNear(
    [trace[1], trace[2], x],
    [
      [6, 3],
      [4.5, 3.75],
      [4, 4],
    ],
    1e-6,
  );
});

test("with slopes 1 and −1, a damped round scales the error by the size of 1 − θ ± iθ", () => {
  const players = [
    { variables: ["x"], cost: "(x - y)^2" },
    { variables: ["y"], cost: "(x + y)^2" },
  ];
  for (const step of [0.2, 0.5, 1]) {
    const { x } = sp.solve({ kind: "best-response-iteration", players, start: [3, 4], step, maxIterations: 1 });
    assertNear(Math.hypot(...x) / 5, Math.hypot(1 - step, step));
  }
});
