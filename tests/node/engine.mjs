import assert from "node:assert/strict";
import { InputError, load } from "saddlepoint";

export const sp = await load();

/** Numbers, or nested arrays of them, agree to `tolerance`. */
export function assertNear(actual, expected, tolerance = 1e-9) {
  if (typeof expected === "number") {
    assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
    return;
  }
  assert.equal(actual.length, expected.length);
  for (const [i, item] of expected.entries()) assertNear(actual[i], item, tolerance);
}

/** `solve` throws an InputError that names the field, with a message that matches. */
export function assertRejects(problem, field, message) {
  assert.throws(
    () => sp.solve(problem),
    (error) => {
      assert.ok(error instanceof InputError, String(error));
      assert.equal(error.field, field);
      assert.match(error.message, message);
      return true;
    },
  );
}
