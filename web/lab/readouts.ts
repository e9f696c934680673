// What labs show beside their figures. All text is one line of Markdown, with TeX between dollar signs.
import { html } from "lit";
import { number } from "../format.js";
import { phrase } from "../typeset.js";
import { lamp } from "../widgets.js";

type Shown = string | number;

const shown = (value: Shown) => (typeof value === "number" ? number(value) : phrase(value));

export interface Condition {
  name: string;
  /** Left out for a condition that does not apply. */
  holds?: boolean;
  detail?: string;
}

export function lamps(conditions: Condition[]) {
  return html`<ul class="lamps" aria-label="Conditions">
    ${conditions.map(
      ({ name, holds, detail = "" }) =>
        html`<li>${lamp(holds)}<span>${phrase(name)}</span><span class="detail">${phrase(detail)}</span></li>`,
    )}
  </ul>`;
}

/** Named values, one a line. */
export function readouts(values: [name: string, value: Shown][]) {
  return html`<dl class="readouts">
    ${values.map(([name, value]) => html`<dt>${phrase(name)}</dt><dd>${shown(value)}</dd>`)}
  </dl>`;
}

export function table(headings: string[], rows: Shown[][]) {
  return html`<saddle-scroller class="table wide"><table>
    <thead><tr>${headings.map((heading) => html`<th scope="col">${phrase(heading)}</th>`)}</tr></thead>
    <tbody>${rows.map((row) => html`<tr>${row.map((value) => html`<td>${shown(value)}</td>`)}</tr>`)}</tbody>
  </table></saddle-scroller>`;
}

/** A sentence on the outcome. */
export function status(text: string) {
  return html`<p class="status wide">${phrase(text)}</p>`;
}
