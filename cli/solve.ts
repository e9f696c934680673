import { InputError, load } from "../wasm/src/node.js";
import type { Problem, Progress } from "../wasm/src/types/index.js";
import { UserError } from "../web/site/text-file.js";
import { type Command, readArguments } from "./command.js";
import { checkDataOptions } from "./solve-data.js";
import { readInput } from "./solve-input.js";

const text = { type: "string" } as const;
const OPTIONS = {
  kind: text,
  set: { ...text, multiple: true },
  "time-limit": text,
  label: text,
  columns: text,
  classes: text,
  "skip-missing": { type: "boolean" },
  sheet: text,
  separator: text,
  decimal: text,
  header: text,
  encoding: text,
} as const;

const CLEAR_LINE = "\r\x1b[K";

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

function showProgress({ elapsed, steps, residual, fraction }: Progress): void {
  const share = fraction === undefined ? "" : `, ${Math.floor(100 * fraction)}%`;
  const left = residual === undefined ? "" : `, residual ${residual.toExponential(1)}`;
  process.stderr.write(`${CLEAR_LINE}Solving: ${elapsed.toFixed(1)} s, ${steps} steps${share}${left}`);
}

function settingsOf(kind: string | undefined, timeLimit: string | undefined): string[] {
  if (timeLimit !== undefined && !(Number(timeLimit) > 0 && Number.isFinite(Number(timeLimit)))) {
    throw new UserError(`--time-limit takes a positive number of seconds, and not "${timeLimit}".`);
  }
  return [...(kind ? [`kind=${JSON.stringify(kind)}`] : []), ...(timeLimit ? [`timeLimit=${Number(timeLimit)}`] : [])];
}

export const solve: Command = {
  usage: `FILE|- [--kind KIND] [--set KEY=VALUE]... [--time-limit SECONDS]
        [--label COLUMN] [--columns A,B] [--classes NEGATIVE,POSITIVE] [--skip-missing]
        [--sheet NAME] [--separator NAME] [--decimal point|comma] [--header ROW|none] [--encoding NAME]`,
  summary:
    "Solves a problem (JSON, YAML), a game (.nfg) or a table (CSV, .xlsx, LIBSVM), and prints the result as JSON.",
  async run(args) {
    const { path, values } = readArguments(args, OPTIONS);
    if (path === undefined) throw new UserError("Name the file that holds the problem, or - for standard input.");
    const { kind, set = [], "time-limit": timeLimit, "skip-missing": skipMissing, ...reading } = values;
    const options = checkDataOptions({ ...reading, ...(skipMissing && { skipMissing }) });
    const { name, problem, notes, keyTo } = await readInput(path, [...settingsOf(kind, timeLimit), ...set], options);
    for (const note of notes) console.error(`${name}: ${note}`);
    const sp = await load();
    const onProgress = process.stderr.isTTY ? showProgress : undefined;
    let result: { status: string };
    try {
      result = sp.solve(problem as unknown as Problem, { onProgress });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const isUnset = keyTo && !(error.field in problem);
      throw new UserError(`${name}: ${error.message}${isUnset ? ` Give it with --set ${error.field}=VALUE.` : ""}`);
    } finally {
      if (onProgress) process.stderr.write(CLEAR_LINE);
    }
    console.log(toJson(keyTo ? { ...result, data: keyTo(result) } : result));
    if (keyTo && problem.kind === "svm" && result.status === "infeasible") {
      console.error(`${name}: No hard margin separates the classes. For a soft one, add --set C=1.`);
    }
    return 0;
  },
};
