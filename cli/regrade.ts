// Submissions are read twice, one at a time: first to find the gradebook's columns and the duplicates, then to mark.
import { InputError } from "../wasm/src/errors.js";
import type { Assignment } from "../web/assignment/assignment.js";
import { DamagedSubmission } from "../web/assignment/submission.js";
import { loadCourse } from "../web/site/course.js";
import { UserError } from "../web/site/text-file.js";
import { assignmentsOf, BUILT_IN_COURSE, type Command, readArguments } from "./command.js";
import { Duplicates } from "./regrade/duplicates.js";
import { findFiles, readSubmission } from "./regrade/files.js";
import { checkDestination, Gradebook } from "./regrade/gradebook.js";
import { markAll } from "./regrade/pool.js";
import { Progress } from "./regrade/progress.js";

/** The submission in a file with its assignment, or why it cannot be marked. */
function open(file: string, assignments: Assignment[]) {
  try {
    const submission = readSubmission(file);
    const assignment = assignments.find(({ name }) => name === submission.assignment);
    if (assignment) return { submission, assignment };
    const named = JSON.stringify(submission.assignment.slice(0, 80));
    return { fault: `${file} is for the assignment ${named}, which the course does not have. Is --course right?` };
  } catch (error) {
    if (error instanceof DamagedSubmission) return { fault: `${file} ${error.message}` };
    if (error instanceof UserError || error instanceof InputError) return { fault: error.message };
    throw error;
  }
}

function survey(files: string[], assignments: Assignment[], wanted: Assignment[], progress: Progress) {
  const duplicates = new Duplicates();
  const present = new Set<Assignment>();
  const chosen: string[] = [];
  let others = 0;
  for (const [i, file] of files.entries()) {
    progress.show("Reading", i, files.length);
    const { submission, assignment } = open(file, assignments);
    if (assignment && !wanted.includes(assignment)) {
      others++;
      continue;
    }
    chosen.push(file);
    if (!submission) continue;
    present.add(assignment);
    duplicates.add(submission, file);
  }
  return { chosen, others, duplicates, present: wanted.filter((assignment) => present.has(assignment)) };
}

function* readable(files: string[], assignments: Assignment[], progress: Progress) {
  for (const file of files) {
    const { submission, assignment, fault } = open(file, assignments);
    if (submission) yield { file, submission, assignment };
    else progress.say(fault);
  }
}

export const regrade: Command = {
  usage: "FILE|FOLDER... [--course DIR] [--assignment NAME] [--out FILE.csv] [--for-import]",
  summary: "Marks submissions afresh and writes a CSV gradebook. Exits with 1 if any file could not be marked.",
  async run(args) {
    const options = {
      course: { type: "string", default: BUILT_IN_COURSE },
      assignment: { type: "string" },
      out: { type: "string" },
      "for-import": { type: "boolean", default: false },
    } as const;
    const { values, paths } = readArguments(args, options, Number.POSITIVE_INFINITY);
    if (paths.length === 0) throw new UserError("Name the submissions, as in: saddlepoint regrade handed-in/");
    checkDestination(values.out);
    const course = loadCourse(values.course);
    const wanted = assignmentsOf(course, values.assignment);
    const progress = new Progress();
    const files = findFiles(paths, values.out);
    const { chosen, others, duplicates, present } = survey(files, course.assignments, wanted, progress);

    const gradebook = await Gradebook.open(present, { out: values.out, forImport: values["for-import"] });
    let [marked, flagged] = [0, 0];
    progress.show("Marking", 0, chosen.length);
    for await (const row of markAll(readable(chosen, present, progress), chosen.length)) {
      const flags = [...duplicates.flagsOf(row.submission, row.file), ...row.flags];
      await gradebook.add({ ...row, flags });
      if (flags.length > 0) flagged++;
      progress.show("Marking", marked++, chosen.length);
    }
    await gradebook.close();
    const damaged = chosen.length - marked;
    const skipped = others > 0 ? ` Left out ${others} for other assignments.` : "";
    progress.say(`Marked ${marked} of ${chosen.length}: ${flagged} flagged, ${damaged} not marked.${skipped}`);
    return damaged > 0 ? 1 : 0;
  },
};
