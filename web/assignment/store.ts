// Where a student's work is kept between visits.
import { Shelf, type Unreadable } from "../progress/shelf.js";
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
  /** Saved work that is damaged or of a newer format, and is kept aside. */
  readonly unreadable?: Unreadable[];
  /** Called when `trouble` has changed, or another tab has changed the work. */
  onChange?: () => void;
  workOf(student: Student): Work[];
  save(submission: Submission): void;
  /** The next visit asks who is working. The work is kept. */
  forgetStudent(): void;
}

const workName = (id: string) => `of:${normaliseId(id)}`;

/** Local storage, or memory where that is blocked or full. */
export class BrowserStore implements Store {
  readonly isLms = false;
  onChange?: () => void;
  readonly unreadable: Unreadable[];
  private readonly work: Shelf<Submission>;
  private readonly session: Shelf<string>;

  constructor({ name }: Assignment) {
    // Courses may share an origin.
    const prefix = `saddlepoint:${new URL(".", location.href).pathname}:${name}:`;
    this.work = new Shelf(`${prefix}work:`, parseSubmission);
    this.session = new Shelf(`${prefix}session:`, String);
    this.unreadable = this.work.survey().unreadable;
    this.work.onChange = () => this.onChange?.();
  }

  get trouble(): string {
    if (!this.work.hasUnsaved) return "";
    return "This browser is not keeping your work. Download it before you leave, and load that file to carry on.";
  }

  get student(): Student | undefined {
    return this.work.get(workName(this.session.get("student") ?? ""))?.student;
  }

  workOf({ id }: Student): Work[] {
    return this.work.get(workName(id))?.exercises ?? [];
  }

  save(submission: Submission): void {
    this.work.put(workName(submission.student.id), writeSubmission(submission));
    this.session.put("student", submission.student.id);
  }

  forgetStudent(): void {
    this.session.put("student", "");
  }
}
