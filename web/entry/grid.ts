// A matrix of text fields, between brackets or under headings.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { phrase } from "../typeset.js";
import { typedIn } from "../widgets.js";
import { type Cells, resized } from "./cells.js";

export interface Headings {
  rows: string[];
  columns: string[];
}

export interface GridView {
  name: string;
  cells: Cells;
  /** The least width of a cell, in characters. */
  narrowest: number;
  headings?: Headings;
  onChange(cells: Cells): void;
  onPaste(event: ClipboardEvent): void;
}

const MOST_LINES = 12;

/** Up and down move between rows; left and right stay with the text. */
function moveFocus(event: KeyboardEvent, columns: number): void {
  const step = { ArrowUp: -columns, ArrowDown: columns }[event.key];
  if (!step) return;
  const inputs = [...(event.currentTarget as Element).querySelectorAll("input")];
  const next = inputs[inputs.indexOf(event.target as HTMLInputElement) + step];
  next?.focus();
  next?.select();
  event.preventDefault();
}

export function drawGrid({ name, cells, narrowest, headings, onChange, onPaste }: GridView) {
  const widest = (j: number) => Math.min(18, Math.max(narrowest, ...cells.map((row) => row[j]?.length ?? 0)));
  const cell = (text: string, i: number, j: number) => html`<td><input
    type="text"
    size=${widest(j)}
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    aria-label="${name}, row ${i + 1}, column ${j + 1}"
    aria-describedby="reading"
    .value=${live(text)}
    @input=${(event: Event) => onChange(cells.with(i, (cells[i] ?? []).with(j, typedIn(event))))}
  /></td>`;
  const columns = headings?.columns.map((text) => html`<th scope="col">${phrase(text)}</th>`);
  return html`<div class="scroller"><table
    class=${headings ? "headed" : "bracketed"}
    role=${headings ? nothing : "presentation"}
    @paste=${onPaste}
    @keydown=${(event: KeyboardEvent) => moveFocus(event, cells[0]?.length ?? 1)}
  >
    ${columns ? html`<tr><td></td>${columns}</tr>` : nothing}
    ${cells.map(
      (row, i) => html`<tr>
        ${headings ? html`<th scope="row">${phrase(headings.rows[i] ?? "")}</th>` : nothing}
        ${row.map((text, j) => cell(text, i, j))}
      </tr>`,
    )}
  </table></div>`;
}

/** A choice for each size that the shape leaves open. */
export function drawSizes(cells: Cells, fixed: { rows?: number; cols?: number }, onChange: (cells: Cells) => void) {
  const [rows, cols] = [cells.length, cells[0]?.length ?? 1];
  const size = (name: string, count: number, resize: (count: number) => Cells) => html`<label>
    ${name}
    <select @change=${(event: Event) => onChange(resize(Number(typedIn(event))))}>
      ${Array.from({ length: Math.max(MOST_LINES, count) }, (_, i) => html`<option .selected=${i + 1 === count}>${i + 1}</option>`)}
    </select>
  </label>`;
  return [
    fixed.rows === undefined ? size("Rows", rows, (count) => resized(cells, count, cols)) : nothing,
    fixed.cols === undefined ? size("Columns", cols, (count) => resized(cells, rows, count)) : nothing,
  ];
}
