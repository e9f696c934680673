// <saddle-exercise name="…" seed="…">: one variant of an exercise, to answer and have graded.
import { html, nothing, type PropertyValues, unsafeCSS } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Variant } from "../../wasm/src/types/index.js";
import { core, messageOf } from "../core.js";
import { Shell, shellStyles } from "../embedding/shell.js";
import { Plot } from "../plot/element.js";
import { coalesce } from "../scheduling.js";
import { prose } from "../typeset.js";
import { Attempt } from "./attempt.js";
import styles from "./exercise.css";
import { drawSolution, drawSummary } from "./feedback.js";
import { drawControls, drawExercise, drawPart } from "./layout.js";
import { findExercise, type Origin } from "./origin.js";

/** How many seeds to try in search of a variant that differs from the present one. */
const MOST_SKIPS = 20;

const question = ({ statement, figure, parts }: Variant) => JSON.stringify([statement, figure, parts]);

export class ExerciseElement extends Shell {
  static override styles = [shellStyles, unsafeCSS(styles)];

  /** The address of an exercise file, in place of `name`. */
  @property() src = "";
  @property({ type: Number, reflect: true, useDefault: true }) seed = 1;

  @state() private attempt?: Attempt;
  @state() private checking = false;

  private origin?: Origin;

  protected readonly load = coalesce(async () => {
    const { name, src, seed } = this;
    this.failure = "";
    try {
      if (!Number.isInteger(seed)) throw new Error("The seed must be a whole number.");
      const known = this.origin?.name === name && this.origin.src === src ? this.origin : undefined;
      // The core starts while the exercise is on its way.
      const [origin] = await Promise.all([known ?? findExercise(name, src), core.about()]);
      this.origin = origin;
      const variant = await core.variant(origin.exercise, seed).catch((error) => {
        throw new Error(origin.place(messageOf(error)));
      });
      const attempt = new Attempt(variant, () => this.requestUpdate());
      await attempt.redraw();
      this.attempt = attempt;
      await this.updateComplete;
      await Plot.allDrawn(this.renderRoot);
      this.toggleAttribute("ready", name === this.name && src === this.src && seed === this.seed);
    } catch (error) {
      this.attempt = this.origin = undefined;
      this.failure = messageOf(error);
    }
  });

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("name") || changed.has("src") || changed.has("seed")) this.invalidate();
  }

  private async showingFailure(task: () => Promise<void>): Promise<void> {
    this.failure = "";
    await task().catch((error) => {
      this.failure = messageOf(error);
    });
  }

  private async check(attempt: Attempt): Promise<void> {
    if (this.checking) return;
    this.checking = true;
    await this.showingFailure(async () => {
      const { score, status } = await attempt.check();
      this.requestUpdate();
      await this.updateComplete;
      const detail = { id: attempt.variant.id, seed: attempt.variant.seed, score, status };
      this.dispatchEvent(new CustomEvent("saddle-graded", { detail, bubbles: true, composed: true }));
    });
    this.checking = false;
  }

  private anotherVariant({ variant }: Attempt): Promise<void> {
    return this.showingFailure(async () => {
      let seed = variant.seed + 1;
      const repeats = async () => question(await core.variant(variant.exercise, seed)) === question(variant);
      while (seed < variant.seed + MOST_SKIPS && (await repeats())) seed++;
      this.seed = seed;
    });
  }

  /** Changes what help is shown, and takes the reader to the last piece of that kind. */
  private async reveal(kind: "hint" | "solution", change: () => void): Promise<void> {
    change();
    this.requestUpdate();
    await this.updateComplete;
    [...this.renderRoot.querySelectorAll<HTMLElement>(`.${kind}`)].at(-1)?.focus();
  }

  private drawActions(attempt: Attempt) {
    const { hints } = attempt.variant;
    const noMoreHints = attempt.hintsShown >= hints.length;
    const hint = () => noMoreHints || this.reveal("hint", () => attempt.hintsShown++);
    const solution = () =>
      this.reveal("solution", () => Object.assign(attempt, { solutionShown: !attempt.solutionShown }));
    return html`<div class="actions">
      <button class="button primary" aria-disabled=${this.checking} @click=${() => this.check(attempt)}>Check</button>
      ${hints.length > 0 ? html`<button class="button" aria-disabled=${noMoreHints} @click=${hint}>Hint</button>` : nothing}
      <button class="button" aria-expanded=${attempt.solutionShown} @click=${solution}>Solution</button>
      <button class="button" @click=${() => this.anotherVariant(attempt)}>Another variant</button>
      <span class="summary" role="status" part="summary">
        ${attempt.graded && !this.checking ? drawSummary(attempt.graded.grade, attempt.incorrect) : nothing}
      </span>
    </div>`;
  }

  private drawHelp({ variant, hintsShown, solutionShown }: Attempt) {
    const hints = variant.hints.slice(0, hintsShown).map(
      (hint, i) => html`<div class="help hint" part="hint" tabindex="-1">
        <p class="eyebrow">Hint ${i + 1} of ${variant.hints.length}</p>
        <div class="prose">${prose(hint)}</div>
      </div>`,
    );
    return html`${hints}${solutionShown ? drawSolution(variant) : nothing}`;
  }

  protected override render() {
    const { attempt, failure } = this;
    if (!attempt) return this.drawWaiting("exercise");
    const { title, level, seed, parts } = attempt.variant;
    const check = () => this.check(attempt);
    const drawn = parts.map((part) => drawPart(part, attempt, drawControls(part, attempt, check)));
    const work = html`${keyed(attempt, drawn)} ${this.drawActions(attempt)}
      ${failure ? html`<p class="failure" role="alert">${failure}</p>` : nothing} ${this.drawHelp(attempt)}`;
    const embedCode = this.src ? nothing : this.drawEmbedCode({ kind: "exercise", name: this.name, title, seed });
    return drawExercise(attempt, `${level} · variant ${seed}`, work, embedCode);
  }
}
