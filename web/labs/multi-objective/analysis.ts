import { type Point, type Range, type RemoteCore, zip } from "../../lab/kit.js";

export type Method = "sum" | "one" | "two" | "max";

export interface State {
  objectives: [string, string];
  /** The feasible set. */
  box: [x: Range, y: Range];
  x: Point;
  method: Method;
  /** Of the first objective. The two add up to 1. */
  weight: number;
}

type Solve = RemoteCore["solve"];

const variables = ["x", "y"];
const NORMS = { one: 1, two: 2, max: "inf" } as const;
const SIDE = 41;
const MESH_SPACING = 4;
const FRONT_WEIGHTS = [
  1e-6,
  0.003,
  0.015,
  ...Array.from({ length: 24 }, (_, k) => (k + 1) / 25),
  0.985,
  0.997,
  1 - 1e-6,
];

/** The images in objective space of a net of lines across the box. */
async function imageMesh({ objectives, box }: State, solve: Solve): Promise<Point[][]> {
  const sample = (expression: string) =>
    solve({ kind: "sample", variables, expression, ranges: box.map((range) => [...range]), counts: [SIDE, SIDE] });
  const [first, second] = await Promise.all([sample(objectives[0]), sample(objectives[1])]);
  const image = zip(first.values, second.values);
  return Array.from({ length: (SIDE - 1) / MESH_SPACING + 1 }, (_, k) => k * MESH_SPACING).flatMap((line) => [
    image.slice(line * SIDE, (line + 1) * SIDE),
    image.filter((_, i) => i % SIDE === line),
  ]);
}

export async function compute(state: State, solve: Solve) {
  const { objectives, box, x, method, weight } = state;
  const constraints = [`x >= ${box[0][0]}`, `x <= ${box[0][1]}`, `y >= ${box[1][0]}`, `y <= ${box[1][1]}`];
  const problem = { variables, objectives, constraints };
  const weights = [weight, 1 - weight];
  const [ideal, at, mesh] = await Promise.all([
    solve({ kind: "ideal-point", ...problem }),
    solve({ kind: "pareto-point", ...problem, x: [...x] }),
    imageMesh(state, solve),
  ]);
  const goal = ideal.values;
  const [picked, front] = await Promise.all([
    method === "sum"
      ? solve({ kind: "weighted-sum", ...problem, weights })
      : solve({ kind: "goal", ...problem, goal, weights, norm: NORMS[method] }),
    Promise.all(FRONT_WEIGHTS.map((w) => solve({ kind: "goal", ...problem, goal, weights: [w, 1 - w], norm: "inf" }))),
  ]);
  return { constraints, goal, at, mesh, picked, front };
}

export type Result = Awaited<ReturnType<typeof compute>>;
