// The exercise files of a lesson: the instructor's own, and built-in ones.
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Exercise, parseExercise } from "../../wasm/src/exercise/index.js";
import { placeFault } from "../../wasm/src/exercise/place.js";
import { BUILT_IN_COURSE } from "./package.js";
import { readText } from "./text-file.js";

export interface ExerciseFile {
  file: string;
  exercise: Exercise;
}

const LEVELS = ["warm-up", "core", "exam"];
const YAML_SUFFIX = /\.ya?ml$/i;

export const isFolder = (path: string) => statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;

const visibleIn = (folder: string) =>
  (isFolder(folder) ? readdirSync(folder).sort() : []).filter((name) => !name.startsWith("."));

export const foldersIn = (folder: string) => visibleIn(folder).filter((name) => isFolder(join(folder, name)));

/** Pairs of a name without .yaml and a path. */
export function exercisePaths(folder: string): [string, string][] {
  const names = visibleIn(folder).filter((name) => YAML_SUFFIX.test(name));
  return names.map((name) => [name.replace(YAML_SUFFIX, ""), join(folder, name)]);
}

/** Pairs of LESSON/NAME and a path. */
export function builtInExercisePaths(): [string, string][] {
  return foldersIn(BUILT_IN_COURSE).flatMap((lesson) =>
    exercisePaths(join(BUILT_IN_COURSE, lesson)).map(([name, path]): [string, string] => [`${lesson}/${name}`, path]),
  );
}

export const readExercise = (file: string): ExerciseFile => ({ file, exercise: parseExercise(readText(file), file) });

/** `fault` starts with the path of a key. */
export const placeIn = (file: string, fault: string) => placeFault(readText(file), file, fault);

export function byLevelAndTitle({ exercise: a }: ExerciseFile, { exercise: b }: ExerciseFile): number {
  const rank = ({ level = "core" }: Exercise) => LEVELS.indexOf(level);
  return rank(a) - rank(b) || a.title.localeCompare(b.title, "en");
}

/** One file may serve several lessons, but two files cannot share an id. */
export function idClashes(exercises: ExerciseFile[]): string[] {
  const owners = new Map<string, string>();
  return exercises.flatMap(({ file, exercise }) => {
    const owner = owners.get(exercise.id) ?? file;
    owners.set(exercise.id, owner);
    return owner === file ? [] : placeIn(file, `id "${exercise.id}" is already used by ${owner}.`);
  });
}
