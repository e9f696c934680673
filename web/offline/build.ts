// Makes a finished site work offline: a service worker that lists its files, and in each page the script that starts it.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { packagePath } from "../site/package.js";
import type { Site } from "../site/site.js";
import { type Release, SERVICE_WORKER } from "./release.js";

const PAGE_SCRIPT = "assets/offline.js";

/** Frames belong to other sites' pages, and the whole core stands in for each lesson's own. */
const isSaved = (path: string) => !/^(frames|assets\/cores)\//.test(path);

const prebuilt = (name: string) => readFileSync(packagePath(`dist/offline/${name}`), "utf8");
const sha256 = (content: string | Uint8Array) => createHash("sha256").update(content);

/** A page is listed by its folder, because some hosts redirect index.html there. */
function hashesOf(site: Site): Release["files"] {
  const saved = [...site].filter(([path]) => isSaved(path)).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(
    saved.map(([path, content]) => [
      `./${path.replace(/(?<=^|\/)index\.html$/, "")}`,
      `sha256-${sha256(content).digest("base64")}`,
    ]),
  );
}

function stamped(path: string, page: string, version: string): string {
  const root = "../".repeat(path.split("/").length - 1);
  const script = `<script type="module" src="${root}${PAGE_SCRIPT}" data-release="${version}"></script>`;
  return page.replace("</head>", `${script}\n</head>`);
}

export function withOfflineCopy(source: Site, { serverFirst = false } = {}): Site {
  const site = new Map(source).set(PAGE_SCRIPT, prebuilt("page.js"));
  const worker = prebuilt("worker.js");
  const version = sha256(JSON.stringify([hashesOf(site), worker]))
    .digest("hex")
    .slice(0, 16);
  for (const [path, content] of site) {
    if (isSaved(path) && path.endsWith(".html")) site.set(path, stamped(path, String(content), version));
  }
  const release: Release = { version, files: hashesOf(site), serverFirst };
  return site.set(SERVICE_WORKER, `const RELEASE = ${JSON.stringify(release)};\n${worker}`);
}
