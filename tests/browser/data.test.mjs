// <saddle-data>, alone in a page.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import axe from "axe-core";
import { build } from "esbuild";
import { folderOf } from "../node/command.mjs";
import { workbookOf } from "../workbooks.mjs";
import { button, eventually, visit } from "./harness.mjs";
import { hostFolder } from "./hosts.mjs";

const outdir = folderOf({});
const bundling = { bundle: true, splitting: true, format: "esm", loader: { ".css": "text" } };
await build({ ...bundling, entryPoints: ["web/data/element.ts"], outdir });
writeFileSync(
  join(outdir, "index.html"),
  `<!doctype html><html lang="en"><title>Data</title><link rel="icon" href="data:,">
  <script type="module" src="element.js"></script>
  <script>for (const type of ["saddle-data", "saddle-data-lost"]) addEventListener(type, (e) => (window.last = e.detail))</script>
  <main><h1>Data</h1><saddle-data task="svm"></saddle-data></main>`,
);
const url = await hostFolder(outdir);

const fired = (page, holds) => eventually(() => page.evaluate(() => window.last ?? {}), holds);
const menu = (page, name) => page.getByRole("combobox", { name });
const librariesOf = (page) =>
  page.evaluate(() =>
    performance.getEntriesByType("resource").flatMap(({ name }) => /delimited|workbook/.exec(name) ?? []),
  );

test("typed text is previewed, and its columns and classes can be chosen by keyboard", () =>
  visit(url, async (page) => {
    assert.deepEqual(await librariesOf(page), []);
    await page.getByRole("textbox").fill("Trial\na\t<b>b</b>\tkind\n1,5\t2\tcat\n3\t4\tdog\n");
    const { X, y, classes } = await fired(page, (data) => data.X);
    assert.deepEqual(
      [X.flat(), y, classes],
      [
        [1.5, 2, 3, 4],
        [-1, 1],
        ["cat", "dog"],
      ],
    );
    assert.deepEqual(await librariesOf(page), ["delimited"]);
    await page.getByRole("checkbox", { name: "<b>b</b>" }).press("Space");
    await menu(page, "Class −1").press("ArrowDown");
    assert.deepEqual((await fired(page, (data) => data.y[0] === 1)).X, [[1.5], [3]]);
    assert.match(await page.getByRole("status").innerText(), /2 points.*Skipped row 1.*Not used: "<b>b<\/b>"/s);
    await page.locator("saddle-data").evaluate((element) => element.setAttribute("task", "regression"));
    assert.deepEqual((await fired(page, (data) => !data.classes)).y, [2, 4]);
  }));

test("a dropped file's faults are shown in place, each with the control that settles it", () =>
  visit(url, async (page) => {
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([`a;class\n${"1;x\n".repeat(6)};y\n1.234;y\n`], "odd.csv"));
      return transfer;
    });
    await page.getByRole("textbox").dispatchEvent("drop", { dataTransfer });
    await fired(page, ({ message }) => message?.startsWith('Row 8, column 1 ("a"): the value is missing'));
    assert.match(await page.locator("tr:has(mark)").innerText(), /^8\s+empty/);
    await page.getByRole("checkbox", { name: "Leave out rows" }).check();
    await fired(page, ({ message }) => message.includes("could be 1.234 or 1234"));
    await page.evaluate(axe.source);
    assert.deepEqual(await page.evaluate(async () => (await axe.run()).violations.map(({ id }) => id)), []);
    await menu(page, "Decimal mark").selectOption("comma");
    assert.deepEqual((await fired(page, (data) => data.X)).X.at(-1), [1234]);
    await button(page, "Remove").click();
    await fired(page, (data) => !data.X);
    assert.equal(await page.getByRole("table").count(), 0);
  }));

test("a chosen workbook offers its sheets, and a wide one scrolls within a phone's page", () =>
  visit(
    url,
    async (page) => {
      const wide = (label) => [...Array(20).fill(1.25), label];
      const buffer = workbookOf({
        One: [wide(true), wide(false)],
        Two: [
          [7, "b"],
          [8, "a"],
        ],
      });
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Choose a file").click()]);
      await chooser.setFiles({ name: "book.xlsx", mimeType: "application/octet-stream", buffer });
      assert.deepEqual((await fired(page, (data) => data.X)).classes, ["FALSE", "TRUE"]);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      await menu(page, "Sheet").selectOption("Two");
      assert.deepEqual((await fired(page, (data) => data.X?.[0].length === 1)).y, [1, -1]);
      assert.deepEqual(await librariesOf(page), ["workbook"]);
    },
    { viewport: { width: 360, height: 700 } },
  ));
