// How a variant is laid out, whether it is practised or marked.
import { html, nothing } from "lit";
import type { Typed, VariantPart } from "../../wasm/src/types/index.js";
import { counted } from "../format.js";
import { phrase, prose } from "../typeset.js";
import type { Attempt } from "./attempt.js";
import { drawFeedback } from "./feedback.js";
import { drawEditor, drawField, drawInstruction } from "./fields.js";

export function drawControls(part: VariantPart, attempt: Attempt, onEnter: () => void) {
  const answering = (field: string) => ({
    value: attempt.answers[part.id]?.[field],
    onEdit: (value: Typed) => attempt.edit(part.id, { [field]: value }),
    onEnter,
  });
  const picker = attempt.pickers.get(part.id);
  return html`${picker ? drawInstruction(picker) : nothing}
    <div class="fields">
      ${part.fields.map((field) => drawField(field, part.id, answering(field.name)))}
      ${part.program ? drawEditor(part.program, answering("code")) : nothing}
    </div>`;
}

export function drawPart(part: VariantPart, attempt: Attempt, controls: unknown) {
  const grade = attempt.gradeOf(part.id);
  return html`<div class="part" data-part=${part.id} role="group" aria-label="Part ${part.id}">
    ${attempt.variant.parts.length > 1 ? html`<span class="letter">(${part.id})</span>` : nothing}
    <div class="body">
      <span class="points">${counted(part.points, "point")}</span>
      <div class="prose prompt">${prose(part.prompt)}</div>
      ${controls} ${grade ? drawFeedback(grade, attempt.isStale(part.id)) : nothing}
    </div>
  </div>`;
}

/** The title, statement and figure, round the `work`: the parts, and what can be done with them. */
export function drawExercise({ variant, scene }: Attempt, caption: unknown, work: unknown, footer: unknown = nothing) {
  return html`<article class="exercise ${scene ? "illustrated" : ""}" part="frame" aria-labelledby="title">
    <header>
      <h3 id="title" part="title">${phrase(variant.title)}</h3>
      <p class="eyebrow">${caption}</p>
    </header>
    <div class="prose statement" part="statement">${prose(variant.statement)}</div>
    ${scene ? html`<saddle-plot part="figure" exportparts="handle, toggle" .scene=${scene}></saddle-plot>` : nothing}
    <div class="work">${work}</div>
    ${footer}
  </article>`;
}
