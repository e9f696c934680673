// Sheets as they are stored and exported. Every lesson loads this, so it checks them without a schema library.
import { merge, type Sheet } from "./sheet.js";

const SHEET_FORMAT = "saddlepoint-sheet/1";
const FILE_FORMAT = "saddlepoint-progress/1";

/** Its message completes a sentence that starts with the file's name. */
export class UnreadableProgress extends Error {}

export interface ProgressFile {
  /** The address of the course. */
  course: string;
  sheets: Sheet[];
}

type Test = (value: unknown) => boolean;
type Tests = Record<string, Test>;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const firstFault = (value: unknown, tests: Tests) =>
  Object.keys(tests).find((key) => !isRecord(value) || !tests[key]?.(value[key]));

const text: Test = (value) => typeof value === "string";
const count: Test = (value) => Number.isSafeInteger(value) && Number(value) >= 0;
/** Half of what a `Date` can hold, which leaves room to count on from it. */
const time: Test = (value) => count(value) && Number(value) < 4e15;
const share: Test = (value) => typeof value === "number" && value >= 0 && value <= 1;
const listOf = (test: Test) => (value: unknown) => Array.isArray(value) && value.every(test);
const recordOf = (test: Test) => (value: unknown) => isRecord(value) && Object.values(value).every(test);
const having = (tests: Tests) => (value: unknown) => firstFault(value, tests) === undefined;
const optional = (test: Test) => (value: unknown) => value === undefined || test(value);
const typed: Test = (value) => text(value) || listOf(text)(value) || listOf(listOf(text))(value);

const SHEET: Tests = {
  id: text,
  version: count,
  seed: count,
  chosen: time,
  typed: listOf(having({ part: text, field: text, value: typed, at: time })),
  check: optional(having({ answers: recordOf(recordOf(typed)), score: share, at: time })),
  incorrect: count,
  hints: count,
  solution: optional(having({ digest: count, at: time })),
  solved: time,
  missed: time,
};

function checkedSheet(data: unknown, place: string): Sheet {
  const fault = firstFault(data, SHEET);
  if (fault) throw new UnreadableProgress(`is damaged: "${fault}" of ${place} is missing or malformed.`);
  return merge(data as Sheet);
}

function parseAs(format: string, content: string): Record<string, unknown> {
  const family = format.replace(/\d+$/, "");
  if (content.trim() === "") throw new UnreadableProgress("is empty.");
  let data: unknown;
  try {
    data = JSON.parse(content);
  } catch {
    if (content.includes(family)) throw new UnreadableProgress("is cut short or altered: it is not valid JSON.");
  }
  if (isRecord(data) && data.format === format) return data;
  const found = isRecord(data) && typeof data.format === "string" ? data.format : "";
  if (found.startsWith(family)) throw new UnreadableProgress("comes from a newer version of this site.");
  if (found.startsWith("saddlepoint-submission/"))
    throw new UnreadableProgress("is an assignment's submission. Load it on that assignment's page.");
  throw new UnreadableProgress("is not a progress file.");
}

export const parseSheet = (content: string) => checkedSheet(parseAs(SHEET_FORMAT, content), "the sheet");

export const writeSheet = (sheet: Sheet) => JSON.stringify({ format: SHEET_FORMAT, ...sheet });

export function parseFile(content: string): ProgressFile {
  const data = parseAs(FILE_FORMAT, content);
  const fault = firstFault(data, { course: text, sheets: Array.isArray });
  if (fault) throw new UnreadableProgress(`is damaged: "${fault}" is missing or malformed.`);
  const sheets = (data.sheets as unknown[]).map((sheet, i) => checkedSheet(sheet, `sheet ${i + 1}`));
  return { course: String(data.course), sheets };
}

export function writeFile({ course, sheets }: ProgressFile): string {
  return `${JSON.stringify({ format: FILE_FORMAT, course, saved: new Date().toISOString(), sheets }, null, 2)}\n`;
}
