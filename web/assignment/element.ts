// <saddle-assignment>: asks who the student is, sets their variants, keeps their work and hands it over as a file.
import { html, LitElement, nothing, unsafeCSS } from "lit";
import { state } from "lit/decorators.js";
import { messageOf } from "../core.js";
import notices from "../progress/notices.css";
import { drawUnreadable } from "../progress/notices.js";
import { sharedStyles } from "../styles/shared.js";
import styles from "./assignment.css";
import type { Assignment } from "./assignment.js";
import { download, readChosenFile } from "./files.js";
import { drawHandIn, drawSignIn, drawStanding } from "./panels.js";
import { normaliseId } from "./seeds.js";
import type { Store } from "./store.js";
import type { Student, Submission, Work } from "./submission.js";
import { isNoOlder, itemsWithWork, merge, resume, setAside } from "./work.js";

export class AssignmentElement extends LitElement {
  static override styles = [sharedStyles, unsafeCSS(styles), unsafeCSS(notices)];

  @state() private submission?: Submission;
  @state() private notice = "";
  @state() private failure = "";
  private changedSinceDownload = false;

  constructor(
    private readonly assignment: Assignment,
    private readonly store: Store,
  ) {
    super();
    if (store.student) this.open(store.student);
    store.onChange = () => {
      const student = this.submission?.student;
      if (student) this.submission = resume(assignment, student, store.workOf(student));
    };
    addEventListener("beforeunload", (event) => {
      if (this.changedSinceDownload && store.trouble && !store.isLms) event.preventDefault();
    });
  }

  private keep(submission: Submission): void {
    this.submission = submission;
    this.store.save(submission);
  }

  private open(student: Student, loaded: Work[] = []): void {
    const saved = this.store.workOf(student);
    const submission = merge(resume(this.assignment, student, saved), loaded, isNoOlder);
    const changed = new Set(setAside([...saved, ...loaded], submission));
    this.failure = "";
    this.notice =
      changed.size > 0
        ? `Your earlier answers to ${[...changed].join(", ")} were left out: the question has changed.`
        : "";
    this.keep(submission);
  }

  private record(work: Work): void {
    const { submission } = this;
    if (!submission) return;
    this.changedSinceDownload = true;
    this.keep({ ...submission, exercises: submission.exercises.map((old) => (old.id === work.id ? work : old)) });
  }

  private readonly signIn = (student: Student): void => {
    if (normaliseId(student.id) === "") this.failure = "Enter your student id.";
    else this.open(student);
  };

  private readonly signOut = (): void => {
    this.store.forgetStudent();
    this.submission = undefined;
    this.notice = "";
    this.failure = "";
  };

  private readonly load = async (file: File): Promise<void> => {
    try {
      const present = this.submission?.student;
      const { student, exercises } = await readChosenFile(file, this.assignment, present);
      this.open(present ?? student, exercises);
      this.notice = `Loaded ${file.name}. ${this.notice}`;
    } catch (error) {
      this.notice = "";
      this.failure = messageOf(error);
    }
  };

  private drawMessages() {
    const warning = this.submission && this.store.trouble;
    return html`<div class="messages">
      <p role="status" class=${this.notice ? "said" : ""}>${this.notice}</p>
      ${[this.failure, warning].map((text) => (text ? html`<p class="failure" role="alert">${text}</p>` : nothing))}
    </div>
    ${drawUnreadable(this.store.unreadable ?? [])}`;
  }

  protected override render() {
    const { assignment, submission, store } = this;
    if (!submission) return drawSignIn(this.signIn, this.load, this.drawMessages());
    const save = () => {
      download(submission);
      this.changedSinceDownload = false;
    };
    const sheet = { assignment, submission, isLms: store.isLms };
    const questions = itemsWithWork(assignment, submission).map(
      ({ item, work }) => html`<saddle-question name=${work.id} .item=${item} .work=${work}
        .onWork=${(changed: Work) => this.record(changed)}></saddle-question>`,
    );
    return html`${drawStanding(sheet, this.signOut, this.load, this.drawMessages())}
      <h2 class="unseen">Exercises</h2>
      <div class="questions">${questions}</div>
      ${drawHandIn(sheet, save, store.trouble)}`;
  }
}
