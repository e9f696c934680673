// Where a student stands in each lesson, and what they might do next.
import { latest, type Sheet, writtenOn } from "./sheet.js";
import { type Standing, standingOf } from "./standing.js";
import type { ListedExercise, ListedLesson } from "./syllabus.js";

/** The share of a lesson's exercises that masters it. */
const MASTERY = 4 / 5;

export type ExerciseStanding = ListedExercise & Standing;

export interface LessonStanding extends ListedLesson {
  exercises: ExerciseStanding[];
  solved: number;
  /** How many must be solved. */
  needed: number;
  mastered: boolean;
  worked: number;
}

export function survey(lessons: ListedLesson[], sheetsOf: (id: string) => Sheet[]): LessonStanding[] {
  return lessons.map((lesson) => {
    const exercises = lesson.exercises.map((exercise) => ({ ...exercise, ...standingOf(sheetsOf(exercise.id)) }));
    const solved = exercises.filter((exercise) => exercise.solved).length;
    const needed = Math.ceil(MASTERY * exercises.length);
    const worked = latest(exercises.map((exercise) => exercise.worked));
    return { ...lesson, exercises, solved, needed, mastered: needed > 0 && solved >= needed, worked };
  });
}

const isOpen = ({ solved, needed }: LessonStanding) => solved < needed;

/** The lessons not yet begun whose prerequisites are mastered, those that follow on from the latest work first. */
export function readyLessons(lessons: LessonStanding[]): LessonStanding[] {
  const before = (lesson: LessonStanding) => lessons.filter(({ name }) => lesson.prerequisites.includes(name));
  const unlocked = (lesson: LessonStanding) => latest(before(lesson).map(({ worked }) => worked));
  return lessons
    .filter((lesson) => isOpen(lesson) && lesson.worked === 0 && !before(lesson).some(isOpen))
    .sort((a, b) => unlocked(b) - unlocked(a));
}

/** The lesson in hand, and then new ones. Other unfinished lessons come last. */
export function nextLessons(lessons: LessonStanding[]): LessonStanding[] {
  const begun = lessons.filter((lesson) => isOpen(lesson) && lesson.worked > 0).sort((a, b) => b.worked - a.worked);
  return [...begun.slice(0, 1), ...readyLessons(lessons), ...begun.slice(1)];
}

/** Each once, though several lessons may show it. */
export function exercisesIn<Exercise extends ListedExercise>(lessons: { exercises: Exercise[] }[]): Exercise[] {
  return [...new Map(lessons.flatMap(({ exercises }) => exercises).map((each) => [each.id, each])).values()];
}

/** Work on exercises that the course no longer has, or has in another version. */
export function outdated(lessons: ListedLesson[], sheets: Sheet[]): Sheet[] {
  const versions = new Map(exercisesIn(lessons).map(({ id, version }) => [id, version]));
  return sheets.filter((sheet) => versions.get(sheet.id) !== sheet.version && writtenOn(sheet).length > 0);
}

export function describe({ exercises, solved, mastered, worked }: LessonStanding): string {
  if (worked === 0) return "";
  return `${mastered ? "Mastered: " : ""}${solved} of ${exercises.length} solved`;
}

export const stateOf = ({ solved, worked }: Standing) => (solved ? "solved" : worked > 0 ? "tried" : "new");
