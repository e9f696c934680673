// The controls of a problem or an answer, each with its hint and its fault.
import { html, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import type { InputError } from "../../wasm/src/errors.js";
import type { Draft } from "../entry/entry.js";
import { segmented, select } from "../lab/controls.js";
import { phrase } from "../typeset.js";
import { typedIn } from "../widgets.js";
import type { Field } from "./bench.js";
import { type Form, forStudents, Unreadable } from "./form.js";

export interface Editing {
  form: Form;
  fault?: InputError;
  onEdit(key: string, draft: Draft): void;
  onEnter(): void;
}

const MOST_SEGMENTS = 3;

function linesControl({ key, label }: Field, { form, fault, onEdit, onEnter }: Editing) {
  const text = String(form.typed(key));
  const onKey = (event: KeyboardEvent) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && onEnter();
  return html`<label class="lines">
    <span>${phrase(label)}</span>
    <textarea rows=${Math.min(12, Math.max(3, text.split("\n").length + 1))} autocapitalize="off" spellcheck="false"
      aria-invalid=${fault?.field === key} .value=${live(text)} @keydown=${onKey}
      @input=${(event: Event) => onEdit(key, typedIn(event))}></textarea>
  </label>`;
}

function control(field: Field, editing: Editing) {
  const { key, label, shape, options } = field;
  const { form, onEnter } = editing;
  const onChange = (draft: Draft) => editing.onEdit(key, draft);
  if (field.lines) return linesControl(field, editing);
  if (options) {
    const choose = Object.keys(options).length > MOST_SEGMENTS ? select : segmented;
    return choose({ label, options, value: form.choice(key, options), onChange });
  }
  // A field reads its text again only when it is made anew, as it must when the variables change.
  return keyed(
    JSON.stringify([key, shape]),
    html`<saddle-entry .label=${label} .shape=${shape} .value=${form.typed(key)} .onEdit=${onChange}
      .onEnter=${onEnter}></saddle-entry>`,
  );
}

export function drawFault(fault: InputError | undefined, ...keys: string[]) {
  if (!fault || !keys.includes(fault.field)) return nothing;
  const look = fault instanceof Unreadable ? "unseen" : "failure";
  return html`<p class="fault ${look}" role="alert">${forStudents(fault.message)}</p>`;
}

export function drawFields(fields: Field[], editing: Editing) {
  return fields.map(
    (field) => html`<div class="field" data-field=${field.key}>
      ${control(field, editing)} ${drawFault(editing.fault, field.key)}
      ${field.hint ? html`<p class="hint">${phrase(field.hint)}</p>` : nothing}
    </div>`,
  );
}

/** Takes the keyboard to the field whose fault is on show. */
export function focusFault(root: ParentNode): void {
  const field = root.querySelector(".fault")?.parentElement;
  const scope = field?.querySelector("saddle-entry")?.shadowRoot ?? field;
  field?.scrollIntoView({ block: "nearest" });
  scope?.querySelector<HTMLElement>("input, textarea, select")?.focus();
}
