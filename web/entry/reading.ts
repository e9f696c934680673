// What a field shows beneath itself: how to write its shape, what was understood, or what is wrong.
import { html, nothing } from "lit";
import type { Reading, Shape, Typed } from "../../wasm/src/types/index.js";
import { counted } from "../format.js";
import { formula } from "../typeset.js";

const CONTEXT = 16;

/** The form of an answer, in words that cannot be mistaken for one. */
export function placeholderFor(shape?: Shape): string {
  switch (shape?.type) {
    case "number":
      return "a number or fraction";
    case "integer":
      return "a whole number";
    case "vector":
      return shape.length === 1 ? "a number" : `${shape.length ? counted(shape.length, "number") : "numbers"}: (…, …)`;
    case "matrix":
    case "expressions":
      return "row by row: […, …; …, …]";
    case "expression":
      return shape.variables?.length ? `a formula in ${shape.variables.join(", ")}` : "a formula";
    case "interval":
      return "an interval: (…, …] or […, inf)";
    case "set":
      return "a set: {…, …} or none";
    case "points":
      return "points: (…, …), (…, …) or none";
    default:
      return "";
  }
}

/** The text round the fault, with the character at fault marked. */
function pointer(text: string, position: number) {
  const [fault = " ", ...rest] = text.slice(position);
  const before = (position > CONTEXT ? "…" : "") + text.slice(Math.max(0, position - CONTEXT), position);
  const after = rest.slice(0, CONTEXT).join("") + (rest.length > CONTEXT ? "…" : "");
  return html`<code class="pointer">${before}<mark>${fault}</mark>${after}</code>`;
}

export function drawReading(typed: Typed, reading: Reading) {
  if (reading.ok) return html`<span class="muted">Read as</span> ${formula(reading.latex)}`;
  const { position, message } = reading;
  return html`<span class="failure">
    ${typeof typed === "string" && position !== undefined ? pointer(typed, position) : nothing} ${message}
  </span>`;
}
