// What an exercise says of the work that it keeps.
import { html, nothing } from "lit";
import { drawEntered, drawTrouble, drawUnreadable } from "../progress/notices.js";
import { lastWorked, writtenOn } from "../progress/sheet.js";
import { standingOf } from "../progress/standing.js";
import { lamp } from "../widgets.js";
import { fits } from "./fitting.js";
import type { KeptAttempt } from "./kept-attempt.js";

export function drawSolved({ sheet, sheets }: KeptAttempt) {
  if (!standingOf(sheets).solved) return nothing;
  return html`<span class="solved"><span aria-hidden="true">${lamp(true)}</span> ${sheet.solved ? "Solved" : "Solved before"}</span>`;
}

/** What was typed for another version is shown until this one has been checked. */
function drawEarlier({ variant, sheet, sheets }: KeptAttempt) {
  const isNew = !sheets.some(({ version, check }) => version === variant.version && check);
  const others = sheets.filter((other) => isNew && other.version !== variant.version && writtenOn(other).length > 0);
  const [last] = others.sort((a, b) => lastWorked(b) - lastWorked(a));
  const homeless = writtenOn(sheet).filter(({ part, field, value }) => !fits(variant, part, field, value));
  const entries = last ? writtenOn(last) : homeless;
  if (entries.length === 0) return nothing;
  return html`<details class="notice">
    <summary>This exercise has changed since you worked on it. Your earlier answers are kept here.</summary>
    ${drawEntered(entries)}
  </details>`;
}

function drawGivenAway(attempt: KeptAttempt) {
  if (!attempt.isGivenAway || standingOf(attempt.sheets).solved) return nothing;
  const advice = attempt.sheet.solution ? "Solve another variant" : "Solve a different one, or a new one tomorrow,";
  return html`<p class="aside">You have seen this question's solution. ${advice} for the exercise to count as solved.</p>`;
}

/** Trouble with storage is told where work is at stake, and by the `first` exercise of a page. */
export function drawKeeping(attempt: KeptAttempt, first: boolean) {
  const { progress, variant, sheets } = attempt;
  const unreadable = progress.unreadable.filter(({ key }) => key.includes(`${variant.id}:`));
  return html`${drawGivenAway(attempt)} ${drawEarlier(attempt)} ${drawUnreadable(unreadable)}
    ${first || sheets.length > 0 ? drawTrouble(progress) : nothing}`;
}
