// The workbench as its tests use it.
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { button } from "./harness.mjs";

const OUTCOME = "saddle-desk :is(.report, .feedback, [role=alert])";

export const hashOf = (name, state, version = 1) =>
  `#${name}=${version}.${deflateSync(JSON.stringify(state)).toString("base64url")}`;

/** With each formula as its TeX, less the spacing. */
export const textOf = (locator) =>
  locator.evaluateAll((all) =>
    all
      .map((element) => {
        const copy = element.cloneNode(true);
        for (const formula of copy.querySelectorAll(".katex")) {
          const tex = formula.querySelector("annotation").textContent;
          formula.replaceWith(tex.replace(/\\allowbreak\\|\\mathopen\{\}|\\mathclose\{\\textnormal\{(.)\}\}/g, "$1"));
        }
        return copy.textContent.replace(/\s+/g, " ").trim();
      })
      .join("\n"),
  );

/** The report, the verdict or the fault, once there is one. */
export async function outcome(page) {
  await page.locator(OUTCOME).first().waitFor({ state: "attached" });
  return textOf(page.locator(OUTCOME));
}

/** Follows a link within the page, and waits for its desk. */
export async function follow(page, hash) {
  const desk = await page.locator("saddle-desk").elementHandle();
  await page.evaluate((to) => Object.assign(location, { hash: to }) && undefined, hash);
  await page.waitForFunction((old) => !old.isConnected, desk);
}

export async function solved(page, kind, entries, data) {
  await follow(page, hashOf("problem", { kind, mode: "solve", entries, data, question: "", answer: {} }));
  return outcome(page);
}

export async function checked(page, kind, entries, question, answer, data) {
  await follow(page, hashOf("problem", { kind, mode: "check", entries, data, question, answer }));
  await button(page, "Check").dispatchEvent("click");
  return outcome(page);
}

export async function drop(page, name, content) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], fileName));
      return transfer;
    },
    [name, [...Buffer.from(content)]],
  );
  await page.locator(".outcome").dispatchEvent("drop", { dataTransfer });
}

export async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).first().click()]);
  return readFileSync(await file.path());
}
