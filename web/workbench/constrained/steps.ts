// The way to a KKT point, as it is done by hand.
import type { KktAnalysis, KktCandidate, KktPointsResult } from "../../../wasm/src/types/index.js";
import { number } from "../../format.js";
import type { Cell, Solve, Step } from "../bench.js";
import { unlessRefused } from "../form.js";
import { brief, cells, withoutNoise } from "../notation.js";
import { hasInequality, MOST_CANDIDATES, type Program, pointName } from "./program.js";

const MOST_SYMBOLS = 14;

const numbered = (indices: number[]) => indices.map((i) => i + 1).join(", ") || "none";

/** g for a constraint: a − b, or b − a if it is a >= b. */
function functionOf(constraint: string): string {
  const [left, relation, right] = constraint.split(/(<=|>=|=)/).map((piece) => piece.trim());
  const [first, second] = relation === ">=" ? [right, left] : [left, right];
  return second === "0" ? `${first}` : first === "0" ? `-(${second})` : `${first} - (${second})`;
}

export async function lagrangianStep(program: Program, solve: Solve): Promise<Step[]> {
  const { formulas, symbols } = program;
  const { variables, objective, constraints } = formulas;
  const multipliers = constraints.map((_, i) => `lambda${i + 1}`);
  if (variables.length + multipliers.length > MOST_SYMBOLS) return [];
  const terms = constraints.map((constraint, i) => `${multipliers[i]}*(${functionOf(constraint)})`);
  const expression = [objective, ...terms].join(" + ");
  const derived = await unlessRefused(
    solve({ kind: "differentiate", variables: [...variables, ...multipliers], expression }),
  );
  if (!derived?.formulas) return [];
  const { value, gradient } = derived.formulas;
  const name = constraints.length > 0 ? "L" : "f";
  const equations = symbols.map((symbol, i) => `\\partial ${name} / \\partial ${symbol} &= ${gradient[i]?.latex} = 0`);
  const stationarity = `$$\\begin{aligned}${equations.join(" \\\\ ")}\\end{aligned}$$`;
  if (constraints.length === 0) return [{ title: "Set the gradient to zero", text: stationarity }];
  const signs = hasInequality(program)
    ? "Each inequality is written as $g_i \\le 0$, and needs $\\lambda_i \\ge 0$ and $\\lambda_i g_i = 0$."
    : "Each constraint is written as $g_i = 0$, and its multiplier may have either sign.";
  return [
    { title: "Form the Lagrangian", text: `$L = ${value.latex}$\n\n${signs}` },
    { title: "Set its gradient to zero", text: stationarity },
  ];
}

function outcomeOf({ outcome, culprits }: KktCandidate): string {
  if (outcome === "kkt-point") return "**KKT point**";
  if (outcome === "infeasible") return `violates ${numbered(culprits)}`;
  return culprits.map((i) => `$\\lambda_{${i + 1}} < 0$`).join(", ");
}

const VERDICTS = { "strict-minimum": "strict local minimum", "not-minimum": "not a minimum", undecided: "undecided" };

export function enumerationSteps(program: Program, all: KktPointsResult | undefined): Step[] {
  if (!all) return [];
  const point = `$${pointName(program)}$`;
  const search = all.complete ? "" : " The equations are solved by a search, which can miss a solution.";
  const rows = all.cases.flatMap(({ active, candidates }): Cell[][] => {
    const shown = candidates.filter(({ outcome }, i) => i < MOST_CANDIDATES || outcome === "kkt-point");
    const others = candidates.length - shown.length;
    return [
      ...shown.map((found) => [numbered(active), brief(found.x), brief(found.multipliers), outcomeOf(found)]),
      ...(others > 0 ? [[numbered(active), `${others} more`, "", "no KKT point"]] : []),
    ];
  });
  const barren = all.cases.filter(({ candidates }) => candidates.length === 0);
  const sets = barren.map(({ active }) => (active.length > 0 ? `{${numbered(active)}}` : "the empty set"));
  const none = `None was found for ${sets.length > MOST_SYMBOLS ? `${sets.length} of the sets` : sets.join(", ")}.`;
  const guess =
    "A guess holds its inequalities as equations, and gives the others $\\lambda_i = 0$. The table has the solutions.";
  const cases: Step = {
    title: hasInequality(program) ? "Try each set of active constraints" : "Solve these equations and the constraints",
    text: hasInequality(program) ? `${guess} ${sets.length > 0 ? none : ""}${search}` : search,
    table: rows.length > 0 ? [["active", point, "$\\lambda$", "outcome"], ...rows] : undefined,
  };
  const comparison: Step = {
    title: "Compare the points found",
    table: [
      [point, "$f$", "second-order test"],
      ...all.points.map(({ x, objective, secondOrder }) => [
        brief(x),
        number(objective, 4),
        VERDICTS[secondOrder.verdict],
      ]),
    ],
  };
  return [...(program.formulas.constraints.length > 0 ? [cases] : []), ...(all.points.length > 1 ? [comparison] : [])];
}

export async function constraintStep(at: KktAnalysis | undefined, multipliers: number[]): Promise<Step[]> {
  if (!at || multipliers.length === 0) return [];
  const values = at.constraintValues.map((value, i) => (at.active.includes(i) ? 0 : value));
  const [g, lambda] = await Promise.all([cells(values), cells(withoutNoise(multipliers))]);
  const rows = values.map((_, i) => [`(${i + 1})`, g[i] ?? "", at.active.includes(i) ? "yes" : "no", lambda[i] ?? ""]);
  const text = at.unique
    ? "Moving the bound on $g_i$ from 0 to $\\delta$ changes the least $f$ by about $-\\lambda_i \\delta$."
    : "The active gradients are dependent, so other multipliers would do as well.";
  return [
    {
      title: "Read off the constraints at the solution",
      text,
      table: [["constraint", "$g_i$", "active", "$\\lambda_i$"], ...rows],
    },
  ];
}
