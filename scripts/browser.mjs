// A served course and a Chromium to look at it with, for the browser tests and for screenshots.
import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { findChromium } from "./setup.mjs";
import { root } from "./shell.mjs";

/**
 * Runs `saddlepoint serve` with these arguments until `stop` is called.
 * @param {string[]} args
 */
export async function serveCourse(...args) {
  const command = [join(root, "dist/cli.js"), "serve", ...args];
  const server = spawn(process.execPath, command, { stdio: ["ignore", "pipe", "inherit"] });
  const stop = () => server.kill();
  process.once("exit", stop);
  for await (const line of createInterface(server.stdout)) {
    const url = /http:\S+/.exec(line)?.[0];
    if (url) return { url, stop };
  }
  throw new Error("The server did not start.");
}

export const launchChromium = () => chromium.launch({ executablePath: findChromium() });

/**
 * Loads every lab, exercise and paragraph, in view or not, waits until all are ready, and throws what one says
 * if it has failed instead.
 * @param {import("playwright-core").Page} page
 */
export async function whenReady(page) {
  const outcome = await page.waitForFunction(() => {
    const waiting = [...document.querySelectorAll(":is(saddle-lab, saddle-exercise):not([ready])")];
    for (const element of waiting) element.setAttribute("loading", "eager");
    const faults = waiting.flatMap((element) => element.shadowRoot?.querySelector("[role=alert]")?.textContent ?? []);
    return faults.length === waiting.length && faults;
  });
  const faults = (await outcome.jsonValue()) || [];
  if (faults.length > 0) throw new Error(faults.join("\n"));
  await page.evaluate(() => {
    const blocks = /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".lesson > .prose > *"));
    for (const { style } of blocks) style.contentVisibility = "visible";
    // Layout is what asks for fonts.
    document.body.getBoundingClientRect();
    return document.fonts.ready;
  });
}
