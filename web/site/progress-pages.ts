// The pages for mixed practice and for a student's record, and the outline that their scripts read.

import type { ListedLesson } from "../progress/syllabus.js";
import { scriptJson } from "../script-json.js";
import type { Course } from "./course.js";
import { page } from "./pages.js";

export function syllabusScripts({ lessons }: Course, script: string): string {
  const listed = lessons.map(
    ({ name, title, track, prerequisites = [], exercises }): ListedLesson => ({
      ...{ name, title, track, prerequisites },
      exercises: exercises.map(({ exercise: { id, version, title } }) => ({ id, version, title })),
    }),
  );
  return `<script type="application/json" id="syllabus">${scriptJson(listed)}</script>
<script type="module" src="${script}"></script>`;
}

/** The masthead knows a page by its `title`. */
function studyPage(course: Course, title: string, summary: string, heading = title): string {
  const name = title.toLowerCase();
  const main = `<div class="study">
<header>
<h1>${heading}</h1>
<p class="lede">${summary}</p>
</header>
<noscript><p>This page needs JavaScript.</p></noscript>
<saddle-${name}></saddle-${name}>
</div>
${syllabusScripts(course, `../assets/${name}.js`)}`;
  return page(course, "../", { title, summary }, main);
}

export function practicePage(course: Course): string {
  const summary = "Fresh variants from different lessons, one at a time. What you missed comes back more often.";
  return studyPage(course, "Practice", summary);
}

export function progressPage(course: Course): string {
  const summary = "Your answers and marks are kept in this browser, and are sent nowhere.";
  return studyPage(course, "Progress", summary, "Your progress");
}
