// A linear or quadratic program typed as matrices.
import { InputError } from "../../../wasm/src/errors.js";
import type { CheckResult, KktPointsResult, QpResult } from "../../../wasm/src/types/index.js";
import { number } from "../../format.js";
import type { Condition } from "../../lab/readouts.js";
import type { Bench, Field, Question, Report, Solve, Step } from "../bench.js";
import { dualOf, type MatrixProgram, multipliersOf, readMatrices, SIGNS } from "../constrained/matrices.js";
import { analyse, enumerate, pointName, SENSES } from "../constrained/program.js";
import { dualQuestion, isInfeasible, pointQuestion } from "../constrained/questions.js";
import { programScenes } from "../constrained/scenes.js";
import { constraintStep, enumerationSteps, lagrangianStep } from "../constrained/steps.js";
import { Form, MATRIX, NUMBER, VECTOR } from "../form.js";
import { brief, named, quantities, residual } from "../notation.js";
import { concluded, isClose } from "../questions.js";
import { convergenceScene } from "../scenes.js";

async function run({ problem, maximise }: MatrixProgram, solve: Solve): Promise<QpResult> {
  try {
    return await solve({ ...problem, trace: true });
  } catch (error) {
    if (!(error instanceof InputError && error.message.includes("semidefinite"))) throw error;
    const needed = maximise ? "To maximise, P must be negative" : "P must be positive";
    throw new InputError("P", `${needed} semidefinite. Enter a problem that is not convex under Formulas.`);
  }
}

interface Answer {
  x: number[];
  multipliers: number[];
  /** Corners of the set of optimal points, if it holds several. */
  corners: number[][];
}

const MOST_CORNERS = 6;

/**
 * Where there is a choice, an interior-point method ends amid the optimal points or multipliers, or anywhere behind
 * a ray. A calculation by hand ends at a corner, which the enumeration has.
 */
function answerOf(posed: MatrixProgram, result: QpResult, all?: KktPointsResult): Answer {
  const own = { x: result.x, multipliers: multipliersOf(posed, result), corners: [] };
  if (result.status === "unbounded") {
    const feasible = all?.cases.flatMap(({ candidates }) => candidates).find(({ outcome }) => outcome !== "infeasible");
    return { ...own, x: feasible?.x ?? own.x };
  }
  const [first, second] = result.status === "solved" ? (all?.points ?? []) : [];
  const corners = second ? (all?.points.map(({ x }) => x) ?? []) : [];
  return { ...own, corners, multipliers: first && !first.unique ? first.multipliers : own.multipliers };
}

async function outcomeOf(
  posed: MatrixProgram,
  result: QpResult,
  { x, multipliers, corners }: Answer,
): Promise<Pick<Report, "summary" | "solution">> {
  const { status, certificate } = result;
  const value = await named("", posed.maximise ? -result.objective : result.objective);
  if (certificate && "ray" in certificate) {
    return {
      summary: `The point $x + td$ is feasible for every $t \\ge 0$, and the objective ${posed.maximise ? "rises" : "falls"} without limit as $t$ grows.`,
      solution: [await named("x", x), await named("d", certificate.ray)],
    };
  }
  if (certificate) {
    return {
      summary:
        "No point satisfies all the constraints. Write each as $g_i \\le 0$ and add them with the weights $\\lambda$: the variables cancel, and what is left says that a positive number is at most zero.",
      solution: [await named("\\lambda", multipliersOf(posed, certificate))],
    };
  }
  if (status !== "solved") {
    const cause = status === "limit" ? "The iterations ran out" : "Rounding error stopped the method";
    return {
      summary: `${cause} before anything was proved. Rescaling the variables so that the entries are of like size may help.`,
      solution: [`The best point found is ${await named("x", x)}, with objective ${value}.`],
    };
  }
  const others = await Promise.all(corners.slice(0, MOST_CORNERS).map((corner) => named("x", corner)));
  return {
    summary: `This is a global optimum.${multipliers.length > 0 ? " The multipliers solve the dual, and the two values agree." : ""}`,
    solution: [
      await named(pointName(posed, "^*"), x),
      ...(others.length > 0
        ? [`It is one of many: ${others.join(" and ")} are optimal too, as is every point between them.`]
        : []),
      `Optimal value ${value}`,
      ...(multipliers.length > 0 ? [await named("\\lambda^*", multipliers)] : []),
    ],
  };
}

function evidenceOf({ status, residuals, certificate }: QpResult): Condition[] {
  if (certificate)
    return [
      {
        name: `The ${"ray" in certificate ? "ray was" : "weights were"} verified on the problem as given`,
        holds: true,
      },
    ];
  const holds = status === "solved" || undefined;
  return [
    { name: "Primal feasibility: every constraint holds", holds, detail: residual(residuals.primal) },
    {
      name: "Dual feasibility: $\\nabla_x L = 0$, and $\\lambda_i \\ge 0$ for each inequality",
      holds,
      detail: residual(residuals.dual),
    },
    { name: "No duality gap", holds, detail: residual(residuals.gap) },
  ];
}

function iterationStep(posed: MatrixProgram, { trace = [] }: QpResult): Step[] {
  const rows = trace.map(({ x, objective, residuals }, k) => [
    k,
    brief(x),
    number(objective, 6),
    residuals.primal,
    residuals.gap,
  ]);
  if (rows.length === 0) return [];
  return [
    {
      title: "The solver's way, through the interior",
      table: [["$k$", `$${pointName(posed)}$`, "$f$", "violation", "gap"], ...rows],
    },
  ];
}

async function solveMatrices(posed: MatrixProgram, solve: Solve): Promise<Report> {
  const result = await run(posed, solve);
  const { status, certificate, trace = [] } = result;
  const solved = status === "solved";
  const [all, at] = await Promise.all([enumerate(posed, solve), solved ? analyse(posed, solve, result.x) : undefined]);
  const answer = answerOf(posed, result, all);
  const { x, multipliers } = answer;
  const ray = certificate && "ray" in certificate ? { from: x, direction: certificate.ray } : undefined;
  const weights = certificate && "y" in certificate ? multipliersOf(posed, certificate) : undefined;
  const objective = posed.maximise ? -result.objective : result.objective;
  const errors = (["primal", "dual", "gap"] as const).map((key) => ({
    legend: key === "gap" ? "duality gap" : `${key} residual`,
    values: trace.map(({ residuals }) => residuals[key]),
  }));
  return {
    status,
    ...(await outcomeOf(posed, result, answer)),
    evidence: evidenceOf(result),
    steps: [
      ...(await lagrangianStep(posed, solve)),
      ...enumerationSteps(posed, all),
      ...(await constraintStep(at, multipliers)),
      ...(certificate ? [] : iterationStep(posed, result)),
    ],
    scenes: [
      ...programScenes(posed, {
        solution: solved ? result : undefined,
        at,
        all,
        path: certificate ? [] : trace,
        ray,
        infeasible: status === "infeasible",
      }),
      ...(certificate ? [] : convergenceScene(errors)),
    ],
    problem: posed.problem,
    result,
    tables: {
      solution: quantities({
        status,
        ...(weights ? { weights } : ray ? { x, ray: ray.direction } : { x, objective, multipliers }),
      }),
    },
  };
}

/** In a convex program, any optimal multipliers go with every optimal point. */
async function optimalMultipliers(posed: MatrixProgram, _near: number[], solve: Solve): Promise<number[][]> {
  const result = await run(posed, solve);
  if (result.status === "solved") return [multipliersOf(posed, result)];
  if (result.certificate) return [];
  throw new Error(
    "The solver could not settle this problem, so the point cannot be checked alone. Add your multipliers.",
  );
}

const withBoundsOptional = (fields: Field[]) =>
  fields.map((field) =>
    field.key === "multipliers"
      ? { ...field, hint: `${field.hint} In a linear program, those of $x \\ge 0$ may be left out.` }
      : field,
  );

const optimalPoint = pointQuestion("an optimal point", optimalMultipliers);

/** Whether the answer, as is usual for a linear program, has multipliers for the rows of A but none for x ≥ 0. */
async function omitsBounds({ problem: { P, A, xLower } }: MatrixProgram, answer: Form): Promise<boolean> {
  return !P && !!A && !!xLower && (await answer.optional("multipliers", VECTOR))?.length === A.length;
}

async function checkDual(posed: MatrixProgram, answer: Form, solve: Solve): Promise<CheckResult> {
  if (!(await omitsBounds(posed, answer))) return dualQuestion.check(posed, answer, solve);
  const result = await optimalPoint.check(await dualOf(posed), new Form({ x: answer.typed("multipliers") }), solve);
  if (result.status === "unreadable") return result;
  const fault = isInfeasible(result)
    ? "are not feasible in the dual: one has the wrong sign, or they leave some $x_j$ a negative reduced cost"
    : "are feasible in the dual, but others give a better bound";
  const message = `The multipliers ${isClose(result) ? "solve the dual" : fault}.`;
  return concluded({ ...result, feedback: [] }, "dual", isClose(result), message);
}

const primalQuestion: Question<MatrixProgram> = {
  ...optimalPoint,
  fields: withBoundsOptional(optimalPoint.fields),
  async check(posed, answer, solve) {
    if (!(await omitsBounds(posed, answer))) return optimalPoint.check(posed, answer, solve);
    const point = await optimalPoint.check(posed, new Form({ x: answer.typed("x") }), solve);
    const message = "The point is feasible, but not optimal.";
    if (point.status === "unreadable" || isInfeasible(point)) return point;
    if (!isClose(point)) return concluded({ ...point, feedback: [] }, "optimality", false, message);
    const dual = await checkDual(posed, answer, solve);
    return { ...(dual.status === "correct" ? point : dual), feedback: [...point.feedback, ...dual.feedback] };
  },
};

export default {
  examples: [
    {
      name: "A production plan",
      entries: { sense: "maximise", q: "3, 5", A: "1 0\n0 2\n3 2", relations: "<=", b: "4, 12, 18" },
    },
    {
      name: "A diet of three foods",
      entries: { q: "4, 3, 5", A: "2 1 1\n1 3 2\n1 1 1", relations: ">= >= =", b: "8, 9, 5" },
    },
    {
      name: "A quadratic program",
      entries: { P: "2 -1\n-1 2", q: "-4, -3", A: "1 2\n3 1", relations: "<=", b: "5, 8" },
    },
    { name: "Unbounded", entries: { sense: "maximise", q: "1, 1", A: "1 -1\n-2 1", relations: "<=", b: "1, 2" } },
    { name: "Infeasible", entries: { q: "1, 1", A: "1 2\n1 1", relations: "<= >=", b: "2, 3" } },
  ],
  fields: () => [
    { key: "sense", label: "Aim", options: SENSES, hint: "The objective is $\\tfrac12 x^\\top Px + c^\\top x + r$." },
    { key: "q", label: "$c$", shape: VECTOR },
    { key: "A", label: "$A$", shape: MATRIX },
    {
      key: "relations",
      label: "Relations",
      hint: "Between $Ax$ and $b$: `<=`, `>=` or `=`, for all rows or for each.",
    },
    { key: "b", label: "$b$", shape: VECTOR },
    { key: "signs", label: "Variables", options: SIGNS },
    { key: "P", label: "$P$", shape: MATRIX, hint: "Leave it empty for a linear program." },
    { key: "constant", label: "$r$", shape: NUMBER, hint: "Optional." },
  ],
  pose: readMatrices,
  solve: solveMatrices,
  questions: {
    point: primalQuestion,
    dual: { ...dualQuestion, fields: withBoundsOptional(dualQuestion.fields), check: checkDual },
  },
} satisfies Bench<MatrixProgram>;
