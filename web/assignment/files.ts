// A submission's way out of the page, and back in.
import { downloadJson } from "../progress/download.js";
import type { Assignment } from "./assignment.js";
import { normaliseId } from "./seeds.js";
import {
  DamagedSubmission,
  fileNameOf,
  LARGEST_SUBMISSION,
  parseSubmission,
  type Student,
  type Submission,
  writeSubmission,
} from "./submission.js";

export function download(submission: Submission): void {
  downloadJson(fileNameOf(submission), writeSubmission(submission));
}

/** Throws a message for the student unless the file is work on this assignment, and by `student` if one is given. */
export async function readChosenFile(file: File, { name }: Assignment, student?: Student): Promise<Submission> {
  try {
    if (file.size > LARGEST_SUBMISSION) throw new DamagedSubmission("is too large to be a submission.");
    const submission = parseSubmission(await file.text());
    if (submission.assignment !== name)
      throw new DamagedSubmission(`is for another assignment, "${submission.assignment}".`);
    if (student && normaliseId(student.id) !== normaliseId(submission.student.id))
      throw new DamagedSubmission(`is the work of ${submission.student.id}, not of ${student.id}.`);
    return submission;
  } catch (error) {
    throw error instanceof DamagedSubmission ? new Error(`${file.name} ${error.message}`) : error;
  }
}
