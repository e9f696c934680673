import assert from "node:assert/strict";
import { test } from "node:test";
import { whenReady } from "../../scripts/browser.mjs";
import { auditBothWays } from "./audit.mjs";
import { eventually, served, visit } from "./harness.mjs";

const site = await served();

async function found(page, query) {
  await page.getByRole("searchbox").fill(query);
  await page.waitForURL((url) => url.searchParams.get("q") === query);
  return page.locator(".results a").evaluateAll((links) => links.map((link) => link.getAttribute("href").slice(3)));
}

test("words are found however they are spelt, and no query is taken for markup", () =>
  visit(`${site}search/`, async (page) => {
    assert.equal((await found(page, "four conditions"))[0], "kkt/#the-four-conditions");
    assert.ok(await page.locator(".results li:first-child mark").count());
    assert.deepEqual(await found(page, "minimizers"), await found(page, "Minimiser"));
    assert.match((await found(page, "ricatti"))[0], /^lqr\//);
    assert.match(await page.getByRole("status").textContent(), /Nothing matches exactly/);
    assert.deepEqual(await found(page, "<zqzq>(\\"), []);
    await found(page, "lambda");
    assert.equal(await page.locator(".katex-error").count(), 0);
    await found(page, "slackness");
    await auditBothWays(page);
  }));

test("every entry of the index leads to an anchor that exists, and all its formulas are whole", async () => {
  const { storedFields } = await (await fetch(`${site}search/index.json`)).json();
  const pages = {};
  for (const { address, sentences } of Object.values(storedFields)) {
    // The workbench reads its anchors itself, and its own test follows one.
    const [path, anchor = "main"] = address.replace(/(?<=^workbench\/)#.*/, "").split("#");
    pages[path] ??= await (await fetch(site + path)).text();
    assert.equal(pages[path].split(` id="${anchor}"`).length, 2, address);
    for (const sentence of sentences) assert.equal(sentence.length % 2, 1, sentence.join("$"));
  }
  assert.ok(Object.keys(pages).length > 20);
});

test("on a phone, a result opens at its exercise, and Back returns to the results", () =>
  visit(
    `${site}search/?q=multipliers+exercise`,
    async (page) => {
      await page.locator('.results a[href$="kkt/find-multipliers"]').click();
      await page.waitForURL(/kkt\/#/);
      await whenReady(page);
      await eventually(
        () => page.locator(":target").boundingBox(),
        ({ y }) => y >= 0 && y < 100,
      );
      await page.goBack();
      await page.locator(".results a").first().waitFor();
    },
    { viewport: { width: 360, height: 740 } },
  ));
