// build --scorm: the course's assignments, or one of them, as a zip for an LMS.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { counted } from "../web/format.js";
import { scormPackage } from "../web/scorm/package.js";
import { UserError } from "../web/site/text-file.js";
import { loadCheckedCourse } from "./checked-course.js";
import { assignmentsOf, PREBUILT_SITE } from "./command.js";

export async function buildScorm(
  folder: string,
  options: { scorm?: string; assignment?: string; out?: string },
): Promise<number> {
  const { scorm, assignment, out } = options;
  if (scorm === undefined) throw new UserError("--assignment goes with --scorm 1.2 or --scorm 2004.");
  if (scorm !== "1.2" && scorm !== "2004") throw new UserError(`--scorm must be 1.2 or 2004, not "${scorm}".`);
  if (!out?.toLowerCase().endsWith(".zip"))
    throw new UserError(`Name the zip to write, as in: saddlepoint build --scorm ${scorm} --out homework.zip`);
  const course = await loadCheckedCourse(folder);
  const assignments = assignmentsOf(course, assignment);
  const zip = scormPackage({ ...course, assignments }, scorm, PREBUILT_SITE);
  mkdirSync(dirname(out), { recursive: true });
  writeFileSync(out, zip);
  console.log(`Wrote ${counted(assignments.length, "assignment")} for SCORM ${scorm} to ${out}`);
  return 0;
}
