// A built site behind a server that compresses as a static host would, for the benchmarks that run in Chromium.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { launchChromium } from "../../scripts/browser.mjs";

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

/** Runs `use` with `open(path, look)`, which gives `look` a page with nothing cached and the sizes sent, by address. */
export async function withSite(moreFiles, use) {
  const files = new Map([...builtSite(), ...moreFiles]);
  const compressed = new Map();
  let sent = [];
  const server = createServer(({ url }, response) => {
    const path = url.replace(/\/$/, "/index.html");
    if (!files.has(path)) return response.writeHead(404).end();
    if (!compressed.has(path)) compressed.set(path, gzipSync(files.get(path)));
    sent.push([path, compressed.get(path).length]);
    const type = MEDIA_TYPES[extname(path)] ?? "application/octet-stream";
    const headers = { "Content-Type": type, "Content-Encoding": "gzip", "Cache-Control": "max-age=600" };
    response.writeHead(200, headers).end(compressed.get(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await launchChromium();

  async function open(path, look, script = () => {}) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: "block" });
    await page.addInitScript(script);
    // Chromium is busy with a new window for a while, which would count against whatever loads in it.
    await page.waitForTimeout(1500);
    sent = [];
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`, { waitUntil: "commit" });
    return look(page, sent).finally(() => page.close());
  }

  try {
    return await use(open);
  } finally {
    await browser.close();
    server.close();
  }
}
