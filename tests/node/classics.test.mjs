import assert from "node:assert/strict";
import { test } from "node:test";
import { HOCK_SCHITTKOWSKI } from "./classics/hock-schittkowski.mjs";
import { MORE_GARBOW_HILLSTROM } from "./classics/more-garbow-hillstrom.mjs";
import { assertNear, sp } from "./engine.mjs";

const rosenbrock = (x, y) => 100 * (y - x * x) ** 2 + (1 - x) ** 2;

/** The root near −1.2 of the derivative along y = 1.5, by Viète's formula for 400x³ − 598x − 2. */
function leftMinimumOfProblem2() {
  const radius = Math.sqrt(598 / 1200);
  return 2 * radius * Math.cos((Math.acos(1 / (400 * radius ** 3)) + 2 * Math.PI) / 3);
}

/** From the standard start these end in the nearer of two valleys. Each is a strict local minimum. */
const NEARER_MINIMA = {
  2: rosenbrock(leftMinimumOfProblem2(), 1.5),
  16: rosenbrock(-0.5, Math.SQRT1_2),
  20: rosenbrock(-0.5, Math.sqrt(3) / 2),
};

for (const [number, [objective, constraints, start, least]] of Object.entries(HOCK_SCHITTKOWSKI)) {
  test(`Hock and Schittkowski's problem ${number}`, () => {
    const variables = [..."xyzwv"].slice(0, start.length);
    const result = sp.solve({ kind: "minimize", variables, objective, constraints, start });
    // The minimum of problem 13 is at a cusp, where there are no multipliers to prove it.
    const hasMultipliers = number !== "13";
    assert.equal(result.status, hasMultipliers ? "solved" : "inaccurate");
    const expected = result.objective > least + 1 ? (NEARER_MINIMA[number] ?? least) : least;
    assertNear(result.objective, expected, hasMultipliers ? 1e-9 * Math.abs(expected) + 1e-12 : 1e-5);
    assertNear(result.residuals.feasibility, 0, 1e-12);
  });
}

for (const [name, [residuals, start, least]] of Object.entries(MORE_GARBOW_HILLSTROM)) {
  test(`Moré, Garbow and Hillstrom's problem: ${name}`, () => {
    const variables = start.map((_, i) => `x${i + 1}`);
    const objective = residuals.map((residual) => `(${residual})^2`).join(" + ");
    // Biggs's start is symmetric. Only the default method steps off the saddle that this leads to.
    for (const method of name === "Biggs" ? [undefined] : [undefined, "bfgs", "l-bfgs"]) {
      const result = sp.solve({ kind: "minimize", variables, objective, start, method });
      assert.equal(result.status, "solved", method);
      // The published values have six digits.
      assertNear(result.objective, least, 1e-5 * least + 1e-12);
    }
  });
}
