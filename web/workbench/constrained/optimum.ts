// Whether a student's point is optimal, in a problem that need be neither convex nor smooth.
import type { CheckResult, KktResult } from "../../../wasm/src/types/index.js";
import type { Question, Solve } from "../bench.js";
import { VECTOR } from "../form.js";
import { compared, concluded, isClose } from "../questions.js";
import { isInfeasible, pointQuestion } from "./questions.js";
import { fallsAway, multipliersNear, type Posed, search } from "./search.js";

const KINK = /\b(abs|max|min|norm\w*)\b|\|/;
const UNSETTLED =
  "This point cannot be judged. The KKT conditions fail there, but no better point was found, and they need not hold at a kink, at the edge of the domain or where the constraints' gradients are dependent.";

export const kktQuestion = pointQuestion("a KKT point", multipliersNear);

/** Twice what f can change, to first order, within the third digit of each coordinate; and rounding error. */
function leewayAt({ x, objective, gradient }: KktResult): number {
  const change = x.reduce((sum, entry, i) => sum + 0.01 * Math.abs(entry * (gradient[i] ?? 0)), 0);
  return 2 * change + 1e-9 * Math.max(1, Math.abs(objective));
}

/** The solver's best point, and if the typed one is proved not to be optimal, why not. */
async function challenge(posed: Posed, solve: Solve, here: KktResult, convex: boolean) {
  const best = (await search(posed, solve)).result;
  const solved = best.status === "solved";
  if (best.status === "unbounded" || (solved && !convex && (await fallsAway(posed, solve, best.x)))) {
    return { best, objection: "The problem is unbounded, so no point is optimal." };
  }
  const isBetter = (solved || best.residuals.feasibility === 0) && best.objective < here.objective - leewayAt(here);
  return { best, objection: isBetter ? "Another feasible point has a better value." : undefined };
}

export const optimumQuestion: Question<Posed> = {
  name: "an optimal point",
  fields: kktQuestion.fields,
  async check(posed, answer, solve) {
    const verdict = await kktQuestion.check(posed, answer, solve);
    if (verdict.status === "unreadable" || isInfeasible(verdict)) return verdict;
    const here = await solve({ kind: "kkt", ...posed.formulas, x: await answer.required("x", VECTOR) });
    const convex = here.status === "solved" && here.convex;
    if (convex && isClose(verdict)) return verdict;

    const feedback = verdict.feedback.filter(({ condition }) => condition !== "convexity");
    const conclude = (result: CheckResult, message: string) =>
      concluded(result, "optimality", isClose(result), message);
    const { best, objection } = await challenge(posed, solve, here, convex);
    if (objection) return conclude({ status: "incorrect", score: 0, feedback }, objection);
    const unproved = "A search finds no better point. The problem is not known to be convex, so that is not a proof.";
    if (isClose(verdict)) return conclude({ ...verdict, feedback }, unproved);

    const { objective, constraints } = posed.formulas;
    if (best.status === "solved" && !KINK.test([objective, ...constraints].join())) return verdict;
    const match = best.status === "solved" && (await compared(best.x, answer.typed("x")));
    if (!match || !isClose(match) || (constraints.length > 0 && answer.has("multipliers"))) throw new Error(UNSETTLED);
    return conclude(match, convex ? "This is the optimum that the solver finds." : unproved);
  },
};
