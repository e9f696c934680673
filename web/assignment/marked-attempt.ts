// An attempt under an assignment's rules: each part has so many tries, and closes when it is right or they are used.
import type { Grade, Typed, Variant } from "../../wasm/src/types/index.js";
import { core } from "../core.js";
import { Attempt } from "../exercise/attempt.js";
import { fitting } from "../exercise/fitting.js";
import type { Item } from "./assignment.js";
import type { Work } from "./submission.js";
import { afterCheck, attemptsLeft } from "./work.js";

export class MarkedAttempt extends Attempt {
  private constructor(
    variant: Variant,
    readonly item: Item,
    public work: Work,
    private readonly listeners: { onChange(): void; onWork(work: Work): void },
  ) {
    super(variant, listeners.onChange);
    this.answers = fitting(work.answers, variant);
  }

  /** Brings back the answers, and what the last check said of them, at no cost. */
  static async resume(item: Item, work: Work, listeners: MarkedAttempt["listeners"]): Promise<MarkedAttempt> {
    const attempt = new MarkedAttempt(await core.variant(item.exercise, work.seed), item, work, listeners);
    const answers = fitting(work.checked, attempt.variant);
    if (Object.keys(answers).length > 0)
      attempt.graded = { answers, grade: await core.grade(attempt.variant, answers) };
    await attempt.redraw();
    return attempt;
  }

  attemptsLeft(part: string): number {
    return attemptsLeft(this.item, this.work, part);
  }

  /** A part that is right only by following a mistake stays open, since mending the mistake will change it. */
  isClosed(part: string): boolean {
    const grade = this.gradeOf(part);
    return (
      this.attemptsLeft(part) === 0 || (grade?.status === "correct" && !grade.followsThrough && !this.isStale(part))
    );
  }

  override edit(part: string, fields: Record<string, Typed>): void {
    if (this.isClosed(part)) return;
    super.edit(part, fields);
    this.record();
  }

  override async check(): Promise<Grade> {
    const { answers } = this;
    const grade = await core.grade(this.variant, answers);
    this.graded = { answers, grade };
    this.work = afterCheck(this.work, answers, grade);
    // What was typed while the last attempt was being graded is not a further one.
    const spent = Object.entries(answers).filter(([part]) => this.attemptsLeft(part) === 0);
    this.answers = { ...this.answers, ...Object.fromEntries(spent) };
    this.record();
    await this.redraw();
    return grade;
  }

  private record(): void {
    this.work = { ...this.work, answers: this.answers };
    this.listeners.onWork(this.work);
  }
}
