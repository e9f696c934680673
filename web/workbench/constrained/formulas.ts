// A problem typed as formulas, read into a `Program`.
import { InputError } from "../../../wasm/src/errors.js";
import { core } from "../../core.js";
import type { Form } from "../form.js";
import { type Program, relationTex, SENSES, stated } from "./program.js";

const RELATION = /(<=|=<|>=|=>|==|[≤⩽≦≥⩾≧]|\\[lg]eq?(?:slant)?(?![a-z])|!=|[≠<>=])/;

export const variablesOf = (form: Form) => form.text("variables").match(/[^\s,;()[\]]+/g) ?? [];

/** One of <=, >= and =, or nothing for a strict comparison. */
export function relationOf(text: string): string | undefined {
  if (/^(<=|=<|[≤⩽≦]|\\le\w*)$/.test(text)) return "<=";
  if (/^(>=|=>|[≥⩾≧]|\\ge\w*)$/.test(text)) return ">=";
  return /^==?$/.test(text) ? "=" : undefined;
}

const OPENING = /^(s\.\s?t\.|subject to|such that)\s*:?/i;
/** "0 <= x, y <= 1" bounds both variables on both sides, where "x <= y, z <= 1" is two constraints. */
const BOX = /^[-−\d./\s]+([<>≤≥]=?)\s*\p{L}\w*(\s*,\s*\p{L}\w*)+\s*\1[-−\d./\s]+$/u;

/** At the commas that are neither within brackets nor between digits. */
function splitAtCommas(line: string): string[] {
  let depth = 0;
  const separate = (mark: string) => {
    depth += Number("([{".includes(mark)) - Number(")]}".includes(mark));
    return mark === "," && depth === 0 ? "\n" : mark;
  };
  return line.replace(/[()[\]{}]|(?<!\d),|,(?!\d)/g, separate).split("\n");
}

/** A line may hold several constraints, with commas between them. Names before a comma share the next comparison. */
function constraintsIn(line: string): string[] {
  if (BOX.test(line)) return [line];
  const found: string[] = [];
  let pending: string[] = [];
  for (const piece of splitAtCommas(line)) {
    pending.push(piece);
    if (!RELATION.test(piece)) continue;
    found.push(pending.join(",").trim());
    pending = [];
  }
  return pending.length > 0 ? [...found.slice(0, -1), [...found.slice(-1), ...pending].join(",")] : found;
}

/** "0 <= x <= 1" is two comparisons, and so is "x, y >= 0". */
async function readLine(line: string, variables: string[]): Promise<{ text: string; tex: string }[]> {
  const fail = (message: string) => new InputError("constraints", `In “${line}”: ${message}`);
  const pieces = line.split(RELATION).map((piece) => piece.trim());
  if (pieces.length < 3) throw fail("A constraint needs <=, >= or =.");
  const read = async (text: string) => {
    const reading = await core.read(text, { type: "expression", variables });
    if (!reading.ok) throw fail(text ? reading.message : "A side of the comparison is missing.");
    return reading;
  };
  const readSide = (text = "") =>
    Promise.all((/^\p{L}[^\s,()]*(\s*,\s*\p{L}[^\s,()]*)+$/u.test(text) ? text.split(",") : [text]).map(read));
  const comparisons = [];
  for (let i = 1; i < pieces.length; i += 2) {
    const relation = relationOf(pieces[i] ?? "");
    if (!relation) throw fail(`Under ${pieces[i]} an optimum need not exist. Use <=, >= or =.`);
    const [lefts, rights] = await Promise.all([readSide(pieces[i - 1]), readSide(pieces[i + 1])]);
    for (const [a, b] of lefts.flatMap((left) => rights.map((right) => [left, right] as const))) {
      comparisons.push({
        text: `${a.value} ${relation} ${b.value}`,
        tex: `${a.latex} ${relationTex(relation)} ${b.latex}`,
      });
    }
  }
  return comparisons;
}

export async function readProgram(form: Form): Promise<Program> {
  const typed = variablesOf(form);
  if (typed.length === 0) throw new InputError("variables", "Name the variables, such as x, y.");
  const names = await Promise.all(typed.map((name) => core.read(name, { type: "expression", variables: typed })));
  const variables = names.map((name, i) => (name.ok ? name.value : (typed[i] ?? "")));
  const objective = await form.reading("objective", { type: "expression", variables });
  const lines = form
    .text("constraints")
    .replace(OPENING, "")
    .split(/[\n;]|\band\b/)
    .map((line) => line.trim().replace(/[,.]$/, ""))
    .filter(Boolean)
    .flatMap(constraintsIn);
  const constraints = (await Promise.all(lines.map((line) => readLine(line, variables)))).flat();
  const maximise = form.choice("sense", SENSES) === "maximise";
  return {
    formulas: {
      variables,
      objective: maximise ? `-(${objective.value})` : objective.value,
      constraints: constraints.map(({ text }) => text),
    },
    maximise,
    symbols: names.map((name) => (name.ok ? name.latex : "?")),
    statement: stated(
      maximise,
      objective.latex,
      constraints.map(({ tex }) => tex),
    ),
  };
}
