// Runs a student's function on a part's cases, and reports what it returned for the core to judge.
import type { DifferentiateResult, Problem, VariantProgram } from "../types/index.js";
import { type Ending, startSandbox } from "./sandbox.js";

const MOST_CALLS = 5000;
const LONGEST_PATH = 200;
const LONGEST_CODE = 100_000;
const LONGEST_OUTPUT = 100_000;

type Evaluate = (problem: Problem<"differentiate">) => DifferentiateResult;
type Derivative = VariantProgram["traces"];
type Run = { path: number[][] } & ({ output: unknown; shown: string } | { error: string });
type Report = { error: string } | { runs: Run[]; reference: number[][] };

export interface ProgramRunner {
  run(program: VariantProgram, code: string): Report;
  /** False once a program has broken the interpreter, which should then be started again. */
  isSound(): boolean;
}

/** Runs inside the sandbox. JSON has no NaN or Infinity, so numbers cross as text. */
function harnessFor(name: string, args: unknown[]): string {
  return `(() => {
    const numbers = (x) => (Array.isArray(x) ? x.map(numbers) : Number(x));
    const plain = (_, x) => (ArrayBuffer.isView(x) ? Array.from(x) : typeof x === "number" && !isFinite(x) ? String(x) : x);
    const args = ${JSON.stringify(args)}.map((arg, index) =>
      ["value", "gradient", "hessian"].some((key) => arg?.[key] !== undefined)
        ? (x) => numbers(JSON.parse(host(JSON.stringify([index, x], plain))))
        : arg);
    return JSON.stringify([${name}(...args)], plain);
  })()`;
}

function explain(ending: Exclude<Ending, { kind: "value" }>): string {
  if (ending.kind === "thrown")
    return `${ending.name}${ending.line ? ` on line ${ending.line}` : ""}: ${ending.message}`.slice(0, 300);
  return {
    time: "Your code ran too long and was stopped. Is there a loop that never ends?",
    memory: "Your code ran out of memory. Does an array or a string grow without end?",
    recursion: "Your code called itself too deeply. Does the recursion ever stop?",
  }[ending.kind];
}

function shorten(output: unknown): string {
  const text = JSON.stringify(output, (_, x) => (typeof x === "number" ? Number(x.toPrecision(6)) : x));
  return output === null ? "nothing" : text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

export async function startRunner(evaluate: Evaluate): Promise<ProgramRunner> {
  const sandbox = await startSandbox();

  function runCase({ name, variables, traces }: VariantProgram, code: string, args: unknown[]): Run {
    const path: number[][] = [];
    let calls = 0;
    const host = (request: string): string => {
      if (++calls > MOST_CALLS)
        throw new Error(`The given functions were called over ${MOST_CALLS} times. Is there a loop that never ends?`);
      const [index, x] = JSON.parse(request) as [number, unknown];
      const [derivative, expression] = Object.entries(args[index] as object)[0] as [Derivative, string];
      const at = variables.length === 1 ? [x].flat() : x;
      if (!Array.isArray(at) || at.length !== variables.length || at.some((entry) => typeof entry !== "number")) {
        throw new TypeError(`A point must be an array of ${variables.length} finite numbers, not ${shorten(x)}.`);
      }
      if (derivative === traces && path.length < LONGEST_PATH && String(path.at(-1)) !== String(at)) path.push(at);
      const result = evaluate({ kind: "differentiate", variables, expression, at, symbolic: false });
      return JSON.stringify(result[derivative], (_, entry) => (typeof entry === "number" ? String(entry) : entry));
    };
    const ending = sandbox.run(code, harnessFor(name, args), host);
    if (ending.kind !== "value") return { path, error: explain(ending) };
    const output = parseOutput(ending.text);
    return { path, output, shown: shorten(output) };
  }

  return {
    isSound: sandbox.isSound,
    run(program, code) {
      if (code.length > LONGEST_CODE)
        return { error: `The code is too long: the limit is ${LONGEST_CODE} characters.` };
      const loaded = sandbox.run(code, `typeof ${program.name}`, () => "null");
      if (loaded.kind !== "value") return { error: explain(loaded) };
      if (loaded.text !== "function") return { error: `The code must define a function called ${program.name}.` };
      const runs: Run[] = [];
      for (const testCase of program.cases) {
        const run = runCase(program, code, testCase.arguments);
        runs.push(run);
        if ("error" in run) break;
      }
      return { runs, reference: runCase(program, program.solution, program.cases[0]?.arguments ?? []).path };
    },
  };
}

/** The student's code shares the sandbox with the harness, so even the harness's JSON is not to be trusted. */
function parseOutput(text: string): unknown {
  try {
    const nested = /[[{]{20}/.test(text.replace(/[^[\]{}]/g, ""));
    return text.length > LONGEST_OUTPUT || nested ? "(too large)" : ((JSON.parse(text) as unknown[])[0] ?? null);
  } catch {
    return null;
  }
}
