// The script of the home page: marks the student's progress on the map, and says what to try next.
import { html, nothing, render, unsafeCSS } from "lit";
import { counted } from "../format.js";
import { phrase } from "../typeset.js";
import { markMap, traceOnMap } from "./map.js";
import { exercisesIn, type LessonStanding, nextLessons, outdated } from "./mastery.js";
import styles from "./next.css";
import { ProgressView, viewStyles } from "./view.js";

const SUGGESTIONS = 3;

const card = (href: string, kind: string, title: unknown, reason: unknown) =>
  html`<li><a href=${href}><span class="eyebrow">${kind}</span> <strong>${title}</strong> <span>${reason}</span></a></li>`;

function drawLesson({ name, title, worked, needed, solved, prerequisites }: LessonStanding) {
  const left = `Solve ${counted(needed - solved, "more exercise")} to master it.`;
  if (worked > 0) return card(`${name}/#exercises`, "Carry on", phrase(title), left);
  const reason = prerequisites.length > 0 ? "You have mastered what it builds on." : "It needs no other lesson.";
  return card(`${name}/`, "Start", phrase(title), reason);
}

/** The button under the headline leads to the first suggestion. */
function redirectStart(link: HTMLAnchorElement | null): (lesson?: LessonStanding) => void {
  if (!link) return () => {};
  const [href, ...words] = [link.href, ...link.childNodes];
  link.replaceChildren();
  return (lesson) => {
    link.href = lesson ? `${lesson.name}/` : href;
    render(lesson ? html`${lesson.worked > 0 ? "Carry on with" : "Go on to"} ${phrase(lesson.title)}` : words, link);
  };
}

class NextSteps extends ProgressView {
  static override styles = [viewStyles, unsafeCSS(styles)];

  private readonly leadTo = redirectStart(document.querySelector("a.start"));
  private lessons: LessonStanding[] = [];
  private next: LessonStanding[] = [];
  private missed = 0;

  private get hasBegun(): boolean {
    return this.lessons.some(({ worked }) => worked > 0);
  }

  protected override willUpdate(): void {
    this.lessons = this.survey();
    this.missed = exercisesIn(this.lessons).filter(({ missed }) => missed).length;
    this.next = nextLessons(this.lessons).slice(0, SUGGESTIONS - Math.min(1, this.missed));
  }

  protected override updated(): void {
    markMap(this.lessons, this.next);
    this.leadTo(this.hasBegun ? this.next[0] : undefined);
  }

  private drawSuggestions() {
    const { lessons, next, missed } = this;
    const graded = lessons.filter(({ needed }) => needed > 0);
    const solved = exercisesIn(lessons).filter((exercise) => exercise.solved).length;
    const reason = missed > 0 ? `You have ${counted(missed, "missed exercise")} to try afresh.` : "Keep it all fresh.";
    return html`<p class="tally">
        ${graded.filter(({ mastered }) => mastered).length} of ${counted(graded.length, "lesson")} mastered,
        ${counted(solved, "exercise")} solved. <a href="progress/">Your progress</a>
      </p>
      <ul aria-label="What to try next">
        ${next.map(drawLesson)}
        ${next.length < SUGGESTIONS ? card("practice/", "Practise", "Mixed practice", reason) : nothing}
      </ul>`;
  }

  protected override render() {
    const changed = new Set(outdated(this.lessons, this.progress.sheets).map(({ id }) => id)).size;
    const earlier = html`<p class="tally">
      The course has changed or dropped ${counted(changed, "exercise")} that you worked on.
      <a href="progress/">Your answers are kept.</a>
    </p>`;
    return html`${this.drawNotices()} ${changed > 0 ? earlier : nothing} ${this.hasBegun ? this.drawSuggestions() : nothing}`;
  }
}

customElements.define("saddle-next", NextSteps);
traceOnMap();
