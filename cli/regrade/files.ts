// Finding submissions and reading them.
import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  DamagedSubmission,
  LARGEST_SUBMISSION,
  parseSubmission,
  type Submission,
} from "../../web/assignment/submission.js";
import { readText, UserError } from "../../web/site/text-file.js";

/** What operating systems leave in folders. */
const CLUTTER = /^(\.|__MACOSX$|Thumbs\.db$|desktop\.ini$)/i;
const ARCHIVE = /\.(zip|7z|rar|tar|t?gz)$/i;

const inOrder = new Intl.Collator("en", { numeric: true }).compare;

/** Every file is tried, whatever its name: a student whose file was renamed, or is the wrong one, must be noticed. */
function* filesIn(folder: string): Generator<string> {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !CLUTTER.test(name));
  for (const entry of entries.sort((a, b) => inOrder(a.name, b.name))) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* filesIn(path);
    else yield path;
  }
}

/** Each file once, and never the gradebook. */
export function findFiles(paths: string[], gradebook?: string): string[] {
  const seen = new Set(gradebook ? [resolve(gradebook)] : []);
  const files: string[] = [];
  for (const path of paths) {
    const found = statSync(path, { throwIfNoEntry: false });
    if (!found) throw new UserError(`There is no file or folder ${path}.`);
    for (const file of found.isDirectory() ? filesIn(path) : [path]) {
      if (!seen.has(resolve(file))) files.push(file);
      seen.add(resolve(file));
    }
  }
  if (files.length === 0) throw new UserError(`There is no file to mark in ${paths.join(", ")}.`);
  return files;
}

export function readSubmission(file: string): Submission {
  try {
    const found = statSync(file);
    if (!found.isFile()) throw new DamagedSubmission("is not an ordinary file.");
    if (ARCHIVE.test(file)) throw new DamagedSubmission("is an archive. Unpack it first.");
    if (found.size > LARGEST_SUBMISSION) throw new DamagedSubmission("is too large to be a submission.");
    return parseSubmission(readText(file));
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
    throw new DamagedSubmission(`cannot be read: ${error.message}`);
  }
}
