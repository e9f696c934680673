// An assignment in HTML: the body of its page, and its entry on the home page.

import { counted } from "../format.js";
import { renderMarkdown } from "../markdown.js";
import { scriptJson } from "../script-json.js";
import { type Assignment, maxPointsOf } from "./assignment.js";

const line = (text: string) => renderMarkdown(text, { inline: true });

const extentOf = (assignment: Assignment) =>
  `${counted(assignment.items.length, "exercise")}, ${counted(maxPointsOf(assignment), "point")}`;

/** `script` is the address of the script that starts it. */
export function assignmentBody(assignment: Assignment, script: string): string {
  // No text in the data can then end its element.
  const data = scriptJson(assignment);
  return `<div class="assignment">
<header>
<p class="eyebrow">Assignment · ${extentOf(assignment)}</p>
<h1>${line(assignment.title)}</h1>
<div class="prose">${renderMarkdown(assignment.instructions ?? "")}</div>
</header>
<noscript><p>The assignment needs JavaScript.</p></noscript>
<script type="application/json" id="assignment">${data}</script>
<script type="module" src="${script}"></script>
</div>`;
}

export function assignmentList(assignments: Assignment[]): string {
  if (assignments.length === 0) return "";
  const entry = (assignment: Assignment) => `<li>
<a class="assignment-link" href="assignments/${assignment.name}/">${line(assignment.title)}</a>
<p class="meta">${extentOf(assignment)}</p>
</li>`;
  return `<section id="assignments">
<h2 class="eyebrow">Assignments</h2>
<ul class="map">${assignments.map(entry).join("")}</ul>
</section>`;
}
