// Twenty of Lloyd's iterations on 50,000 points of 16 coordinates with 16 centres, beside ml-kmeans from the same start.
// The more the clusters overlap, the fewer distances the triangle inequality can spare.
import assert from "node:assert/strict";
import { load } from "saddlepoint";
import { clouds } from "./clouds.mjs";
import { peers } from "./peers.mjs";
import { race, timed } from "./race.mjs";

const [K, ITERATIONS] = [16, 20];
const SPREADS = { "distinct clusters": 3, "overlapping clusters": 1, "one cloud": 0 };

function agree(ours, theirs) {
  assert.deepEqual([ours.iterations, theirs.iterations], [ITERATIONS, ITERATIONS]);
  const expected = theirs.centroids.flat();
  for (const [k, x] of ours.centers.flat().entries()) assert.ok(Math.abs(x - expected[k]) < 1e-10);
}

export default async function kmeans({ scale }) {
  const sp = await load();
  const peer = peers()("ml-kmeans");
  return Object.entries(SPREADS).map(([data, spread]) => {
    const { X } = clouds({ count: Math.round(50_000 * scale), dimension: 16, groups: K, spread });
    const centers = X.slice(0, K);
    return {
      data,
      points: X.length,
      ...race({
        ours: timed(() => sp.solve({ kind: "kmeans", X, centers, maxIterations: ITERATIONS })),
        peer: timed(() => peer.kmeans(X, K, { initialization: centers, maxIterations: ITERATIONS, tolerance: 0 })),
        agree,
      }),
    };
  });
}
