// The first rows of a table, under headings that choose the coordinates.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Choice, Task } from "./columns.js";
import type { Dataset } from "./dataset.js";
import { holdsNumbers } from "./numbers.js";
import { type Column, counted, DataError, type Table } from "./table.js";

export interface Roles {
  table: Table;
  task: Task;
  choice: Choice;
  features: Column[];
  label?: Column;
}

const ROWS_SHOWN = 5;
const COLUMNS_SHOWN = 200;

export function drawPreview(roles: Roles, outcome: Dataset | Error | undefined, choose: (change: Choice) => void) {
  const { table, features, label } = roles;
  const fault = outcome instanceof DataError ? outcome.cell : undefined;
  const rows = [...table.rowNumbers.slice(0, ROWS_SHOWN).keys()];
  if (fault && fault.row >= ROWS_SHOWN) rows[ROWS_SHOWN - 1] = fault.row;
  const columns = table.columns.slice(0, COLUMNS_SHOWN).map((column) => {
    const part = column === label ? "label" : features.includes(column) ? "" : "unused";
    return { column, style: `${part} ${holdsNumbers(column.cells.slice(0, 50)) ? "number" : ""}` };
  });
  const toggle = (toggled: Column) => {
    const chosen = table.columns.filter((column) => features.includes(column) !== (column === toggled));
    choose({ columns: chosen.map(({ name }) => name), label: label?.name });
  };
  const heading = (column: Column) =>
    column === label
      ? column.name
      : html`<label><input type="checkbox" .checked=${live(features.includes(column))}
          @change=${() => toggle(column)} />${column.name}</label>`;
  const cell = (column: Column, row: number) => {
    const value = column.cells[row];
    return fault?.row === row && fault.column === column ? html`<mark>${value === "" ? "empty" : value}</mark>` : value;
  };
  const hidden = table.columns.length - columns.length;
  return html`<p id="caption" class="note">
      ${rows.length < table.rowNumbers.length ? `${rows.length} of ` : nothing}${counted(table.rowNumbers.length, "row")}${
        hidden > 0 ? `, without the last ${counted(hidden, "column")}` : nothing
      }. Tick the columns that are coordinates.
    </p>
    <div class="preview" tabindex="0" role="group" aria-label="Preview"><table aria-describedby="caption">
      <thead><tr>
        <th scope="col" class="row">Row</th>
        ${columns.map(({ column, style }) => html`<th scope="col" class=${style}>${heading(column)}</th>`)}
      </tr></thead>
      <tbody>${rows.map(
        (row) => html`<tr>
          <th scope="row" class="row">${table.rowNumbers[row]}</th>
          ${columns.map(({ column, style }) => html`<td class=${style}>${cell(column, row)}</td>`)}
        </tr>`,
      )}</tbody>
    </table></div>`;
}
