// A course folder: course.yaml, and for each lesson LESSON/lesson.md and its exercises LESSON/NAME.yaml.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { faultsIn, parseYaml } from "../../wasm/src/exercise/parse.js";
import { YamlFile } from "../../wasm/src/exercise/place.js";
import type { Assignment } from "../assignment/assignment.js";
import { loadAssignmentExercises, loadAssignments } from "../assignment/load.js";
import { byLevelAndTitle, type ExerciseFile, idClashes, readExercise } from "./exercise-files.js";
import { type LessonPlan, planLessons } from "./lesson-plans.js";
import { type Outline, outlineSchema } from "./outline.js";
import { isMistake, readText, UserError } from "./text-file.js";

export interface Lesson extends Omit<LessonPlan, "exerciseFiles" | "ordered"> {
  text: string;
  exercises: ExerciseFile[];
}

export interface Course extends Omit<Outline, "tracks"> {
  /** In order, track by track. */
  lessons: Lesson[];
  assignments: Assignment[];
  /** The exercises that only assignments can show. */
  unlisted: ExerciseFile[];
}

/** Goes on past a mistake, so that the author hears of all of them at once. */
function mapAll<Item, Result>(items: Item[], read: (item: Item) => Result): Result[] {
  const mistakes = new Set<string>();
  const results = items.flatMap((item) => {
    try {
      return [read(item)];
    } catch (error) {
      if (!isMistake(error)) throw error;
      mistakes.add(error.message);
      return [];
    }
  });
  refuse([...mistakes]);
  return results;
}

export function refuse(mistakes: string[]): void {
  if (mistakes.length > 0) throw new UserError(mistakes.join("\n"));
}

function loadLesson({ exerciseFiles, ordered, ...about }: LessonPlan): Lesson {
  const exercises = mapAll(exerciseFiles, readExercise);
  return { ...about, text: readText(about.file), exercises: ordered ? exercises : exercises.sort(byLevelAndTitle) };
}

export function outlinePath(folder: string): string {
  const path = join(folder, "course.yaml");
  if (!existsSync(path)) throw new UserError(`${folder} is not a course: it has no course.yaml.`);
  return path;
}

/** Each exercise once, though several lessons may show it. */
export function exercisesOf({ lessons, unlisted }: Pick<Course, "lessons" | "unlisted">): ExerciseFile[] {
  const all = [...lessons.flatMap((lesson) => lesson.exercises), ...unlisted];
  return [...new Map(all.map((entry) => [entry.file, entry])).values()];
}

/** Throws a `UserError` or an `InputError` that names the file and line of each mistake. */
export function loadCourse(folder: string): Course {
  const path = outlinePath(folder);
  const text = readText(path);
  const outline = parseYaml(text, path, outlineSchema);
  const { plans, faults } = planLessons(outline, folder);
  if (faults.length > 0) throw faultsIn(new YamlFile(text, path), faults);
  const lessons = mapAll(plans, loadLesson);
  const unlisted = loadAssignmentExercises(folder);
  const exercises = exercisesOf({ lessons, unlisted });
  refuse(idClashes(exercises));
  const { tracks: _, ...about } = outline;
  return { ...about, lessons, unlisted, assignments: loadAssignments(folder, exercises) };
}
