// npm run lint: clang-format, Biome, tsc and clang-tidy. With --fix it only formats.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { setUp } from "./setup.mjs";
import { output, root, run, step } from "./shell.mjs";
import { tidy } from "./tidy.mjs";

setUp("build", "lint");
const fix = process.argv.includes("--fix");
const listed = output("git", ["ls-files", "--cached", "--others", "--exclude-standard", "*.cpp", "*.hpp", "*.h"]);
const cppFiles = listed.split("\n").filter((path) => existsSync(join(root, path)));
const npmTool = (/** @type {string} */ name) => join(root, "node_modules/.bin", name);

step("clang-format");
run("clang-format", [...(fix ? ["-i"] : ["--dry-run", "--Werror"]), ...cppFiles]);

step("Biome");
run(npmTool("biome"), fix ? ["check", "--write"] : ["ci", "--error-on-warnings"]);

if (!fix) {
  step("tsc");
  run(npmTool("tsc"), []);
  run(npmTool("tsc"), ["--project", "web/offline/worker"]);

  step("clang-tidy");
  if (!(await tidy(cppFiles))) process.exit(1);
}
