// The built site on a plain file server: under a sub-path, and embedded in a page of another origin.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { whenReady } from "../../scripts/browser.mjs";
import { exerciseOn, fixtureCourse, graded, visit } from "./harness.mjs";
import { host, hostFolder } from "./hosts.mjs";

const folder = mkdtempSync(join(tmpdir(), "saddlepoint-"));
after(() => rmSync(folder, { recursive: true }));
execFileSync(process.execPath, ["dist/cli.js", "build", fixtureCourse, "--out", join(folder, "maths/course")]);

const files = await hostFolder(folder);
const site = `${files}maths/course/`;

const policy = `default-src ${files}; script-src ${files} 'wasm-unsafe-eval'; worker-src blob: ${files}; style-src-attr 'unsafe-inline'`;
const otherPage = await host((_request, response) => {
  response.writeHead(200, { "Content-Type": "text/html", "Content-Security-Policy": policy });
  response.end(`<!doctype html><link rel="icon" href="${site}assets/icon.svg">
    <script type="module" src="${site}embed.js"></script>
    <saddle-lab name="line-search"></saddle-lab>
    <saddle-exercise name="forms/choice" seed="7"></saddle-exercise>`);
});

test("the site works under a sub-path, and loads no lab or interpreter that a page does not need", () =>
  visit(
    site,
    async (page) => {
      const requested = [];
      page.context().on("request", (request) => requested.push(request.url()));
      await page.getByRole("link", { name: "Figures", exact: true }).click();
      await page.getByRole("link", { name: "Previous" }).click();
      await page.waitForURL("**/forms/");
      await whenReady(page);
      const exercise = exerciseOn(page, "forms/number");
      await exercise.getByRole("textbox").first().fill("100");
      assert.equal((await graded(exercise)).status, "incorrect");
      assert.ok(requested.some((url) => url.endsWith("core.wasm")));
      assert.deepEqual(
        requested.filter((url) => /labs\/|runner|emscripten/.test(url)),
        [],
      );
      await page.getByRole("link", { name: "Third-party notices" }).click();
      for (const name of ["Eigen", "katex", "lit-html", "quickjs", "source-serif"]) {
        await page.locator("summary", { hasText: name }).first().waitFor();
      }
    },
    { within: [site] },
  ));

test("elements on another origin share one worker and have their fonts, without unsafe-eval", () =>
  visit(
    otherPage,
    async (page) => {
      const exercise = exerciseOn(page, "forms/choice");
      await exercise.getByRole("radio", { name: "It has none" }).check();
      const { seed, score } = await graded(exercise);
      assert.deepEqual([seed, score, page.workers().length], [7, 0.5, 1]);
      await page.waitForFunction(() =>
        [...document.fonts].some((f) => f.family === "KaTeX_Math" && f.status === "loaded"),
      );
    },
    { within: [site, otherPage] },
  ));
