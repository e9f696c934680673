// A course that is built again whenever one of its files is saved, and tells its open pages.
import { createHash } from "node:crypto";
import { type FSWatcher, watch } from "node:fs";
import type { ServerResponse } from "node:http";
import { join } from "node:path";
import { escapeHtml } from "../web/markdown.js";
import { coalesce } from "../web/scheduling.js";
import { foldersIn, isFolder } from "../web/site/exercise-files.js";
import { PREBUILT_SITE } from "../web/site/package.js";
import { assembleSite, type Site } from "../web/site/site.js";
import { isMistake } from "../web/site/text-file.js";
import { loadCheckedCourse } from "./checked-course.js";

export const CHANGES = ".changes";

/** Editors save in several steps, so wait this many milliseconds for the last. */
const SETTLING_TIME = 80;

/** A hidden tab lets its connection go, because a browser keeps only six to one server. */
const reloader = (version: string) => `<script type="module">
let changes;
function listen() {
  changes?.close();
  if (document.hidden) return;
  changes = new EventSource("/${CHANGES}");
  changes.onmessage = ({ data }) => data === "${version}" || location.reload();
}
document.addEventListener("visibilitychange", listen);
listen();
</script>`;

const mistakesPage = (mistakes: string) => `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>The course has mistakes</title>
<link rel="icon" href="data:,">
<style>
body { max-width: 52rem; margin: 3rem auto; padding: 0 1rem; font: 1rem / 1.5 system-ui, sans-serif }
ul { padding: 0; list-style: none }
li { margin: 1rem 0; padding: .2rem 1rem; border-left: 3px solid #d0482b; overflow-wrap: anywhere }
code { display: block; font-weight: 600 }
</style>
</head>
<body>
<main role="alert">
<h1>The course has mistakes</h1>
<p>Mend them and save. This page then reloads by itself.</p>
<ul>${mistakes
  .split("\n")
  .map((line) => `<li>${escapeHtml(line).replace(/^(.+?:\d+): /, "<code>$1</code> ")}</li>`)
  .join("\n")}</ul>
</main>
</body>
</html>
`;

export class Preview {
  /** The last that could be built. */
  site: Site = new Map();
  private mistakes = "";
  private version = "";
  private readonly pages = new Set<ServerResponse>();
  private watchers: FSWatcher[] = [];
  private timer?: NodeJS.Timeout;

  constructor(private readonly folder: string) {}

  /** Folders are watched one by one: that survives a save by renaming, and stays out of node_modules. */
  private watchFolders(): void {
    const inside = (folder: string) =>
      foldersIn(folder).flatMap((name) => (name === "node_modules" ? [] : join(folder, name)));
    const folders = [this.folder, ...inside(this.folder), ...inside(join(this.folder, "assignments"))];
    const onChange = () => {
      clearTimeout(this.timer);
      this.timer = setTimeout(this.rebuild, SETTLING_TIME);
    };
    for (const watcher of this.watchers) watcher.close();
    this.watchers = folders.filter(isFolder).map((folder) => watch(folder, onChange).on("error", onChange).unref());
  }

  readonly rebuild = coalesce(async () => {
    const before = this.mistakes;
    try {
      this.watchFolders();
      this.site = assembleSite(await loadCheckedCourse(this.folder), PREBUILT_SITE);
      this.mistakes = "";
    } catch (error) {
      if (!isMistake(error)) throw error;
      this.mistakes = error.message;
    }
    if (this.mistakes !== before) console.error(this.mistakes || "The mistakes are mended.");
    const generated = [...this.site.values()].filter((content) => typeof content === "string");
    this.version = createHash("sha256").update(this.mistakes).update(generated.join()).digest("hex");
    for (const page of this.pages) this.announce(page);
  });

  private announce(page: ServerResponse): void {
    page.write(`data: ${this.version}\n\n`);
  }

  subscribe(page: ServerResponse): void {
    page.writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-store" });
    this.pages.add(page.on("close", () => this.pages.delete(page)));
    this.announce(page);
  }

  /** What to send in place of a page of the site: that page made to reload, or else the mistakes. */
  dress(page: string | undefined): { status: number; html: string } | undefined {
    const html = this.mistakes ? mistakesPage(this.mistakes) : page;
    if (html === undefined) return undefined;
    return { status: this.mistakes ? 500 : 200, html: html.replace("</body>", `${reloader(this.version)}\n</body>`) };
  }
}
