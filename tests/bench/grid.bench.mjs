// Formulas on a grid of 256 × 256 beside mathjs, which is given each one already compiled, and a Map as its scope.
import assert from "node:assert/strict";
import { load } from "saddlepoint";
import { peers } from "./peers.mjs";
import { race, threeDigits, timed } from "./race.mjs";

const FORMULAS = {
  Rosenbrock: "(1 - x)^2 + 100 * (y - x^2)^2",
  Himmelblau: "(x^2 + y - 11)^2 + (x + y^2 - 7)^2",
  Ackley: "-20 * exp(-0.2 * sqrt((x^2 + y^2) / 2)) - exp((cos(2 * pi * x) + cos(2 * pi * y)) / 2) + e + 20",
  ripples: "sin(x * y) * exp(-(x^2 + y^2) / 4) + cos(x + y)",
  "log-sum-exp": "log(exp(x + 3 * y) + exp(x - 3 * y) + exp(-x))",
};
const RANGE = [-2, 2];

function agree({ values }, theirs) {
  assert.equal(values.length, theirs.length);
  for (const [k, value] of theirs.entries()) assert.ok(Math.abs(values[k] - value) <= 1e-12 * (1 + Math.abs(value)));
}

function sampleCompiled(compiled, count) {
  const axis = Array.from({ length: count }, (_, i) => RANGE[0] + ((RANGE[1] - RANGE[0]) * i) / (count - 1));
  const values = new Float64Array(count * count);
  const scope = new Map();
  let next = 0;
  for (const y of axis) {
    scope.set("y", y);
    for (const x of axis) values[next++] = compiled.evaluate(scope.set("x", x));
  }
  return values;
}

export default async function grid({ scale }) {
  const sp = await load();
  const math = peers()("mathjs");
  const count = Math.max(2, Math.round(256 * Math.sqrt(scale)));
  const problem = { kind: "sample", variables: ["x", "y"], ranges: [RANGE, RANGE], counts: [count, count] };
  const rows = Object.entries(FORMULAS).map(([formula, expression]) => {
    const compiled = math.compile(expression);
    const ours = timed(() => sp.solve({ ...problem, expression }));
    return { formula, ...race({ ours, peer: timed(() => sampleCompiled(compiled, count)), agree, rounds: 21 }) };
  });
  const mean = (key) => threeDigits(Math.exp(rows.reduce((sum, row) => sum + Math.log(row[key]), 0) / rows.length));
  const figures = Object.keys(rows[0]).slice(1);
  return [...rows, { formula: "geometric mean", ...Object.fromEntries(figures.map((key) => [key, mean(key)])) }];
}
