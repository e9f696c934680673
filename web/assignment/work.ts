// The rules of an assignment: what costs an attempt, what has been earned, and how saved work is taken up again.
import type { Answers, Grade } from "../../wasm/src/types/index.js";
import { type Assignment, type Item, partsOf, sum } from "./assignment.js";
import { seedOf } from "./seeds.js";
import type { Student, Submission, Work } from "./submission.js";

export const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

export const attemptsUsed = (work: Work, part: string) => work.incorrect[part] ?? 0;

export const attemptsLeft = (item: Item, work: Work, part: string) =>
  Math.max(0, (item.attempts ?? Number.POSITIVE_INFINITY) - attemptsUsed(work, part));

export const wasMarked = (work: Work, part: string) => work.correct.includes(part) || attemptsUsed(work, part) > 0;

/** Each item of the assignment with the work on it, in a submission that `resume` gave. */
export const itemsWithWork = ({ items }: Assignment, { exercises }: Submission) =>
  items.map((item, i) => ({ item, work: exercises[i] as Work }));

export function pointsEarned(assignment: Assignment, submission: Submission): number {
  const earned = itemsWithWork(assignment, submission).flatMap(({ item, work }) =>
    partsOf(item).filter(({ id }) => work.correct.includes(id)),
  );
  return sum(earned.map((part) => part.points));
}

/** Only an incorrect answer that differs from the last one checked costs an attempt. */
export function afterCheck(work: Work, checked: Answers, { parts }: Grade): Work {
  const incorrect = { ...work.incorrect };
  for (const { id, status } of parts) {
    if (status === "incorrect" && !same(checked[id], work.checked[id])) incorrect[id] = attemptsUsed(work, id) + 1;
  }
  // A mark outlives an answer that was too long for an LMS to keep.
  const correct = parts.filter(({ id, status }) => (checked[id] ? status === "correct" : work.correct.includes(id)));
  return { ...work, checked, incorrect, correct: correct.map((part) => part.id) };
}

/** `work` with these parts as `other` has them. */
export function withPartsOf(work: Work, other: Work, parts: string[]): Work {
  const spliced = <Value>(ours: Record<string, Value>, theirs: Record<string, Value>) =>
    Object.fromEntries([
      ...Object.entries(ours).filter(([id]) => !parts.includes(id)),
      ...Object.entries(theirs).filter(([id]) => parts.includes(id)),
    ]);
  return {
    ...work,
    answers: spliced(work.answers, other.answers),
    checked: spliced(work.checked, other.checked),
    incorrect: spliced(work.incorrect, other.incorrect),
    correct: [...work.correct.filter((id) => !parts.includes(id)), ...other.correct.filter((id) => parts.includes(id))],
  };
}

const isSameVariant = (a: Work, b: Work) => a.id === b.id && a.version === b.version && a.seed === b.seed;

/** Work on every exercise of the assignment, in order: what was `saved` for that very variant, or else none yet. */
export function resume(assignment: Assignment, student: Student, saved: Work[] = []): Submission {
  const exercises = assignment.items.map(({ exercise: { id, version } }) => {
    const seed = seedOf(assignment.name, id, student.id);
    const fresh: Work = { id, version, seed, answers: {}, checked: {}, incorrect: {}, correct: [] };
    return saved.find((work) => isSameVariant(work, fresh)) ?? fresh;
  });
  return { assignment: assignment.name, student, exercises };
}

/** The ids of the exercises whose `saved` answers `resumed` could not take up. */
export function setAside(saved: Work[], resumed: Submission): string[] {
  const answered = saved.filter((work) => Object.keys(work.answers).length > 0);
  return answered
    .filter((work) => !resumed.exercises.some((other) => isSameVariant(work, other)))
    .map((work) => work.id);
}

/** Takes over from `others` each answered part for which `prefers` holds. */
export function merge(
  submission: Submission,
  others: Work[],
  prefers: (ours: Work, theirs: Work, part: string) => boolean,
): Submission {
  const exercises = submission.exercises.map((ours) => {
    const theirs = others.find((work) => isSameVariant(work, ours));
    if (!theirs) return ours;
    const parts = Object.keys(theirs.answers).filter((part) => prefers(ours, theirs, part));
    return withPartsOf(ours, theirs, parts);
  });
  return { ...submission, exercises };
}

/** An old file neither gives attempts back nor replaces a correct answer. */
export function isNoOlder(ours: Work, theirs: Work, part: string): boolean {
  const lead = attemptsUsed(theirs, part) - attemptsUsed(ours, part);
  const settled = ours.correct.includes(part) && part in ours.answers;
  return lead > 0 ? !settled || theirs.correct.includes(part) : lead === 0 && !settled;
}
