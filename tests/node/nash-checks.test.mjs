import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { sp } from "./engine.mjs";
import { meeting, segment, table } from "./games.mjs";

const pennies = { kind: "nash", sense: "cost", A: table("1 -1; -1 1") };
/** One equilibrium: x = (1/4, 3/4), y = (2/5, 3/5). */
const chase = { kind: "nash", sense: "cost", A: table("3 0; 0 2"), B: table("0 3; 1 0") };

/** The verdict, followed by the names of the conditions that fail. */
function outcome(...question) {
  const { status, feedback } = sp.check(...question);
  return [status, ...feedback.filter(({ holds }) => !holds).map(({ condition }) => condition)].join(", ");
}
const messages = (...question) =>
  sp
    .check(...question)
    .feedback.map(({ message }) => message)
    .join(" ");
const equilibrium = (game, x, y, options) => outcome(game, "nash/equilibrium", { x, y }, options);

test("an equilibrium to three digits, inside a continuum too", () => {
  assert.equal(equilibrium(meeting, "5/6, 1/6", "0.167, 0.833"), "correct");
  assert.equal(equilibrium(meeting, "0.83, 0.17", "0.17, 0.83"), "imprecise, precision");
  assert.equal(equilibrium(segment, "0.1, 0.9", "1, 0"), "correct");
  assert.equal(equilibrium(segment, "0.286, 0.714", "1, 0"), "correct");
  // Beyond 2/7 the first column is the smaller, so this is an equilibrium of the same tables as costs.
  assert.equal(equilibrium(segment, "0.288, 0.712", "1, 0"), "incorrect, player 2, sense");
});

test("a small probability needs its digits", () => {
  const game = { kind: "nash", sense: "cost", A: table("999 0; 0 1") };
  assert.equal(equilibrium(game, "0.001, 0.999", "0.001, 0.999"), "correct");
  assert.equal(equilibrium(game, "0.00, 1.00", "0.00, 1.00"), "imprecise, precision");
  assert.match(equilibrium(game, "0, 1", "0, 1"), /^incorrect/);
});

test("an equilibrium of a nearly tied table passes with its digits cut off", () => {
  const game = {
    kind: "nash",
    sense: "cost",
    A: table("1 1 1000 2000 2002 2001 1; 2 2 0 2001 2002 2 1002; 1000 2002 2 2 1002 2002 0; 2000 1000 2 2002 0 1002 0"),
    B: table(
      "1 1001 1001 1002 1002 1001 2; 2001 2000 2002 2 1001 1001 1001; 1000 1002 1002 2000 1001 2000 2000; 2002 2000 2001 0 2000 0 1",
    ),
  };
  assert.equal(equilibrium(game, "0.000333, 3.33e-7, 0.666, 0.333", "0.133, 0, 0, 0.0666, 0, 0.266, 0.532"), "correct");
});

test("numbers that are not probabilities", () => {
  assert.equal(equilibrium(meeting, "5, 1", "1/6, 5/6"), "incorrect, probabilities");
  assert.equal(equilibrium(meeting, "0, 0", "0.0, 0.0"), "incorrect, probabilities, probabilities");
  assert.match(messages(meeting, "nash/equilibrium", { x: "1, 0", y: "-0.5, 1.5" }), /Entry 1 of \$y\$ is −0.5/);
});

test("feedback has the student's numbers, for costs and for payoffs", () => {
  const answer = { x: "0.4, 0.6", y: "1, 0" };
  assert.match(
    messages(segment, "nash/equilibrium", answer),
    /Player 2 would raise their payoff from 3.2 to 4 by always playing column 2/,
  );
  assert.match(
    messages(meeting, "nash/equilibrium", answer),
    /Player 1 would lower their cost from −2 to −5 by always playing row 1/,
  );
  const shifted = { ...segment, B: segment.B.map((row) => row.map((entry) => entry + 1e6)) };
  assert.match(messages(shifted, "nash/equilibrium", answer), /from 1000003.2 to 1000004 /);
});

test("the usual mistakes are recognised", () => {
  assert.equal(equilibrium(chase, "2/5, 3/5", "1/4, 3/4").includes("swapped players"), true);
  assert.equal(equilibrium(meeting, "1, 0", "0, 1"), "incorrect, player 1, player 2, sense");
  assert.equal(equilibrium(chase, "1/4, 3/4", "3/4, 1/4"), "incorrect, player 1, own indifference");
});

test("mixed and interior answers", () => {
  assert.equal(equilibrium(meeting, "1, 0", "1, 0", { mixed: true }), "incorrect, mixed");
  assert.equal(equilibrium(meeting, "5/6, 1/6", "1/6, 5/6", { mixed: true }), "correct");
  for (const x of ["2/7, 5/7", "0.286, 0.714", "0.29, 0.71", "0, 1"]) {
    assert.equal(equilibrium(segment, x, "1, 0", { interior: true }), "incorrect, interior");
  }
  for (const x of ["1/7, 6/7", "0.285, 0.715", "0.0001, 0.9999"]) {
    assert.equal(equilibrium(segment, x, "1, 0", { interior: true }), "correct");
  }
  assert.throws(() => equilibrium(meeting, "1, 0", "1, 0", { interior: true }), /isolated/);
});

test("all pure equilibria", () => {
  const pure = (game, points) => outcome(game, "nash/pure", { points });
  assert.equal(pure(meeting, "(2, 2), (1, 1)"), "correct");
  assert.equal(pure(meeting, "(1, 1)"), "incorrect, complete");
  assert.equal(pure(meeting, "none"), "incorrect, complete");
  assert.equal(pure(meeting, "(0, 0), (1, 1), (2, 2)"), "incorrect, equilibria");
  assert.equal(pure(meeting, "(1, 2), (2, 1)"), "incorrect, equilibria, equilibria, complete, sense");
  assert.match(pure(segment, "(1, 2)"), /swapped players/);
  assert.equal(pure(pennies, "none"), "correct");
});

test("all extreme equilibria", () => {
  const all = (game, points) => outcome(game, "nash/all", { points });
  assert.equal(all(meeting, "(0, 0), (1, 1), (0.833, 1/6)"), "correct");
  assert.equal(all(meeting, "(0, 0), (1, 1), (0.83, 0.17)"), "imprecise, precision");
  assert.equal(all(meeting, "(0, 0), (1, 1), (1, 1)"), "incorrect, complete");
  assert.equal(all(meeting, "none"), "incorrect, complete");
  assert.equal(all(meeting, "(0, 0), (1, 1), (1/6, 5/6)"), "incorrect, equilibria, complete, swapped players");
  assert.match(
    messages(segment, "nash/all", { points: "(0, 1), (2/7, 1), (0.1, 1)" }),
    /\(0.1, 1\) is an equilibrium, but not an extreme/,
  );
  assert.match(messages(segment, "nash/all", { points: "(2, 1)" }), /not a pair of strategies/);
  assert.equal(all({ ...pennies, A: table("1 -1; -1 1; 5 5") }, "(1/2, 1/2, 0, 1/2, 1/2)"), "correct");
});

test("any best response", () => {
  const respond = (strategy, against) => outcome(meeting, "nash/best-response", { strategy }, { player: 1, against });
  assert.equal(respond("0.3, 0.7", [1 - 5 / 6, 5 / 6]), "correct");
  assert.equal(respond("1, 0", [0.5, 0.5]), "correct");
  assert.equal(respond("0.999, 0.001", [0.5, 0.5]), "incorrect, best response");
  assert.equal(respond("0, 1", [0.5, 0.5]), "incorrect, best response, sense");
  assert.equal(respond("1, 1", ["1/6", "5/6"]), "incorrect, probabilities");
});

test("any strictly profitable deviation", () => {
  const profile = { x: [0.5, 0.5], y: ["1/6", "5/6"] };
  const deviate = (answer, player) => outcome(meeting, "nash/deviation", answer, { ...profile, player });
  assert.equal(deviate({ player: 2, strategy: "0.1666, 0.8334" }), "correct");
  assert.equal(deviate({ player: 1, strategy: "1, 0" }), "incorrect, profitable");
  assert.equal(deviate({ player: 3, strategy: "1, 0" }), "unreadable, readable");
  assert.equal(deviate({ strategy: "0, 1" }, 2), "correct");
  assert.equal(deviate({ strategy: "1/6, 5/6" }, 2), "incorrect, profitable");
  assert.throws(() => deviate({ strategy: "0, 1" }, 1), /already plays a best response/);
});

const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const smallGames = fc
  .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 5 }), fc.constantFrom(1, 3, 99))
  .chain(([m, n, max]) => list(list(list(fc.noBias(fc.integer({ min: 0, max })), n), m), 2))
  .map(([A, B]) => ({ kind: "nash", sense: "cost", A, B }));
const threeDigits = (strategy) => strategy.map((p) => (p === 0 ? "0" : p.toPrecision(3)));

/** The extreme equilibria, and the centre of each maximal Nash subset. */
function someEquilibria(game) {
  const { equilibria, components } = sp.solve(game);
  const points = equilibria.map(({ decimal }) => decimal);
  const centre = (subset, key) =>
    points[0][key].map((_, i) => subset.reduce((sum, k) => sum + points[k][key][i], 0) / subset.length);
  return [
    ...points,
    ...components.flatMap(({ subsets }) => subsets.map((s) => ({ x: centre(s, "x"), y: centre(s, "y") }))),
  ];
}

/** The verdict, once it is found to survive rescaling, shifting and reordering. */
function invariantVerdict(game, x, y) {
  const verdict = (other, answer = { x, y }) => sp.check(other, "nash/equilibrium", answer).status;
  const changed = (key, change) => ({ ...game, [key]: game[key].map((row) => row.map(change)) });
  const reversed = (rows) => rows.map((row) => row.toReversed()).toReversed();
  const expected = verdict(game);
  for (const size of [1e6, 1e-6]) {
    assert.equal(verdict(changed("A", (a) => a * size)), expected);
    assert.equal(verdict(changed("B", (b) => b + size)), expected);
  }
  assert.equal(
    verdict({ ...game, A: reversed(game.A), B: reversed(game.B) }, { x: x.toReversed(), y: y.toReversed() }),
    expected,
  );
  return expected;
}

test("every enumerated equilibrium passes when rounded, however the game is written", () => {
  const property = fc.property(smallGames, (game) => {
    for (const { x, y } of someEquilibria(game)) {
      assert.equal(invariantVerdict(game, threeDigits(x), threeDigits(y)), "correct");
    }
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test("a point away from all equilibria of a nondegenerate game fails, with a reason", () => {
  const property = fc.property(smallGames, (game) => {
    const { degenerate, equilibria } = sp.solve(game);
    fc.pre(!degenerate);
    for (const { x, y } of equilibria.map(({ decimal }) => decimal)) {
      const most = x.indexOf(Math.max(...x));
      const receiver = x.findIndex((p, i) => i !== most && p > 0);
      if (receiver < 0) continue;
      const moved = threeDigits(x.with(most, x[most] - 0.004).with(receiver, x[receiver] + 0.004));
      assert.equal(invariantVerdict(game, moved, threeDigits(y)), "incorrect");
      assert.match(equilibrium(game, moved, threeDigits(y)), /player 2/);
    }
  });
  fc.assert(property, { seed: 2, numRuns: 150 });
});
