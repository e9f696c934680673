// A student's record, lesson by lesson, and their work on exercises that have changed.
import { html, nothing } from "lit";
import { counted } from "../format.js";
import { writeAddress } from "../practice/address.js";
import { phrase } from "../typeset.js";
import { describe, type ExerciseStanding, exercisesIn, type LessonStanding, outdated, stateOf } from "./mastery.js";
import { drawEntered } from "./notices.js";
import { type Sheet, writtenOn } from "./sheet.js";
import type { Progress } from "./store.js";

const pip = (exercise: ExerciseStanding) => html`<span class="pip" data-state=${stateOf(exercise)}></span>`;

function wordsFor({ solved, missed, worked }: ExerciseStanding): string {
  if (solved) return missed ? "Solved, to practise again" : "Solved";
  return missed ? "Missed" : worked > 0 ? "Begun" : "Not tried";
}

/** A link to each variant that was written on, since the lesson shows only the last. */
function drawVariants({ id, version }: ExerciseStanding, sheets: Sheet[]) {
  const seeds = sheets
    .filter((sheet) => sheet.version === version && writtenOn(sheet).length > 0)
    .map(({ seed }) => seed);
  const link = (seed: number) =>
    html`<a href="../practice/${writeAddress({ id, seed, from: "" })}" aria-label="Variant ${seed}">${seed}</a>`;
  return seeds.length > 0
    ? html`<span class="variants">Variant${seeds.length > 1 ? "s" : ""} ${seeds.sort((a, b) => a - b).map(link)}</span>`
    : nothing;
}

function drawLesson(lesson: LessonStanding, progress: Progress) {
  const row = (exercise: ExerciseStanding) => html`<li>
    <span>${pip(exercise)} ${phrase(exercise.title)}</span>
    ${drawVariants(exercise, progress.sheetsOf(exercise.id))} <span class="words">${wordsFor(exercise)}</span>
  </li>`;
  return html`<details class=${lesson.mastered ? "mastered" : ""}>
    <summary>
      <span class="title">${phrase(lesson.title)}</span>
      <span class="pips">${lesson.exercises.map(pip)}</span>
      <span class="words">${describe(lesson) || "Not begun"}</span>
    </summary>
    <ul>${lesson.exercises.map(row)}</ul>
    <p><a href="../${lesson.name}/">Go to the lesson</a></p>
  </details>`;
}

export function drawRecord(all: LessonStanding[], progress: Progress) {
  const lessons = all.filter(({ needed }) => needed > 0);
  const exercises = exercisesIn(lessons);
  const drawTrack = (track: string) => html`<h2>${phrase(track)}</h2>
    ${lessons.filter((lesson) => lesson.track === track).map((lesson) => drawLesson(lesson, progress))}`;
  return html`<p class="tally">
      <span><strong>${lessons.filter(({ mastered }) => mastered).length}</strong> of ${counted(lessons.length, "lesson")} mastered</span>
      <span><strong>${exercises.filter(({ solved }) => solved).length}</strong> of ${counted(exercises.length, "exercise")} solved</span>
    </p>
    <p class="aside">
      An exercise is solved when you get every part of one variant right before you open its solution. A lesson is
      mastered when at least 80% of its exercises are solved.
    </p>
    ${[...new Set(lessons.map(({ track }) => track))].map(drawTrack)}`;
}

export function drawOutdated(lessons: LessonStanding[], sheets: Sheet[]) {
  const exercises = exercisesIn(lessons);
  const entry = (sheet: Sheet) => {
    const present = exercises.find(({ id }) => id === sheet.id);
    return html`<details>
      <summary>
        <span class="title">${present ? phrase(present.title) : sheet.id}, variant ${sheet.seed}</span>
        <span class="words">${present ? "Changed" : "Removed"}${sheet.solved ? ", was solved" : ""}</span>
      </summary>
      ${drawEntered(writtenOn(sheet))}
    </details>`;
  };
  const entries = outdated(lessons, sheets).map(entry);
  if (entries.length === 0) return nothing;
  return html`<h2>Earlier work</h2>
    <p class="aside">The course has changed or dropped these exercises. Your answers are kept, and are exported with the rest.</p>
    ${entries}`;
}
