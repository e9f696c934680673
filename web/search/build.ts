// The search page, and its index of the lessons' sections, the exercises' titles and the workbench's tabs.
import type { Token } from "markdown-it";
import MiniSearch from "minisearch";
import { parseMarkdown } from "../markdown.js";
import type { Course, Lesson } from "../site/course.js";
import { page } from "../site/pages.js";
import { exerciseAnchor, sectionsOf } from "../site/sections.js";
import type { Site } from "../site/site.js";
import { addressOfTab, KIND_NAMES, TABS } from "../workbench/tabs.js";
import { type Entry, INDEX_PATH, indexOptions, type Phrase } from "./entries.js";

/** Markdown lets no null through, so one can fence the formulas. */
const FENCE = "\0";
const SENTENCE_END = /(?<=[.?!](?:\}\}\0)?)\s+(?=\p{Lu})/u;

function fenced({ children }: Token): string {
  const textOf = ({ type, content }: Token) =>
    type === "math" ? FENCE + content.replace(/\s+(?=\p{Lu})/gu, "{}") + FENCE : type.endsWith("break") ? " " : content;
  return (children ?? []).map(textOf).join("");
}

const sentencesOf = (passage: Token): Phrase[] =>
  fenced(passage)
    .split(SENTENCE_END)
    .map((sentence) => sentence.split(FENCE));

const phraseOf = (text: string): Phrase => parseMarkdown(text, { inline: true }).map(fenced).join("").split(FENCE);

function entriesOf({ name, title, track, summary, text, exercises }: Lesson): Omit<Entry, "id">[] {
  const sections = sectionsOf(text).map(({ anchor, heading, passages }) => ({
    address: heading ? `${name}/#${anchor}` : `${name}/`,
    place: phraseOf(heading ? title : track),
    title: heading ? fenced(heading).split(FENCE) : phraseOf(title),
    sentences: [...(heading || !summary ? [] : [phraseOf(summary)]), ...passages.flatMap(sentencesOf)],
  }));
  const tasks = exercises.map(({ exercise }) => ({
    address: `${name}/#${exerciseAnchor(exercise.id)}`,
    place: phraseOf(`${title} · Exercise`),
    title: phraseOf(exercise.title),
    sentences: [],
  }));
  return [...sections, ...tasks];
}

const TAB_ENTRIES = KIND_NAMES.map((kind) => ({
  address: addressOfTab(kind),
  place: ["Workbench"],
  title: [`Your own problem: ${TABS[kind].title}`],
  sentences: [[TABS[kind].summary]],
}));

const MAIN = `<div class="lesson search">
<link rel="stylesheet" href="../assets/search.css">
<header><h1>Search</h1></header>
<form role="search">
<label for="query">Words in a lesson, or in an exercise’s title</label>
<input id="query" name="q" type="search" autocomplete="off" autocapitalize="off" autofocus>
<p class="meta" role="status"></p>
<noscript><p>Searching needs JavaScript.</p></noscript>
</form>
<ol class="results" aria-label="Results"></ol>
<script type="module" src="../assets/search.js"></script>
</div>`;

export function addSearch(site: Site, course: Course): void {
  const index = new MiniSearch(indexOptions);
  index.addAll([...course.lessons.flatMap(entriesOf), ...TAB_ENTRIES].map((entry, id) => ({ ...entry, id })));
  site.set(INDEX_PATH, JSON.stringify(index));
  site.set("search/index.html", page(course, "../", { title: "Search" }, MAIN));
}
