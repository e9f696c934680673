// A page for each exercise and lab alone, to put in an iframe where a system strips scripts.
import { escapeHtml } from "../markdown.js";
import type { Course } from "./course.js";
import { labNames } from "./package.js";
import type { Site } from "./site.js";

function addFrame(site: Site, kind: "exercise" | "lab", name: string, title: string): void {
  const path = `frames/${kind}/${name}.html`;
  const root = "../".repeat(path.split("/").length - 1);
  const page = `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="${root}assets/icon.svg">
<link rel="stylesheet" href="${root}assets/frame.css">
<script type="module" src="${root}assets/frame.js"></script>
<script type="module" src="${root}embed.js"></script>
</head>
<body>
<main><saddle-${kind} name="${name}" loading="eager"></saddle-${kind}></main>
</body>
</html>
`;
  site.set(path, page);
}

export function addFrames(site: Site, course: Course): void {
  for (const name of labNames()) addFrame(site, "lab", name, `Lab: ${name}`);
  for (const { exercise } of course.lessons.flatMap((lesson) => lesson.exercises)) {
    addFrame(site, "exercise", exercise.id, exercise.title);
  }
}
