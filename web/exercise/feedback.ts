// The grader's verdicts, in words.
import { html, nothing } from "lit";
import type { Feedback, Grade, PartGrade, Variant, Verdict } from "../../wasm/src/types/index.js";
import { counted, number } from "../format.js";
import { phrase, prose } from "../typeset.js";
import { lamp } from "../widgets.js";

const VERDICTS: Record<Verdict, string> = {
  correct: "Correct",
  incorrect: "Not correct",
  imprecise: "More digits needed",
  unreadable: "Could not be read",
};

function verdictOf({ answered, status, score }: PartGrade): string {
  if (!answered) return "Not answered yet";
  return status === "incorrect" && score > 0 ? "Partly correct" : VERDICTS[status];
}

const earned = ({ points, maxPoints }: Grade | PartGrade) => `${number(points)} of ${counted(maxPoints, "point")}`;

function drawLine({ holds, message, field }: Feedback, status: Verdict) {
  const plain = status === "unreadable" && field !== undefined;
  return html`<li>${lamp(holds)}<div class="prose">${plain ? message : prose(message)}</div></li>`;
}

export function drawFeedback(grade: PartGrade, stale: boolean) {
  const { answered, status, feedback, followsThrough } = grade;
  if (!answered && stale) return nothing;
  const free = status === "imprecise" || status === "unreadable";
  const remark = stale ? "Edited since. Check again." : free ? "This does not count as an attempt." : earned(grade);
  return html`<div class="feedback ${answered ? status : ""} ${stale ? "stale" : ""}" part="feedback"
    data-status=${answered ? status : "unanswered"}>
    <p class="verdict"><strong>${verdictOf(grade)}</strong> ${answered ? html`<span>${remark}</span>` : nothing}</p>
    ${followsThrough ? html`<p class="aside">This follows correctly from your earlier answer, so it earns its marks.</p>` : nothing}
    ${answered ? html`<ul>${feedback.map((line) => drawLine(line, status))}</ul>` : nothing}
  </div>`;
}

/** The score to see, and each part's verdict to hear. */
export function drawSummary(grade: Grade, incorrect: number) {
  const parts = grade.parts.map((part) => `Part ${part.id}: ${verdictOf(part)}. `);
  return html`<span class="unseen">${parts}</span><strong>${earned(grade)}</strong>${
    incorrect > 0 ? `, ${counted(incorrect, "incorrect attempt")}` : nothing
  }`;
}

/** A symbol equals its value; words introduce it. */
export function named(label: string): string {
  if (/(^|[=:]\$?)$/.test(label)) return label;
  return /^\$[^$]*\$$/.test(label) ? `${label} $=$` : `${label}:`;
}

export function drawSolution({ solution, parts }: Variant) {
  return html`<section class="help solution" part="solution" tabindex="-1" aria-label="Worked solution">
    <p class="eyebrow">Worked solution</p>
    <div class="prose">${prose(solution)}</div>
    <p class="eyebrow">${parts.length > 1 ? "Answers" : "Answer"}</p>
    ${parts.map(
      ({ id, fields, program }) => html`<div class="answer">
        ${parts.length > 1 ? html`<span class="letter">(${id})</span>` : nothing}
        ${program ? html`<pre tabindex="0"><code>${program.solution}</code></pre>` : nothing}
        ${fields.map(({ label, answer }) => html`<span>${phrase(named(label))} ${phrase(answer.shown)}</span>`)}
      </div>`,
    )}
  </section>`;
}
