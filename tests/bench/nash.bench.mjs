// Every equilibrium of random 12 × 12 games beside native lrsnash, whose start-up is not counted.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { load } from "saddlepoint";
import { setUp } from "../../scripts/setup.mjs";
import { list, uniform } from "../sized-problems.mjs";
import { race, timed } from "./race.mjs";

/** Payoffs of one digit make a degenerate game, and long ones make long determinants. */
const DIGITS = [1, 2, 3, 9];
const SEEDS = [1, 2, 3];

function randomGame(size, digits, seed) {
  const table = (key) =>
    uniform(size, size, key).map((row) => row.map((u) => Math.floor((10 ** digits * (u + 1)) / 2)));
  return { kind: "nash", sense: "payoff", A: table(2 * seed), B: table(2 * seed + 1) };
}

/** lrsnash prints some y's, then the x that goes with them. A line is the player, the strategy and a payoff. */
function equilibriaIn(printed) {
  return printed.split(/\n\s*\n/).flatMap((group) => {
    const lines = group.split("\n").map((line) => line.trim().split(/\s+/));
    const strategies = (player) => lines.filter(([first]) => first === player).map((line) => line.slice(1, -1));
    return strategies("1").flatMap((x) => strategies("2").map((y) => ({ x, y })));
  });
}

function lrsnash({ A, B }, file) {
  const text = (table) => table.map((row) => row.join(" ")).join("\n");
  writeFileSync(file, `${A.length} ${A[0].length}\n\n${text(A)}\n\n${text(B)}\n`);
  return timed(() => execFileSync("lrsnash", [file], { encoding: "utf8", stdio: "pipe", maxBuffer: 1e9 }));
}

function agree({ status, equilibria }, printed) {
  const sorted = (profiles) => profiles.map(({ x, y }) => `${x}|${y}`).sort();
  assert.equal(status, "solved");
  assert.deepEqual(sorted(equilibria), sorted(equilibriaIn(printed)));
}

export default async function nash({ scale }) {
  setUp("bench");
  const sp = await load();
  const size = Math.max(2, Math.round(12 * scale));
  const folder = mkdtempSync(join(tmpdir(), "saddlepoint-nash-"));
  try {
    const trivial = lrsnash(randomGame(2, 1, 1), join(folder, "trivial"));
    const startUp = Math.min(...list(5, () => trivial().ms));
    // The module is compiled quickly at first, and well only once it has run for a while.
    for (const digits of DIGITS) sp.solve(randomGame(size, digits, 4));
    return DIGITS.flatMap((digits) =>
      SEEDS.map((seed) => {
        const game = randomGame(size, digits, seed);
        const run = lrsnash(game, join(folder, "game"));
        const peer = () => {
          const { answer, ms } = run();
          return { answer, ms: Math.max(0, ms - startUp) };
        };
        const figures = race({ ours: timed(() => sp.solve(game)), peer, agree, rounds: 3 });
        return { game: `${size} × ${size}`, digits, equilibria: sp.solve(game).equilibria.length, ...figures };
      }),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
