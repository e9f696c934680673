// A submission's marks, from the student's id and answers alone.
import type { Saddlepoint } from "../../wasm/src/engine.js";
import { InputError, load } from "../../wasm/src/node.js";
import type { Answers, Exercise, Variant } from "../../wasm/src/types/index.js";
import { type Assignment, type Item, partsOf } from "../../web/assignment/assignment.js";
import { seedOf } from "../../web/assignment/seeds.js";
import type { Submission, Work } from "../../web/assignment/submission.js";
import { attemptsLeft, attemptsUsed, same } from "../../web/assignment/work.js";

export interface Marks {
  /** By exercise. One that could not be marked has no entry. */
  points: Map<string, number>;
  /** Each is a keyword, a colon and the particulars. */
  flags: string[];
}

/** A part whose attempts are used up is marked as it was last checked, which is all that its page allows. */
function answersThatCount(item: Item, work: Work, flags: string[]): Answers {
  const answers = { ...work.answers };
  for (const { id } of partsOf(item)) {
    if (attemptsLeft(item, work, id) > 0) continue;
    if (attemptsUsed(work, id) > (item.attempts ?? 0))
      flags.push(`attempts: ${work.id} (${id}) used ${attemptsUsed(work, id)} of ${item.attempts}`);
    if (same(answers[id], work.checked[id])) continue;
    flags.push(`attempts: ${work.id} (${id}) was changed after its last attempt`);
    answers[id] = work.checked[id] ?? {};
  }
  return answers;
}

/** Without what only shows or explains, which takes time and changes no verdict. */
function bare({ figure, parts, ...exercise }: Exercise): Exercise {
  return { ...exercise, statement: "", parts: parts.map(({ draw, mistakes, ...part }) => ({ ...part, prompt: "" })) };
}

export class Marker {
  private readonly specimens = new Map<string, Variant>();

  constructor(private sp: Saddlepoint) {}

  async mark(assignment: Assignment, { student, exercises }: Submission): Promise<Marks> {
    const ids = assignment.items.map((item) => item.exercise.id);
    const strangers = exercises.filter((work) => !ids.includes(work.id));
    const flags = strangers.map((work) => `extra: ${work.id.slice(0, 80)} is not in the assignment`);
    const points = new Map<string, number>();
    for (const item of assignment.items) {
      const { id } = item.exercise;
      const work = exercises.find((candidate) => candidate.id === id);
      if (!work) flags.push(`missing: ${id} is not in the file`);
      const earned = work && (await this.markWork(item, work, seedOf(assignment.name, id, student.id), flags));
      if (earned !== undefined) points.set(id, earned);
    }
    return { points, flags };
  }

  private async markWork(item: Item, work: Work, seed: number, flags: string[]): Promise<number | undefined> {
    const { id, version } = item.exercise;
    if (work.seed !== seed) flags.push(`seed: ${id} has ${work.seed}, but this student's is ${seed}`);
    if (work.version !== version) {
      // The student answered another question, so a mark against this one would mean nothing.
      flags.push(`version: ${id} was answered in version ${work.version}, but the course has ${version}`);
      return undefined;
    }
    try {
      const variant = this.variantToGrade(bare(item.exercise), seed);
      await this.sp.prepare(variant);
      const { points, parts } = this.sp.grade(variant, answersThatCount(item, work, flags));
      const lost = parts.filter((part) => part.status !== "correct" && work.correct.includes(part.id));
      if (work.seed === seed)
        flags.push(...lost.map((part) => `differs: ${id} (${part.id}) was correct when checked, but is not now`));
      return points;
    } catch (error) {
      // A core that has failed must not mark the next student.
      if (!(error instanceof InputError)) this.sp = await load();
      flags.push(`error: ${id} could not be marked. ${(error as Error).message.slice(0, 300)}`);
      return undefined;
    }
  }

  /** `grade` draws the variant itself and takes only programs from the one it is given, so most need not be drawn. */
  private variantToGrade(exercise: Exercise, seed: number): Variant {
    if (exercise.parts.some((part) => part.program)) return this.sp.variant(exercise, seed);
    const specimen = this.specimens.get(exercise.id) ?? this.sp.variant(exercise, seed);
    this.specimens.set(exercise.id, specimen);
    return { ...specimen, exercise, seed };
  }
}
