import assert from "node:assert/strict";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { launchChromium, serveCourse, whenReady } from "../../scripts/browser.mjs";

export const fixtureCourse = fileURLToPath(new URL("../fixtures/course", import.meta.url));

const browser = await launchChromium();
after(() => browser.close());

/** A service worker would download the whole course behind each test. */
const USUAL = { viewport: { width: 1280, height: 800 }, serviceWorkers: "block" };

/** The address of a course, served until this file's tests end. */
export async function served(...folder) {
  const server = await serveCourse(...folder, "--port", "0");
  after(server.stop);
  return server.url;
}

/**
 * Runs `use` on a page once it is ready. Fails if the page logs an error, or asks for anything that is not under one
 * of the addresses in `within`, by default its own origin.
 */
export async function visit(url, use, { within = [new URL("/", url).href], ...options } = {}) {
  const context = await browser.newContext({ ...USUAL, ...options });
  const faults = [];
  context.on("request", (request) => {
    const address = request.url();
    if (!address.startsWith("blob:") && !within.some((prefix) => address.startsWith(prefix))) faults.push(address);
  });
  const page = await context.newPage();
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  try {
    await page.goto(url);
    await whenReady(page);
    await use(page);
    assert.deepEqual(faults, []);
  } finally {
    await context.close();
  }
}

/** Runs `use` on a page at once, whatever goes wrong in it. */
export async function open(url, use) {
  const page = await browser.newPage(USUAL);
  try {
    await page.goto(url);
    await use(page);
  } finally {
    await page.close();
  }
}

export const exerciseOn = (page, id) => page.locator(`saddle-exercise[name="${id}"]`);
export const partOf = (exercise, id) => exercise.getByRole("group", { name: `Part ${id}`, exact: true });
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

/** The detail of the `saddle-graded` event that reaches the document after `act`, by default a click on Check. */
export async function graded(exercise, act = () => button(exercise, "Check").click()) {
  const page = exercise.page();
  await page.evaluate(() => {
    window.lastGrade = undefined;
    document.addEventListener("saddle-graded", (event) => Object.assign(window, { lastGrade: event.detail }), {
      once: true,
    });
  });
  await act();
  return (await page.waitForFunction(() => window.lastGrade)).jsonValue();
}

/** Enters text in a field of a variant, whatever its control. For a choice, the text lists keys. */
export async function enter(part, field, text) {
  if (field.options) {
    const keys = text.split(", ");
    for (const { key } of field.options) {
      const wanted = keys.includes(key);
      if (wanted || field.shape.type === "choices") await part.locator(`input[value="${key}"]`).setChecked(wanted);
    }
    return;
  }
  const entry = part.locator(`[data-field="${field.name}"]`);
  if (await button(entry, "Type as text").count()) await button(entry, "Type as text").click();
  await entry.getByRole("textbox").fill(text);
}

export async function dragBy(handle, dx, dy) {
  await handle.hover({ force: true });
  const { x, y, width, height } = await handle.boundingBox();
  const { mouse } = handle.page();
  await mouse.down();
  await mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 4 });
  await mouse.up();
}

/** Waits until what `read` gives satisfies `holds`, and returns it. */
export async function eventually(read, holds) {
  const deadline = Date.now() + 30_000;
  let value = await read();
  while (!holds(value)) {
    assert.ok(Date.now() < deadline, `Still ${JSON.stringify(value).slice(0, 300)}`);
    await new Promise((resolve) => setTimeout(resolve, 25));
    value = await read();
  }
  return value;
}
