// Where a problem can come from, besides the keyboard: an example, a table of data, a file.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { InputError } from "../../wasm/src/errors.js";
import type { Dataset as ReadDataset } from "../data/element.js";
import { counted } from "../format.js";
import { typedIn } from "../widgets.js";
import type { Bench, Dataset, Example } from "./bench.js";
import { drawFault } from "./fields.js";
import type { Work } from "./work.js";

const PREVIEW = { rows: 8, columns: 6 };

export function drawExamples({ examples }: Bench, { entries, data }: Work, onChoose: (example: Example) => void) {
  const shown = examples.findIndex((example) => example.entries === entries && example.data === data);
  return html`<label class="control">
    <span class="name">Example</span>
    <select @change=${(event: Event) => onChoose(examples[Number(typedIn(event))] ?? examples[0])}>
      <option disabled .selected=${live(shown < 0)}>Your own problem</option>
      ${examples.map(({ name }, i) => html`<option value=${i} .selected=${live(i === shown)}>${name}</option>`)}
    </select>
  </label>`;
}

function preview({ X, y, columns, label, classes }: Dataset) {
  const width = X[0]?.length ?? 0;
  const shown = Math.min(width, PREVIEW.columns);
  const headings = [...columns.slice(0, shown), ...(y ? [label ?? "y"] : [])];
  const last = (i: number) => (y ? [classes?.[Number(y[i] === 1)] ?? y[i]] : []);
  const rows = X.slice(0, PREVIEW.rows).map((row, i) => [...row.slice(0, shown), ...last(i)]);
  return html`<details>
    <summary>In use: ${counted(X.length, "point")} with ${counted(width, "coordinate")}</summary>
    <div class="table" tabindex="0" role="group" aria-label="The first points"><table>
      <thead><tr>${headings.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
      <tbody>${rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody>
    </table></div>
    ${X.length > rows.length || width > shown ? html`<p class="hint">These are the first rows and columns.</p>` : nothing}
  </details>`;
}

export function drawData(
  { task }: Bench,
  { data }: Work,
  fault: InputError | undefined,
  use: (data?: Dataset) => void,
) {
  if (!task) return nothing;
  const take = ({ detail: { notes, rows, ...read } }: CustomEvent<ReadDataset>) =>
    use(rows.every((row, i) => row === i + 1 || row === i + 2) ? read : { ...read, rows });
  return html`<div class="field" data-field="X">
    <saddle-data task=${task} @saddle-data=${take} @saddle-data-lost=${() => use()}></saddle-data>
    ${data ? preview(data) : html`<p class="hint">No data set is in use.</p>`}
    ${drawFault(fault, "X", "y")}
  </div>`;
}

export function drawFile({ file }: Bench, fault: InputError | undefined, open: (file: File) => void) {
  if (!file) return nothing;
  const onChange = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    if (input.files?.[0]) open(input.files[0]);
    input.value = "";
  };
  return html`<div class="field" data-field="file">
    <label class="button file">${file.label}<input class="unseen" type="file" accept=${file.accept} @change=${onChange} /></label>
    ${drawFault(fault, "file")}
  </div>`;
}
