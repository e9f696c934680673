// Reads the user's files.
import { readFileSync } from "node:fs";
import { InputError } from "../../wasm/src/errors.js";
import { decodeText } from "../../wasm/src/exercise/decode.js";

export { decodeText };

/** A fault in the user's files or arguments, as opposed to one in Saddlepoint. */
export class UserError extends Error {
  override readonly name = "UserError";
}

/** Its message is all that the user needs. Errors of the system, such as a full disk, count too. */
export function isMistake(error: unknown): error is Error {
  return error instanceof UserError || error instanceof InputError || (error instanceof Error && "syscall" in error);
}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    throw cause ? new UserError(`Cannot read ${path}: ${cause}.`) : error;
  }
}

export function readText(path: string): string {
  return decodeText(readBytes(path), path);
}
