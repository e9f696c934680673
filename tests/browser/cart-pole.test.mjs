// The cart-pole moves only when asked, and in still pictures for someone who asks for less motion.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, served, visit } from "./harness.mjs";

const site = await served();

/** The frames on show before and after pressing Play, and the milliseconds until the next. */
async function framesPlayed(reducedMotion) {
  const frames = [];
  const watch = async (page) => {
    const lab = page.locator("saddle-lab");
    const note = async () => frames.push(await lab.locator("saddle-stepper").evaluate((stepper) => stepper.value));
    const cart = () => lab.locator(".drawing > svg").first().innerHTML();
    const atRest = await cart();
    // A timer that never fires keeps the machine's speed out of the test.
    await page.evaluate(() => {
      window.setInterval = (_tick, pace) => {
        window.pace = pace;
        return 0;
      };
    });
    await note();
    await button(lab, "Play").click();
    await eventually(cart, (now) => now !== atRest);
    await note();
    frames.push(await page.evaluate(() => window.pace));
  };
  await visit(`${site}lqr/`, watch, { reducedMotion });
  const [before, after, pace] = frames;
  return { before, after, pace };
}

test("lqr: the cart-pole waits for Play, then moves in real time", async () => {
  assert.deepEqual(await framesPlayed("no-preference"), { before: 0, after: 1, pace: 40 });
});

test("lqr: with reduced motion, the cart-pole is shown in ten stills over a second apart", async () => {
  assert.deepEqual(await framesPlayed("reduce"), { before: 0, after: 21, pace: 1200 });
});
