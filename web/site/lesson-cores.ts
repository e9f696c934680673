// A lesson's page starts with only the part of the core that its lab and exercises were seen to use.
// Any other call traps, and is sent again to a worker with the whole core, so no result depends on the choice.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { packagePath } from "./package.js";
import { subsetOf } from "./wasm-subset.js";

/** As scripts/trace-lessons.mjs writes it: the core's checksum, and by lab a digit for each function. */
interface Trace {
  core: string;
  uses: Record<string, string>;
}

let cores: Map<string, Uint8Array> | undefined;

function cutCores(): Map<string, Uint8Array> {
  const path = packagePath("dist/core-uses.json");
  if (!existsSync(path)) return new Map();
  const { core, uses }: Trace = JSON.parse(readFileSync(path, "utf8"));
  const whole = readFileSync(packagePath("dist/core.wasm"));
  // A quick build leaves the trace of an earlier core behind.
  if (core !== createHash("sha256").update(whole).digest("hex")) return new Map();
  return new Map(Object.entries(uses).map(([name, used]) => [name, subsetOf(whole, (index) => used[index] === "1")]));
}

/** The core for a built-in lesson, or for a lab that has no lesson. */
export function lessonCore(name: string | undefined): Uint8Array | undefined {
  cores ??= cutCores();
  return name === undefined ? undefined : cores.get(name);
}
