// What stands above and below an assignment's exercises.
import { html, nothing } from "lit";
import { isBlank } from "../entry/cells.js";
import { counted, number } from "../format.js";
import { type Assignment, maxPointsOf, partsOf } from "./assignment.js";
import type { Student, Submission } from "./submission.js";
import { itemsWithWork, pointsEarned, same, wasMarked } from "./work.js";

interface Sheet {
  assignment: Assignment;
  submission: Submission;
  isLms: boolean;
}

function drawFilePicker(onFile: (file: File) => void) {
  const chosen = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    const [file] = input.files ?? [];
    if (file) onFile(file);
    // So that choosing the same file again is a change.
    input.value = "";
  };
  const choose = ({ target }: Event) => ((target as Element).nextElementSibling as HTMLElement).click();
  return html`<button type="button" class="link" @click=${choose}>Load a saved file</button>
    <input type="file" accept=".json,application/json" hidden @change=${chosen} />`;
}

export function drawSignIn(onStudent: (student: Student) => void, onFile: (file: File) => void, messages: unknown) {
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    onStudent({ id: String(form.get("id")).trim(), name: String(form.get("name")).trim() });
  };
  return html`<form class="panel sign-in" @submit=${submit}>
    <label>Student id
      <input type="text" name="id" maxlength="200" autocapitalize="off" spellcheck="false" aria-describedby="why" />
    </label>
    <label>Name <input type="text" name="name" maxlength="200" autocomplete="name" /></label>
    <p id="why" class="aside">Your id decides the numbers in your questions, so type it as your instructor knows it.</p>
    <div class="row"><button class="button primary">Start</button> ${drawFilePicker(onFile)}</div>
    ${messages}
  </form>`;
}

function drawScore({ assignment, submission }: Sheet) {
  const earned = number(pointsEarned(assignment, submission));
  return html`<strong class="score">${earned} of ${counted(maxPointsOf(assignment), "point")}</strong>`;
}

export function drawStanding(sheet: Sheet, onSignOut: () => void, onFile: (file: File) => void, messages: unknown) {
  const { id, name } = sheet.submission.student;
  return html`<section class="panel" aria-label="Your work">
    <div class="row">
      <span class="student"><strong>${name || id}</strong> ${name ? id : nothing}</span>
      ${sheet.isLms ? nothing : html`<button class="link" @click=${onSignOut}>Change student</button>`}
      ${drawFilePicker(onFile)} ${drawScore(sheet)}
    </div>
    <p class="aside">Only an incorrect answer uses an attempt. One that cannot be read, or needs more digits, does not.</p>
    ${messages}
  </section>`;
}

/** The parts, such as "2(a)", that are still empty, and those that have changed since their last check. */
function looseEnds({ assignment, submission }: Sheet) {
  const parts = itemsWithWork(assignment, submission).flatMap(({ item, work }, i) =>
    partsOf(item).map(({ id }, _, all) => {
      const values = Object.values(work.answers[id] ?? {});
      // An empty list is an answer: none of the choices.
      const answered = values.some((value) => !isBlank(value) || same(value, []));
      const label = all.length > 1 ? `${i + 1}(${id})` : `${i + 1}`;
      return {
        label,
        empty: !answered && !wasMarked(work, id),
        unchecked: answered && !same(work.answers[id], work.checked[id]),
      };
    }),
  );
  const labels = (key: "empty" | "unchecked") => parts.flatMap((part) => (part[key] ? part.label : [])).join(", ");
  return { empty: labels("empty"), unchecked: labels("unchecked") };
}

export function drawHandIn(sheet: Sheet, onDownload: () => void, trouble: string) {
  const { empty, unchecked } = looseEnds(sheet);
  const advice = sheet.isLms
    ? "Your score goes to your course's gradebook each time you check. An answer counts once you have checked it."
    : "Download your answers and hand in the file as your instructor asks. They are marked as they stand, checked or not.";
  return html`<section class="panel" aria-labelledby="hand-in">
    <h2 id="hand-in">Hand in</h2>
    <p>${advice}</p>
    ${empty ? html`<p class="aside">Not answered: ${empty}.</p>` : nothing}
    ${unchecked ? html`<p class="aside">Not checked: ${unchecked}.</p>` : nothing}
    ${trouble ? html`<p class="failure">${trouble}</p>` : nothing}
    <div class="row">
      <button class="button ${sheet.isLms ? "" : "primary"}" @click=${onDownload}>Download submission</button>
      ${drawScore(sheet)}
    </div>
  </section>`;
}
