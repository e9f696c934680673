// What a command is, and what commands share.
import { type ParseArgsConfig, parseArgs } from "node:util";
import type { Assignment } from "../web/assignment/assignment.js";
import type { Course } from "../web/site/course.js";
import { UserError } from "../web/site/text-file.js";

export interface Command {
  /** The arguments, as --help shows them. */
  usage: string;
  summary: string;
  /** Gives the exit code. Bad input is thrown, as a `UserError` or an `InputError`. */
  run(args: string[]): Promise<number>;
}

export { BUILT_IN_COURSE, PREBUILT_SITE } from "../web/site/package.js";

/** The options, and the files or folders, of which a command may be given `most`. */
export function readArguments<Options extends ParseArgsConfig["options"]>(args: string[], options: Options, most = 1) {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (positionals.length > most) throw new Error(`Unexpected argument '${positionals[most]}'`);
    return { values, path: positionals[0], paths: positionals };
  } catch (error) {
    throw new UserError(`${(error as Error).message.split(/\.\s/)[0]}. See saddlepoint --help.`);
  }
}

/** The assignment that `--assignment` names, or else all of them. */
export function assignmentsOf({ assignments }: Course, name?: string): Assignment[] {
  if (assignments.length === 0)
    throw new UserError("The course has no assignment. Write one as assignments/NAME.yaml.");
  const chosen = assignments.filter((assignment) => assignment.name === (name ?? assignment.name));
  if (chosen.length > 0) return chosen;
  throw new UserError(`There is no assignment "${name}". Use ${assignments.map((other) => other.name).join(", ")}.`);
}
