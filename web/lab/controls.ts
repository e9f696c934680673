// The controls that labs share. Each shows a value and reports changes; labels may hold TeX between dollar signs.
import { html } from "lit";
import { live } from "lit/directives/live.js";
import type { Matrix, Scalar } from "../../wasm/src/types/index.js";
import type { Cells } from "../entry/cells.js";
import type { Headings } from "../entry/grid.js";
import { number, tidy } from "../format.js";
import type { Range } from "../plot/scene.js";
import { phrase, spoken } from "../typeset.js";
import { typedIn } from "../widgets.js";

interface Control<Value> {
  label: string;
  value: Value;
  onChange(value: Value): void;
}

/** The value of each option, and its text. */
type Options<Value extends string> = { options: Record<Value, string> };

const LOG_STEP = 0.05;

/** A `log` slider gives values of two significant digits. `format` writes the value beside it. */
export function slider(
  control: Control<number> & { range: Range; step?: number; log?: boolean; format?(value: number): string },
) {
  const { label, value, range, log, onChange, format = number } = control;
  const position = (at: number) => (log ? Math.log10(at) : at);
  const step = log ? LOG_STEP : (control.step ?? tidy((range[1] - range[0]) / 100));
  const valueAt = (at: number) => (log ? Number((10 ** at).toPrecision(2)) : at);
  return html`<label class="control slider">
    <span class="name">${phrase(label)}</span>
    <input type="range" min=${position(range[0])} max=${position(range[1])} step=${step}
      aria-label=${spoken(label)} aria-valuetext=${format(value)} .value=${String(position(value))}
      @input=${(event: Event) => onChange(valueAt(Number(typedIn(event))))} />
    <span class="value" aria-hidden="true">${format(value)}</span>
  </label>`;
}

/** A menu, for many options or long ones. They are plain text. */
export function select<Value extends string>({ label, value, options, onChange }: Control<Value> & Options<Value>) {
  return html`<label class="control">
    <span class="name">${phrase(label)}</span>
    <select aria-label=${spoken(label)} @change=${(event: Event) => onChange(typedIn(event) as Value)}>
      ${Object.entries(options).map(([key, text]) => html`<option value=${key} .selected=${live(key === value)}>${text}</option>`)}
    </select>
  </label>`;
}

/** A few short options, all in view. */
export function segmented<Value extends string>({ label, value, options, onChange }: Control<Value> & Options<Value>) {
  const entries = Object.entries(options) as [Value, string][];
  return html`<div class="control ${entries.length > 2 ? "wide" : ""}" role="radiogroup" aria-label=${spoken(label)}>
    <span class="name">${phrase(label)}</span>
    <span class="segments">
      ${entries.map(
        ([key, text]) => html`<label>
          <input type="radio" name=${label} aria-label=${spoken(text)} .checked=${live(key === value)}
            @change=${() => onChange(key)} />${phrase(text)}
        </label>`,
      )}
    </span>
  </div>`;
}

export function toggle({ label, value, onChange }: Control<boolean>) {
  return html`<label class="control">
    <input type="checkbox" aria-label=${spoken(label)} .checked=${live(value)} @change=${() => onChange(!value)} />
    <span>${phrase(label)}</span>
  </label>`;
}

/** A row of buttons, by their text. */
export function buttons(actions: Record<string, () => void>) {
  return html`<div class="control">
    ${Object.entries(actions).map(([text, act]) => html`<button class="button" @click=${act}>${text}</button>`)}
  </div>`;
}

/** Reports only text that reads as a formula in `variables`, and points at the fault in any other. */
export function formulaField({ label, value, variables, onChange }: Control<string> & { variables: string[] }) {
  return html`<saddle-entry compact .label=${label} .shape=${{ type: "expression", variables }}
    .value=${value} .onRead=${(text: string) => onChange(text)}></saddle-entry>`;
}

/** Reports every edit. For text that only a solver reads, such as a constraint: its complaint is shown by the lab. */
export function textField({ label, value, onChange }: Control<string>) {
  return html`<saddle-entry compact .label=${label} .value=${value} .onEdit=${onChange}></saddle-entry>`;
}

/** A matrix of the size of `value`, or with `headings` a table. Reports the numbers, and the cells as typed. */
export function matrixField(control: {
  label: string;
  value: Scalar[][];
  headings?: Headings;
  onChange(value: Matrix, cells: Cells): void;
}) {
  const { label, value, headings, onChange } = control;
  const shape = { type: "matrix", rows: value.length, cols: value[0]?.length };
  const report = (matrix: Matrix, typed: string | Cells) =>
    onChange(matrix, typeof typed === "string" ? matrix.map((row) => row.map(String)) : typed);
  return html`<saddle-entry compact .label=${label} .shape=${shape} .headings=${headings}
    .value=${value.map((row) => row.map(String))} .onRead=${report}></saddle-entry>`;
}

/** A matrix of formulas in `variables`, of the size of `value`. */
export function formulaMatrixField({
  label,
  value,
  variables,
  onChange,
}: Control<string[][]> & { variables: string[] }) {
  const shape = { type: "expressions", rows: value.length, cols: value[0]?.length, variables };
  return html`<saddle-entry compact .label=${label} .shape=${shape} .value=${value} .onRead=${onChange}></saddle-entry>`;
}

/** Steps through the stages 0 to `count` − 1. `caption` says where it stands; `pace` is milliseconds a stage. */
export function stepper(control: Omit<Control<number>, "label"> & { count: number; caption: string; pace?: number }) {
  return html`<saddle-stepper class="wide" .value=${control.value} .count=${control.count} .caption=${control.caption}
    .pace=${control.pace ?? 700} .onChange=${control.onChange}></saddle-stepper>`;
}
