// The workbench's page, and the list by which a lab's links find its lessons.
import type { Course } from "./course.js";
import { page } from "./pages.js";
import type { Site } from "./site.js";

const summary =
  "Enter a problem of your own. Have it solved, with the steps and the proof, or have your answer checked.";

function workbenchPage(course: Course): string {
  const main = `<header class="opening">
<h1>Workbench</h1>
<p class="lede">${summary}</p>
</header>
<noscript><p>The workbench needs JavaScript.</p></noscript>
<saddle-workbench></saddle-workbench>
<script type="module" src="../assets/workbench.js"></script>`;
  return page(course, "../", { title: "Workbench", summary }, main);
}

function pagesByLab({ lab, lessons }: Course): Record<string, string[]> {
  const pages: Record<string, string[]> = {};
  for (const each of [...lessons, { lab, name: "." }]) {
    if (each.lab) pages[each.lab] = [...(pages[each.lab] ?? []), `${each.name}/`];
  }
  return pages;
}

export function addWorkbench(site: Site, course: Course): void {
  site.set("workbench/index.html", workbenchPage(course));
  site.set("assets/lab-pages.json", JSON.stringify(pagesByLab(course)));
}
