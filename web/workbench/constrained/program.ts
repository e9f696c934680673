// A problem as formulas, which is also how linear and quadratic programs are drawn, explained and checked.
import type { KktPointsResult } from "../../../wasm/src/types/index.js";
import type { Solve } from "../bench.js";
import { unlessRefused } from "../form.js";

export interface Program {
  /** Always a minimisation, with one comparison in each constraint. */
  formulas: { variables: string[]; objective: string; constraints: string[] };
  /** `objective` is then minus what was typed. */
  maximise: boolean;
  /** The variables in TeX. */
  symbols: string[];
  statement: string;
}

export const SENSES = { minimise: "Minimise", maximise: "Maximise" };

/** Beyond this, trying every active set is neither quick nor something to read. */
const MOST_ENUMERATED = { variables: 6, constraints: 8 };

/** More solutions than this of one guess are usually samples of a continuum. */
export const MOST_CANDIDATES = 4;

export const relationTex = (relation: string) => ({ "<=": "\\le", ">=": "\\ge" })[relation] ?? "=";

/** From the objective and the constraints in TeX. */
export function stated(maximise: boolean, objective: string, constraints: string[]): string {
  const lines = [
    `\\text{${maximise ? "maximise" : "minimise"}}\\quad & \\mathopen{}${objective}`,
    ...constraints.map((tex, i) => `${i === 0 ? "\\text{subject to}\\quad" : ""} & \\mathopen{}${tex} && (${i + 1})`),
  ];
  const turned = maximise ? "\n\nThis is solved as the minimisation of $f$, the objective with its sign changed." : "";
  return `$$\\begin{aligned}${lines.join(" \\\\ ")}\\end{aligned}$$${turned}`;
}

export function pointName({ symbols }: Program, mark = ""): string {
  const marked = symbols.map((symbol) => symbol + mark).join(", ");
  return symbols.length > 4 ? `x${mark}` : symbols.length === 1 ? marked : `(${marked})`;
}

export const hasInequality = ({ formulas }: Program) => formulas.constraints.some((each) => /[<>]=/.test(each));

export async function enumerate(
  { formulas }: Program,
  solve: Solve,
  start?: number[],
): Promise<KktPointsResult | undefined> {
  const { variables, constraints } = formulas;
  if (variables.length > MOST_ENUMERATED.variables || constraints.length > MOST_ENUMERATED.constraints)
    return undefined;
  return unlessRefused(solve({ kind: "kkt-points", ...formulas, start, starts: 20 }));
}

/** The tolerance is that of a solver's result rather than of an exact point. */
export async function analyse({ formulas }: Program, solve: Solve, x: number[]) {
  if (!x.every(Number.isFinite)) return undefined;
  const analysis = await unlessRefused(
    solve({ kind: "kkt", ...formulas, x, activityTolerance: 1e-8, tolerance: 1e-6 }),
  );
  return analysis?.status === "solved" ? analysis : undefined;
}
