// The controls in which a part is answered.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Typed, VariantField, VariantProgram } from "../../wasm/src/types/index.js";
import { phrase, spoken } from "../typeset.js";
import { typedIn } from "../widgets.js";
import type { Picker } from "./picking.js";

export interface Answering {
  value?: Typed;
  onEdit(value: Typed): void;
  onEnter(): void;
}

const INDENT = "  ";

function choices(field: VariantField, group: string, { value, onEdit, onEnter }: Answering) {
  const options = field.options ?? [];
  const several = field.shape.type === "choices";
  const chosen = (key: string) => (Array.isArray(value) ? value.includes(key) : value === key);
  const toggled = (key: string) => options.map((option) => option.key).filter((k) => chosen(k) !== (k === key));
  return html`<fieldset class="choices" @keydown=${(event: KeyboardEvent) => event.key === "Enter" && onEnter()}>
    <legend>${field.label === "Answer" ? nothing : phrase(field.label)} ${several ? "Choose all that apply." : "Choose one."}</legend>
    ${options.map(
      ({ key, text }) => html`<label>
        <input type=${several ? "checkbox" : "radio"} name=${group} value=${key} aria-label=${spoken(text)}
          .checked=${live(chosen(key))} @change=${() => onEdit(several ? toggled(key) : key)} />
        <span>${phrase(text)}</span>
      </label>`,
    )}
  </fieldset>`;
}

export function drawField(field: VariantField, partId: string, answering: Answering) {
  if (field.options) return choices(field, `${partId}-${field.name}`, answering);
  return html`<saddle-entry controlled data-field=${field.name} .label=${field.label} .shape=${field.shape}
    .value=${answering.value} .onEdit=${answering.onEdit} .onEnter=${answering.onEnter}></saddle-entry>`;
}

export function drawInstruction({ instruction, swapSides }: Picker) {
  return html`<p class="aside">
    ${instruction} ${swapSides ? html`<button class="link" @click=${swapSides}>Swap its sides</button>` : nothing}
  </p>`;
}

/** `execCommand` is the only way to edit a textarea that its own undo history follows. */
function insert(text: string): void {
  document.execCommand("insertText", false, text);
}

const lineStart = (editor: HTMLTextAreaElement) => editor.value.slice(0, editor.selectionStart).lastIndexOf("\n") + 1;

function indent(editor: HTMLTextAreaElement, outwards: boolean): void {
  const { selectionStart, selectionEnd, value } = editor;
  if (selectionStart === selectionEnd && !outwards) {
    insert(INDENT);
    return;
  }
  const start = lineStart(editor);
  const lineEnd = value.indexOf("\n", Math.max(selectionStart, selectionEnd - 1));
  const end = lineEnd < 0 ? value.length : lineEnd;
  const lines = value.slice(start, end).replace(outwards ? /^ {1,2}/gm : /^/gm, outwards ? "" : INDENT);
  editor.setSelectionRange(start, end);
  insert(lines);
  if (selectionStart !== selectionEnd) editor.setSelectionRange(start, start + lines.length);
}

function newLine(editor: HTMLTextAreaElement): void {
  const line = editor.value.slice(lineStart(editor), editor.selectionStart);
  insert(`\n${/^\s*/.exec(line)?.[0] ?? ""}${line.trimEnd().endsWith("{") ? INDENT : ""}`);
}

function onCodeKey(event: KeyboardEvent, onEnter: () => void): void {
  const editor = event.target as HTMLTextAreaElement;
  if (event.isComposing) return;
  if (event.key === "Escape") (editor.nextElementSibling as HTMLElement).focus();
  else if (event.key === "Tab") indent(editor, event.shiftKey);
  else if (event.key !== "Enter") return;
  else if (event.ctrlKey || event.metaKey) onEnter();
  else newLine(editor);
  event.preventDefault();
}

export function drawEditor({ name, starter }: VariantProgram, { value, onEdit, onEnter }: Answering) {
  const code = String(value ?? starter);
  return html`
    <textarea class="code" data-field="code" rows=${Math.min(26, Math.max(9, code.split("\n").length + 1))} wrap="off"
      spellcheck="false" autocapitalize="off" aria-label="The code of ${name}"
      aria-description="Tab indents. Escape leaves the editor." .value=${live(code)}
      @input=${(event: Event) => onEdit(typedIn(event))}
      @keydown=${(event: KeyboardEvent) => onCodeKey(event, onEnter)}></textarea>
    <p class="aside" tabindex="-1">JavaScript. Tab indents, Esc leaves the editor, Ctrl+Enter checks.</p>`;
}
