// Fitting a polynomial, or a linear function of several coordinates, to a data set.
import { InputError } from "../../../wasm/src/errors.js";
import type { Matrix, RegressionResult } from "../../../wasm/src/types/index.js";
import { graphOf, type Mark, type Point, rangeOf, type Scene } from "../../lab/kit.js";
import type { Bench, Dataset, Field, Question, Report, Solve } from "../bench.js";
import { drawnOf, planeOf, pointRows, pointsOf, sizeOf, targetsOf, titleOf, widthOf } from "../data/points.js";
import { type Form, INTEGER, NUMBER, VECTOR } from "../form.js";
import { brief, named, plain, quantities, residual, upTo, withoutNoise } from "../notation.js";
import { compared, concluded, isClose } from "../questions.js";

const LOSSES = {
  squares: "Least squares",
  absolute: "Least absolute errors",
  largest: "Least largest error",
  huber: "Huber's loss",
};
type Loss = keyof typeof LOSSES;
type Problem = { kind: "regression"; X: Matrix; y: number[]; degree: number; loss: Loss; delta?: number };
type Posed = { statement: string; data: Dataset; problem: Problem };

const WAYS: Record<Loss, { loss: string; pull: string }> = {
  squares: {
    loss: "\\tfrac12 \\sum_i r_i^2",
    pull: "$u = r$, so these are the normal equations $\\Phi^\\top \\Phi c = \\Phi^\\top y$",
  },
  absolute: { loss: "\\sum_i |r_i|", pull: "$u_i$ is the sign of $r_i$, or anything from $-1$ to $1$ where $r_i = 0$" },
  largest: {
    loss: "\\max_i |r_i|",
    pull: "$u_i$ has the sign of $r_i$ and vanishes unless $|r_i|$ is largest, and $\\sum_i |u_i| = 1$",
  },
  huber: { loss: "\\sum_i h_\\delta(r_i)", pull: "$u_i$ is $r_i$, cut off at $\\pm\\delta$" },
};

function modelTex(width: number, degree: number): string {
  const count = width === 1 || degree === 0 ? degree : width;
  const term = (j: number) => `c_{${j}}${j === 0 ? "" : width > 1 ? ` x_{${j}}` : j === 1 ? " x" : ` x^{${j}}`}`;
  return (count > 3 ? [term(0), term(1), "\\dots", term(count)] : upTo(Math.max(0, count) + 1).map(term)).join(" + ");
}

async function pose(form: Form): Promise<Posed> {
  const { data } = form;
  const loss = form.choice("loss", LOSSES);
  const degree = await form.required("degree", INTEGER);
  const delta = loss === "huber" ? await form.required("delta", NUMBER) : undefined;
  return {
    data,
    problem: { kind: "regression", X: data.X, y: targetsOf(data), degree, loss, delta },
    statement: `For ${sizeOf(data)}, fit $f(x) = ${modelTex(widthOf(data), degree)}$ by minimising $${WAYS[loss].loss}$, where $r_i = y_i - f(x_i)$.`,
  };
}

function scenesOf(
  { data, problem: { y } }: Posed,
  { values, predictions = [], errors, coefficients }: RegressionResult,
): Scene[] {
  const drawn = drawnOf(data);
  const places = (across: number[], up: number[]) => drawn.map((i): Point => [across[i] ?? 0, up[i] ?? 0]);
  const dots = (at: Point[]): Mark => ({
    type: "points",
    at,
    role: "iterate",
    weight: at.length > 200 ? "thin" : undefined,
    legend: "data",
  });
  const fitted = { label: "fitted value $f(x_i)$", range: rangeOf(predictions) };
  const across = values ? planeOf(data).x : fitted;
  const fit: Mark = values
    ? { type: "path", through: graphOf(across.range, values), role: "objective", legend: "fit" }
    : { type: "line", normal: [1, -1], offset: 0, role: "objective", legend: "a perfect fit" };
  const title = titleOf(data, false);
  return [
    {
      title,
      description: `${sizeOf(data)}, fitted with the coefficients ${brief(coefficients)}.`,
      x: across,
      y: { label: plain(data.label ?? "y"), range: rangeOf([...y, ...predictions], 0.14) },
      marks: [fit, dots(places(values ? data.X.flat() : predictions, y))],
    },
    {
      title,
      description: `Each point's error against its fitted value. They span ${brief([...rangeOf(errors, 0)])}.`,
      x: fitted,
      y: { label: "error $r_i$", range: rangeOf([0, ...errors], 0.14) },
      marks: [
        { type: "line", normal: [0, 1], offset: 0, role: "objective", legend: "no error" },
        dots(places(predictions, errors)),
      ],
    },
  ];
}

/**
 * The coefficients to show, and with how many digits. A polynomial in years is a small sum of large terms, so its
 * coefficients need more digits than its values; and only a term that is negligible on the data is rounding error.
 */
function readable({ X, y }: Problem, coefficients: number[]): { values: number[]; digits: number } {
  const largest = (values: number[]) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const reach = (j: number) =>
    X[0]?.length === 1 ? largest(X.flat()) ** j : j === 0 ? 1 : largest(X.map((row) => row[j - 1] ?? 0));
  const terms = withoutNoise(coefficients.map((value, j) => value * reach(j)));
  const lost = Math.round(Math.log10(largest(terms) / largest(y))) || 0;
  return {
    values: coefficients.map((value, j) => (terms[j] ? value : 0)),
    digits: Math.min(15, 4 + Math.max(0, lost)),
  };
}

async function fit(posed: Posed, solve: Solve): Promise<Report> {
  const { data, problem } = posed;
  const grid =
    widthOf(data) === 1 ? { ranges: [[...planeOf(data).x.range] as [number, number]], counts: [201] } : undefined;
  const found = await solve({ ...problem, at: data.X, grid });
  const { values, ...result } = found;
  const { status, coefficients, objective, rank, residuals, predictions = [] } = result;
  const errors = withoutNoise(result.errors, Math.max(...rangeOf(problem.y, 0).map(Math.abs)));
  const holds = status === "solved" || undefined;
  const others =
    rank < coefficients.length
      ? `Only ${rank} of the ${coefficients.length} terms are independent on these points, so other coefficients fit as well.`
      : problem.loss === "squares"
        ? ""
        : "Under this loss, others may do as well.";
  const shown = readable(problem, coefficients);
  const rows = problem.y.map((value, i) => [
    i + 1,
    value,
    predictions[i] ?? 0,
    errors[i] ?? 0,
    errors[i] === result.errors[i] || problem.loss !== "squares" ? (result.pulls[i] ?? 0) : 0,
  ]);
  return {
    status,
    summary: holds
      ? `No coefficients have a smaller loss. ${others}`
      : "The fit could not be confirmed to full accuracy. Lower the degree, or shift and scale the coordinates so that they lie near zero.",
    solution: [
      await named("c", shown.values, shown.digits),
      `Loss ${await named("", errors.some(Boolean) ? objective : 0)}`,
    ],
    evidence: [
      {
        name: "The pulls are orthogonal to every term: $\\Phi^\\top u = 0$",
        holds,
        detail: residual(residuals.balance),
      },
      { name: "No duality gap", holds, detail: residual(residuals.gap) },
    ],
    steps: [
      {
        title: "Write the errors as $r = y - \\Phi c$",
        text: "Row $i$ of $\\Phi$ holds the terms of $f$ at $x_i$, beginning with 1.",
      },
      {
        title: "Balance the pulls",
        text: `A fit is optimal when $\\Phi^\\top u = 0$ for a subgradient $u$ of the loss. Here ${WAYS[problem.loss].pull}.`,
      },
      { title: "Read off the errors", table: [["point", "$y_i$", "$f(x_i)$", "$r_i$", "$u_i$"], ...rows] },
    ],
    scenes: scenesOf(posed, { ...found, errors }),
    problem,
    result,
    tables: {
      solution: quantities({ status, coefficients, objective }),
      points: pointRows(data, { observed: problem.y, fitted: predictions, error: result.errors }),
    },
  };
}

const coefficientQuestion: Question<Posed> = {
  name: "the least-squares coefficients",
  fields: [{ key: "x", label: "$c$", shape: VECTOR, hint: "Beginning with the constant $c_0$." }],
  async check({ problem }, answer, solve) {
    await answer.required("x", VECTOR);
    if (problem.loss !== "squares")
      throw new InputError("loss", "Only a least-squares fit can be checked: the others need not be unique.");
    const { status, coefficients, rank } = await solve(problem);
    if (status !== "solved" || rank < coefficients.length)
      throw new Error("These points do not determine the coefficients, so they cannot be checked.");
    const result = await compared(readable(problem, coefficients).values, answer.typed("x"));
    if (result.status === "unreadable") return result;
    const message = `These coefficients ${isClose(result) ? "" : "do not "}solve the normal equations $\\Phi^\\top \\Phi c = \\Phi^\\top y$.`;
    return concluded(result, "normal equations", isClose(result), message);
  },
};

const DELTA: Field = {
  key: "delta",
  label: "$\\delta$",
  shape: NUMBER,
  hint: "Where the loss turns from quadratic to linear.",
};

const settings = { degree: "1", delta: "1" };
const hours = pointsOf([0, 1, 2, 3, 4, 5, 6]);
const overTime = (y: number[]): Dataset => ({ X: hours, y, columns: ["time"], label: "height" });
const flats: Dataset = {
  X: pointsOf([40, 55, 60, 75, 80, 95, 110], [5, 20, 2, 30, 10, 15, 40]),
  y: [130, 150, 195, 190, 240, 270, 275],
  columns: ["area", "age"],
  label: "price",
};

export default {
  examples: [
    { name: "A straight line", entries: settings, data: overTime([1, 3, 2, 5, 4, 6, 7]) },
    { name: "A parabola", entries: { ...settings, degree: "2" }, data: overTime([0, 5, 8, 10, 8, 4, 1]) },
    { name: "An outlier", entries: { ...settings, loss: "huber" }, data: overTime([1, 2, 3, 4, 12, 6, 7]) },
    { name: "Two coordinates", entries: settings, data: flats },
  ],
  task: "regression",
  fields: (form) => [
    { key: "degree", label: "Degree", shape: INTEGER, hint: "At most 1 for points with several coordinates." },
    { key: "loss", label: "Loss", options: LOSSES },
    ...(form.choice("loss", LOSSES) === "huber" ? [DELTA] : []),
  ],
  pose,
  solve: fit,
  questions: { coefficients: coefficientQuestion },
} satisfies Bench<Posed>;
