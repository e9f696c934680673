// The numbers in exercises/neural-odes/lesson.md.
import { test } from "node:test";
import { assertNear, sp } from "../engine.mjs";

const block = { W: 1, V: 1 };

test("ten and twenty layers approach e", () => {
  for (const [substeps, output, gap] of [
    [10, 2.594, 0.125],
    [20, 2.653, 0.065],
  ]) {
    const { states, limit } = sp.solve({
      kind: "neural-ode",
      X: [1],
      Y: [0],
      activation: "identity",
      blocks: [block],
      substeps,
      limit: true,
    });
    assertNear([states.at(-1)[0][0], limit.gap], [output, gap], 0.0005);
  }
});

test("the worked example's states, costates and gradient", () => {
  const run = sp.solve({ kind: "neural-ode", X: [4], Y: [5], activation: "relu", blocks: [block, block] });
  assertNear([run.states.flat(2), run.costates.flat(2), run.loss], [[4, 6, 9], [9, 6, 4], 8]);
  assertNear(
    run.gradient.map(({ V }) => V[0][0]),
    [12, 12],
  );
});
