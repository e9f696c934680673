// The script of the practice page: one exercise after another, from different lessons.
import { html, nothing, type PropertyValues, unsafeCSS } from "lit";
import { state } from "lit/decorators.js";
import { counted } from "../format.js";
import type { LessonStanding } from "../progress/mastery.js";
import { drawUnreadable } from "../progress/notices.js";
import { unusedSeed } from "../progress/standing.js";
import { ProgressView, viewStyles } from "../progress/view.js";
import { phrase, spoken } from "../typeset.js";
import { typedIn } from "../widgets.js";
import { type InHand, readAddress, writeAddress } from "./address.js";
import { choose, lessonsInHand } from "./choose.js";
import styles from "./practice.css";

const lessonOf = (lessons: LessonStanding[], id: string) =>
  lessons.find(({ exercises }) => exercises.some((exercise) => exercise.id === id));

function lessonsFrom(lessons: LessonStanding[], from: string): LessonStanding[] {
  const named = lessons.filter(({ track, needed }) => needed > 0 && (from === "all" || from === track));
  return named.length > 0 ? named : lessonsInHand(lessons);
}

class Practice extends ProgressView {
  static override styles = [viewStyles, unsafeCSS(styles)];

  @state() private inHand!: InHand;
  @state() private remark = "";
  private readonly recent: string[] = [];
  private readonly began = Date.now();
  private exercise?: HTMLElement;

  constructor() {
    super();
    this.open();
    addEventListener("hashchange", () => this.open());
  }

  /** The exercise is a child of this element, so that the page can find it like any other. */
  protected override updated(changed: PropertyValues): void {
    if (!changed.has("inHand") || !this.inHand.id) return;
    const { id, seed } = this.inHand;
    if (this.exercise?.getAttribute("name") === id && this.exercise.getAttribute("seed") === String(seed)) return;
    const exercise = document.createElement("saddle-exercise");
    for (const [name, value] of Object.entries({ name: id, seed: String(seed), loading: "eager", remember: "" })) {
      exercise.setAttribute(name, value);
    }
    // "Another variant" changes the seed.
    const followSeed = () => this.turnTo({ ...this.inHand, seed: Number(exercise.getAttribute("seed")) });
    new MutationObserver(() => exercise.isConnected && followSeed()).observe(exercise, { attributeFilter: ["seed"] });
    this.exercise = exercise;
    this.replaceChildren(exercise);
  }

  private open(): void {
    const wanted = readAddress(location.hash);
    this.inHand = wanted;
    this.remark = "";
    if (lessonOf(this.survey(), wanted.id)) return;
    this.next(wanted.from);
    if (wanted.id) this.remark = "The exercise in that link is no longer in the course, so here is another.";
  }

  private turnTo(inHand: InHand): void {
    this.inHand = inHand;
    history.replaceState(null, "", writeAddress(inHand));
  }

  private next(from: string): void {
    if (this.inHand.id) this.recent.push(this.inHand.id);
    const { exercise } = choose(lessonsFrom(this.survey(), from), this.recent) ?? {};
    if (!exercise) return;
    this.remark = exercise.missed ? "You missed this one before." : "";
    // The first variant is left for the lesson.
    this.turnTo({ id: exercise.id, seed: unusedSeed(this.progress.sheetsOf(exercise.id), 1), from });
  }

  private async moveOn(): Promise<void> {
    this.next(this.inHand.from);
    await this.updateComplete;
    this.renderRoot.querySelector("h2")?.focus();
  }

  private drawSource(lessons: LessonStanding[]) {
    const tracks = new Set(lessons.filter(({ needed }) => needed > 0).map(({ track }) => track));
    const option = (value: string, text: string) =>
      html`<option value=${value} .selected=${value === this.inHand.from}>${text}</option>`;
    return html`<label>Draw from
      <select @change=${(event: Event) => this.next(typedIn(event))}>
        ${option("", "My lessons so far")} ${option("all", "The whole course")}
        ${tracks.size > 1 ? [...tracks].map((track) => option(track, spoken(track))) : nothing}
      </select>
    </label>`;
  }

  protected override render() {
    const lessons = this.survey();
    const { id } = this.inHand;
    const lesson = lessonOf(lessons, id);
    if (!lesson) return html`<p>This course has no exercises to practise.</p>`;
    const solved = this.progress.sheets.filter((sheet) => sheet.solved >= this.began).length;
    const others = this.progress.unreadable.filter(({ key }) => !key.includes(`${id}:`));
    return html`${drawUnreadable(others)}
      <div class="row">
        <h2 tabindex="-1">From <a href="../${lesson.name}/">${phrase(lesson.title)}</a> <span>${this.remark}</span></h2>
        ${this.drawSource(lessons)}
      </div>
      <slot></slot>
      <div class="row">
        <button class="button primary" @click=${this.moveOn}>Next exercise</button>
        <span>${solved > 0 ? `${counted(solved, "exercise")} solved in this sitting.` : nothing}
          <a href="../progress/">Your progress</a></span>
      </div>`;
  }
}

customElements.define("saddle-practice", Practice);
