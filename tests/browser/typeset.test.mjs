// Formulas whose digits are changed in place read as they would if they were built afresh.
import assert from "node:assert/strict";
import { test } from "node:test";
import { eventually, served, visit } from "./harness.mjs";

const site = await served();

test("a matrix in a lab's readout follows its entries, signs and powers of ten", () =>
  visit(`${site}controllability/`, async (page) => {
    const lab = page.locator("saddle-lab");
    const shown = async () =>
      (await lab.locator('[part="panel"] .katex-html').last().textContent()).replace(/[^\d.−×]/g, "");
    // For A = [0 1; a −1] and B = (0, 1), the feedback is the last row of A.
    for (const [a, K] of [
      ["3", "3−1"],
      ["-0.5", "−0.5−1"],
      ["2e9", "2×109−1"],
      ["-0.5", "−0.5−1"],
      ["3", "3−1"],
    ]) {
      await lab.getByRole("textbox").nth(2).fill(a);
      await eventually(shown, (text) => text === K);
    }
    assert.equal(await lab.locator("[role=alert]").count(), 0);
  }));
