// Turns the entries of course.yaml into the files to read, and checks every name that they use.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Fault, Path } from "../../wasm/src/exercise/faults.js";
import { suggestion } from "../../wasm/src/exercise/nearest.js";
import { parseYaml } from "../../wasm/src/exercise/parse.js";
import { builtInExercisePaths, exercisePaths, foldersIn } from "./exercise-files.js";
import { type LessonEntry, type Outline, outlineSchema } from "./outline.js";
import { BUILT_IN_COURSE, labNames } from "./package.js";
import { readText } from "./text-file.js";

export interface LessonPlan extends Pick<LessonEntry, "summary" | "prerequisites" | "lab"> {
  name: string;
  title: string;
  track: string;
  /** The path of lesson.md. */
  file: string;
  exerciseFiles: string[];
  /** The outline gave the order of the exercises. */
  ordered: boolean;
}

const entriesOf = ({ tracks }: Outline) =>
  tracks.flatMap(({ title, lessons }, t) =>
    lessons.map((entry, l) => ({ entry, track: title, path: ["tracks", t, "lessons", l] })),
  );

function builtInLessons(): Map<string, LessonEntry> {
  const path = join(BUILT_IN_COURSE, "course.yaml");
  const entries = entriesOf(parseYaml(readText(path), path, outlineSchema));
  return new Map(entries.map(({ entry }) => [entry.name ?? "", entry]));
}

class Planner {
  readonly faults: Fault[] = [];
  private readonly builtIns = builtInLessons();
  private readonly builtInExercises = builtInExercisePaths();
  private readonly labs = labNames();
  private readonly planned = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly entries: LessonEntry[],
  ) {}

  private fault(path: Path, says: string): undefined {
    this.faults.push({ path, says });
  }

  private requireAmong(valid: string[], name: string | undefined, path: Path, what: string): void {
    if (name !== undefined && !valid.includes(name))
      this.fault(path, `: There is no ${what} "${name}".${suggestion(name, valid)}`);
  }

  checkLab(lab: string | undefined, path: Path): void {
    this.requireAmong(this.labs, lab, [...path, "lab"], "lab");
  }

  private textFile(name: string, { builtin }: LessonEntry, path: Path): string | undefined {
    const own = join(this.folder, name, "lesson.md");
    if (existsSync(own)) return own;
    if (builtin) return join(BUILT_IN_COURSE, builtin, "lesson.md");
    const written = foldersIn(this.folder).filter((other) => existsSync(join(this.folder, other, "lesson.md")));
    const advice = this.builtIns.has(name)
      ? ` For the built-in lesson, write "builtin: ${name}".`
      : suggestion(name, written);
    return this.fault([...path, "name"], `: There is no file ${own}.${advice}`);
  }

  /** A file in the lesson's own folder replaces the built-in one of that name. */
  private exerciseFiles(name: string, { builtin, exercises }: LessonEntry, path: Path, inherited?: string[]): string[] {
    const builtIn = builtin ? exercisePaths(join(BUILT_IN_COURSE, builtin)) : [];
    const own = exercisePaths(join(this.folder, name));
    const near = new Map([...builtIn, ...own]);
    const all = new Map([...this.builtInExercises, ...near]);
    const listed = exercises ?? [
      ...new Set([...(inherited ?? builtIn.map(([stem]) => stem)), ...own.map(([stem]) => stem)]),
    ];
    for (const [i, stem] of listed.entries()) {
      const valid = stem.includes("/") || near.size === 0 ? all : near;
      this.requireAmong([...valid.keys()], stem, [...path, "exercises", i], "exercise");
      if (listed.indexOf(stem) < i) this.fault([...path, "exercises", i], `: "${stem}" is listed twice.`);
    }
    return listed.flatMap((stem) => all.get(stem) ?? []);
  }

  /** A built-in lesson keeps those of its prerequisites that this course has, under their names here. */
  private prerequisites(entry: LessonEntry, original: LessonEntry, path: Path): string[] {
    const namesOf = (entries: LessonEntry[]) => entries.flatMap(({ name, builtin }) => name ?? builtin ?? []);
    for (const [i, other] of entry.prerequisites?.entries() ?? []) {
      this.requireAmong(namesOf(this.entries), other, [...path, "prerequisites", i], "lesson");
    }
    const isInherited = ({ builtin = "" }: LessonEntry) => original.prerequisites?.includes(builtin);
    return entry.prerequisites ?? namesOf(this.entries.filter(isInherited));
  }

  plan(entry: LessonEntry, track: string, path: Path): LessonPlan | undefined {
    this.requireAmong([...this.builtIns.keys()], entry.builtin, [...path, "builtin"], "built-in lesson");
    const original = entry.builtin ? this.builtIns.get(entry.builtin) : {};
    if (!original) return undefined;
    const { name, title, summary, lab } = { ...original, ...entry };
    if (name === undefined) return this.fault(path, ' needs a "name", or "builtin" for a built-in lesson.');
    if (this.planned.has(name)) return this.fault(path, `: The lesson "${name}" is listed twice.`);
    this.planned.add(name);
    this.checkLab(entry.lab, path);
    const prerequisites = this.prerequisites(entry, original, path);
    const file = this.textFile(name, entry, path);
    if (file === undefined) return undefined;
    if (title === undefined) return this.fault([...path, "title"], " is missing.");
    return {
      ...{ name, title, summary, prerequisites, track, file },
      lab: lab ?? this.labs.find((other) => other === (entry.builtin ?? name)),
      exerciseFiles: this.exerciseFiles(name, entry, path, original.exercises),
      ordered: (entry.exercises ?? original.exercises) !== undefined,
    };
  }
}

export function planLessons(outline: Outline, folder: string): { plans: LessonPlan[]; faults: Fault[] } {
  const entries = entriesOf(outline);
  const planner = new Planner(
    folder,
    entries.map(({ entry }) => entry),
  );
  planner.checkLab(outline.lab, []);
  const plans = entries.flatMap(({ entry, track, path }) => planner.plan(entry, track, path) ?? []);
  return { plans, faults: planner.faults };
}
