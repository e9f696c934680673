// The site's pages as HTML. Every address is relative, so that the site works under any path.
import type { Assignment } from "../assignment/assignment.js";
import { assignmentBody } from "../assignment/page.js";
import { escapeHtml, renderMarkdown } from "../markdown.js";
import { addressOfTab, KIND_NAMES, TABS } from "../workbench/tabs.js";
import type { Course, Lesson } from "./course.js";
import { exerciseScripts, headStart } from "./head-start.js";
import { exerciseAnchor, renderLesson } from "./sections.js";

export interface Notice {
  name: string;
  licence: string;
  text: string;
}

export const line = (text = "") => renderMarkdown(text, { inline: true });
export const numberOf = (lesson: Lesson, course: Course) => course.lessons.indexOf(lesson) + 1;

/** A lesson loads its elements at once, so that the page does not shift under the reader. */
export function element(kind: "lab" | "exercise", name: string | undefined, shareable = true): string {
  const remembered = kind === "exercise" ? ` remember id="${exerciseAnchor(name ?? "")}"` : "";
  const flags = `${shareable ? " shareable" : ""}${remembered}`;
  return name ? `<saddle-${kind} name="${name}" loading="eager"${flags}></saddle-${kind}>` : "";
}

type Head = { title?: string; summary?: string; lab?: string | undefined };

/** `root` leads from the page to the top of the site. */
export function documentHead(course: Course, root: string, head: Head): string {
  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(head.title ? `${head.title} · ${course.title}` : course.title)}</title>
<meta name="description" content="${escapeHtml(head.summary ?? course.title)}">
${headStart(root, head.lab)}<link rel="icon" href="${root}assets/icon.svg">
<link rel="stylesheet" href="${root}assets/fonts.css">
<link rel="stylesheet" href="${root}assets/site.css">
<script type="module" src="${root}embed.js"></script>
</head>`;
}

const TOOLS = ["Practice", "Workbench", "Progress", "Search"];

function siteLinks(root: string, { title }: Head): string {
  const link = (tool: string) =>
    `<a href="${root}${tool.toLowerCase()}/"${tool === title && root === "../" ? ' aria-current="page"' : ""}>${tool}</a>`;
  return `<nav aria-label="Site"><a href="${root}#course">Lessons</a> ${TOOLS.map(link).join(" ")}</nav>`;
}

export function page(course: Course, root: string, head: Head, main: string): string {
  return `${documentHead(course, root, head)}
<body>
<header class="masthead">
<a class="skip" href="#main">Skip to the content</a>
<a class="brand" href="${root}"><img src="${root}assets/icon.svg" alt="" width="26" height="26">${line(course.title)}</a>
${siteLinks(root, head)}
</header>
<main id="main">
${main}
</main>
<footer>
<span>Everything here is computed in your browser, and nothing you type leaves it. <span class="offline-state"></span></span>
<a href="${root}notices/">Third-party notices</a>
</footer>
<div class="site-notice" aria-live="polite"></div>
</body>
</html>
`;
}

export function prerequisites(lesson: Lesson, course: Course, root: string): string {
  const earlier = course.lessons.filter(({ name }) => lesson.prerequisites?.includes(name));
  const links = earlier.map(({ name, title }) => `<a href="${root}${name}/">${line(title)}</a>`);
  return links.length > 0 ? `<span>Builds on ${links.join(", ")}</span>` : "";
}

function neighbours(lesson: Lesson, course: Course): string {
  const link = (offset: number, rel: string, word: string) => {
    const other = course.lessons[course.lessons.indexOf(lesson) + offset];
    if (!other) return "";
    return `<a rel="${rel}" href="../${other.name}/"><span class="eyebrow">${word}</span>${line(other.title)}</a>`;
  };
  return `<nav class="neighbours" aria-label="Lessons">${link(-1, "prev", "Previous")}${link(1, "next", "Next")}</nav>`;
}

function exercises({ exercises: files }: Lesson, shareable: boolean): string {
  if (files.length === 0) return "";
  const elements = files.map(({ exercise }) => element("exercise", exercise.id, shareable));
  return `<section id="exercises">
<h2>Exercises</h2>
<noscript><p>The exercises need JavaScript.</p></noscript>
${elements.join("\n")}
</section>`;
}

/** The lesson without its surroundings. `place` and `links` go above and below its title. */
export function lessonBody(lesson: Lesson, { place = "", links = "", shareable = false }): string {
  const { lab } = lesson;
  const practise = lesson.exercises.length > 0 ? '<a class="jump" href="#exercises">Go to the exercises</a>' : "";
  return `<div class="lesson${lab ? " with-lab" : ""}">
<header>
<p class="eyebrow">${line(place)}</p>
<h1>${line(lesson.title)}</h1>
<p class="lede">${line(lesson.summary)}</p>
<p class="meta">${links}${practise}</p>
</header>
${element("lab", lab, shareable)}
<article class="prose">${renderLesson(lesson.text)}</article>
</div>
${exercises(lesson, shareable)}`;
}

export function assignmentPage(assignment: Assignment, course: Course): string {
  return page(course, "../../", assignment, assignmentBody(assignment, "../../assets/assignment.js"));
}

function workbenchLink({ lab = "" }: Lesson): string {
  const kind = KIND_NAMES.find((name) => TABS[name].labs.includes(lab));
  return kind ? `<a class="jump" href="../${addressOfTab(kind)}">Solve a problem of your own</a>` : "";
}

export function lessonPage(lesson: Lesson, course: Course): string {
  const place = `${lesson.track} · Lesson ${numberOf(lesson, course)}`;
  const body = lessonBody(lesson, {
    place,
    links: prerequisites(lesson, course, "../") + workbenchLink(lesson),
    shareable: true,
  });
  return page(course, "../", lesson, [body, neighbours(lesson, course), ...exerciseScripts(lesson)].join("\n"));
}

export function noticeList(notices: Notice[]): string {
  const entry = ({ name, licence, text }: Notice) => `<details>
<summary>${escapeHtml(name)} <span class="meta">${escapeHtml(licence)}</span></summary>
<pre>${escapeHtml(text)}</pre>
</details>`;
  return `<div>${notices.map(entry).join("\n")}</div>`;
}

export function noticesPage(course: Course, notices: Notice[]): string {
  const main = `<div class="lesson notices">
<header>
<h1>Third-party notices</h1>
<p class="lede">This site is made with Saddlepoint, and includes the software and fonts below.</p>
</header>
${noticeList(notices)}
</div>`;
  return page(course, "../", { title: "Third-party notices" }, main);
}
