// The numbers in exercises/clustering/lesson.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const cluster = (X, more) => sp.solve({ kind: "kmeans", X, ...more });
const cost = (point, centre) => cluster([point], { centers: [centre], maxIterations: 0 }).objective;
const six = [
  [1, 2],
  [1, 5],
  [4, 2],
  [7, 7],
  [8, 4],
  [9, 7],
];
const rectangle = [
  [0, 0],
  [0, 2],
  [8, 0],
  [8, 2],
];

test("the worked example's squared distances", () => {
  assertNear(
    six.map((point) => cost(point, [2, 4])),
    [5, 2, 8, 34, 36, 58],
  );
  assertNear(
    six.map((point) => cost(point, [5, 3])),
    [17, 20, 2, 20, 10, 32],
  );
  assertNear([cost(six[2], [1, 3.5]), cost(six[2], [7, 5])], [11.25, 18]);
  assertNear([cost([2, 4], [1, 3.5]), cost([5, 3], [7, 5])], [1.25, 8]);
});

test("the worked example's run", () => {
  const { trace, centers, labels } = cluster(six, {
    centers: [
      [2, 4],
      [5, 3],
    ],
    trace: true,
  });
  assertNear(
    trace.map((step) => step.objective),
    [71, 36.5, 29.75, 20, 20],
  );
  assert.deepEqual(trace[0].labels, [0, 0, 1, 1, 1, 1]);
  assertNear(trace[1].centers, [
    [1, 3.5],
    [7, 5],
  ]);
  assertNear(centers, [
    [2, 3],
    [8, 6],
  ]);
  assert.deepEqual(labels, [0, 0, 0, 1, 1, 1]);
});

test("the rectangle's two fixed points, and the starts that lead to each", () => {
  const [corner, ...others] = rectangle;
  assertNear(cluster(rectangle, { k: 2, method: "global" }).objective, 4);
  assert.equal(
    cluster(rectangle, {
      centers: [
        [4, 0],
        [4, 2],
      ],
    }).iterations,
    0,
  );
  assertNear(
    others.map((other) => cost(other, corner)),
    [4, 64, 68],
  );
  assertNear(
    others.map((other) => cluster(rectangle, { centers: [corner, other] }).objective),
    [64, 4, 4],
  );
});

test("an outlier moves the mean and not the median", () => {
  const centre = (last, norm) => cluster([[1], [2], [3], [4], [last]], { k: 1, norm }).centers[0][0];
  assertNear([centre(5, 2), centre(5, 1), centre(40, 2), centre(40, 1)], [3, 3, 10, 3]);
});
