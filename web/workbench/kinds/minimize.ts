// A smooth problem typed as formulas, with or without constraints.
import type { KktAnalysis, MinimizeResult } from "../../../wasm/src/types/index.js";
import { counted, number } from "../../format.js";
import type { Condition } from "../../lab/readouts.js";
import type { Bench, Report, Solve, Step } from "../bench.js";
import { readProgram, variablesOf } from "../constrained/formulas.js";
import { kktQuestion, optimumQuestion } from "../constrained/optimum.js";
import { analyse, hasInequality, pointName, SENSES } from "../constrained/program.js";
import { allPointsQuestion, dualQuestion } from "../constrained/questions.js";
import { programScenes } from "../constrained/scenes.js";
import { fallsAway, lowestOf, type Posed, search } from "../constrained/search.js";
import { constraintStep, enumerationSteps, lagrangianStep } from "../constrained/steps.js";
import { VECTOR } from "../form.js";
import { brief, named, plain, quantities, residual } from "../notation.js";
import { convergenceScene } from "../scenes.js";

const example = (name: string, variables: string, objective: string, constraints: string, more = {}) => ({
  name,
  entries: { variables, objective, constraints, ...more },
});

function summaryOf(
  { maximise }: Posed,
  { status, message = "", iterations }: MinimizeResult,
  at?: KktAnalysis,
): string {
  const [best, way] = maximise ? ["maximum", "rises"] : ["minimum", "falls"];
  switch (status) {
    case "solved":
      return at?.global
        ? `This is a global ${best}, because the problem is convex.`
        : `This is a local ${best}. The problem is not proved convex, so there may be a better point elsewhere.`;
    case "infeasible":
      return at?.convex
        ? "No point satisfies all the constraints. They are convex, so the least violation, which is not zero, proves it."
        : "No point was found that satisfies all the constraints, from any of several starts. Check their directions.";
    case "unbounded":
      return `The objective ${way} without limit at feasible points, so there is no ${best}. Is a constraint missing?`;
    case "limit":
      return `No ${best} was reached in ${counted(iterations, "iteration")}. Try a start near the last point.`;
    case "diverged":
      return "The iterates ran away. The objective may only tend to its best value, and never take it.";
    default:
      return `The method stopped at a point that it could not confirm as a ${best}. ${plain(message)}`;
  }
}

const onlyLocal = ({ maximise }: Posed) =>
  `This is only a local ${maximise ? "maximum" : "minimum"}: far from it the objective ${maximise ? "rises" : "falls"} without limit. Is a constraint missing?`;

/** The core calls a point solved only once these hold. */
function evidenceOf(posed: Posed, { status, residuals, multipliers }: MinimizeResult, at?: KktAnalysis): Condition[] {
  if (status !== "solved") return [];
  const constrained: Condition[] = [
    { name: "Stationarity: $\\nabla_x L = 0$", holds: true, detail: residual(residuals.stationarity) },
    { name: "Every constraint holds", holds: true, detail: residual(residuals.feasibility) },
  ];
  const signs: Condition[] = [
    { name: "$\\lambda_i \\ge 0$ for each inequality", holds: true },
    { name: "Complementary slackness: $\\lambda_i g_i = 0$", holds: true, detail: residual(residuals.complementarity) },
  ];
  const free = [{ name: "$\\nabla f = 0$", holds: true, detail: residual(residuals.stationarity) }];
  const { verdict, curvature = Number.NaN } = at?.secondOrder ?? {};
  const least = Number.isFinite(curvature) ? `least curvature ${number(curvature)}` : "no critical direction";
  const strict = verdict === "strict-minimum";
  return [
    ...(multipliers.length > 0 ? constrained : free),
    ...(hasInequality(posed) ? signs : []),
    {
      name: "Second-order sufficient condition",
      holds: strict || undefined,
      detail: strict ? least : "not established",
    },
    { name: "The problem is convex", holds: at?.convex || undefined, detail: at?.convex ? "proved" : "not proved" },
  ];
}

function iterationStep(posed: Posed, { method, trace = [] }: MinimizeResult): Step {
  const constrained = method === "sqp";
  const rows = trace.map(({ x, objective, gradientNorm, violation }, k) => [
    k,
    brief(x),
    number(objective, 6),
    gradientNorm,
    ...(constrained ? [violation] : []),
  ]);
  const errors = constrained ? ["$\\|\\nabla_x L\\|$", "violation"] : ["$\\|\\nabla f\\|$"];
  return {
    title: `The solver's way: ${constrained ? "sequential quadratic programming" : "Newton's method"}`,
    table: [["$k$", `$${pointName(posed)}$`, "$f$", ...errors], ...rows],
  };
}

async function solveProgram(posed: Posed, solve: Solve): Promise<Report> {
  const { problem, result, all, moved } = await search(posed, solve);
  const { status, x, multipliers, trace = [] } = result;
  const solved = status === "solved";
  const stopped = status === "limit" || status === "inaccurate";
  const at = solved || status === "infeasible" ? await analyse(posed, solve, x) : undefined;
  const value = posed.maximise ? -result.objective : result.objective;
  const local = status === "unbounded" ? lowestOf(all) : undefined;
  const isOnlyLocal = solved && !at?.convex && (await fallsAway(posed, solve, x));
  const restart = moved ? " The solver was started again from the best KKT point, which it had missed." : "";
  return {
    status,
    summary: (isOnlyLocal ? onlyLocal(posed) : summaryOf(posed, result, at)) + restart,
    solution: [
      ...(solved ? [await named(pointName(posed, "^*"), x), `Optimal value ${await named("", value)}`] : []),
      ...(solved && multipliers.length > 0 ? [await named("\\lambda^*", multipliers)] : []),
      ...(stopped
        ? [`It stopped at ${await named(pointName(posed), x)}, with objective ${await named("", value)}.`]
        : []),
      ...(local?.secondOrder.verdict === "strict-minimum"
        ? [`There is a local ${posed.maximise ? "maximum" : "minimum"} at ${await named(pointName(posed), local.x)}.`]
        : []),
    ],
    evidence: evidenceOf(posed, result, at),
    steps: [
      ...(await lagrangianStep(posed, solve)),
      ...enumerationSteps(posed, all),
      ...(solved ? await constraintStep(at, multipliers) : []),
      iterationStep(posed, result),
    ],
    scenes: [
      ...programScenes(posed, {
        solution: solved ? result : undefined,
        at: solved ? at : undefined,
        all,
        path: trace,
        infeasible: status === "infeasible",
      }),
      ...convergenceScene([
        {
          legend: multipliers.length > 0 ? "$\\|\\nabla_x L\\|$" : "$\\|\\nabla f\\|$",
          values: trace.map((step) => step.gradientNorm),
        },
        { legend: "violation", values: trace.map((step) => step.violation) },
      ]),
    ],
    problem,
    result,
    tables: { solution: quantities({ status, ...(solved || stopped ? { x, objective: value, multipliers } : {}) }) },
  };
}

export default {
  examples: [
    example("A corner of an ellipse", "x, y", "-x - y", "x^2 + 2y^2 <= 3\nx <= 1"),
    example("The largest box", "x, y, z", "x y z", "x y + 2x z + 2y z = 12\nx, y, z >= 0", {
      sense: "maximise",
      start: "1, 1, 1",
    }),
    example("Rosenbrock's valley", "x, y", "100(y - x^2)^2 + (1 - x)^2", "", { start: "-1.2, 1" }),
    example("One variable, two minima", "x", "x^4 - 4x^2 + x", "-2 <= x <= 2", { start: "1" }),
    example("No feasible point", "x, y", "x + y", "x^2 + y^2 <= 1\nx + y >= 2"),
  ],
  fields: (form) => [
    { key: "variables", label: "Variables" },
    { key: "sense", label: "Aim", options: SENSES },
    { key: "objective", label: "Objective", shape: { type: "expression", variables: variablesOf(form) } },
    {
      key: "constraints",
      label: "Constraints",
      lines: true,
      hint: "One on each line, such as `x + y = 3`, `0 <= x <= 1` or `x, y >= 0`.",
    },
    { key: "start", label: "Start", shape: VECTOR, hint: "Optional, and it need not be feasible." },
  ],
  pose: async (form) => ({ ...(await readProgram(form)), start: await form.optional("start", VECTOR) }),
  solve: solveProgram,
  questions: { optimum: optimumQuestion, point: kktQuestion, all: allPointsQuestion, dual: dualQuestion },
} satisfies Bench<Posed>;
