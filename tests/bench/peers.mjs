// The packages that the benchmarks compare with. They live in peers/, apart from the product's dependencies.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const FOLDER = join(import.meta.dirname, "peers");

/** `require` for the peers, which are installed on first use. */
export function peers() {
  if (!existsSync(join(FOLDER, "node_modules"))) {
    execFileSync("npm", ["ci", "--ignore-scripts"], { cwd: FOLDER, stdio: ["ignore", 2, 2] });
  }
  return createRequire(join(FOLDER, "package.json"));
}
