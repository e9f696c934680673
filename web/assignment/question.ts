// <saddle-question>: one exercise of an assignment. It has no hints, solution or other variants.
import { html, LitElement, nothing, type PropertyValues, unsafeCSS } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Typed, VariantField, VariantPart } from "../../wasm/src/types/index.js";
import { messageOf } from "../core.js";
import { type Cells, cellsToText } from "../entry/cells.js";
import exerciseStyles from "../exercise/exercise.css";
import { drawSummary, named } from "../exercise/feedback.js";
import { drawControls, drawExercise, drawPart } from "../exercise/layout.js";
import { counted } from "../format.js";
import { Plot } from "../plot/element.js";
import { coalesce } from "../scheduling.js";
import { sharedStyles } from "../styles/shared.js";
import { phrase } from "../typeset.js";
import { loadFailure } from "../widgets.js";
import { type Item, sum } from "./assignment.js";
import { MarkedAttempt } from "./marked-attempt.js";
import styles from "./question.css";
import type { Work } from "./submission.js";
import { same, wasMarked } from "./work.js";

function drawFinalValue({ options }: VariantField, value: Typed = "") {
  if (!options) return html`<code>${typeof value === "object" ? cellsToText(value as Cells) : value}</code>`;
  const chosen = options.filter(({ key }) => [value].flat().includes(key));
  return phrase(chosen.map((option) => option.text).join("; ") || "None of them");
}

function drawFinalAnswer({ id, fields, program }: VariantPart, { answers }: MarkedAttempt) {
  const answer = answers[id];
  if (!answer) return nothing;
  if (program) return html`<pre class="final code" tabindex="0">${answer.code}</pre>`;
  const line = (field: VariantField) =>
    html`<dt>${phrase(named(field.label))}</dt><dd>${drawFinalValue(field, answer[field.name])}</dd>`;
  return html`<dl class="final">${fields.map(line)}</dl>`;
}

function remarkOn(part: string, attempt: MarkedAttempt): string {
  const { work } = attempt;
  const left = attempt.attemptsLeft(part);
  const attempts = left === 0 ? "No attempts left." : Number.isFinite(left) ? `${counted(left, "attempt")} left.` : "";
  if (work.answers[part] || !wasMarked(work, part)) return left > 0 && attempt.isClosed(part) ? "" : attempts;
  const lost = "Your answer was too long to be kept.";
  return work.correct.includes(part) ? `${lost} It was correct, and its points still count.` : `${lost} ${attempts}`;
}

export class QuestionElement extends LitElement {
  static override styles = [sharedStyles, unsafeCSS(exerciseStyles), unsafeCSS(styles)];

  @property({ attribute: false }) item!: Item;
  @property({ attribute: false }) work!: Work;
  onWork?: (work: Work) => void;

  @state() private attempt?: MarkedAttempt;
  @state() private failure = "";
  @state() private checking = false;

  private readonly load = coalesce(async () => {
    this.failure = "";
    this.attempt = undefined;
    this.removeAttribute("ready");
    try {
      const attempt: MarkedAttempt = await MarkedAttempt.resume(this.item, this.work, {
        onChange: () => this.requestUpdate(),
        onWork: (work) => attempt === this.attempt && this.onWork?.(work),
      });
      this.attempt = attempt;
      await this.updateComplete;
      await Plot.allDrawn(this.renderRoot);
      this.toggleAttribute("ready", attempt === this.attempt);
    } catch (error) {
      this.failure = messageOf(error);
    }
  });

  /** Work that did not come from here came from a file or another tab. */
  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("work") && !same(this.work, this.attempt?.work)) void this.load();
  }

  private async check(attempt: MarkedAttempt): Promise<void> {
    if (this.checking) return;
    this.checking = true;
    this.failure = "";
    await attempt.check().catch((error) => {
      this.failure = messageOf(error);
    });
    this.checking = false;
    await this.updateComplete;
    // The field that had the focus may have been closed.
    if (document.activeElement === document.body)
      this.renderRoot.querySelector<HTMLElement>(".primary")?.focus({ preventScroll: true });
  }

  private drawActions(attempt: MarkedAttempt) {
    const finished = attempt.variant.parts.every(({ id }) => attempt.isClosed(id));
    const check = () => finished || this.check(attempt);
    const grade = this.checking ? undefined : attempt.graded?.grade;
    const earned = attempt.variant.parts.filter(({ id }) => attempt.work.correct.includes(id));
    return html`<div class="actions">
      <button class="button primary" aria-disabled=${this.checking || finished} @click=${check}>Check</button>
      <span class="summary" role="status">
        ${grade ? drawSummary({ ...grade, points: sum(earned.map((part) => part.points)) }, 0) : nothing}
      </span>
    </div>`;
  }

  protected override render() {
    const { attempt, failure } = this;
    if (!attempt) {
      const waiting = failure ? loadFailure(failure, this.load) : "Loading the exercise…";
      return html`<div class="exercise waiting">${waiting}</div>`;
    }
    const parts = attempt.variant.parts.map((part) => {
      const answer = attempt.isClosed(part.id)
        ? drawFinalAnswer(part, attempt)
        : drawControls(part, attempt, () => this.check(attempt));
      return drawPart(part, attempt, html`<p class="aside attempts">${remarkOn(part.id, attempt)}</p>${answer}`);
    });
    const work = html`${keyed(attempt, parts)} ${this.drawActions(attempt)}
      ${failure ? html`<p class="failure" role="alert">${failure}</p>` : nothing}`;
    return drawExercise(attempt, counted(this.item.points, "point"), work);
  }
}
