// <saddle-data>: the user drops, chooses or pastes a table, sees how it was read, and picks its columns.
import { html, LitElement, nothing, type PropertyValues, unsafeCSS } from "lit";
import { property, state } from "lit/decorators.js";
import { InputError } from "../../wasm/src/errors.js";
import { sharedStyles } from "../styles/shared.js";
import { typedIn } from "../widgets.js";
import { type Choice, chooseColumns, type Task } from "./columns.js";
import styles from "./data.css";
import { type Dataset, datasetOf } from "./dataset.js";
import { drawFormat, drawRoles } from "./options.js";
import { drawPreview } from "./preview.js";
import { type Opened, openFile, readTable } from "./read.js";
import { counted, DataError, type ReadOptions, type Table } from "./table.js";

export type { Dataset, Task };

const LARGEST_FILE = 50e6;
/** A longer paste would make the text box slow, so it is treated as a file. */
const LONGEST_SHOWN = 50_000;
const TYPING_PAUSE = 300;

const EXAMPLES: Record<Task, string> = {
  svm: "length, width, species\n1.4, 0.2, setosa\n4.7, 1.4, versicolor",
  kmeans: "x, y\n1.4, 0.2\n4.7, 1.4",
  regression: "x, y\n1, 2.1\n2, 3.9",
};

/** Fires `saddle-data` with a `Dataset` whenever there is a new one, and `saddle-data-lost` when there is none. */
export class DataElement extends LitElement {
  static override styles = [sharedStyles, unsafeCSS(styles)];

  @property() task: Task = "svm";

  @state() private file?: File;
  @state() private text = "";
  @state() private options: ReadOptions = {};
  @state() private choice: Choice = {};
  @state() private opened?: Opened;
  @state() private table?: Table;
  @state() private outcome?: Dataset | Error;
  @state() private isReading = false;
  @state() private isTarget = false;
  private latestRead = 0;
  private typing?: ReturnType<typeof setTimeout>;

  /** Reads a file, or text, as if the user had given it. */
  load(source: File | string): Promise<void> {
    const isShown = typeof source === "string" && source.length <= LONGEST_SHOWN;
    this.text = isShown ? source : "";
    this.file = isShown ? undefined : typeof source === "string" ? new File([source], "Pasted text") : source;
    this.choice = {};
    return this.read({});
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("task") && this.table) this.choose({});
  }

  private async open({ encoding }: ReadOptions): Promise<Opened | undefined> {
    const { file, text } = this;
    if (!file) return text.trim() ? { text: text.replace(/\r\n?/g, "\n") } : undefined;
    if (file.size > LARGEST_FILE) throw new DataError("The file is over 50 MB, which is too large for this page.");
    const bytes = await file.arrayBuffer().catch(() => {
      throw new DataError("The file cannot be opened. If it has changed, choose it again.");
    });
    return openFile(new Uint8Array(bytes), file.name, encoding);
  }

  private async read(options: ReadOptions): Promise<void> {
    clearTimeout(this.typing);
    const ticket = ++this.latestRead;
    const before = this.table?.columns.map(({ name }) => name).join("\n");
    this.options = options;
    this.isReading = this.file !== undefined;
    let [opened, table, fault]: [Opened?, Table?, Error?] = [];
    try {
      opened = await this.open(options);
      table = opened && (await readTable(opened, options));
    } catch (error) {
      fault = error instanceof InputError ? error : new Error(`The table could not be read. ${error}`);
    }
    if (ticket !== this.latestRead) return;
    Object.assign(this, { opened, table, isReading: false });
    if (!table) return this.report(fault);
    const hasSameColumns = before === undefined || before === table.columns.map(({ name }) => name).join("\n");
    this.choose(hasSameColumns ? this.choice : {});
  }

  private choose(choice: Choice): void {
    if (!this.table) return;
    try {
      chooseColumns(this.table, this.task, choice);
      this.choice = choice;
    } catch {
      // The choice was made for columns that are gone.
      this.choice = {};
    }
    try {
      this.report(datasetOf(this.table, this.task, this.choice));
    } catch (error) {
      this.report(error as Error);
    }
  }

  private report(outcome?: Dataset | Error): void {
    this.outcome = outcome;
    const isData = outcome !== undefined && !(outcome instanceof Error);
    const [type, detail] = isData ? ["saddle-data", outcome] : ["saddle-data-lost", { message: outcome?.message }];
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  private onInput(event: Event): void {
    this.text = typedIn(event);
    clearTimeout(this.typing);
    this.typing = setTimeout(() => (this.text.trim() ? this.read(this.options) : this.load("")), TYPING_PAUSE);
  }

  /** Text that replaces all that was there is a new table, to which the old choices do not apply. */
  private onPaste(event: ClipboardEvent): void {
    const box = event.target as HTMLTextAreaElement;
    const pasted = event.clipboardData?.getData("text/plain") || event.clipboardData?.files[0];
    if (!pasted || box.selectionEnd - box.selectionStart < box.value.length) return;
    if (typeof pasted !== "string" || pasted.length > LONGEST_SHOWN) {
      event.preventDefault();
      void this.load(pasted);
    } else Object.assign(this, { options: {}, choice: {} });
  }

  private onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    this.isTarget = event.type === "dragover";
    const [file, second] = event.type === "drop" ? event.dataTransfer.files : [];
    if (second) void this.load("").then(() => this.report(new DataError("Drop one file at a time.")));
    else if (file) void this.load(file);
  }

  private onChosen(event: Event): void {
    const input = event.target as HTMLInputElement;
    const file = input.files?.[0];
    if (file) void this.load(file);
    // So that the same file can be chosen again once it is mended.
    input.value = "";
  }

  private async removeFile(): Promise<void> {
    await this.load("");
    await this.updateComplete;
    this.renderRoot.querySelector("textarea")?.focus();
  }

  private drawSource() {
    const { file } = this;
    return html`<div class="source">
      <p>
        <button class="button" @click=${() => this.renderRoot.querySelector<HTMLElement>("[type=file]")?.click()}>
          Choose a file
        </button>
        <input type="file" hidden @change=${this.onChosen} />
        ${
          file
            ? html`<b>${file.name}</b> <button class="link" @click=${this.removeFile}>Remove</button>`
            : html`<span>or drop one here (CSV, .xlsx, LIBSVM), or paste below.</span>`
        }
      </p>
      ${
        file
          ? nothing
          : html`<textarea rows="4" wrap="off" spellcheck="false" autocapitalize="off" aria-label="Table"
              placeholder=${EXAMPLES[this.task] ?? ""} .value=${this.text} @input=${this.onInput}
              @paste=${this.onPaste}></textarea>`
      }
    </div>`;
  }

  private drawOutcome() {
    const { outcome, table } = this;
    if (this.isReading) return html`<p>Reading…</p>`;
    if (!outcome) return nothing;
    const notes = outcome instanceof Error ? (table?.notes ?? []) : outcome.notes;
    return html`${
      outcome instanceof Error
        ? html`<p class="failure">${outcome.message}</p>`
        : html`<p>${counted(outcome.X.length, "point")} with ${counted(outcome.columns.length, "coordinate")}.</p>`
    }${notes.map((note) => html`<p class="note">${note}</p>`)}`;
  }

  protected override render() {
    const { opened, table, task, choice, options, outcome } = this;
    const remedy = outcome instanceof DataError ? outcome.remedy : undefined;
    const roles = table && { table, task, choice, ...chooseColumns(table, task, choice) };
    const choose = (change: Choice) => this.choose({ ...choice, ...change });
    const reread = (change: ReadOptions) => this.read({ ...options, ...change });
    return html`<div class="frame ${this.isTarget ? "target" : ""}"
      @dragover=${this.onDrag} @dragleave=${this.onDrag} @drop=${this.onDrag}>
      ${this.drawSource()} ${roles ? drawPreview(roles, outcome, choose) : nothing}
      ${roles ? drawRoles(roles, remedy, choose) : nothing}
      <div role="status">${this.drawOutcome()}</div>
      ${opened ? drawFormat({ opened, table, options, remedy }, reread) : nothing}
    </div>`;
  }
}

if (!customElements.get("saddle-data")) customElements.define("saddle-data", DataElement);

declare global {
  interface HTMLElementTagNameMap {
    "saddle-data": DataElement;
  }
}
