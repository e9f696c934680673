// Working the fixture course's homework, in a page or in an LMS's frame.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import Papa from "papaparse";
import { button, eventually, fixtureCourse, partOf } from "./harness.mjs";

export const scratch = mkdtempSync(join(tmpdir(), "saddlepoint-"));
after(() => rmSync(scratch, { recursive: true }));

export const TWICE = "function twice(n) { return n + n; }";

export const command = (...args) => spawnSync(process.execPath, ["dist/cli.js", ...args], { encoding: "utf8" });
export const question = (page, id) => page.locator(`saddle-question[name="${id}"]`);
export const part = (page, id, letter = "a") => partOf(question(page, id), letter);
export const box = (page, id, letter) => part(page, id, letter).getByRole("textbox");
export const score = (page) => page.locator(".score").first().innerText();

export const questionsReady = (page, count = 4) =>
  eventually(
    () => page.locator("saddle-question[ready]").count(),
    (ready) => ready === count,
  );

export async function signIn(page, id, name = "", count = 4) {
  await page.getByLabel("Student id").fill(id);
  await page.getByLabel("Name").fill(name);
  await button(page, "Start").click();
  await questionsReady(page, count);
}

/** The number that a statement gives. */
export const given = async (page, id) =>
  Number(/= (\d+)/.exec(await question(page, id).locator(".statement").textContent())[1]);

/** The summary is empty while a check runs. */
export async function check(page, id) {
  await button(question(page, id), "Check").click();
  await question(page, id).locator(".summary strong").waitFor();
}

export async function answer(page, id, letter, text) {
  await box(page, id, letter).fill(text);
  await check(page, id);
}

let downloads = 0;

/** `scope` is the page, or a frame of it. */
export async function download(page, scope = page) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(scope, "Download submission").click()]);
  const path = join(scratch, String(++downloads), file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

export const regraded = (file, course = fixtureCourse) =>
  Papa.parse(command("regrade", file, "--course", course).stdout, { header: true }).data[0];
