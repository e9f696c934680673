// A Gaussian SVM on 5,000 points of 20 coordinates, beside the WebAssembly build of libsvm-js with an equal cache.
// The more the classes overlap, the more points are support vectors.
import assert from "node:assert/strict";
import { load } from "saddlepoint";
import { clouds } from "./clouds.mjs";
import { peers } from "./peers.mjs";
import { race, timed } from "./race.mjs";

const [C, GAMMA, TOLERANCE, CACHE_MEGABYTES] = [1, 0.05, 1e-3, 256];
const SPREADS = { "little overlap": 0.7, "much overlap": 0.3 };

/** Its loader hands `fetch` a path if there is a `fetch`. */
async function loadLibsvm() {
  const { fetch } = globalThis;
  globalThis.fetch = undefined;
  try {
    return await peers()("libsvm-js/wasm");
  } finally {
    globalThis.fetch = fetch;
  }
}

/** Σαᵢyᵢ K(xᵢ, x) + b, from the text of libsvm's model. */
function decisionOf(model) {
  const [head, body] = model.serializeModel().split("\nSV\n");
  const sign = Number(head.match(/^label (\S+)/m)[1]);
  const rho = Number(head.match(/^rho (\S+)/m)[1]);
  const numbers = (line) => line.match(/\S+/g).map((entry) => Number(entry.split(":").at(-1)));
  const terms = body.trim().split("\n").map(numbers);
  const term = (x, [beta, ...z]) => beta * Math.exp(-GAMMA * z.reduce((sum, zj, j) => sum + (zj - x[j]) ** 2, 0));
  return (x) => sign * terms.reduce((sum, row) => sum + term(x, row), -rho);
}

export default async function svm({ scale }) {
  const [sp, Libsvm] = [await load(), await loadLibsvm()];
  const kernel = { type: "gaussian", gamma: GAMMA };
  return Object.entries(SPREADS).map(([data, spread]) => {
    const { X, group } = clouds({ count: Math.round(5000 * scale), dimension: 20, groups: 2, spread });
    const y = group.map((g) => 2 * g - 1);
    const problem = { kind: "svm", X, y, C, kernel, tolerance: TOLERANCE, cacheMegabytes: CACHE_MEGABYTES };
    const model = new Libsvm({ cost: C, gamma: GAMMA, tolerance: TOLERANCE, cacheSize: CACHE_MEGABYTES, quiet: true });
    const row = { data, points: X.length };
    function agree({ status, functionalMargins, supportVectors }) {
      assert.equal(status, "solved");
      const f = decisionOf(model);
      for (let i = 0; i < X.length; i += 25) assert.ok(Math.abs(y[i] * f(X[i]) - functionalMargins[i]) < 5 * TOLERANCE);
      row["support vectors"] = supportVectors.length;
    }
    const times = race({
      ours: timed(() => sp.solve(problem)),
      peer: timed(() => model.train(X, y)),
      agree,
      rounds: 5,
    });
    model.free();
    return { ...row, ...times };
  });
}
