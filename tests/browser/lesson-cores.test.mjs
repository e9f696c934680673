// A lesson starts with part of the core, and fetches the whole only when it needs more.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, exerciseOn, graded, served, visit } from "./harness.mjs";

const site = await served();

/** The names of the cores that the page's workers have fetched. */
async function coresOf(page) {
  const fetched = () => performance.getEntriesByType("resource").map(({ name }) => name.split("/").at(-1));
  const names = await Promise.all(page.workers().map((worker) => worker.evaluate(fetched)));
  return names.flat().filter((name) => name.endsWith(".wasm"));
}

test("a lesson grades with its own part, and the whole core takes over for another lesson's exercise", () =>
  visit(`${site}kkt/`, async (page) => {
    const own = exerciseOn(page, "kkt/find-multipliers");
    await own.getByRole("textbox").first().fill("7, 7");
    await graded(own);
    assert.deepEqual(await coresOf(page), ["kkt.wasm"]);

    await page.evaluate(() => {
      document.body.insertAdjacentHTML("beforeend", '<saddle-exercise name="lqr/two-states" loading="eager">');
    });
    await button(exerciseOn(page, "lqr/two-states"), "Check").waitFor();
    await eventually(
      () => page.workers().length,
      (count) => count === 1,
    );
    assert.deepEqual(await coresOf(page), ["core.wasm"]);
    assert.equal(await own.getByRole("textbox").first().inputValue(), "7, 7");
  }));

test("character references in an exercise are those of HTML", () =>
  visit(`${site}notices/`, async (page) => {
    const exercise = {
      id: "own/references",
      version: 1,
      title: "References",
      statement: "a&nbsp;b &le; &semi; &notit; &lt;b&gt; &nothing;",
      parts: [{ prompt: "", check: "value", answer: 1 }],
      solution: "",
    };
    await page.route("**/own/references.json", (route) => route.fulfill({ json: exercise }));
    await page.evaluate(() => {
      document.body.insertAdjacentHTML("beforeend", '<saddle-exercise name="own/references" loading="eager">');
    });
    assert.equal(await page.getByText("&nothing;").textContent(), "a\u00a0b ≤ ; &notit; <b> &nothing;");
  }));
