import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { withOfflineCopy } from "../web/offline/build.js";
import { assembleSite, type Site } from "../web/site/site.js";
import { UserError } from "../web/site/text-file.js";
import { buildScorm } from "./build-scorm.js";
import { buildStandalone } from "./build-standalone.js";
import { loadCheckedCourse } from "./checked-course.js";
import { BUILT_IN_COURSE, type Command, PREBUILT_SITE, readArguments } from "./command.js";

/** A line for each file that the last build wrote, as `sha256sum` would print it. */
const RECORD = ".saddlepoint-files";

const recordLine = (path: string, content: string | Uint8Array) =>
  `${createHash("sha256").update(content).digest("hex")}  ${path}`;

/** The files that an earlier build wrote and nobody has changed since. Only these may be replaced or removed. */
function ownFiles(out: string): Set<string> {
  if (!existsSync(join(out, RECORD))) return new Set();
  const lines = new Set(readFileSync(join(out, RECORD), "utf8").split(/\r?\n/));
  const recorded = new Set([...lines].map((line) => line.slice(line.indexOf("  ") + 2)));
  const present = readdirSync(out, { recursive: true, encoding: "utf8" }).map((path) => path.replaceAll(sep, "/"));
  const files = present.filter((path) => recorded.has(path) && statSync(join(out, path)).isFile());
  return new Set(files.filter((path) => lines.has(recordLine(path, readFileSync(join(out, path))))));
}

function writeSite(site: Site, out: string): void {
  const own = ownFiles(out);
  for (const [path, content] of site) {
    const target = join(out, path);
    if (own.has(path) || !existsSync(target) || readFileSync(target).equals(Buffer.from(content))) continue;
    throw new UserError(
      `${target} is not as a build left it, so nothing was written. Move it, or choose another --out.`,
    );
  }
  for (const path of own) if (!site.has(path)) rmSync(join(out, path));
  for (const [path, content] of site) {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), content);
  }
  writeFileSync(join(out, RECORD), [...site].map(([path, content]) => `${recordLine(path, content)}\n`).join(""));
}

export const build: Command = {
  usage: "[DIR] --out OUT [--standalone LESSON | --scorm 1.2|2004 [--assignment NAME]]",
  summary: "Writes a course as a static site, one lesson as one HTML file, or its assignments as a SCORM zip.",
  async run(args) {
    const { values, path = BUILT_IN_COURSE } = readArguments(args, {
      out: { type: "string" },
      standalone: { type: "string" },
      scorm: { type: "string" },
      assignment: { type: "string" },
    });
    if (values.standalone !== undefined) {
      if (values.scorm ?? values.assignment) throw new UserError("Choose either --standalone or --scorm.");
      return buildStandalone(await loadCheckedCourse(path), values.standalone, values.out);
    }
    if (values.scorm !== undefined || values.assignment !== undefined) return buildScorm(path, values);
    const { out } = values;
    if (!out) throw new UserError("Say where to write the site, as in: saddlepoint build --out site");
    if (existsSync(out) && !statSync(out).isDirectory())
      throw new UserError(`--out must be a folder, but ${out} is a file.`);
    const site = withOfflineCopy(assembleSite(await loadCheckedCourse(path), PREBUILT_SITE));
    writeSite(site, out);
    console.log(`Wrote ${site.size} files to ${out}`);
    return 0;
  },
};
