// Where a student's work is kept between visits.
import type { Assignment } from "./assignment.js";
import { normaliseId } from "./seeds.js";
import { parseSubmission, type Student, type Submission, type Work, writeSubmission } from "./submission.js";

export interface Store {
  /** An LMS says who the student is, and is told their score. */
  readonly isLms: boolean;
  /** Who is working, if that is known. */
  readonly student?: Student;
  /** Why the work is not being kept in full, or else empty. */
  readonly trouble: string;
  /** Called when `trouble` has changed, or another tab has changed the work. */
  onChange?: () => void;
  workOf(student: Student): Work[];
  save(submission: Submission): void;
  /** The next visit asks who is working. The work is kept. */
  forgetStudent(): void;
}

/** Local storage, or memory where that is blocked or full. */
export class BrowserStore implements Store {
  readonly isLms = false;
  onChange?: () => void;
  private readonly unsaved = new Map<string, string>();
  private readonly prefix: string;

  constructor({ name }: Assignment) {
    // Courses may share an origin.
    this.prefix = `saddlepoint:${new URL(".", location.href).pathname}:${name}:`;
    addEventListener("storage", ({ key }) => key?.startsWith(`${this.prefix}work:`) && this.onChange?.());
  }

  get trouble(): string {
    if (this.unsaved.size === 0) return "";
    return "This browser is not keeping your work. Download it before you leave, and load that file to carry on.";
  }

  get student(): Student | undefined {
    return this.submissionOf(this.read("student"))?.student;
  }

  workOf({ id }: Student): Work[] {
    return this.submissionOf(id)?.exercises ?? [];
  }

  save(submission: Submission): void {
    const id = normaliseId(submission.student.id);
    this.write(`work:${id}`, writeSubmission(submission));
    this.write("student", id);
  }

  forgetStudent(): void {
    this.write("student", "");
  }

  private submissionOf(id: string): Submission | undefined {
    try {
      return parseSubmission(this.read(`work:${normaliseId(id)}`));
    } catch {
      return undefined;
    }
  }

  private read(key: string): string {
    try {
      return this.unsaved.get(key) ?? localStorage.getItem(this.prefix + key) ?? "";
    } catch {
      return "";
    }
  }

  private write(key: string, value: string): void {
    try {
      localStorage.setItem(this.prefix + key, value);
      this.unsaved.delete(key);
    } catch {
      this.unsaved.set(key, value);
    }
  }
}
