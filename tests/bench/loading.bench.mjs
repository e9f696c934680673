// A first visit to each central lesson, beside a page that only starts Pyodide. Both come over loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { findChromium } from "../../scripts/setup.mjs";
import { peers } from "./peers.mjs";
import { median, threeDigits } from "./race.mjs";
import { CENTRAL_LESSONS, filesIn, lookAtLessons, serveSite } from "./site.mjs";

const ROUNDS = 5;
const REST_MS = 1000;

const PYODIDE_PAGE = `<!doctype html><head><link rel="icon" href="data:,"><script type="module">
  import { loadPyodide } from "./pyodide.mjs";
  await loadPyodide();
  usable();
</script></head>`;

/** Each page reports when it is usable, which for a lesson is when an exercise can be answered. */
const STOPWATCH = `<script>
  const usable = () => (observer.disconnect(), location.replace("/rest?" + performance.now()));
  const observer = new MutationObserver(() => document.querySelector("saddle-exercise[ready]") && usable());
  observer.observe(document, { subtree: true, attributeFilter: ["ready"] });
</script>`;

/** With no debugger attached: one would hold up each worker and watch each request. */
async function browse(url, finished) {
  const profile = mkdtempSync(join(tmpdir(), "saddlepoint-bench-"));
  const flags = [
    "--headless",
    "--remote-debugging-pipe",
    "--window-size=1280,800",
    "--disable-gpu",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    `--user-data-dir=${profile}`,
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  // It stays open for as long as the unused pipe does.
  const browser = spawn(findChromium(), [...flags, url], { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] });
  const closed = once(browser, "exit");
  await Promise.race([finished, closed.then(() => Promise.reject(new Error("Chromium closed too soon.")))]);
  browser.kill();
  await closed;
  rmSync(profile, { recursive: true, maxRetries: 10 });
}

/** The milliseconds and bytes of a visit to each of `pages`. Each has a host of its own, so nothing is cached. */
async function visitInTurn(pages) {
  const pyodide = filesIn(dirname(peers().resolve("pyodide/package.json")), "/pyodide/");
  const visits = [];
  const tour = new EventTarget();

  function rest(url, response) {
    if (!url.startsWith("/rest")) return false;
    const ms = Number(url.split("?")[1]);
    if (ms) visits.push({ page: pages[visits.length], ms, kB: kilobytes(site.sent) });
    if (visits.length === pages.length) tour.dispatchEvent(new Event("end"));
    site.sent.length = 0;
    const next = `http://visit-${visits.length}.localhost:${site.port}/${pages[visits.length]}/`;
    const script = `<script>setTimeout(() => location.replace("${next}"), ${REST_MS})</script>`;
    return response.writeHead(200, { "Content-Type": "text/html" }).end(script);
  }

  const site = await serveSite({
    moreFiles: [...pyodide, ["/pyodide/index.html", PYODIDE_PAGE]],
    dress: (page) => page.replace("<head>", `<head>${STOPWATCH}`),
    intercept: rest,
  });
  await browse(`http://127.0.0.1:${site.port}/rest`, once(tour, "end")).finally(site.stop);
  return visits;
}

const kilobytes = (sent) => Math.round(sent.reduce((sum, [, bytes]) => sum + bytes, 0) / 1000);

export default async function loading({ scale }) {
  const pages = ["pyodide", ...CENTRAL_LESSONS];
  // The first round has the server compress its files.
  const rounds = Array.from({ length: 1 + Math.ceil(ROUNDS * scale) }, () => pages);
  const visits = (await visitInTurn(rounds.flat())).slice(pages.length);
  const typical = (name, key) => median(visits.filter(({ page }) => page === name).map((visit) => visit[key]));
  // A lesson's size is that of the whole page: its lab, every exercise and all their fonts.
  const sizes = await lookAtLessons((_, sent) => kilobytes(sent));
  return pages.map((page) => ({
    page,
    "kB gzipped": sizes.get(page) ?? typical(page, "kB"),
    "usable, ms": Math.round(typical(page, "ms")),
    "times sooner": threeDigits(typical("pyodide", "ms") / typical(page, "ms")),
  }));
}
