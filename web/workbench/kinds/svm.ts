// A support vector machine for a data set with two classes.
import type { Kernel, Matrix, SvmSolution } from "../../../wasm/src/types/index.js";
import { counted, type Grid, type Mark, number, type Scene } from "../../lab/kit.js";
import { CLASSES, type Example } from "../../labs/svm/editing.js";
import { staircaseScene } from "../../labs/svm/scenes.js";
import type { Bench, Dataset, Field, Report, Solve, Step } from "../bench.js";
import { drawnOf, placeOf, planeOf, pointRows, pointsOf, sizeOf, targetsOf, widthOf } from "../data/points.js";
import { type Form, INTEGER, NUMBER, VECTOR } from "../form.js";
import { brief, cells, named, plain, quantities, residual, withoutNoise } from "../notation.js";
import { asking } from "../questions.js";

type Problem = { kind: "svm"; X: Matrix; y: number[]; C: number | null; kernel: Kernel };
type Posed = { statement: string; data: Dataset; problem: Problem };

const KERNELS = { linear: "Linear", polynomial: "Polynomial", gaussian: "Gaussian" };
const PLACES = {
  outside: "beyond the margin",
  on: "on the margin",
  inside: "inside the margin",
  misclassified: "misclassified",
};
const COUNTS: [number, number] = [72, 64];
const MOST_TRACED = 200;
/** Among more points than this, rings would hide the points, and the points the boundary. */
const MOST_RINGED = 200;

const wordFor = ({ classes }: Dataset, label: number) => classes?.[Number(label === 1)] ?? String(label);

async function pose(form: Form): Promise<Posed> {
  const { data } = form;
  const type = form.choice("kernel", KERNELS);
  const kernel = {
    type,
    degree: type === "polynomial" ? await form.required("degree", INTEGER) : undefined,
    gamma: type === "gaussian" ? await form.required("gamma", NUMBER) : undefined,
  };
  const C = (await form.optional("C", NUMBER)) ?? null;
  const program =
    C === null
      ? "\\tfrac12\\|w\\|^2$ subject to $y_i f(x_i) \\ge 1"
      : "\\tfrac12\\|w\\|^2 + C\\sum_i \\xi_i$ subject to $y_i f(x_i) \\ge 1 - \\xi_i$ and $\\xi \\ge 0";
  const f = type === "linear" ? "w^\\top x + b" : "\\sum_i \\alpha_i y_i K(x_i, x) + b";
  const words = `$y = +1$ is “${plain(wordFor(data, 1))}” and $y = -1$ is “${plain(wordFor(data, -1))}”`;
  return {
    data,
    problem: { kind: "svm", X: data.X, y: targetsOf(data), C, kernel },
    statement: `For ${sizeOf(data)}, minimise $${program}$, where $f(x) = ${f}$. Here ${words}.`,
  };
}

function planeScene({ data, problem }: Posed, solution?: SvmSolution, grid?: Grid): Scene {
  const drawn = drawnOf(data);
  const crowded = drawn.length > MOST_RINGED;
  const places = (keep: (i: number) => unknown) => drawn.filter(keep).map((i) => placeOf(data.X[i]));
  const { w, b = 0 } = solution ?? {};
  const lines: Mark[] =
    w && w.length <= 2 && Number.isFinite(solution?.margin)
      ? [0, 1, -1].map((level) => ({
          type: "line",
          normal: placeOf(w),
          offset: b - level,
          role: "iterate",
          dashed: level !== 0,
          weight: level ? "thin" : undefined,
          legend: level ? "$f = \\pm 1$" : "$f = 0$",
        }))
      : [];
  const shading: Mark[] = grid ? [{ type: "field", grid, levels: [0, 1], role: "first", negative: "second" }] : [];
  const boundary: Mark[] = grid ? [{ type: "contours", grid, levels: [0], role: "iterate", legend: "$f = 0$" }] : lines;
  const rings: Mark = {
    type: "points",
    at: places((i) => solution?.alpha[i]),
    ring: true,
    role: "optimum",
    legend: solution && "support vector",
  };
  const points = CLASSES.map(
    ({ label, role }): Mark => ({
      type: "points",
      at: places((i) => problem.y[i] === label),
      role,
      weight: crowded ? "thin" : undefined,
      legend: plain(wordFor(data, label)),
    }),
  );
  return {
    ...planeOf(data),
    description: `${sizeOf(data)} in two classes${solution ? `, of which ${solution.supportVectors.length} are support vectors` : ""}.`,
    marks: [...shading, ...(crowded ? [...points, ...boundary] : [...boundary, rings, ...points])],
  };
}

function conditionScene({ data, problem: { y, C } }: Posed, solution: SvmSolution): Scene {
  const drawn = drawnOf(data);
  const examples = drawn.map((i): Example => ({ at: [0, 0], label: y[i] === 1 ? 1 : -1 }));
  const [alpha = [], functionalMargins = []] = [solution.alpha, solution.functionalMargins].map((all) =>
    drawn.map((i) => all[i] ?? 0),
  );
  // A cap far above every multiplier would flatten the staircase.
  const hard = C === null || Math.max(...alpha) < C / 2;
  return staircaseScene({ examples, hard, C: C ?? 0 }, { ...solution, alpha, functionalMargins });
}

async function stepsOf({ data, problem }: Posed, solution: SvmSolution): Promise<Step[]> {
  const { supportVectors, alpha, functionalMargins, places, iterations, trace = [] } = solution;
  const multipliers = await cells(supportVectors.map((i) => alpha[i] ?? 0));
  const rows = supportVectors.map((i, k) => [
    i + 1,
    brief(data.X[i] ?? []),
    problem.y[i] ?? 0,
    multipliers[k] ?? "",
    functionalMargins[i] ?? 0,
    PLACES[places[i] ?? "on"],
  ]);
  const pairs = trace.map(({ pair = [], objective }, k) => [
    k + 1,
    pair.map((i) => i + 1).join(" and "),
    number(objective, 6),
  ]);
  const bounds = problem.C === null ? "\\alpha \\ge 0" : "0 \\le \\alpha \\le C";
  return [
    {
      title: "Write the dual",
      text: `Maximise $\\sum_i \\alpha_i - \\tfrac12 \\sum_{i,j} \\alpha_i \\alpha_j y_i y_j K(x_i, x_j)$ subject to $\\sum_i \\alpha_i y_i = 0$ and $${bounds}$.`,
    },
    {
      title: "Improve two multipliers at a time",
      text: `Sequential minimal optimisation took ${counted(iterations, "step")}.`,
      table: pairs.length > 0 ? [["step", "points", "dual objective"], ...pairs] : undefined,
    },
    {
      title: "Read off the support vectors",
      text: `${solution.w ? "They give $w = \\sum_i \\alpha_i y_i x_i$. " : ""}A point on the margin has $y_i f(x_i) = 1$, which gives $b$.`,
      table: [["point", "$x_i$", "$y_i$", "$\\alpha_i$", "$y_i f(x_i)$", "place"], ...rows],
    },
  ];
}

async function train(posed: Posed, solve: Solve): Promise<Report> {
  const { data, problem } = posed;
  const { x, y } = planeOf(data);
  const curved = problem.kernel.type !== "linear" && widthOf(data) === 2;
  const grid = curved
    ? { ranges: [x.range, y.range].map(([low, high]): [number, number] => [low, high]), counts: COUNTS }
    : undefined;
  const found = await solve({ ...problem, grid, trace: data.X.length <= MOST_TRACED });
  if (found.status === "infeasible") {
    const summary =
      "With this kernel no boundary separates the classes, so there is no hard margin. Give $C$ a value to allow mistakes at a price, or try another kernel.";
    const tables = { solution: quantities({ status: found.status }) };
    return {
      status: found.status,
      summary,
      solution: [],
      evidence: [],
      steps: [],
      scenes: [planeScene(posed)],
      problem,
      result: found,
      tables,
    };
  }
  const { values, trace, ...result } = found;
  const { status, w, b, bInterval, alpha, margin, objective, residuals, functionalMargins, places } = result;
  const holds = status === "solved" || undefined;
  const wrong = places.filter((place) => place === "misclassified").length;
  const undecided = withoutNoise(functionalMargins, 1).filter((value) => value === 0).length;
  const ties = undecided > 0 ? ` It leaves ${undecided} undecided, with $f(x_i) = 0$.` : "";
  const stopped = `${status === "limit" ? "The iterations ran out" : "Rounding error stopped the method"} short of the optimum. Scale the columns to about unit size, or lower $C$.`;
  const [low = 0, high = 0, offset = 0] = withoutNoise([...bInterval, b], 1);
  return {
    status,
    summary: holds
      ? `The classifier has ${counted(result.supportVectors.length, "support vector")}, and misclassifies ${wrong || "none"} of the points.${ties}`
      : stopped,
    solution: [
      ...(w ? [await named("w", w)] : []),
      (await named("b", offset)) +
        (high - low > 1e-6 ? `, or any value from ${number(low, 4)} to ${number(high, 4)}` : ""),
      Number.isFinite(margin)
        ? `Margin ${await named("1/\\|w\\|", margin)}`
        : "With $w = 0$ there is no boundary, and no margin.",
      `Optimal value ${await named("", objective)}`,
    ],
    evidence: [
      { name: "Each point meets its KKT condition", holds, detail: residual(residuals.kkt) },
      { name: "$\\sum_i \\alpha_i y_i = 0$", holds, detail: residual(residuals.balance) },
      { name: "The primal and dual values agree", holds, detail: `gap ${number(Math.abs(residuals.gap), 2)}` },
    ],
    steps: await stepsOf(posed, found),
    scenes: [
      planeScene(posed, found, values && { x: x.range, y: y.range, counts: COUNTS, values }),
      conditionScene(posed, found),
    ],
    problem,
    result,
    tables: {
      solution: quantities({ status, w, b, margin, objective }),
      points: pointRows(data, {
        class: problem.y.map((label) => wordFor(data, label)),
        alpha,
        "y f(x)": functionalMargins,
        place: places.map((place) => PLACES[place]),
      }),
    },
  };
}

const PLANE: Field[] = [
  { key: "w", label: "$w$", shape: VECTOR },
  { key: "b", label: "$b$", shape: NUMBER },
];
const SETTINGS: Record<string, Field[]> = {
  polynomial: [{ key: "degree", label: "Degree $p$", shape: INTEGER, hint: "$K(x, z) = (x^\\top z + 1)^p$." }],
  gaussian: [{ key: "gamma", label: "$\\gamma$", shape: NUMBER, hint: "$K(x, z) = \\exp(-\\gamma\\|x - z\\|^2)$." }],
};

const labelled = (y: number[], ...columns: number[][]): Dataset => ({
  X: pointsOf(...columns),
  y,
  columns: ["length", "width"],
  label: "result",
  classes: ["fail", "pass"],
});
const apart = labelled([-1, -1, -1, -1, 1, 1, 1, 1], [1, 2, 0, 1, 4, 2, 5, 4], [2, 1, 1, 0, 3, 5, 4, 5]);
const mixed = labelled(
  [-1, -1, -1, -1, -1, 1, 1, 1, 1, 1],
  [1, 2, 0, 1, 4, 4, 2, 5, 4, 2],
  [2, 1, 1, 0, 4, 3, 5, 4, 5, 2],
);
const ring = labelled(
  [1, 1, 1, -1, -1, -1, -1, -1, -1],
  [0, 1, -0.5, 3, 1, -2, -3, -1, 2],
  [0.5, -0.5, -0.5, 0, 2.5, 2, -0.5, -2.5, -2],
);
const settings = { degree: "2", gamma: "0.5" };

export default {
  examples: [
    { name: "A hard margin", entries: settings, data: apart },
    { name: "Classes that overlap", entries: { ...settings, C: "1" }, data: mixed },
    { name: "A ring", entries: { ...settings, kernel: "gaussian", gamma: "0.25", C: "10" }, data: ring },
  ],
  task: "svm",
  fields: (form) => [
    { key: "C", label: "$C$", shape: NUMBER, hint: "The price of slack. Leave it empty for a hard margin." },
    { key: "kernel", label: "Kernel", options: KERNELS },
    ...(SETTINGS[form.choice("kernel", KERNELS)] ?? []),
  ],
  pose,
  solve: train,
  questions: {
    primal: asking("svm/primal", "the optimal w and b", ...PLANE),
    widest: asking("svm/max-margin", "the widest separator, at any scale", ...PLANE),
    separator: asking("svm/separator", "any separator", ...PLANE),
    multipliers: asking("svm/multipliers", "the multipliers", {
      key: "alpha",
      label: "$\\alpha$",
      shape: VECTOR,
      hint: "One for each point, in order.",
    }),
  },
} satisfies Bench<Posed>;
