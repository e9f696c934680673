import { cpSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isFolder } from "../web/site/exercise-files.js";
import { packagePath } from "../web/site/package.js";
import { UserError } from "../web/site/text-file.js";
import { type Command, readArguments } from "./command.js";

/** The starter's files name this folder in their first line, where editors look for a schema. */
const SCHEMAS = ".schemas";

export const newCourse: Command = {
  usage: "DIR",
  summary: "Makes a small working course to start from. It replaces no file.",
  async run(args) {
    const { path } = readArguments(args, {});
    if (!path) throw new UserError("Name the folder to make, as in: saddlepoint new my-course");
    if (existsSync(path) && !isFolder(path)) throw new UserError(`${path} is a file. Name a folder.`);
    const starter = packagePath("starter");
    const taken = [...readdirSync(starter), SCHEMAS].map((name) => join(path, name)).find(existsSync);
    if (taken) throw new UserError(`${taken} already exists, so nothing was written. Name another folder.`);
    cpSync(starter, path, { recursive: true });
    cpSync(packagePath("dist/schemas"), join(path, SCHEMAS), { recursive: true });
    const quoted = /\s/.test(path) ? `"${path}"` : path;
    console.log(`Made a course in ${path}. To see it while you edit it:\n\n  npx saddlepoint serve ${quoted}`);
    return 0;
  },
};
