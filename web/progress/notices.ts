// What a student is told when their work is not being kept, cannot be read, or no longer has its question.
import { html, nothing } from "lit";
import type { Typed } from "../../wasm/src/types/index.js";
import { downloadProgress, downloadUnreadable } from "./download.js";
import type { Entered } from "./sheet.js";
import type { Unreadable } from "./shelf.js";
import type { Progress } from "./store.js";

const CAUSES = { blocked: "This browser does not let the page store anything", full: "This browser's storage is full" };

export function drawTrouble(progress: Progress) {
  const { trouble } = progress;
  if (!trouble) return nothing;
  return html`<p class="notice">
    <strong>Your work is not being saved.</strong> ${CAUSES[trouble]}. The exercises still work.
    ${
      progress.sheets.length > 0
        ? html`<button class="link" @click=${() => downloadProgress(progress)}>Download your progress</button>`
        : nothing
    }
  </p>`;
}

export function drawUnreadable(entries: Unreadable[], more: unknown = nothing) {
  if (entries.length === 0) return nothing;
  return html`<p class="notice">
    <strong>Some saved work could not be read.</strong> It is damaged, or comes from a newer version of this site. It is
    kept aside and will not be overwritten.
    <button class="link" @click=${() => downloadUnreadable(entries)}>Download what was kept aside</button> ${more}
  </p>`;
}

const textOf = (value: Typed): string =>
  typeof value === "object" ? value.map(textOf).join(value.some(Array.isArray) ? "; " : ", ") : String(value);

export function drawEntered(entries: Entered[]) {
  const line = ({ part, value }: Entered) => html`<li>(${part}) <code>${textOf(value)}</code></li>`;
  return html`<ul class="entered">${entries.map(line)}</ul>`;
}
