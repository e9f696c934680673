// Which exercise to practise next.
import { type ExerciseStanding, type LessonStanding, readyLessons } from "../progress/mastery.js";

export interface Choice {
  lesson: LessonStanding;
  exercise: ExerciseStanding;
}

/** Of the draws, these shares go to each kind of exercise, however few there are of it. */
const SHARES = { missed: 0.5, unsolved: 0.35, solved: 0.15 };
/** So many exercises go by before one can come back. */
const REST = 3;
/** Fewer lessons than this would be no mixture. */
const FEWEST_LESSONS = 3;

const kindOf = ({ exercise }: Choice) => (exercise.missed ? "missed" : exercise.solved ? "solved" : "unsolved");

/** The lessons that have been begun, made up with ones that the student is ready for. */
export function lessonsInHand(lessons: LessonStanding[]): LessonStanding[] {
  const begun = lessons.filter(({ worked }) => worked > 0);
  const inHand = [...begun, ...readyLessons(lessons)].slice(0, Math.max(FEWEST_LESSONS, begun.length));
  return inHand.length > 0 ? inHand : lessons;
}

/** `recent` are the ids of the exercises shown so far, oldest first. `random` is uniform on [0, 1). */
export function choose(lessons: LessonStanding[], recent: string[], random = Math.random): Choice | undefined {
  let choices = lessons.flatMap((lesson) => lesson.exercises.map((exercise) => ({ lesson, exercise })));
  const avoid = (isUnwanted: (choice: Choice) => boolean) => {
    if (!choices.every(isUnwanted)) choices = choices.filter((choice) => !isUnwanted(choice));
  };
  for (const id of recent.slice(-REST).reverse()) avoid(({ exercise }) => exercise.id === id);
  avoid(({ lesson }) => lesson.exercises.some(({ id }) => id === recent.at(-1)));

  const kinds = choices.map(kindOf);
  const weights = kinds.map((kind) => SHARES[kind] / kinds.filter((other) => other === kind).length);
  let left = random() * weights.reduce((a, b) => a + b, 0);
  for (const [i, weight] of weights.entries()) {
    left -= weight;
    if (left < 0) return choices[i];
  }
  return choices.at(-1);
}
