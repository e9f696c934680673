// A course that has been tried, so that `build` and `serve` report what only the core or KaTeX can find.
import { sep } from "node:path";
import type { Saddlepoint } from "../wasm/src/engine.js";
import { load } from "../wasm/src/node.js";
import { texFaults } from "../web/markdown.js";
import { type Course, exercisesOf, type Lesson, loadCourse, refuse } from "../web/site/course.js";
import { type ExerciseFile, placeIn } from "../web/site/exercise-files.js";
import { BUILT_IN_COURSE } from "../web/site/package.js";
import { displayFaults } from "./display-faults.js";

let engine: Promise<Saddlepoint> | undefined;

/** The built-in files are tested before they are shipped. */
const isOwn = ({ file }: { file: string }) => !file.startsWith(BUILT_IN_COURSE + sep);

export function lessonFaults({ lessons }: Course): string[] {
  const inLesson = ({ file, text }: Lesson) =>
    texFaults(text).map(({ line, message }) => `${file}:${line}: ${message}`);
  return lessons.filter(isOwn).flatMap(inLesson);
}

async function drawingFaults({ file, exercise }: ExerciseFile): Promise<string[]> {
  engine ??= load();
  const sp = await engine;
  try {
    return displayFaults(sp, sp.variant(exercise, 1)).map((fault) => placeIn(file, fault));
  } catch (error) {
    return [placeIn(file, (error as Error).message)];
  }
}

export async function loadCheckedCourse(folder: string): Promise<Course> {
  const course = loadCourse(folder);
  const inExercises = await Promise.all(exercisesOf(course).filter(isOwn).map(drawingFaults));
  refuse([...lessonFaults(course), ...inExercises.flat()]);
  return course;
}
