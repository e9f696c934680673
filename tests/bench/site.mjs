// A built site behind a server that compresses as a static host would, for the benchmarks that run in Chromium.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { launchChromium, whenReady } from "../../scripts/browser.mjs";

export const CENTRAL_LESSONS = ["line-search", "kkt", "duality", "controllability", "lqr", "svm", "clustering", "nash"];

const COMMAND = join(import.meta.dirname, "../../dist/cli.js");
const MEDIA_TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Pairs of an address under `prefix` and the content of a file. */
export const filesIn = (folder, prefix) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => statSync(join(folder, path)).isFile())
    .map((path) => [prefix + path, readFileSync(join(folder, path))]);

function builtSite() {
  const folder = mkdtempSync(join(tmpdir(), "saddlepoint-bench-"));
  execFileSync(process.execPath, [COMMAND, "build", "--out", folder]);
  const files = filesIn(folder, "/");
  rmSync(folder, { recursive: true });
  return files;
}

/**
 * Serves the built site and `moreFiles` until `stop` is called. `sent` gathers each file's address and size, and
 * `intercept` may answer a request first.
 */
export async function serveSite({ moreFiles = [], dress = (page) => page, intercept = () => false } = {}) {
  const files = new Map([...builtSite(), ...moreFiles]);
  const compressed = new Map();
  const sent = [];
  const server = createServer(({ url }, response) => {
    if (intercept(url, response)) return;
    const path = url.replace(/\/$/, "/index.html");
    if (!files.has(path)) return response.writeHead(404).end();
    const content = files.get(path);
    if (!compressed.has(path))
      compressed.set(path, gzipSync(path.endsWith(".html") ? dress(String(content)) : content));
    sent.push([path, compressed.get(path).length]);
    const type = MEDIA_TYPES[extname(path)] ?? "application/octet-stream";
    const headers = { "Content-Type": type, "Content-Encoding": "gzip", "Cache-Control": "max-age=600" };
    response.writeHead(200, headers).end(compressed.get(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: server.address().port, sent, stop: () => server.close().closeAllConnections() };
}

/** What `look` finds on each central lesson, opened with nothing cached and waited for until all of it is there. */
export async function lookAtLessons(look) {
  const [site, browser] = await Promise.all([serveSite(), launchChromium()]);
  const found = new Map();
  try {
    for (const lesson of CENTRAL_LESSONS) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: "block" });
      site.sent.length = 0;
      await page.goto(`http://127.0.0.1:${site.port}/${lesson}/`);
      await whenReady(page);
      found.set(lesson, await look(page, site.sent));
      await page.close();
    }
    return found;
  } finally {
    await browser.close();
    site.stop();
  }
}
