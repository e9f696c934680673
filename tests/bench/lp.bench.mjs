// Sparse linear programs of 30 to 1,000 rows beside npm highs, which is given its input ready made: once as LP text,
// and once as compressed columns, which is quicker.
import assert from "node:assert/strict";
import { load } from "saddlepoint";
import { FAMILIES } from "./linear-programs.mjs";
import { peers } from "./peers.mjs";
import { race, threeDigits, timed } from "./race.mjs";

const SIZES = [30, 100, 300, 1000];
const QUIET = { output_flag: false };

const grouped = (count, keys) => {
  const groups = Array.from({ length: count }, () => []);
  for (const [k, key] of keys.entries()) groups[key].push(k);
  return groups;
};

export function lpText({ q, A, lower, upper, xLower, xUpper }) {
  const term = (a, j) => `${a < 0 ? "-" : "+"} ${Math.abs(a)} x${j}`;
  const rows = grouped(A.rows, A.i).flatMap((entries, i) => {
    const sum = entries.map((k) => term(A.v[k], A.j[k])).join(" ") || "0 x0";
    if (lower[i] === upper[i]) return lower[i] === null ? [] : `${sum} = ${lower[i]}`;
    return [lower[i] === null ? [] : `${sum} >= ${lower[i]}`, upper[i] === null ? [] : `${sum} <= ${upper[i]}`].flat();
  });
  const bounds = q.flatMap((_, j) =>
    xLower[j] === 0 && xUpper[j] === null ? [] : `${xLower[j] ?? "-inf"} <= x${j} <= ${xUpper[j] ?? "+inf"}`,
  );
  return ["Minimize", q.map(term).join(" "), "Subject To", ...rows, "Bounds", ...bounds, "End"].join("\n");
}

export function lpArrays({ q, A, lower, upper, xLower, xUpper }) {
  const columns = grouped(A.cols, A.j);
  const starts = [0];
  for (const column of columns) starts.push(starts.at(-1) + column.length);
  const size = { numRows: A.rows, numCols: A.cols };
  const bounds = (list, absent) => Float64Array.from(list, (bound) => bound ?? absent);
  return {
    ...size,
    colCost: Float64Array.from(q),
    colLower: bounds(xLower, -Infinity),
    colUpper: bounds(xUpper, Infinity),
    rowLower: bounds(lower, -Infinity),
    rowUpper: bounds(upper, Infinity),
    matrix: {
      ...size,
      format: "csc",
      starts: Int32Array.from(starts),
      indices: Int32Array.from(columns.flat(), (k) => A.i[k]),
      values: Float64Array.from(columns.flat(), (k) => A.v[k]),
    },
  };
}

function agree({ status, objective }, theirs) {
  assert.equal(status, "solved");
  assert.ok(Math.abs(objective - theirs) <= 1e-7 * Math.abs(theirs), `${objective} against ${theirs}`);
}

function compare(sp, highs, problem) {
  const [text, arrays] = [lpText(problem), lpArrays(problem)];
  const ours = timed(() => sp.solve(problem));
  const fromText = () => highs.solve(text, QUIET).ObjectiveValue;
  const fromArrays = () =>
    highs.withModel(arrays, (model) => {
      model.options.set(QUIET);
      model.run();
      return model.getObjectiveValue();
    });
  return {
    ...race({ ours, peer: timed(fromText), agree }),
    "than from arrays": race({ ours, peer: timed(fromArrays), agree })["times faster"],
  };
}

export default async function lp({ scale }) {
  const [sp, highs] = await Promise.all([load(), peers()("highs")()]);
  // Both modules are compiled quickly at first, and well only once they have run for a while.
  for (const make of Object.values(FAMILIES)) compare(sp, highs, make(100));
  const rows = Object.entries(FAMILIES).flatMap(([family, make]) =>
    SIZES.map((size) => {
      const problem = make(Math.max(SIZES[0], Math.round(size * scale)));
      return { family, rows: problem.A.rows, columns: problem.A.cols, ...compare(sp, highs, problem) };
    }),
  );
  const mean = (key) => threeDigits(Math.exp(rows.reduce((sum, row) => sum + Math.log(row[key]), 0) / rows.length));
  const figures = Object.keys(rows[0]).slice(3);
  return [...rows, { family: "geometric mean", ...Object.fromEntries(figures.map((key) => [key, mean(key)])) }];
}
