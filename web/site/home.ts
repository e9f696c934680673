// The home page: a live figure, and the map of the course.
import { assignmentList } from "../assignment/page.js";
import { renderMarkdown } from "../markdown.js";
import type { Course } from "./course.js";
import { courseMap } from "./course-map.js";
import { element, line, page } from "./pages.js";
import { syllabusScripts } from "./progress-pages.js";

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
<h2>The course</h2>
<saddle-next></saddle-next>
${courseMap(course)}
</section>
${assignmentList(course.assignments)}
${syllabusScripts(course, "assets/home.js")}`;
  return page(course, "./", { summary: course.summary, lab: course.lab }, main);
}
