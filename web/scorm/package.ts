// A course's assignments as a SCORM package. It holds no lesson, and so no worked solution.
import { strToU8, zipSync } from "fflate";
import type { Assignment } from "../assignment/assignment.js";
import { assignmentBody } from "../assignment/page.js";
import type { Course } from "../site/course.js";
import { documentHead, type Notice } from "../site/pages.js";
import { readFolder } from "../site/site.js";
import type { ScormVersion } from "./lms.js";
import { launchPathOf, manifest } from "./manifest.js";

/** It has no link to another page of the package: leaving it ends the session. */
function launchPage(assignment: Assignment, course: Course, version: ScormVersion): string {
  return `${documentHead(course, "../../", assignment)}
<body data-scorm="${version}">
<main>
${assignmentBody(assignment, "../../assets/scorm.js")}
</main>
<footer><a href="../../notices.txt" target="_blank">Third-party notices</a></footer>
</body>
</html>
`;
}

export function scormPackage(course: Course, version: ScormVersion, prebuilt: string): Uint8Array {
  const files = readFolder(prebuilt);
  const notices: Notice[] = JSON.parse(String(files.get("notices.json")));
  for (const path of files.keys()) if (path === "notices.json" || path.startsWith("assets/labs/")) files.delete(path);
  files.set("notices.txt", notices.map(({ name, licence, text }) => `${name} (${licence})\n\n${text}\n`).join("\n\n"));
  files.set("imsmanifest.xml", manifest(version, course.title, course.assignments, [...files.keys()].sort()));
  for (const assignment of course.assignments) {
    files.set(launchPathOf(assignment), launchPage(assignment, course, version));
  }
  const entries = [...files].map(([path, content]) => [path, typeof content === "string" ? strToU8(content) : content]);
  return zipSync(Object.fromEntries(entries));
}
