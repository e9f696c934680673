// Training in slices and drawing a curve, through the labs that use them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, served, visit } from "./harness.mjs";

const site = await served();

function labTest(lesson, title, use, options) {
  test(`${lesson}: ${title}`, () =>
    visit(`${site}${lesson}/`, (page) => use(page.locator("saddle-lab"), page), options));
}

const caption = (lab) => lab.locator("saddle-trainer [aria-live]").innerText();
const step = async (lab) => Number((await caption(lab)).match(/Step (\d+)/)[1]);
const stepsBeyond = (lab, least) =>
  eventually(
    () => step(lab),
    (now) => now > least,
  );
const fit = (lab) => lab.locator(".drawing > svg").first().innerHTML();

async function trainLap(lab) {
  await button(lab, "Train").click();
  await lab.getByRole("img", { name: /in 2000 steps/ }).waitFor({ timeout: 90_000 });
  await button(lab, "Train").waitFor();
  return [await caption(lab), await fit(lab)];
}

labTest(
  "neural-networks",
  "training pauses, resets, and ends alike in long slices and short ones",
  async (lab, page) => {
    const untrained = await caption(lab);
    await button(lab, "Train").click();
    await stepsBeyond(lab, 0);
    await button(lab, "Pause training").click();
    await button(lab, "Train").waitFor();
    const interrupted = await trainLap(lab);

    await button(lab, "Reset training").click();
    await eventually(
      () => caption(lab),
      (now) => now === untrained,
    );
    await page.emulateMedia({ reducedMotion: "reduce" });
    await button(lab, "Train").click();
    assert.equal((await stepsBeyond(lab, 0)) % 200, 0);
    await button(lab, "Pause training").click();
    assert.deepEqual(await trainLap(lab), interrupted);
  },
);

labTest("neural-networks", "another width starts afresh, even during training", async (lab) => {
  await button(lab, "Train").click();
  await stepsBeyond(lab, 0);
  await lab.getByRole("slider", { name: "Width" }).press("ArrowRight");
  await lab.getByRole("img", { name: /of width 17/ }).waitFor();
  await stepsBeyond(lab, await step(lab));
  assert.equal(await lab.getByRole("alert").count(), 0);
});

labTest("neural-networks", "the curve is drawn by keyboard and by pointer", async (lab, page) => {
  const pen = (name = "Pen at") => lab.getByRole("button", { name });
  await pen("Pen at (0, 0)").press("ArrowUp");
  await pen(/Pen at \(0, 0\.\d+\)/).press("ArrowRight");
  await pen("Pen at (0.1, 0.3)").waitFor();

  const { x, y, width, height } = await lab.locator(".drawing > svg").first().boundingBox();
  await page.mouse.move(x + 0.2 * width, y + 0.25 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.9 * width, y + 0.25 * height);
  await page.mouse.up();
  const place = async () => (await pen().getAttribute("aria-label")).match(/\((.*), (.*)\)/).slice(1);
  const [end, level] = await eventually(place, ([at]) => Number(at) > 1);
  await pen().press("Shift+ArrowLeft");
  assert.equal((await eventually(place, ([at]) => at !== end))[1], level);
});

labTest(
  "neural-odes",
  "with reduced motion, the flow plays as a few still pictures",
  async (lab) => {
    await button(lab, "Play").click();
    const seen = new Set();
    await eventually(
      async () => seen.add((await lab.getByText(/Layer \d+ of 20/).innerText()).match(/\d+/)[0]),
      () => seen.size >= 4,
    );
    assert.ok(
      [...seen].every((layer) => layer === "20" || layer % 3 === 0),
      [...seen].join(),
    );
  },
  { reducedMotion: "reduce" },
);
