// Playwright drives only its own build of Firefox, so the system's is driven by Puppeteer.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch } from "puppeteer-core";
import { serveCourse } from "../../scripts/browser.mjs";
import { findFirefox } from "../../scripts/setup.mjs";
import { sp } from "../node/engine.mjs";

const QUIET = {
  "app.normandy.enabled": false,
  "app.update.auto": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  // Whatever else would call home finds no host. The site is at a numeric address.
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
};

test("Firefox draws a lab and grades answers, from its saved copy once the server has stopped", async () => {
  const server = await serveCourse("--port", "0");
  after(server.stop);
  const browser = await launch({ browser: "firefox", executablePath: findFirefox(), extraPrefsFirefox: QUIET });
  after(() => browser.close());
  const id = "kkt/find-multipliers";
  const variant = sp.variant(await (await fetch(`${server.url}assets/exercises/${id}.json`)).json(), 1);

  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  await page.goto(`${server.url}notices/`);
  await page.waitForSelector("::-p-text(saved for use offline)");
  server.stop();
  await page.goto(`${server.url}kkt/`);
  await page.waitForSelector("saddle-lab[ready] >>> .mark.contours path");

  const exercise = await page.waitForSelector(`saddle-exercise[name="${id}"][ready]`);
  const { id: part, fields } = variant.parts[1];
  const entry = await exercise.$(`>>> [data-part="${part}"] saddle-entry`);
  const input = await entry.$(">>> input");
  for (const [text, status] of [
    [fields[0].answer.text.replace(/\d+/, "37"), "incorrect"],
    [fields[0].answer.text, "correct"],
  ]) {
    await input.evaluate((field) => field.select());
    await input.type(text);
    await input.press("Enter");
    // waitForSelector looks again only after a mutation outside the shadow root, so it would miss a late verdict.
    const verdict = `[data-part="${part}"] [data-status="${status}"]`;
    await page.waitForFunction(
      (host, wanted) => host.shadowRoot.querySelector(wanted),
      { polling: 50 },
      exercise,
      verdict,
    );
  }
  assert.deepEqual(faults, []);
});
