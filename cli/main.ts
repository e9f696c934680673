#!/usr/bin/env node
import { suggestion } from "../wasm/src/exercise/nearest.js";
import { packagePath } from "../web/site/package.js";
import { isMistake, readText, UserError } from "../web/site/text-file.js";
import { build } from "./build.js";
import type { Command } from "./command.js";
import { newCourse } from "./new.js";
import { regrade } from "./regrade.js";
import { serve } from "./serve.js";
import { solve } from "./solve.js";
import { verify } from "./verify.js";

const commands = new Map<string, Command>(Object.entries({ solve, new: newCourse, serve, build, verify, regrade }));

function help(): string {
  const entries = [...commands].map(([name, { usage, summary }]) => `  saddlepoint ${name} ${usage}\n      ${summary}`);
  return `Usage:\n${entries.join("\n")}\n  saddlepoint --help | --version\n\nWithout DIR, a command uses the built-in course.`;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UserError(help());
  if (name === "help" || [name, ...args].some((argument) => argument === "--help" || argument === "-h")) {
    console.log(help());
    return 0;
  }
  if (name === "--version") {
    console.log(JSON.parse(readText(packagePath("package.json"))).version);
    return 0;
  }
  const command = commands.get(name);
  if (!command) throw new UserError(`There is no command "${name}".${suggestion(name, [...commands.keys()])}`);
  return command.run(args);
}

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!isMistake(error)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
