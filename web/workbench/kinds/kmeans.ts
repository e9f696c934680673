// Clustering a data set by means or medians.
import type { KmeansResult, Matrix } from "../../../wasm/src/types/index.js";
import { counted, type Mark, type MarkerShape, number, type Scene } from "../../lab/kit.js";
import { objectiveScene, ROLES } from "../../labs/clustering/scenes.js";
import type { Bench, Dataset, Field, Report, Solve, Step } from "../bench.js";
import { drawnOf, placeOf, planeOf, pointRows, pointsOf, sizeOf, widthOf } from "../data/points.js";
import { type Form, INTEGER } from "../form.js";
import { brief, named, quantities, residual } from "../notation.js";
import { asking } from "../questions.js";

type Problem = { kind: "kmeans"; X: Matrix; k: number; norm: 1 | 2; centers?: Matrix };
type Posed = { statement: string; data: Dataset; problem: Problem };

const CENTRES = { mean: "Means", median: "Medians" };
const POINTS = { type: "points" } as const;
const SHAPES: MarkerShape[] = ["circle", "square", "triangle", "diamond", "plus"];
/** The search for the global optimum is quick up to this many points. */
const MOST_SEARCHED = 20;
const MOST_TRACED = 5000;
const MOST_LISTED = 12;

async function pose(form: Form): Promise<Posed> {
  const { data } = form;
  const k = await form.required("k", INTEGER);
  const norm = form.choice("centre", CENTRES) === "mean" ? 2 : 1;
  const centers = await form.optional("centers", { ...POINTS, dimension: widthOf(data) });
  const distance = norm === 2 ? "\\|x_i - c_j\\|^2" : "\\|x_i - c_j\\|_1";
  return {
    data,
    problem: { kind: "kmeans", X: data.X, k, norm, centers },
    statement: `For ${sizeOf(data)}, place ${counted(k, "centre")} to minimise $J = \\sum_i \\min_j ${distance}$.`,
  };
}

function clusterScene(data: Dataset, { centers, labels, borders = [] }: KmeansResult): Scene {
  const drawn = drawnOf(data);
  const clusters = centers.map(
    (_, j): Mark => ({
      type: "points",
      at: drawn.filter((i) => labels[i] === j).map((i) => placeOf(data.X[i])),
      role: ROLES[j % ROLES.length],
      shape: SHAPES[j % SHAPES.length],
      weight: drawn.length > 200 ? "thin" : undefined,
    }),
  );
  const names = centers.slice(0, 2 * MOST_LISTED).map((_, j) => `$c_{${j + 1}}$`);
  return {
    ...planeOf(data),
    description: `${sizeOf(data)}, with centres at ${centers.slice(0, MOST_LISTED).map(brief).join(", ")}.`,
    marks: [
      {
        type: "segments",
        between: borders,
        role: "neutral",
        dashed: true,
        legend: borders.length > 0 ? "borders" : undefined,
      },
      ...clusters,
      {
        type: "points",
        at: centers.map((centre) => placeOf(centre)),
        labels: names,
        role: "iterate",
        shape: "star",
        weight: "bold",
        legend: "centres",
      },
    ],
  };
}

function stepsOf({ problem }: Posed, { start, trace = [], labels }: KmeansResult, origin: string): Step[] {
  const listed = (centres: Matrix) => centres.slice(0, 6).map(brief).join(", ") + (centres.length > 6 ? ", …" : "");
  const members = (of: number[]) =>
    labels.length <= MOST_SEARCHED ? `clusters ${of.map((j) => j + 1).join(" ")}` : "";
  const rows = trace.map((stage) => [
    stage.step,
    stage.step === "assign" ? members(stage.labels) : listed(stage.centers),
    number(stage.objective, 6),
  ]);
  return [
    { title: "Start", text: `${origin}: ${listed(start)}.` },
    {
      title: "Assign and update in turn",
      text: `Each point goes to its nearest centre, and each centre to the ${problem.norm === 2 ? "mean" : "median"} of its points, until nothing moves.`,
      table: rows.length > 0 ? [["step", "gives", "$J$"], ...rows] : undefined,
    },
  ];
}

async function cluster(posed: Posed, solve: Solve): Promise<Report> {
  const { data } = posed;
  const { x, y } = planeOf(data);
  const drawsCells = widthOf(data) === 2 && posed.problem.k <= 30;
  const run = (problem: Problem) =>
    solve({
      ...problem,
      trace: data.X.length <= MOST_TRACED,
      window: drawsCells ? [[...x.range], [...y.range]] : undefined,
    });
  const first = await run(posed.problem);
  const search =
    data.X.length <= MOST_SEARCHED && widthOf(data) <= 100
      ? await solve({ ...posed.problem, method: "global" })
      : undefined;
  const best = search?.status === "solved" ? search : undefined;
  const falls = (short: KmeansResult) => best !== undefined && short.objective > best.objective * (1 + 1e-9);
  const restarts = !posed.problem.centers && falls(first);
  const problem = restarts ? { ...posed.problem, centers: best?.centers } : posed.problem;
  const found = restarts ? await run(problem) : first;
  const { trace = [], cells, borders, ...result } = found;
  const { status, centers, labels, sizes, objective } = result;
  const standing = !best
    ? "It is a local optimum, and another start may do better."
    : falls(found)
      ? `It is only a local optimum: the best partition has $J = ${best.objective.toPrecision(4)}$.`
      : "A search of all partitions finds none better.";
  const origin = posed.problem.centers
    ? "Your centres"
    : restarts
      ? "The centres of the best partition"
      : "The best of ten starts by k-means++";
  const lines = centers
    .slice(0, MOST_LISTED)
    .map(async (centre, j) => `${await named(`c_{${j + 1}}`, centre)}, with ${counted(sizes[j] ?? 0, "point")}`);
  const stages = {
    run: found,
    start: [],
    steps: trace,
    stage: trace.length - 1,
    shown: found,
    optimum: best?.objective,
  };
  return {
    status,
    summary:
      status === "solved"
        ? `Lloyd's algorithm came to rest after ${counted(result.iterations, "update")}. ${standing}`
        : "The centres were still moving when the iterations ran out. These are the last.",
    solution: [
      ...(await Promise.all(lines)),
      ...(centers.length > MOST_LISTED ? ["The downloads have the rest."] : []),
      await named("J", objective),
    ],
    evidence: [
      {
        name: "One more step would move no centre",
        holds: status === "solved",
        detail: residual(result.residuals.movement),
      },
      {
        name: "No partition is better",
        holds: best && !falls(found),
        detail: best ? "by branch and bound" : "too many points to search",
      },
    ],
    steps: stepsOf(posed, found, origin),
    scenes: [clusterScene(data, found), ...(trace.length > 1 ? [objectiveScene(stages)] : [])],
    problem,
    result,
    tables: {
      solution: quantities({ status, centres: centers, sizes, objective }),
      points: pointRows(data, { cluster: labels.map((j) => j + 1) }),
    },
  };
}

const ANSWER: Field = { key: "centers", label: "Centres", shape: POINTS, hint: "In any order." };

const groups: Dataset = {
  X: pointsOf([1, 2, 1, 2, 7, 8, 9, 4, 5, 6, 5], [1, 1, 3, 2, 2, 1, 3, 7, 8, 7, 6]),
  columns: ["east", "north"],
};
const six: Dataset = { X: pointsOf([1, 1, 4, 7, 8, 9], [2, 5, 2, 7, 4, 7]), columns: ["east", "north"] };

export default {
  examples: [
    { name: "Three groups", entries: { k: "3" }, data: groups },
    { name: "From a given start", entries: { k: "2", centers: "(2, 4), (5, 3)" }, data: six },
    { name: "A poor start", entries: { k: "3", centers: "(1, 1), (1, 3), (6, 5)" }, data: groups },
  ],
  task: "kmeans",
  fields: () => [
    { key: "k", label: "Clusters", shape: INTEGER },
    { key: "centre", label: "Centres are", options: CENTRES },
    { key: "centers", label: "Start", shape: POINTS, hint: "Optional: a point for each centre." },
  ],
  pose,
  solve: cluster,
  questions: {
    rest: asking("kmeans/fixed-point", "centres that would not move", ANSWER),
    optimal: asking("kmeans/optimal", "the best centres of all", ANSWER),
  },
} satisfies Bench<Posed>;
