// An attempt that writes what happens to its sheet, and follows what other tabs and files write there.
import type { Answers, Grade, Typed, Variant } from "../../wasm/src/types/index.js";
import { core } from "../core.js";
import { type Sheet, timeAfter } from "../progress/sheet.js";
import type { Progress } from "../progress/store.js";
import { coalesce } from "../scheduling.js";
import { Attempt, same } from "./attempt.js";
import { fits, fitting } from "./fitting.js";

/** For so many milliseconds, a solution also gives away the other seeds that have the same one. */
const REMEMBERED_FOR = 24 * 60 * 60 * 1000;

/** FNV-1a of what the solution shows. */
function digestOf({ solution, parts }: Variant): number {
  const shown = JSON.stringify([solution, parts.map(({ fields }) => fields.map(({ answer }) => answer.text))]);
  return [...shown].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 0x01000193), 0x811c9dc5) >>> 0;
}

export class KeptAttempt extends Attempt {
  private readonly digest: number;

  /** If it `leads`, work on this variant makes it the one that its lesson opens with. */
  constructor(
    variant: Variant,
    onChange: () => void,
    readonly progress: Progress,
    private readonly leads: boolean,
  ) {
    super(variant, onChange);
    this.digest = digestOf(variant);
  }

  get sheet(): Sheet {
    return this.progress.sheet(this.variant);
  }

  /** Those of every variant of the exercise. */
  get sheets(): Sheet[] {
    return this.progress.sheetsOf(this.variant.id);
  }

  get isGivenAway(): boolean {
    const isFresh = ({ solution }: Sheet) =>
      solution?.digest === this.digest && Date.now() - solution.at < REMEMBERED_FOR;
    return this.sheet.solution !== undefined || this.sheets.some(isFresh);
  }

  /** Shows what the sheet holds. Grading its last check again costs no attempt. */
  async follow(): Promise<void> {
    const { typed, incorrect, hints, solution, check } = this.sheet;
    const answers: Answers = {};
    for (const { part, field, value } of typed) {
      if (fits(this.variant, part, field, value)) answers[part] = { ...answers[part], [field]: value };
    }
    const checked = check && fitting(check.answers, this.variant);
    const hasChanged = !same(answers, this.answers) || !same(checked, this.graded?.answers);
    this.answers = answers;
    this.incorrect = incorrect;
    this.hintsShown = hints;
    this.solutionShown &&= solution !== undefined;
    if (hasChanged) await this.regrade();
  }

  override edit(part: string, fields: Record<string, Typed>): void {
    super.edit(part, fields);
    this.record((at) => ({ typed: Object.entries(fields).map(([field, value]) => ({ part, field, value, at })) }));
  }

  override showHint(): void {
    super.showHint();
    this.record(() => ({ hints: this.hintsShown }));
  }

  override toggleSolution(): void {
    super.toggleSolution();
    if (!this.solutionShown) return;
    this.record((at) => ({ solution: { digest: this.digest, at }, missed: this.sheet.solved ? 0 : at }));
  }

  protected override accept(answers: Answers, grade: Grade): void {
    const before = this.incorrect;
    super.accept(answers, grade);
    const { incorrect } = this;
    const isOpen = this.sheet.solved === 0;
    this.record((at) => ({
      check: { answers, score: grade.score, at },
      incorrect,
      solved: isOpen && grade.status === "correct" && !this.isGivenAway ? at : 0,
      missed: isOpen && incorrect > before ? at : 0,
    }));
  }

  private record(news: (at: number) => Partial<Sheet>): void {
    const at = timeAfter(this.sheets);
    this.progress.record(this.variant, { ...news(at), chosen: this.leads ? at : 0 });
  }

  private readonly regrade = coalesce(async () => {
    const { check } = this.sheet;
    const answers = check && fitting(check.answers, this.variant);
    if (!same(answers, this.graded?.answers)) {
      // If the core fails, the answers are shown without their feedback.
      const grade = answers && (await core.grade(this.variant, answers).catch(() => undefined));
      if (same(check, this.sheet.check)) this.graded = answers && grade && { answers, grade };
    }
    this.onChange();
    await this.redraw();
  });
}
