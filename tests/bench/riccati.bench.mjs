// The continuous algebraic Riccati equation beside native SciPy, which is timed inside Python once it is warm. It gives
// P alone, while Saddlepoint's time includes the gain, the poles and the evidence.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { load } from "saddlepoint";
import { findSciPy, setUp } from "../../scripts/setup.mjs";
import { list, uniform } from "../sized-problems.mjs";
import { race, timed } from "./race.mjs";

const SCIPY = `
import json, sys, time
import numpy, scipy.linalg
problem = json.load(sys.stdin)
matrices = [numpy.array(problem[key], dtype=float) for key in "ABQR"]
scipy.linalg.solve_continuous_are(*matrices)
start = time.perf_counter()
P = scipy.linalg.solve_continuous_are(*matrices)
json.dump({"ms": 1000 * (time.perf_counter() - start), "answer": P.tolist()}, sys.stdout)
`;

const identity = (n) => list(n, (i) => list(n, (j) => Number(i === j)));
const mapped = (matrix, change) => matrix.map((row) => row.map(change));
const gram = (rows) => rows.map((a) => rows.map((b) => a.reduce((sum, entry, k) => sum + entry * b[k], 0)));

/** Each changes a problem with uniform A and B in (−1, 1), and Q = I. */
const FAMILIES = {
  uniform: () => ({}),
  "slow dynamics": ({ A }) => ({ A: mapped(A, (a) => a / Math.sqrt(A.length)) }),
  "whole numbers": ({ A, B }) => ({ A: mapped(A, (a) => Math.round(9 * a)), B: mapped(B, (b) => Math.round(9 * b)) }),
  "dense Q": ({ A }) => ({ Q: gram(uniform(A.length, A.length, 3)) }),
};

function agree({ status, P }, theirs) {
  assert.equal(status, "solved");
  const largest = (matrix) => Math.max(...matrix.map((row) => Math.max(...row.map(Math.abs))));
  const gap = largest(P.map((row, i) => row.map((entry, j) => entry - theirs[i][j])));
  assert.ok(gap <= 1e-9 * largest(theirs), `P differs by ${gap}`);
}

export default async function riccati({ scale }) {
  setUp("bench");
  const [sp, python] = [await load(), findSciPy()];
  const inputs = Math.max(1, Math.round(50 * scale));
  const states = 2 * inputs;
  const [A, B] = [uniform(states, states), uniform(states, inputs, 2)];
  const plain = { kind: "lqr", A, B, Q: identity(states), R: identity(inputs) };
  // The module is compiled quickly at first, and well only once it has run for a while.
  for (let round = 0; round < 10; round++) sp.solve(plain);
  return Object.entries(FAMILIES).map(([family, change]) => {
    const problem = { ...plain, ...change(plain) };
    const options = { input: JSON.stringify(problem), maxBuffer: 1e9 };
    const peer = () => JSON.parse(execFileSync(python, ["-c", SCIPY], options));
    return { family, states, inputs, ...race({ ours: timed(() => sp.solve(problem)), peer, agree, rounds: 5 }) };
  });
}
