// What a lesson's page does so that its elements need not wait for one download after another.
import { EARLY_WORKER } from "../assets.js";
import { escapeHtml } from "../markdown.js";
import type { Lesson } from "./course.js";
import { lessonCore } from "./lesson-cores.js";

/** Starts the core while the page is still being read. If it fails, the elements start their own and say why. */
export function earlyWorker(root: string, lab: string | undefined): string {
  if (!lessonCore(lab)) return "";
  const start = `new Worker("${root}assets/worker.js", { type: "module", name: "${lab}" })`;
  return `<script>try { (window.${EARLY_WORKER} = ${start}).onerror = () => delete window.${EARLY_WORKER}; } catch {}</script>\n`;
}

/** With every < escaped, nothing in an exercise can end its script element. */
export const exerciseScripts = ({ exercises }: Lesson): string[] =>
  exercises.map(({ exercise }) => {
    const json = JSON.stringify(exercise).replaceAll("<", "\\u003c");
    return `<script type="application/json" data-saddlepoint-exercise="${escapeHtml(exercise.id)}">${json}</script>`;
  });
