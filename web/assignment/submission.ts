// The file that a student hands in, which is also how their browser keeps their work.
import * as z from "zod/mini";
import type { Answers } from "../../wasm/src/types/index.js";
import { normaliseId } from "./seeds.js";

export const SUBMISSION_FORMAT = "saddlepoint-submission/1";
export const LARGEST_SUBMISSION = 8 * 2 ** 20;
/** The limit of SCORM 2004 on a learner's id. */
const LONGEST_ID = 4000;

export interface Student {
  id: string;
  name: string;
}

/** One student's work on one exercise. */
export interface Work {
  id: string;
  version: number;
  seed: number;
  /** As they stand now. These are what `regrade` marks. */
  answers: Answers;
  /** As they stood at the last check. */
  checked: Answers;
  /** By part, the attempts used. */
  incorrect: Record<string, number>;
  /** The parts that the last check found correct. No mark from `regrade` depends on it. */
  correct: string[];
}

export interface Submission {
  assignment: string;
  student: Student;
  /** By the student's clock, in ISO 8601. */
  saved?: string;
  exercises: Work[];
}

const text = z.union([z.string(), z.pipe(z.number(), z.transform(String))]);
const typed = z.union([text, z.array(text), z.array(z.array(text))]);
const answers = z.record(z.string(), z.record(z.string(), typed));
/** ISO 8601, also as programs that rewrite a file spell it: with a space for the T, or no colon in the offset. */
const instant = z.string().check(
  z.regex(/^\d{4}-\d\d-\d\d[T ][\d:.]+(Z|[-+]\d\d:?\d\d)$/),
  z.refine((time) => !Number.isNaN(Date.parse(time))),
);
const count = z.int().check(z.gte(0));

export const workSchema = z.object({
  id: z.string(),
  version: count,
  seed: count,
  answers,
  checked: z._default(answers, {}),
  incorrect: z._default(z.record(z.string(), count), {}),
  correct: z._default(z.array(z.string()), []),
});

const submissionSchema = z.object({
  assignment: z.string(),
  student: z.object({
    id: z.string().check(
      z.maxLength(LONGEST_ID),
      z.refine((id) => normaliseId(id) !== ""),
    ),
    name: z._default(z.string(), ""),
  }),
  saved: z.catch(z.optional(instant), undefined),
  exercises: z.array(workSchema),
});

/** Its message completes a sentence that starts with the file's name. */
export class DamagedSubmission extends Error {}

function parseJson(content: string): { format?: unknown } | null {
  if (content.trim() === "") throw new DamagedSubmission("is empty.");
  try {
    return JSON.parse(content);
  } catch {
    const ours = content.includes(SUBMISSION_FORMAT);
    throw new DamagedSubmission(ours ? "is cut short or altered: it is not valid JSON." : "is not a submission.");
  }
}

/** Keys that the format does not have, such as a score, are dropped. */
export function parseSubmission(content: string): Submission {
  const data = parseJson(content);
  const format = typeof data?.format === "string" ? data.format : "";
  if (!/^saddlepoint-submission\/\d{1,9}$/.test(format)) throw new DamagedSubmission("is not a submission.");
  if (format !== SUBMISSION_FORMAT)
    throw new DamagedSubmission(`has the format ${format}, which needs a newer Saddlepoint.`);
  const parsed = submissionSchema.safeParse(data);
  if (!parsed.success)
    throw new DamagedSubmission(`is damaged: ${parsed.error.issues[0]?.path.join(".")} is missing or malformed.`);
  const ids = parsed.data.exercises.map((work) => work.id);
  if (new Set(ids).size < ids.length) throw new DamagedSubmission("is damaged: it holds an exercise twice.");
  return parsed.data;
}

export function writeSubmission({ assignment, student, exercises }: Submission): string {
  const saved = new Date().toISOString();
  return `${JSON.stringify({ format: SUBMISSION_FORMAT, assignment, student, saved, exercises }, null, 2)}\n`;
}

export function fileNameOf({ assignment, student }: Submission): string {
  const id = normaliseId(student.id).replace(/[^\p{L}\p{N}]+/gu, "-");
  return `${assignment}-${[...id].slice(0, 40).join("")}.json`;
}
