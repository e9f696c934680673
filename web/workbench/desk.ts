// <saddle-desk>: one kind of problem. Its fields are on one side, and its solution or the verdict on the other.
import { html, LitElement, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { InputError } from "../../wasm/src/errors.js";
import type { CheckResult } from "../../wasm/src/types/index.js";
import { messageOf } from "../core.js";
import { drawFeedback } from "../exercise/feedback.js";
import { segmented, select } from "../lab/controls.js";
import { coalesce } from "../scheduling.js";
import { prose } from "../typeset.js";
import type { Bench, Example, Question, Report } from "./bench.js";
import { drawFields, type Editing, focusFault } from "./fields.js";
import { Form, forStudents } from "./form.js";
import { Job } from "./job.js";
import { drawReport, HEADLINES } from "./report.js";
import { drawData, drawExamples, drawFile } from "./sources.js";
import { workbenchStyles } from "./styles.js";
import { type Work, workOn } from "./work.js";

const MODES = { solve: "Solve it", check: "Check my answer" };

export class Desk extends LitElement {
  static override styles = workbenchStyles;

  /** Of the kind, for the names of files. These four are set once. */
  name = "";
  bench!: Bench;
  opening!: Work;
  onChange?: (work: Work) => void;

  @state() private work!: Work;
  @state() private statement = "";
  @state() private job?: Job;
  /** With the work that it belongs to. */
  @state() private outcome?: { work: Work; report?: Report; verdict?: CheckResult };
  @state() private fault?: { error: InputError; inAnswer: boolean };
  @state() private failure = "";
  /** Changes when the fields are filled from elsewhere, since a field keeps what is typed in it. */
  @state() private filling = {};

  private readonly restate = coalesce(async () => {
    this.statement = (await this.bench.pose(this.form).catch(() => undefined))?.statement ?? "";
  });

  private get form(): Form {
    return new Form(this.work.entries, this.work.data);
  }

  private get question(): [key: string, Question<{ statement: string }>] {
    const all = Object.entries(this.bench.questions);
    return all.find(([key]) => key === this.work.question) ?? (all[0] as [string, Question<{ statement: string }>]);
  }

  protected override willUpdate(): void {
    if (this.hasUpdated) return;
    this.work = this.opening;
    void this.restate();
    if (this.work.mode === "solve") void this.run();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.stop();
  }

  private stop(reason = ""): void {
    this.job?.end();
    this.job = this.fault = undefined;
    this.failure = reason;
  }

  private change(change: Partial<Work>): void {
    this.stop();
    // A link names its question, so that it keeps its meaning if another one comes first some day.
    this.work = { ...this.work, question: this.question[0], ...change };
    this.onChange?.(this.work);
    void this.restate();
  }

  /** What was shown no longer applies. Typing, by contrast, never brings up a solution. */
  private replace(change: Partial<Work>): void {
    this.change(change);
    this.outcome = undefined;
    if (this.work.mode === "solve") void this.run();
  }

  private fill(change: Partial<Work>): void {
    this.filling = {};
    this.replace(change);
  }

  private async run(byHand = false): Promise<void> {
    this.stop();
    const { bench, work } = this;
    const job = new Job(() => this.requestUpdate());
    this.job = job;
    let posed: { statement: string } | undefined;
    try {
      posed = await bench.pose(this.form);
      const found =
        work.mode === "solve"
          ? { report: await bench.solve(posed, job.solve) }
          : { verdict: await this.question[1].check(posed, new Form(work.answer, undefined, job.signal), job.solve) };
      if (this.job !== job) return;
      this.outcome = { work, ...found };
    } catch (error) {
      if (this.job !== job) return;
      this.outcome = undefined;
      this.showFault(error, posed !== undefined);
    }
    job.end();
    this.job = undefined;
    await this.updateComplete;
    if (byHand && this.fault) focusFault(this.renderRoot);
    else if (byHand) this.renderRoot.querySelector(".outcome h2, .feedback")?.scrollIntoView({ block: "nearest" });
  }

  /** At its field if it has one. */
  private showFault(error: unknown, wasPosed: boolean): void {
    const keys = [...this.bench.fields(this.form).map(({ key }) => key), ...(this.bench.task ? ["X", "y"] : [])];
    const answerKeys = wasPosed && this.work.mode === "check" ? this.question[1].fields.map(({ key }) => key) : [];
    if (error instanceof InputError && [...keys, ...answerKeys].includes(error.field)) {
      this.fault = { error, inAnswer: answerKeys.includes(error.field) };
    } else this.failure = forStudents(messageOf(error));
  }

  private async openFile(file: File): Promise<void> {
    try {
      this.fill({ entries: await this.bench.file?.read(file) });
    } catch (error) {
      this.fault = { error: new InputError("file", `${file.name}: ${messageOf(error)}`), inAnswer: false };
    }
  }

  /** A file may land anywhere on the desk. Otherwise the browser would leave the page to show it. */
  private onDrag(event: DragEvent): void {
    const table = this.renderRoot.querySelector("saddle-data");
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const [file, second] = event.type === "drop" ? event.dataTransfer.files : [];
    if (!file) return;
    if (second) this.stop("Drop one file at a time.");
    else if (table) void table.load(file);
    else if (this.bench.file) void this.openFile(file);
    else
      this.stop("This tab reads no files. Tables go under SVM, Clustering or Regression, and .nfg files under Games.");
  }

  private editing(part: "entries" | "answer"): Editing {
    return {
      form: new Form(this.work[part]),
      fault: this.fault?.inAnswer === (part === "answer") ? this.fault.error : undefined,
      onEdit: (key, draft) => this.change({ [part]: { ...this.work[part], [key]: draft } }),
      onEnter: () => this.run(true),
    };
  }

  private actions(label: string) {
    const cancel = () => {
      this.stop("Cancelled.");
      this.renderRoot.querySelector<HTMLElement>(".primary")?.focus();
    };
    return html`<div class="actions">
        <button class="button primary" @click=${() => this.run(true)}>${label}</button>
        <slot name="link"></slot>
      </div>
      <slot name="caveat"></slot>
      ${this.job?.draw(cancel)} ${this.failure ? html`<p class="failure" role="alert">${this.failure}</p>` : nothing}`;
  }

  private problem() {
    const { bench, work } = this;
    const editing = this.editing("entries");
    const choose = (example: Example) => this.fill(workOn(example, work.mode));
    return html`<section class="card" aria-label="Problem">
      ${segmented({ label: "Task", value: work.mode, options: MODES, onChange: (mode) => this.replace({ mode }) })}
      ${drawExamples(bench, work, choose)} ${drawFile(bench, editing.fault, (file) => this.openFile(file))}
      ${keyed(
        this.filling,
        drawData(bench, work, editing.fault, (data) => this.change({ data })),
      )}
      ${keyed(this.filling, drawFields(bench.fields(this.form), editing))}
      ${work.mode === "solve" ? this.actions("Solve") : nothing}
    </section>`;
  }

  private answer(stale: boolean) {
    const [value, { fields }] = this.question;
    const options = Object.fromEntries(Object.entries(this.bench.questions).map(([key, { name }]) => [key, name]));
    const verdict = this.outcome?.verdict;
    const grade = verdict && {
      ...verdict,
      id: "",
      answered: true,
      points: 0,
      maxPoints: 0,
      followsThrough: false,
      marks: [],
    };
    return html`<section class="card" aria-label="Your answer">
      ${select({ label: "My answer is", value, options, onChange: (question) => this.replace({ question }) })}
      ${keyed(this.filling, drawFields(fields, this.editing("answer")))} ${this.actions("Check")}
      <div aria-live="polite">${grade ? drawFeedback(grade, stale) : nothing}</div>
    </section>`;
  }

  protected override render() {
    const { work, outcome, statement } = this;
    const stale = outcome?.work !== work;
    const report = outcome?.report;
    return html`<div class="desk" @dragover=${this.onDrag} @drop=${this.onDrag}>
      ${this.problem()}
      <div class="outcome" aria-busy=${this.job !== undefined}>
        ${statement ? html`<section class="statement prose" aria-label="The problem as read">${prose(statement)}</section>` : nothing}
        ${work.mode === "check" ? this.answer(stale) : report && drawReport(report, this.name, stale)}
      </div>
      <p class="unseen" role="status">${report && !stale && !this.job ? HEADLINES[report.status] : ""}</p>
    </div>`;
  }
}
