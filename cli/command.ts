// What a command is, and what commands share.
import { fileURLToPath } from "node:url";
import { type ParseArgsConfig, parseArgs } from "node:util";
import { UserError } from "../web/site/text-file.js";

export interface Command {
  /** The arguments, as --help shows them. */
  usage: string;
  summary: string;
  /** Gives the exit code. Bad input is thrown, as a `UserError` or an `InputError`. */
  run(args: string[]): Promise<number>;
}

/** A path within the package. This code runs from dist/. */
export const packagePath = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const BUILT_IN_COURSE = packagePath("exercises");
export const PREBUILT_SITE = packagePath("dist/web");

/** The options, and the one file or folder that a command may be given. */
export function readArguments<Options extends ParseArgsConfig["options"]>(args: string[], options: Options) {
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (positionals.length > 1) throw new Error(`Unexpected argument '${positionals[1]}'`);
    return { values, path: positionals[0] };
  } catch (error) {
    throw new UserError(`${(error as Error).message.split(/\.\s/)[0]}. See saddlepoint --help.`);
  }
}
