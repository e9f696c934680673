// What can be checked about a problem with constraints.
import type { CheckResult, Feedback } from "../../../wasm/src/types/index.js";
import type { Field, Question, Solve } from "../bench.js";
import { type Form, VECTOR } from "../form.js";
import { asking, concluded, isClose } from "../questions.js";
import { analyse, type Program } from "./program.js";

type Posed = Program & { problem: Program["formulas"] & { kind: "minimize" } };

const ORDER = "One for each constraint, in the order shown, for $L = f + \\sum_i \\lambda_i g_i$ with $g_i \\le 0$.";
const POINT: Field = { key: "x", label: "Point", shape: VECTOR };
const MULTIPLIERS: Field = { key: "multipliers", label: "Multipliers", shape: VECTOR, hint: ORDER };

const problemOf = ({ formulas }: Program) => ({ kind: "minimize", ...formulas }) as const;

export const isInfeasible = ({ feedback }: CheckResult) =>
  feedback.some(({ condition, holds }) => condition === "primal feasibility" && !holds);

/**
 * `candidates` are multipliers that might go with the point. The lines of feedback that would give them away are
 * left out.
 */
async function checkAlone(program: Program, answer: Form, candidates: number[][]): Promise<CheckResult> {
  const tried = candidates.length > 0 ? candidates : [program.formulas.constraints.map(() => 0)];
  const results = await Promise.all(
    tried.map((multipliers) => answer.check(problemOf(program), "kkt/point", { x: answer.typed("x"), multipliers })),
  );
  const best =
    results.find(({ status }) => status === "correct") ?? results.find(isClose) ?? (results[0] as CheckResult);
  if (best.status === "unreadable") return best;
  const feedback = best.feedback.filter(({ condition }) => condition === "primal feasibility");
  if (isInfeasible(best)) return { ...best, feedback };
  const message = isClose(best)
    ? "There are multipliers with which all the KKT conditions hold there."
    : "No multipliers were found with which the KKT conditions hold there. Add yours to see which condition fails.";
  return concluded({ ...best, feedback }, "multipliers", isClose(best), message);
}

/** `search` gives the multipliers of the KKT points that can be found near a point. */
export function pointQuestion<P extends Program>(
  name: string,
  search: (posed: P, near: number[], solve: Solve) => Promise<number[][]>,
): Question<P> {
  return {
    name,
    fields: [POINT, { ...MULTIPLIERS, hint: `${ORDER} Without any, the point is checked alone.` }],
    async check(posed, answer, solve) {
      const x = await answer.required("x", VECTOR);
      const { variables, constraints } = posed.formulas;
      const multipliers =
        answer.has("multipliers") && constraints.length > 0 ? { multipliers: answer.typed("multipliers") } : undefined;
      const judged =
        multipliers || constraints.length === 0
          ? await answer.check(problemOf(posed), "kkt/point", { x: answer.typed("x"), ...multipliers })
          : await checkAlone(posed, answer, x.length === variables.length ? await search(posed, x, solve) : []);
      const matters = ({ condition, holds }: Feedback) =>
        constraints.length > 0 || !holds || condition === "stationarity";
      const result = { ...judged, feedback: judged.feedback.filter(matters) };
      if (result.status !== "correct") return result;
      const convex = (await analyse(posed, solve, x))?.convex;
      const message = convex
        ? "The problem is convex, so a KKT point is a global optimum."
        : "The problem is not known to be convex, so a KKT point need not be optimal. Compare it with the others.";
      return concluded(result, "convexity", true, message);
    },
  };
}

function aboutFormulas(question: Question<Posed>): Question<Program> {
  return { ...question, check: (posed, ...rest) => question.check({ ...posed, problem: problemOf(posed) }, ...rest) };
}

export const allPointsQuestion = aboutFormulas(
  asking("kkt/all-points", "all the KKT points", { key: "points", label: "Points", shape: { type: "points" } }),
);

export const dualQuestion = aboutFormulas(asking("duality/optimal", "a solution of the dual", MULTIPLIERS));
