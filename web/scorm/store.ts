// Keeps a student's work in the LMS, and tells it their score.
import { type Assignment, maxPointsOf, partsOf } from "../assignment/assignment.js";
import { normaliseId } from "../assignment/seeds.js";
import { BrowserStore, type Store } from "../assignment/store.js";
import type { Student, Submission, Work } from "../assignment/submission.js";
import { attemptsUsed, itemsWithWork, merge, pointsEarned, resume, same, wasMarked } from "../assignment/work.js";
import { tidy } from "../format.js";
import type { Lms } from "./lms.js";
import { suspend, unsuspend } from "./suspend-data.js";

/** Milliseconds for which typing may go unreported. A commit is a request to the LMS's server. */
const TYPING_DELAY = 2000;

const marksOf = (exercises: Work[]) => exercises.map(({ correct, incorrect }) => [correct, incorrect]);

/** The browser's copy only supplies an answer that the LMS had no room for. */
const fillsGap = (ours: Work, theirs: Work, part: string) =>
  !(part in ours.answers) &&
  attemptsUsed(ours, part) === attemptsUsed(theirs, part) &&
  ours.correct.includes(part) === theirs.correct.includes(part);

export class LmsStore implements Store {
  readonly isLms = true;
  readonly student: Student;
  trouble = "";
  onChange?: () => void;
  private readonly browser: BrowserStore;
  private exercises: Work[];
  private completed: boolean;
  private latest?: Submission;
  private timer?: number;

  constructor(
    private readonly assignment: Assignment,
    private readonly lms: Lms,
  ) {
    const { student, completed, suspendData } = lms.readRecord();
    if (normaliseId(student.id) === "") throw new Error("Your course's system did not say who you are.");
    this.student = student;
    this.completed = completed;
    this.browser = new BrowserStore(assignment);
    this.exercises = this.restore(suspendData);
    if (!lms.records) this.trouble = "This is a review: nothing that you do here is recorded.";
    document.addEventListener("visibilitychange", () => document.hidden && this.timer && this.report());
    addEventListener("pagehide", () => {
      this.report();
      lms.end();
    });
    // A page brought back from the browser's history has no session any more.
    addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  }

  workOf(): Work[] {
    return this.exercises;
  }

  save(submission: Submission): void {
    const urgent = !this.latest || !same(marksOf(submission.exercises), marksOf(this.exercises));
    this.exercises = submission.exercises;
    if (!this.lms.records) return;
    this.latest = submission;
    this.browser.save(submission);
    if (urgent) this.report();
    else this.timer ??= window.setTimeout(() => this.report(), TYPING_DELAY);
  }

  forgetStudent(): void {
    this.browser.forgetStudent();
  }

  private restore(suspendData: string): Work[] {
    // No data means a new attempt, which the browser's copy of an earlier one must not fill.
    if (suspendData === "") return [];
    const fresh = resume(this.assignment, this.student);
    try {
      const exercises = unsuspend(suspendData, fresh.exercises);
      return merge({ ...fresh, exercises }, this.browser.workOf(this.student), fillsGap).exercises;
    } catch {
      // Carrying on would replace the recorded score with nothing.
      throw new Error("Your saved work could not be read. Ask your instructor to start a new attempt for you.");
    }
  }

  private report(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { assignment, latest } = this;
    if (!latest) return;
    const [points, maxPoints] = [pointsEarned(assignment, latest), maxPointsOf(assignment)];
    this.completed ||= itemsWithWork(assignment, latest).every(({ item, work }) =>
      partsOf(item).every(({ id }) => wasMarked(work, id)),
    );
    const { completed } = this;
    const { pass } = assignment;
    const passed = completed && pass !== undefined ? tidy((100 * points) / maxPoints) >= pass : undefined;
    const { data, omitted } = suspend(latest.exercises, this.lms.room);
    const accepted = this.lms.report({ points, maxPoints, completed, passed, suspendData: data });
    this.warn(accepted, omitted);
  }

  private warn(accepted: boolean, omitted: string[]): void {
    const numbers = omitted.map((id) => 1 + this.exercises.findIndex((work) => work.id === id));
    const tooLong = `Your course's system keeps your marks, but has no room for all you typed in exercise ${numbers.join(", ")}. Download your submission to keep that too.`;
    const refused = "Your course's system did not save your work. Download your submission before you leave.";
    this.trouble = accepted ? (omitted.length > 0 ? tooLong : "") : refused;
    this.onChange?.();
  }
}
