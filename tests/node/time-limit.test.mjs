// Time limits and reports of progress.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertRejects, sp } from "./engine.mjs";

const quick = { kind: "qp", P: [[2]], q: [-2] };

test("a limit that is not reached changes nothing", () => {
  for (const timeLimit of [3600, "1200/2", Infinity, null])
    assert.deepEqual(sp.solve({ ...quick, timeLimit }), sp.solve(quick));
});

test("a limit is a positive number of seconds, and a listener is a function", () => {
  for (const timeLimit of [0, -1, NaN, "soon", [1]]) assertRejects({ ...quick, timeLimit }, "timeLimit", /number/);
  assert.throws(() => sp.solve(quick, { onProgress: 1 }), { name: "InputError", field: "onProgress" });
});
