// The numbers in exercises/kernels/lesson.md.
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

test("XOR is solved by the product of the coordinates", () => {
  const X = [
    [1, 1],
    [-1, -1],
    [1, -1],
    [-1, 1],
  ];
  const { alpha, b, decisions } = sp.solve({
    kind: "svm",
    X,
    y: [1, 1, -1, -1],
    kernel: { type: "polynomial" },
    at: [
      [2, -3],
      [0.5, 7],
    ],
  });
  assertNear([...alpha, b, ...decisions], [1 / 8, 1 / 8, 1 / 8, 1 / 8, 0, -6, 3.5]);
});

test("the straight tube rests on its end points", () => {
  const tube = sp.solve({ kind: "svr", X: [-2, -1, 0, 1, 2], y: [-1.5, -0.3, 0.2, 0.3, 1.5], epsilon: 0.5, C: 1 });
  assertNear(tube.beta, [-1 / 8, 0, 0, 0, 1 / 8]);
  assertNear([...tube.w, tube.b, tube.objective, tube.dualObjective], [0.5, 0, 1 / 8, 1 / 8]);
});
