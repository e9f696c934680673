// What a lesson's page does so that its elements need not wait for one download after another.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { EARLY_WORKER } from "../assets.js";
import { escapeHtml } from "../markdown.js";
import { scriptJson } from "../script-json.js";
import type { Lesson } from "./course.js";
import { lessonCore } from "./lesson-cores.js";
import { PREBUILT_SITE } from "./package.js";

/** Text that is first laid out in a fallback font has to be laid out again. */
const FIRST_FONTS = [
  "usual-source-serif-4-latin-400-normal",
  "usual-source-serif-4-latin-400-italic",
  "usual-source-serif-4-latin-600-normal",
  "usual-source-sans-3-latin-400-normal",
  "usual-source-sans-3-latin-600-normal",
  "KaTeX_Main-Regular",
  "KaTeX_Math-Italic",
];

let chunks: string[] | undefined;

function preloads(root: string): string[] {
  const embed = () => readFileSync(join(PREBUILT_SITE, "embed.js"), "utf8");
  chunks ??= [...new Set(embed().match(/assets\/chunk-\w+\.js/g))];
  return [
    ...FIRST_FONTS.map((name) => `<link rel="preload" as="font" href="${root}assets/fonts/${name}.woff2" crossorigin>`),
    ...chunks.map((path) => `<link rel="modulepreload" href="${root}${path}">`),
  ];
}

/** Starts the core while the page is still being read. If it fails, the elements start their own and say why. */
function earlyWorker(root: string, lab: string): string {
  const start = `new Worker("${root}assets/worker.js", { type: "module", name: "${lab}" })`;
  return `<script>try { (window.${EARLY_WORKER} = ${start}).onerror = () => delete window.${EARLY_WORKER}; } catch {}</script>`;
}

/** The lines for the head of a page that has this lab. */
export function headStart(root: string, lab: string | undefined): string {
  if (!lab) return "";
  return `${[...(lessonCore(lab) ? [earlyWorker(root, lab)] : []), ...preloads(root)].join("\n")}\n`;
}

const REHEARSAL = `<script>window.${EARLY_WORKER}?.postMessage({ rehearse: document.currentScript.previousElementSibling.text });</script>`;

export const exerciseScripts = ({ exercises }: Lesson): string[] =>
  exercises.flatMap(({ exercise }, i) => {
    const json = scriptJson(exercise);
    const script = `<script type="application/json" data-saddlepoint-exercise="${escapeHtml(exercise.id)}">${json}</script>`;
    return i === 0 ? [script, REHEARSAL] : script;
  });
