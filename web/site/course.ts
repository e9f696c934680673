// A course folder: course.yaml, and for each lesson LESSON/lesson.md and its exercises LESSON/NAME.yaml.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { type Exercise, parseExercise } from "../../wasm/src/exercise/index.js";
import { parseYaml } from "../../wasm/src/exercise/parse.js";
import type { Assignment } from "../assignment/assignment.js";
import { ASSIGNMENTS, loadAssignmentExercises, loadAssignments } from "../assignment/load.js";
import { readText, UserError } from "./text-file.js";

const name = z.string().regex(/^[A-Za-z0-9][\w-]*$/, "A name is letters, digits, - and _.");

const lessonSchema = z.strictObject({
  name: name.refine(
    (text) => !["assets", "notices", ASSIGNMENTS].includes(text),
    "The site keeps this name for its own files.",
  ),
  title: z.string(),
  summary: z.string().optional(),
  prerequisites: z.array(name).optional(),
  lab: name.optional().describe("The lab beside the text; the one named like the lesson unless given."),
  exercises: z.array(name).optional().describe("File names without .yaml; all, by level and title, unless given."),
});

const courseSchema = z.strictObject({
  title: z.string(),
  headline: z.string().optional(),
  summary: z.string().optional(),
  lab: name.optional().describe("The figure on the home page."),
  tracks: z.array(z.strictObject({ title: z.string(), lessons: z.array(lessonSchema).min(1) })).min(1),
});

type Outline = z.infer<typeof courseSchema>;

export interface Lesson extends Omit<z.infer<typeof lessonSchema>, "exercises"> {
  track: string;
  /** The path of lesson.md, and its text. */
  file: string;
  text: string;
  exercises: { file: string; exercise: Exercise }[];
}

export interface Course extends Omit<Outline, "tracks"> {
  /** In order, track by track. */
  lessons: Lesson[];
  assignments: Assignment[];
  /** The exercises that only assignments can show. */
  unlisted: Lesson["exercises"];
}

const LEVELS = ["warm-up", "core", "exam"];
const YAML_SUFFIX = /\.ya?ml$/i;

function byLevelAndTitle(a: Exercise, b: Exercise): number {
  const rank = ({ level = "core" }: Exercise) => LEVELS.indexOf(level);
  return rank(a) - rank(b) || a.title.localeCompare(b.title, "en");
}

function loadExercises(folder: string, listed?: string[]): Lesson["exercises"] {
  const present = readdirSync(folder).filter((file) => YAML_SUFFIX.test(file) && !file.startsWith("."));
  const named = (stem: string) => present.find((file) => file.replace(YAML_SUFFIX, "") === stem) ?? `${stem}.yaml`;
  const files = (listed?.map(named) ?? present.sort()).map((file) => join(folder, file));
  const exercises = files.map((file) => ({ file, exercise: parseExercise(readText(file), file) }));
  return listed ? exercises : exercises.sort((a, b) => byLevelAndTitle(a.exercise, b.exercise));
}

function checkNames({ tracks }: Outline, context: z.RefinementCtx): void {
  const entries = tracks.flatMap(({ lessons }, t) =>
    lessons.map((lesson, l) => ({ ...lesson, path: ["tracks", t, "lessons", l] })),
  );
  const names = entries.map((entry) => entry.name);
  for (const [i, entry] of entries.entries()) {
    const fault = (key: string, message: string) =>
      context.addIssue({ code: "custom", path: [...entry.path, key], input: entry, message });
    if (names.indexOf(entry.name) < i) fault("name", `The lesson "${entry.name}" is listed twice.`);
    const missing = entry.prerequisites?.find((other) => !names.includes(other));
    if (missing) fault("prerequisites", `The course has no lesson "${missing}".`);
  }
}

function checkIds(exercises: Lesson["exercises"]): void {
  const owners = new Map<string, string>();
  for (const { file, exercise } of exercises) {
    const owner = owners.get(exercise.id);
    if (owner) throw new UserError(`${file}: The id "${exercise.id}" is already used by ${owner}.`);
    owners.set(exercise.id, file);
  }
}

/** Throws a `UserError` or an `InputError` that names the file at fault. */
export function loadCourse(folder: string): Course {
  const path = join(folder, "course.yaml");
  if (!existsSync(path)) throw new UserError(`${folder} is not a course: it has no course.yaml.`);
  const { tracks, ...about } = parseYaml(readText(path), path, courseSchema.superRefine(checkNames));
  const lessons = tracks.flatMap((track) =>
    track.lessons.map((lesson): Lesson => {
      const file = join(folder, lesson.name, "lesson.md");
      const text = readText(file);
      const exercises = loadExercises(join(folder, lesson.name), lesson.exercises);
      return { ...lesson, track: track.title, file, text, exercises };
    }),
  );
  const unlisted = loadAssignmentExercises(folder);
  const exercises = [...lessons.flatMap((lesson) => lesson.exercises), ...unlisted];
  checkIds(exercises);
  return { ...about, lessons, unlisted, assignments: loadAssignments(folder, exercises) };
}
