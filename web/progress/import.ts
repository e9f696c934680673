// A progress file's way back in.
import { decodeText } from "../../wasm/src/exercise/decode.js";
import { type ProgressFile, parseFile, UnreadableProgress } from "./format.js";
import { exercisesIn } from "./mastery.js";
import type { ListedLesson } from "./syllabus.js";

/** Several times what a browser will store. */
const LARGEST_FILE = 64 * 2 ** 20;

/** Throws a message for the student unless all of the file can be read. */
export async function readProgressFile(file: File): Promise<ProgressFile> {
  try {
    if (file.size > LARGEST_FILE) throw new UnreadableProgress("is too large to be a progress file.");
    return parseFile(decodeText(new Uint8Array(await file.arrayBuffer()), file.name));
  } catch (error) {
    throw error instanceof UnreadableProgress ? new Error(`${file.name} ${error.message}`) : error;
  }
}

/** Another address alone may only mean that the course has moved. */
export function isForeign({ course, sheets }: ProgressFile, address: string, lessons: ListedLesson[]): boolean {
  const ids = new Set(exercisesIn(lessons).map(({ id }) => id));
  return course !== address && sheets.some(({ id }) => !ids.has(id));
}
