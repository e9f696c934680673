// <saddle-exercise name="…" seed="…">: one variant of an exercise, to answer and have graded.
import { html, nothing, type PropertyValues, unsafeCSS } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Variant } from "../../wasm/src/types/index.js";
import { core, messageOf } from "../core.js";
import { Shell, shellStyles } from "../embedding/shell.js";
import { Plot } from "../plot/element.js";
import notices from "../progress/notices.css";
import { timeAfter } from "../progress/sheet.js";
import { chosenSeed, unusedSeed } from "../progress/standing.js";
import { courseProgress, type Progress } from "../progress/store.js";
import { coalesce, inTurn } from "../scheduling.js";
import { prose } from "../typeset.js";
import { Attempt } from "./attempt.js";
import styles from "./exercise.css";
import { drawSolution, drawSummary } from "./feedback.js";
import { drawKeeping, drawSolved } from "./keeping.js";
import { KeptAttempt } from "./kept-attempt.js";
import { drawControls, drawExercise, drawPart } from "./layout.js";
import { findExercise, type Origin } from "./origin.js";

/** How many seeds to try in search of a variant that differs from the present one. */
const MOST_SKIPS = 20;

const question = ({ statement, figure, parts }: Variant) => JSON.stringify([statement, figure, parts]);

export class ExerciseElement extends Shell {
  static override styles = [shellStyles, unsafeCSS(styles), unsafeCSS(notices)];

  /** The address of an exercise file, in place of `name`. */
  @property() src = "";
  @property({ type: Number, reflect: true, useDefault: true }) seed = 1;
  /** Keeps the work in this browser. */
  @property({ type: Boolean }) remember = false;

  @state() private attempt?: Attempt;
  @state() private checking = false;

  private origin?: Origin;
  private progress?: Progress;
  /** The seed, if it came from the student's progress and not from the page. */
  private resumedSeed?: number;

  protected readonly load = coalesce(async () => {
    const { name, src, seed } = this;
    this.failure = "";
    try {
      if (!Number.isInteger(seed)) throw new Error("The seed must be a whole number.");
      const known = this.origin?.name === name && this.origin.src === src ? this.origin : undefined;
      // The core starts while the exercise is on its way.
      const started = core.about();
      started.catch(() => {});
      const origin = known ?? (await findExercise(name, src));
      this.origin = origin;
      this.watch(this.remember ? courseProgress() : undefined);
      if (this.resumeSeed()) return;
      await inTurn(() => this.show(origin, seed, started));
      this.toggleAttribute("ready", name === this.name && src === this.src && seed === this.seed);
    } catch (error) {
      this.attempt = this.origin = undefined;
      this.failure = messageOf(error);
    }
  });

  private async show(origin: Origin, seed: number, started: Promise<unknown>): Promise<void> {
    const variant = await core.variant(origin.exercise, seed).catch(async (error) => {
      // A core that did not start is no fault of the file.
      await started;
      throw new Error(origin.place(messageOf(error)));
    });
    this.attempt = await this.begin(variant);
    // Another tab may have moved on in the meantime.
    this.follow();
    await this.updateComplete;
    await Plot.allDrawn(this.renderRoot);
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (["name", "src", "seed", "remember"].some((key) => changed.has(key))) this.invalidate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.watch(this.progress);
    this.follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.progress?.removeEventListener("change", this.follow);
  }

  private watch(progress?: Progress): void {
    this.progress?.removeEventListener("change", this.follow);
    this.progress = progress;
    if (this.isConnected) progress?.addEventListener("change", this.follow);
  }

  private get isSeedFree(): boolean {
    return !this.hasAttribute("seed") || this.seed === this.resumedSeed;
  }

  /** Turns to the variant that the student last used, and tells whether that is another one. */
  private resumeSeed(): boolean {
    if (!this.progress || !this.origin || !this.isSeedFree) return false;
    const { id, version } = this.origin.exercise;
    this.resumedSeed = chosenSeed(this.progress.sheetsOf(id), version);
    if (this.seed === this.resumedSeed) return false;
    this.seed = this.resumedSeed;
    return true;
  }

  private readonly follow = (): void => {
    this.resumeSeed();
    if (this.attempt instanceof KeptAttempt) void this.attempt.follow();
    this.requestUpdate();
  };

  private async begin(variant: Variant): Promise<Attempt> {
    const onChange = () => this.requestUpdate();
    const kept = this.progress && new KeptAttempt(variant, onChange, this.progress, this.isSeedFree);
    await kept?.follow();
    const attempt = kept ?? new Attempt(variant, onChange);
    await attempt.redraw();
    return attempt;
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
      const sheets = this.progress?.sheetsOf(variant.id) ?? [];
      let seed = unusedSeed(sheets, variant.seed);
      const repeats = async () => question(await core.variant(variant.exercise, seed)) === question(variant);
      for (let skips = 0; skips < MOST_SKIPS && (await repeats()); skips++) seed = unusedSeed(sheets, seed);
      if (this.progress && this.isSeedFree) this.progress.record({ ...variant, seed }, { chosen: timeAfter(sheets) });
      else this.seed = seed;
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
    const hint = () => noMoreHints || this.reveal("hint", () => attempt.showHint());
    const solution = () => this.reveal("solution", () => attempt.toggleSolution());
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
    const kept = attempt instanceof KeptAttempt ? attempt : undefined;
    const work = html`${keyed(attempt, drawn)} ${this.drawActions(attempt)}
      <div class="keeping" aria-live="polite">${kept ? drawKeeping(kept, this.matches(":first-of-type")) : nothing}</div>
      ${failure ? html`<p class="failure" role="alert">${failure}</p>` : nothing} ${this.drawHelp(attempt)}`;
    const embedCode = this.src ? nothing : this.drawEmbedCode({ kind: "exercise", name: this.name, title, seed });
    const caption = html`${level} · variant ${seed} ${kept ? drawSolved(kept) : nothing}`;
    return drawExercise(attempt, caption, work, embedCode);
  }
}
