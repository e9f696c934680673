// A first visit to each central lesson, beside a page that only starts Pyodide.
import { dirname } from "node:path";
import { whenReady } from "../../scripts/browser.mjs";
import { CENTRAL_LESSONS, filesIn, withSite } from "./browser.mjs";
import { peers } from "./peers.mjs";
import { median, threeDigits } from "./race.mjs";

const ROUNDS = 5;
const PYODIDE_PAGE = `<!doctype html><link rel="icon" href="data:,"><script type="module">
  import { loadPyodide } from "./pyodide.mjs";
  await loadPyodide();
  window.usable(performance.now());
</script>`;

/** In the page: `usableAt` is when the first exercise can be answered, from the start of the navigation. */
function watch() {
  window.usableAt = new Promise((resolve) => Object.assign(window, { usable: resolve }));
  const note = (changes) => {
    if (changes.some(({ target }) => target.matches("saddle-exercise[ready]"))) window.usable(performance.now());
  };
  new MutationObserver(note).observe(document, { subtree: true, attributeFilter: ["ready"] });
}

/** The size counts all that the page fetches until its lab, every exercise and their fonts are there. */
async function look(page, sent) {
  await page.waitForLoadState("domcontentloaded");
  const ms = await page.evaluate(() => window.usableAt);
  await whenReady(page);
  if (process.env.FILES) console.table(sent);
  return { ms, kB: sent.reduce((sum, [, bytes]) => sum + bytes, 0) / 1000 };
}

export default function loading({ scale }) {
  const pyodide = filesIn(dirname(peers().resolve("pyodide/package.json")), "/pyodide/");
  return withSite([...pyodide, ["/pyodide/index.html", PYODIDE_PAGE]], async (open) => {
    const visits = new Map(["pyodide", ...CENTRAL_LESSONS].map((name) => [name, []]));
    // The first round has the server compress its files.
    for (let round = 0; round <= Math.ceil(ROUNDS * scale); round++) {
      for (const [name, made] of visits) {
        const visit = await open(`/${name}/`, look, watch);
        if (round > 0) made.push(visit);
      }
    }
    const typical = (name, key) => median(visits.get(name).map((visit) => visit[key]));
    return [...visits.keys()].map((page) => ({
      page,
      "kB gzipped": Math.round(typical(page, "kB")),
      "usable, ms": Math.round(typical(page, "ms")),
      "times sooner": threeDigits(typical("pyodide", "ms") / typical(page, "ms")),
    }));
  });
}
