// In each central lab, the time from a move of the pointer until the solved figure is laid out again.
import { median, threeDigits } from "./race.mjs";
import { lookAtLessons } from "./site.mjs";

const MOVES = 60;

/** In the page: `redrawn` gives the time that the last move took. */
function watch(lab) {
  const plots = [...lab.shadowRoot.querySelectorAll("saddle-plot")];
  const onMove = () => {
    const [start, before] = [performance.now(), lab.view];
    window.redrawn = new Promise((resolve) => {
      const observer = new MutationObserver(async () => {
        if (lab.view === before) return;
        observer.disconnect();
        await Promise.all([lab, ...plots].map((element) => element.updateComplete));
        for (const plot of plots) plot.getBoundingClientRect();
        resolve(performance.now() - start);
      });
      for (const plot of plots) observer.observe(plot.shadowRoot, { subtree: true, attributes: true, childList: true });
      // A move that changes nothing is not counted.
      setTimeout(resolve, 500);
    });
  };
  window.addEventListener("pointermove", onMove, { capture: true });
}

async function drag(page, moves) {
  // Chromium is busy with a new window for a while.
  await page.waitForTimeout(1500);
  const lab = page.locator("saddle-lab");
  const handle = lab.locator('[part="handle"]').first();
  await handle.hover({ force: true });
  const { x, y, width, height } = await handle.boundingBox();
  await lab.evaluate(watch);
  await page.mouse.down();
  const times = [];
  // A spiral, so that no solve can be taken from an earlier one.
  for (let k = 1; k <= moves; k++) {
    const radius = 15 + (45 * k) / moves;
    await page.mouse.move(x + width / 2 + radius * Math.cos(k / 2), y + height / 2 + radius * Math.sin(k / 2));
    times.push(await page.evaluate(() => window.redrawn));
  }
  const redraws = times.filter((ms) => ms !== undefined);
  return {
    redraws: redraws.length,
    "median, ms": threeDigits(median(redraws)),
    "slowest, ms": threeDigits(Math.max(...redraws)),
  };
}

export default async function dragging({ scale }) {
  const found = await lookAtLessons((page) => drag(page, Math.ceil(MOVES * scale)));
  return [...found].map(([lab, times]) => ({ lab, ...times }));
}
