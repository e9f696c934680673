// node scripts/screenshot.mjs PAGE OUT.png: a picture of a page of the course ("." is the home page).
//   --width N, --height N, --dark, --full (the whole page), --element SELECTOR, --course DIR
//   --preset N (counted from 0), --click TEXT (a button, within the element if one is named; may be repeated)
import { parseArgs } from "node:util";
import { launchChromium, serveCourse, whenReady } from "./browser.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    width: { type: "string", default: "1280" },
    height: { type: "string", default: "800" },
    dark: { type: "boolean" },
    full: { type: "boolean" },
    element: { type: "string" },
    course: { type: "string" },
    preset: { type: "string" },
    click: { type: "string", multiple: true },
  },
});
const [name = ".", path = "screenshot.png"] = positionals;
const SETTLING_TIME = 500;

const server = await serveCourse(...(values.course ? [values.course] : []), "--port", "0");
const browser = await launchChromium();
try {
  const viewport = { width: Number(values.width), height: Number(values.height) };
  const page = await browser.newPage({ viewport, colorScheme: values.dark ? "dark" : "light" });
  page.on("console", (message) => console.error(message.text()));
  page.on("pageerror", (error) => console.error(error));
  await page.goto(new URL(name, server.url).href);
  await whenReady(page).catch((error) => console.error(error.message));
  const subject = page.locator(values.element ?? "body").first();
  if (values.preset) await page.getByLabel("Preset").selectOption(values.preset);
  for (const text of values.click ?? []) await subject.getByRole("button", { name: text, exact: true }).first().click();
  await page.waitForTimeout(SETTLING_TIME);
  await (values.element ? subject.screenshot({ path }) : page.screenshot({ path, fullPage: values.full }));
} finally {
  await browser.close();
  server.stop();
}
