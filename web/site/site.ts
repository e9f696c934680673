// A course as the files of a static site.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { addSearch } from "../search/build.js";
import type { Course } from "./course.js";
import { addFrames } from "./frames.js";
import { homePage } from "./home.js";
import { lessonCore } from "./lesson-cores.js";
import { assignmentPage, lessonPage, noticesPage } from "./pages.js";
import { practicePage, progressPage } from "./progress-pages.js";
import { addWorkbench } from "./workbench-page.js";

/** By path within the site, with forward slashes. */
export type Site = Map<string, string | Uint8Array>;

export function readFolder(folder: string): Site {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = paths.filter((path) => statSync(join(folder, path)).isFile());
  return new Map(files.map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path))]));
}

/** `prebuilt` is the folder of scripts, styles, fonts and the core that every site shares. */
export function assembleSite(course: Course, prebuilt: string): Site {
  const site = readFolder(prebuilt);
  addFrames(site, course);
  addSearch(site, course);
  addWorkbench(site, course);
  site.set("index.html", homePage(course));
  site.set("practice/index.html", practicePage(course));
  site.set("progress/index.html", progressPage(course));
  site.set("notices/index.html", noticesPage(course, JSON.parse(String(site.get("notices.json")))));
  site.delete("notices.json");
  for (const lesson of course.lessons) {
    site.set(`${lesson.name}/index.html`, lessonPage(lesson, course));
    for (const { exercise } of lesson.exercises) {
      site.set(`assets/exercises/${exercise.id}.json`, JSON.stringify(exercise));
    }
  }
  for (const { lab } of [course, ...course.lessons]) {
    const core = lessonCore(lab);
    if (core) site.set(`assets/cores/${lab}.wasm`, core);
  }
  for (const assignment of course.assignments) {
    site.set(`assignments/${assignment.name}/index.html`, assignmentPage(assignment, course));
  }
  return site;
}
