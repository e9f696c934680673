import { join } from "node:path";
import { load } from "../wasm/src/node.js";
import { type Course, exercisesOf, loadCourse } from "../web/site/course.js";
import { exercisePaths, placeIn } from "../web/site/exercise-files.js";
import { UserError } from "../web/site/text-file.js";
import { lessonFaults } from "./checked-course.js";
import { BUILT_IN_COURSE, type Command, readArguments } from "./command.js";
import { verifyExercise } from "./verify-exercise.js";

const FAULTS_SHOWN = 3;

/** A file that its lesson's list leaves out may be a draft, or may have been forgotten. */
function noteLeftOut(course: Course, folder: string): void {
  const used = new Set(exercisesOf(course).map(({ file }) => file));
  for (const { name } of course.lessons) {
    for (const [stem, file] of exercisePaths(join(folder, name))) {
      if (!used.has(file)) console.error(`${file} is left out: course.yaml does not list "${stem}" under "${name}".`);
    }
  }
}

export const verify: Command = {
  usage: "[DIR] [--seeds N] [--only TEXT] [--json]",
  summary: "Tests each exercise whose id starts with TEXT on N seeds (default 30). Exits with 1 if any fails.",
  async run(args) {
    const { values, path = BUILT_IN_COURSE } = readArguments(args, {
      seeds: { type: "string", default: "30" },
      only: { type: "string", default: "" },
      json: { type: "boolean" },
    });
    const seeds = Number(values.seeds);
    if (!Number.isInteger(seeds) || seeds < 1)
      throw new UserError(`--seeds must be a positive whole number, not "${values.seeds}".`);
    const course = loadCourse(path);
    noteLeftOut(course, path);
    const { lessons, unlisted } = course;
    const chosen = [...lessons, { name: "assignments", exercises: unlisted }]
      .flatMap((lesson) => lesson.exercises.map((entry) => ({ lesson: lesson.name, ...entry })))
      .filter(({ exercise }) => exercise.id.startsWith(values.only))
      .filter(({ file }, i, all) => all.findIndex((other) => other.file === file) === i);
    if (chosen.length === 0)
      throw new UserError(`There is no exercise${values.only && ` whose id starts with "${values.only}"`}.`);

    const sp = await load();
    const rows = [];
    for (const { lesson, file, exercise } of chosen) {
      const { distinctVariants, faults, failures } = await verifyExercise(sp, exercise, seeds);
      rows.push({ id: exercise.id, lesson, distinctVariants, failures });
      if (!values.json)
        console.log(`${faults.length > 0 ? "FAIL" : "ok  "} ${exercise.id}: ${distinctVariants} distinct variants`);
      for (const fault of faults.slice(0, FAULTS_SHOWN)) console.error(`     ${placeIn(file, fault)}`);
      if (faults.length > FAULTS_SHOWN) console.error(`     and ${faults.length - FAULTS_SHOWN} more`);
    }
    const inLessons = lessonFaults(course);
    for (const fault of inLessons) console.error(fault);
    const failed = rows.filter((row) => row.failures > 0).length;
    console.log(values.json ? JSON.stringify(rows, null, 2) : `${rows.length - failed} passed, ${failed} failed`);
    return failed + inLessons.length > 0 ? 1 : 0;
  },
};
