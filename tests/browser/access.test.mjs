// Figures and pages without a mouse: by keyboard, by touch, and on paper.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, served, visit } from "./harness.mjs";

const site = await served();
const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 360, height: 740 } };

const nameOf = (handle) => handle.getAttribute("aria-label");
const isNamed = (handle, pattern) =>
  eventually(
    () => nameOf(handle),
    (name) => pattern.test(name),
  );

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function swipe(page, { x, y }, dx, dy) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (const share of [0.25, 0.5, 0.75, 1]) await touch("touchMove", { x: x + share * dx, y: y + share * dy });
  await touch("touchEnd");
}

test("a keyboard skips the masthead, and adds, moves and removes points; clicks move one too; a print has no controls", () =>
  visit(`${site}svm/`, async (page) => {
    const { keyboard, mouse } = page;
    for (const key of ["Tab", "Enter", "Tab"]) await keyboard.press(key);
    assert.equal(await page.locator("main :focus").count(), 1);

    const lab = page.locator("saddle-lab");
    const [handles, focused] = [lab.locator("[part=handle]"), lab.locator("[part=handle]:focus")];
    const count = await handles.count();
    await button(lab, "Add a point").press("Enter");
    const added = await isNamed(focused, new RegExp(`^Point ${count + 1},`));
    await keyboard.press("ArrowUp");
    await eventually(
      () => nameOf(focused),
      (name) => name !== added,
    );
    await keyboard.press("Delete");
    await isNamed(focused, new RegExp(`^Point ${count},`));

    const target = await centreOf(lab.locator(".drawing").first());
    await handles.first().click();
    await mouse.click(target.x + 60, target.y - 90);
    await eventually(
      () => centreOf(handles.first()),
      ({ x, y }) => Math.hypot(x - target.x - 60, y - target.y + 90) < 5,
    );
    assert.equal(await handles.count(), count);

    await page.emulateMedia({ media: "print", colorScheme: "dark" });
    assert.equal(await page.locator(":is(.button, .link, nav):visible").count(), 0);
    assert.equal(await page.evaluate(() => getComputedStyle(document.body).color), "rgb(30, 34, 41)");
  }));

test("the pen loses no key while its scenes lag, and a finger draws sideways but scrolls upwards", () =>
  visit(
    `${site}neural-networks/`,
    async (page) => {
      const pen = page.getByRole("button", { name: "Pen at" });
      // A key is pressed each time that a scene arrives, and so always on a scene that is one key behind.
      await pen.evaluate(async (handle) => {
        const press = () => handle.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
        let left = 4;
        new MutationObserver(() => left-- > 0 && press()).observe(handle, { attributeFilter: ["aria-label"] });
        press();
        press();
      });
      const before = await isNamed(pen, /at \(0\.6, /);

      const figure = page.locator(".sketching");
      await figure.evaluate((element) => element.scrollIntoView({ block: "center" }));
      const scrolled = () => page.evaluate(() => window.scrollY);
      const top = await scrolled();
      const { x, y } = await centreOf(figure);
      await swipe(page, { x: x - 30, y }, -60, 10);
      const drawn = await isNamed(pen, /at \(−1\.\d/);
      assert.notEqual(drawn, before);
      assert.equal(await scrolled(), top);
      await swipe(page, { x: x + 60, y }, 0, -120);
      await eventually(scrolled, (now) => now > top);
      assert.equal(await nameOf(pen), drawn);
    },
    PHONE,
  ));
