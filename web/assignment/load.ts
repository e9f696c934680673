// A course's assignments: assignments/NAME.yaml, and in assignments/exercises/ the exercises that no lesson shows.
import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { z } from "zod";
import { type Exercise, parseExercise } from "../../wasm/src/exercise/index.js";
import { suggestion } from "../../wasm/src/exercise/nearest.js";
import { parseYaml } from "../../wasm/src/exercise/parse.js";
import { readText, UserError } from "../site/text-file.js";
import { type Assignment, type Item, sum } from "./assignment.js";

export const ASSIGNMENTS = "assignments";

/** The marks and attempts of this many exercises always fit in SCORM 1.2's suspend data. */
const MOST_EXERCISES = 50;
const YAML_SUFFIX = /\.ya?ml$/i;

const attempts = z
  .union([z.int().min(1), z.literal("unlimited")], 'Give a whole number from 1, or "unlimited".')
  .describe("How many incorrect answers close a part.");

const ENTRY_FORM = "Write an exercise as { id: kkt/find-multipliers, points: 4 }.";

const entrySchema = z.strictObject(
  {
    id: z.string().describe("The id of an exercise, such as kkt/find-multipliers."),
    points: z.number().positive().max(10_000).optional().describe("By default, the sum of its parts' points."),
    attempts: attempts.optional(),
  },
  { error: ({ code }) => (code === "invalid_type" ? ENTRY_FORM : undefined) },
);

export const assignmentSchema = z.strictObject({
  format: z.literal(1).optional(),
  title: z.string().min(1),
  instructions: z.string().optional().describe("Markdown with TeX between dollar signs."),
  attempts: attempts.optional(),
  pass: z.number().min(0).max(100).optional().describe("The percentage that an LMS records as a pass."),
  exercises: z.array(entrySchema).min(1).max(MOST_EXERCISES),
});

type AssignmentFile = z.infer<typeof assignmentSchema>;

function yamlFiles(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.filter((name) => YAML_SUFFIX.test(name) && !name.startsWith(".")).map((name) => join(folder, name));
}

export function loadAssignmentExercises(course: string): { file: string; exercise: Exercise }[] {
  const files = yamlFiles(join(course, ASSIGNMENTS, "exercises"));
  return files.map((file) => ({ file, exercise: parseExercise(readText(file), file) }));
}

function checkEntries({ exercises }: AssignmentFile, known: string[], context: z.RefinementCtx): void {
  for (const [i, { id }] of exercises.entries()) {
    const fault = (message: string) =>
      context.addIssue({ code: "custom", path: ["exercises", i, "id"], input: id, message });
    if (!known.includes(id)) fault(`The course has no exercise "${id}".${suggestion(id, known)}`);
    else if (exercises.findIndex((other) => other.id === id) < i) fault(`"${id}" is listed twice.`);
  }
}

function itemOf(exercise: Exercise, wanted?: number, limit: z.infer<typeof attempts> = "unlimited"): Item {
  const own = sum(exercise.parts.map((part) => part.points ?? 1));
  const points = wanted ?? own;
  const parts = exercise.parts.map((part) => ({ ...part, points: ((part.points ?? 1) * points) / own }));
  return {
    exercise: { ...exercise, parts, hints: [], solution: "" },
    points,
    attempts: limit === "unlimited" ? undefined : limit,
  };
}

function loadAssignment(file: string, exercises: Map<string, Exercise>): Assignment {
  const name = basename(file).replace(YAML_SUFFIX, "");
  if (!/^[A-Za-z0-9][\w-]*$/.test(name))
    throw new UserError(`${file}: An assignment's file name is its address, so use only letters, digits, - and _.`);
  const schema = assignmentSchema.superRefine((read, context) => checkEntries(read, [...exercises.keys()], context));
  const read = parseYaml(readText(file), file, schema);
  const items = read.exercises.map((entry) =>
    itemOf(exercises.get(entry.id) as Exercise, entry.points, entry.attempts ?? read.attempts),
  );
  return { name, title: read.title, instructions: read.instructions, pass: read.pass, items };
}

export function loadAssignments(course: string, exercises: { exercise: Exercise }[]): Assignment[] {
  const byId = new Map(exercises.map(({ exercise }) => [exercise.id, exercise]));
  const assignments = yamlFiles(join(course, ASSIGNMENTS)).map((file) => loadAssignment(file, byId));
  const twin = assignments.find(({ name }, i) => assignments.findIndex((other) => other.name === name) < i);
  if (twin) throw new UserError(`${join(course, ASSIGNMENTS)} has two files for the assignment "${twin.name}".`);
  return assignments.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}
