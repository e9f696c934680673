import { buffer } from "node:stream/consumers";
import { z } from "zod";
import { parseYaml } from "../wasm/src/exercise/parse.js";
import { InputError, load } from "../wasm/src/node.js";
import type { Problem } from "../wasm/src/types/index.js";
import { decodeText, readText, UserError } from "../web/site/text-file.js";
import { type Command, readArguments } from "./command.js";

/** JSON is YAML too, but its own parser is many times faster on a large problem. */
function parseProblem(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    try {
      return parseYaml(text, name, z.unknown());
    } catch (error) {
      throw new UserError(`${(error as Error).message}\nThe problem must be valid JSON or YAML.`);
    }
  }
}

/** Indented, but with each list of plain values on one line. */
function toJson(value: unknown, indent = ""): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const block = (lines: string[]) => `\n${lines.map((line) => inner + line).join(",\n")}\n${indent}`;
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
    return `{${block(Object.entries(value).map(([key, item]) => `${JSON.stringify(key)}: ${toJson(item, inner)}`))}}`;
  }
  const items = Array.from(value as ArrayLike<unknown>);
  const texts = items.map((item) => toJson(item, inner));
  return `[${items.some((item) => typeof item === "object" && item !== null) ? block(texts) : texts.join(", ")}]`;
}

export const solve: Command = {
  usage: "FILE|-",
  summary: "Solves the problem in a JSON or YAML file, or on standard input, and prints the result as JSON.",
  async run(args) {
    const { path } = readArguments(args, {});
    if (path === undefined) throw new UserError("Name the file that holds the problem, or - for standard input.");
    const name = path === "-" ? "standard input" : path;
    const problem = parseProblem(path === "-" ? decodeText(await buffer(process.stdin), name) : readText(path), name);
    if (typeof problem !== "object" || problem === null || Array.isArray(problem)) {
      throw new UserError(`${name} must hold one problem, such as {"kind": "minimize", …}.`);
    }
    const sp = await load();
    try {
      console.log(toJson(sp.solve(problem as Problem)));
    } catch (error) {
      throw error instanceof InputError ? new UserError(`${name}: ${error.message}`) : error;
    }
    return 0;
  },
};
