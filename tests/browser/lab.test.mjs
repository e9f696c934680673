// The controls that labs share, through the line-search lab.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, served, visit } from "./harness.mjs";

const site = await served();

function labTest(title, use, options) {
  test(title, () => visit(`${site}line-search/`, (page) => use(page.locator("saddle-lab"), page), options));
}

const shows = (lab, text) => lab.getByText(text).first().waitFor();
const describes = (lab, name) => lab.getByRole("img", { name }).waitFor();

labTest("the lab opens on the worked example, fits the window, and steps through it", async (lab) => {
  await describes(lab, /accepts steps from 0.12 to 0.32/);
  assert.ok(await lab.evaluate((element) => element.scrollHeight <= element.clientHeight));
  await shows(lab, "trial 1: too long");
  await button(lab, "Step").click();
  await describes(lab, "from (4, 1) to (2, −1)");
  await shows(lab, "trial 2: accepted");
  await button(lab, "Play").click();
  await shows(lab, "Iteration 3");
  await button(lab, "Reset").click();
  await shows(lab, "Iteration 1, trial 1");
  await button(lab, "Play").waitFor();
});

labTest("rules, sliders and handles work by keyboard", async (lab) => {
  await lab.getByRole("radio", { name: "Wolfe", exact: true }).press("ArrowRight");
  await describes(lab, /from 0.12 to 0.28/);
  await lab.getByRole("slider", { name: "c 2" }).press("ArrowRight");
  await describes(lab, /from 0.118 to 0.282/);
  await lab.getByRole("button", { name: "Start at (4, 1)" }).press("ArrowLeft");
  await lab.getByRole("button", { name: /Start at \(3\.\d+, 1\)/ }).waitFor();
});

labTest("a bad formula or a failed solve is shown, and the lab recovers", async (lab) => {
  const field = lab.getByRole("textbox");
  await field.fill("x^2 + z");
  await lab.locator("mark", { hasText: "z" }).waitFor();
  await field.fill("log(-x)");
  await lab.getByRole("alert").waitFor();
  await field.fill("x^2 + y^2");
  await describes(lab, "from (4, 1) to (0, 0)");
  assert.equal(await lab.getByRole("alert").count(), 0);
});

labTest(
  "a finger drags a handle without scrolling the page",
  async (lab, page) => {
    const handle = lab.getByRole("button", { name: "Start at" });
    await handle.scrollIntoViewIfNeeded();
    const { x, y, width } = await handle.boundingBox();
    const scrolled = await page.evaluate(() => window.scrollY);
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x: x + width / 2, y: y + width / 2 });
    await touch("touchMove", { x: x + width / 2, y: y - 30 });
    await touch("touchEnd");
    await eventually(
      () => handle.getAttribute("aria-label"),
      (name) => /\(4(\.0\d)?, 2\.\d+\)/.test(name),
    );
    assert.equal(await page.evaluate(() => window.scrollY), scrolled);
  },
  { hasTouch: true, viewport: { width: 360, height: 740 } },
);
