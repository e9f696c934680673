// An element that shows progress in the course that its page carries, and is drawn again whenever that changes.
import { html, LitElement, unsafeCSS } from "lit";
import { sharedStyles } from "../styles/shared.js";
import { type LessonStanding, survey } from "./mastery.js";
import notices from "./notices.css";
import { drawTrouble, drawUnreadable } from "./notices.js";
import { courseProgress } from "./store.js";
import { readSyllabus } from "./syllabus.js";

export const viewStyles = [sharedStyles, unsafeCSS(notices)];

export class ProgressView extends LitElement {
  protected readonly progress = courseProgress();
  private readonly syllabus = readSyllabus();

  constructor() {
    super();
    this.progress.addEventListener("change", () => this.requestUpdate());
  }

  protected survey(): LessonStanding[] {
    return survey(this.syllabus, (id) => this.progress.sheetsOf(id));
  }

  protected drawNotices(forUnreadable?: unknown) {
    return html`${drawTrouble(this.progress)} ${drawUnreadable(this.progress.unreadable, forUnreadable)}`;
  }
}
