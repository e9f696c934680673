// The home page: a live figure, and the map of the course.
import { assignmentList } from "../assignment/page.js";
import { renderMarkdown } from "../markdown.js";
import type { Course, Lesson } from "./course.js";
import { element, line, numberOf, page, prerequisites } from "./pages.js";

function courseMap(course: Course): string {
  const entry = (lesson: Lesson) => `<li>
<span class="number" aria-hidden="true">${numberOf(lesson, course)}</span>
<a class="lesson-link" href="${lesson.name}/">${line(lesson.title)}</a>
<p>${line(lesson.summary)}</p>
<p class="meta">${prerequisites(lesson, course, "")}</p>
</li>`;
  const track = (title: string) => `<section class="track">
<h3>${line(title)}</h3>
<ol>${course.lessons
    .filter((lesson) => lesson.track === title)
    .map(entry)
    .join("")}</ol>
</section>`;
  return [...new Set(course.lessons.map((lesson) => lesson.track))].map(track).join("\n");
}

export function homePage(course: Course): string {
  const main = `<div class="hero">
<div>
<h1>${line(course.headline ?? course.title)}</h1>
<div class="lede prose">${renderMarkdown(course.summary ?? "")}</div>
<a class="start" href="${course.lessons[0]?.name}/">Start with ${line(course.lessons[0]?.title)}</a>
</div>
${element("lab", course.lab)}
</div>
<section id="course">
<h2 class="eyebrow">The course</h2>
<div class="map">${courseMap(course)}</div>
</section>
${assignmentList(course.assignments)}`;
  return page(course, "./", { summary: course.summary }, main);
}
