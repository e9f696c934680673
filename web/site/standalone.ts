// A lesson as one HTML file that works from disk: its text, lab, exercises, core and fonts.

import { readFileSync } from "node:fs";
import { escapeHtml } from "../markdown.js";
import { scriptJson } from "../script-json.js";
import type { Contents } from "../standalone/page.js";
import type { Course, Lesson } from "./course.js";
import { packagePath } from "./package.js";
import { lessonBody, noticeList } from "./pages.js";

export const GENERATOR = '<meta name="generator" content="Saddlepoint">';

const prebuilt = (path: string) => readFileSync(packagePath(`dist/${path}`));
const dataUrl = (type: string, path: string) => `data:${type};base64,${prebuilt(path).toString("base64")}`;

function styles(): string {
  const fonts = String(prebuilt("web/assets/fonts.css"))
    .replace(/.*fonts\/usual-.*/g, "")
    .replace(/url\((fonts\/[^)]+)\)/g, (_, path) => `url(${dataUrl("font/woff2", `web/assets/${path}`)})`);
  return fonts + prebuilt("web/assets/site.css");
}

function contentsOf({ exercises }: Lesson): string {
  const contents: Contents = {
    exercises: Object.fromEntries(exercises.map(({ exercise }) => [exercise.id, exercise])),
    worker: `const CORE_BASE64 = "${prebuilt("core.wasm").toString("base64")}";\n${prebuilt("standalone/worker.js")}`,
  };
  return scriptJson(contents);
}

export function standalonePage(lesson: Lesson, course: Course): string {
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
${GENERATOR}
<title>${escapeHtml(`${lesson.title} · ${course.title}`)}</title>
<link rel="icon" href="${dataUrl("image/svg+xml", "web/assets/icon.svg")}">
<style>${styles()}</style>
</head>
<body>
<main>
${lessonBody(lesson, { place: course.title })}
</main>
<footer>
<span>Everything here is computed in your browser, and nothing you type leaves it.</span>
<details class="notices"><summary>Third-party notices</summary>
${noticeList(JSON.parse(String(prebuilt("web/notices.json"))))}
</details>
</footer>
<script type="application/json" id="contents">${contentsOf(lesson)}</script>
<script type="module" src="${dataUrl("text/javascript", "standalone/page.js")}"></script>
</body>
</html>
`;
}
