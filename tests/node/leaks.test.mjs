// The long form of this is `npm run bench -- heap`.
import assert from "node:assert/strict";
import { test } from "node:test";
import { mixedCalls } from "../mixed-calls.mjs";
import { sp } from "./engine.mjs";

test("calls of every sort, failing ones too, leave the heap and the stack as they were", () => {
  const calls = mixedCalls(sp);
  const afterRound = () => {
    for (const call of calls) call();
    const { heap, stack } = sp.about().memory;
    return { heap, stack };
  };
  // The first round builds the tables that are kept.
  const before = afterRound();
  assert.ok(before.heap > 0 && before.stack > 0);
  for (let round = 0; round < 3; round++) assert.deepEqual(afterRound(), before);
});

test("the measure of the heap sees a large result come and go", () => {
  const before = sp.about().memory;
  sp.solve({ kind: "sample", variables: ["x"], expression: "x", ranges: [[0, 1]], counts: [2e6] });
  const after = sp.about().memory;
  assert.ok(before.peak < 16e6 && after.peak >= 16e6);
  assert.equal(after.heap, before.heap);
});
