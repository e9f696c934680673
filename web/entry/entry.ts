// <saddle-entry>: a field for mathematics, as a line of text or a grid, which the core reads as it is typed.
import { html, LitElement, nothing, type PropertyValues, unsafeCSS } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import type { Reading, Shape, Typed } from "../../wasm/src/types/index.js";
import { core, messageOf } from "../core.js";
import { coalesce } from "../scheduling.js";
import { sharedStyles } from "../styles/shared.js";
import { phrase, spoken } from "../typeset.js";
import { typedIn } from "../widgets.js";
import { type Cells, cellsToText, type GridShape, isBlank, isGridShape, resized, textToCells } from "./cells.js";
import styles from "./entry.css";
import { drawGrid, drawSizes, type Headings } from "./grid.js";
import { drawReading, placeholderFor } from "./reading.js";

export type Draft = string | Cells;

/** A box of text grows with its matrix up to this many lines. */
const MOST_ROWS = 8;

const differs = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);

export class Entry extends LitElement {
  static override styles = [sharedStyles, unsafeCSS(styles)];

  @property() label = "";
  /** Without a shape the text is not read. */
  @property({ attribute: false, hasChanged: differs }) shape?: Shape;
  /** Replaces what is in the field, unless someone is typing there and the field is not `controlled`. */
  @property({ attribute: false, hasChanged: differs }) value?: Draft;
  @property({ attribute: false }) headings?: Headings;
  /** Shows faults but no reading, and no switch between grid and text. */
  @property({ type: Boolean, reflect: true }) compact = false;
  /** Its owner hands every edit back as `value`, so any other value is newer than what was typed. */
  @property({ type: Boolean }) controlled = false;

  onEdit?: (draft: Draft) => void;
  /** Called when an edit has been read without fault. */
  onRead?: (value: unknown, draft: Draft) => void;
  onEnter?: () => void;

  @state() private draft: Draft = "";
  @state() private read?: { draft: Draft; reading: Reading };
  private edited = false;

  private readonly readDraft = coalesce(async () => {
    const { draft, shape } = this;
    const unfinished = typeof draft === "string" ? isBlank(draft) : draft.flat().some(isBlank);
    if (!shape || unfinished) {
      this.read = undefined;
      return;
    }
    // A failure of the core is no fault in an answer, and the owner of a controlled field reports it.
    const reading = await core
      .read(draft as Typed, shape)
      .catch((error): Reading | undefined => (this.controlled ? undefined : { ok: false, message: messageOf(error) }));
    this.read = reading && { draft, reading };
    if (reading?.ok && this.edited && draft === this.draft) this.onRead?.(reading.value, draft);
  });

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("value") && this.hasUpdated) return;
    const isTyping = !this.controlled && this.shadowRoot?.activeElement;
    if (this.edited && (isTyping || !differs(this.value, this.draft))) return;
    const { shape } = this;
    this.draft =
      this.value ?? (isGridShape(shape) && shape.rows && shape.cols ? resized([], shape.rows, shape.cols) : "");
    this.edited = false;
    if (this.compact) this.read = undefined;
    else void this.readDraft();
  }

  private readonly edit = (draft: Draft): void => {
    this.draft = draft;
    this.edited = true;
    this.onEdit?.(draft);
    void this.readDraft();
  };

  /** In a box of several lines, Enter starts a new row and Ctrl+Enter submits. */
  private onKey(event: KeyboardEvent): void {
    const submits = event.target instanceof HTMLInputElement || event.ctrlKey || event.metaKey;
    if (event.key === "Enter" && submits && !event.isComposing) this.onEnter?.();
  }

  /** A whole matrix fills the grid. One of the wrong size is shown as text, where its fault can be explained. */
  private async paste(event: ClipboardEvent, shape: GridShape): Promise<void> {
    const text = event.clipboardData?.getData("text/plain").trim() ?? "";
    if (!/[\s,;]|\\begin/.test(text)) return;
    event.preventDefault();
    const input = event.target as HTMLInputElement;
    const single = { ...shape, rows: 1, cols: 1 };
    const [cell, cells] = await Promise.all([textToCells(text, single), textToCells(text, shape)]);
    if (!cell && (cells || /[\t\n;[]|\\begin/.test(text))) return this.edit(cells ?? text);
    input.setRangeText(text, input.selectionStart ?? 0, input.selectionEnd ?? 0, "end");
    input.dispatchEvent(new Event("input"));
  }

  private async switchForm(shape: GridShape): Promise<void> {
    if (typeof this.draft !== "string") return this.edit(cellsToText(this.draft));
    const cells = await textToCells(this.draft, shape);
    this.edit(cells ?? resized([], shape.rows ?? 2, shape.cols ?? 2));
  }

  private control() {
    const { draft, shape, headings } = this;
    const name = spoken(this.label).replace(/\s*[=:]$/, "") || "Answer";
    if (typeof draft !== "string") {
      const onPaste = (event: ClipboardEvent) => isGridShape(shape) && this.paste(event, shape);
      return drawGrid({ name, cells: draft, narrowest: this.compact ? 3 : 5, headings, onChange: this.edit, onPaste });
    }
    const invalid = this.read?.reading.ok === false;
    const onInput = (event: Event) => this.edit(typedIn(event));
    if (isGridShape(shape)) {
      const rows = Math.min(MOST_ROWS, Math.max(2, draft.split("\n").length));
      return html`<textarea id="text" part="text" rows=${rows} autocapitalize="off" spellcheck="false" aria-label=${name}
        aria-describedby="reading" aria-invalid=${invalid} placeholder=${placeholderFor(shape)}
        .value=${live(draft)} @input=${onInput}></textarea>`;
    }
    return html`<input id="text" part="text" type="text" autocomplete="off" autocapitalize="off" spellcheck="false"
      aria-label=${name} aria-describedby="reading" aria-invalid=${invalid} placeholder=${placeholderFor(shape)}
      .value=${live(draft)} @input=${onInput} />`;
  }

  private gridTools(shape: GridShape) {
    const { draft } = this;
    if (this.compact && typeof draft !== "string") return nothing;
    return html`<div class="tools">
      ${typeof draft === "string" ? nothing : drawSizes(draft, shape, this.edit)}
      <button class="link" @click=${() => this.switchForm(shape)}>
        ${typeof draft === "string" ? "Use a grid" : "Type as text"}
      </button>
    </div>`;
  }

  protected override render() {
    const { read, shape } = this;
    return html`
      <label class="name" part="name" for="text">${phrase(this.label)}</label>
      <div class="control" @keydown=${this.onKey}>
        ${this.control()} ${isGridShape(shape) ? this.gridTools(shape) : nothing}
      </div>
      <div id="reading" part="reading">${
        read && !(this.compact && read.reading.ok) ? drawReading(read.draft, read.reading) : nothing
      }</div>`;
  }
}
