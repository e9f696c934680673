// Students who handed in an assignment more than once.
import { normaliseId } from "../../web/assignment/seeds.js";
import type { Submission } from "../../web/assignment/submission.js";

const keyOf = ({ assignment, student }: Submission) => `${assignment}\n${normaliseId(student.id)}`;

export class Duplicates {
  private readonly latest = new Map<string, { file: string; saved: number; count: number }>();

  add(submission: Submission, file: string): void {
    const saved = Date.parse(submission.saved ?? "") || 0;
    const known = this.latest.get(keyOf(submission));
    const latest = known && known.saved > saved ? known : { file, saved };
    this.latest.set(keyOf(submission), { file: latest.file, saved: latest.saved, count: (known?.count ?? 0) + 1 });
  }

  flagsOf(submission: Submission, file: string): string[] {
    const latest = this.latest.get(keyOf(submission));
    if (!latest || latest.count === 1) return [];
    return [`duplicate: ${latest.file === file ? `the latest of ${latest.count}` : `superseded by ${latest.file}`}`];
  }
}
