import {
  counted,
  decadesOf,
  graphOf,
  number,
  type Point,
  type Scene,
  type SetState,
  sketching,
} from "../../lab/kit.js";
import { DOMAIN, type Run, type State } from "./run.js";

export const SMALL = 2.7;

const countTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1);

export function fitScene({ curve, width, depth }: State, { result }: Run, set: SetState<State>): Scene {
  const { pen, onDraw } = sketching({ range: DOMAIN, value: curve, onChange: (to) => set({ curve: to }) });
  const points = graphOf(DOMAIN, curve.values);
  return {
    description:
      `A network with ${counted(depth, "hidden layer")} of width ${width} fits ${points.length} points ` +
      `of the drawn curve with loss ${number(result.loss)}.`,
    x: { label: "$x$", range: [-2.1, 2.1] },
    y: { label: "$y$", range: [-1.5, 1.5] },
    wide: true,
    aspect: 2.2,
    onDraw,
    marks: [
      { type: "path", through: points, role: "answer", dots: true, weight: "thin", legend: "your curve" },
      { type: "path", through: graphOf(DOMAIN, result.values?.flat() ?? []), role: "iterate", legend: "network" },
      pen,
    ],
  };
}

export function gradientScene({ result: { gradientNorms: norms } }: Run): Scene {
  const through = norms.map((norm, l): Point => [l + 1, norm > 0 ? norm : Number.NaN]);
  return {
    description: `From the first layer to the last, the gradient has size ${norms.map((n) => number(n, 2)).join(", ")}.`,
    x: { label: "layer $l$", range: [0.5, norms.length + 0.5], ticks: countTo(norms.length) },
    y: { label: "gradient", range: decadesOf(norms, [0.001, 1]), log: true },
    aspect: SMALL,
    marks: [
      { type: "path", through, role: "fourth", dots: true, legend: "$\\lVert \\partial J/\\partial W_l \\rVert$" },
    ],
  };
}

export function neuronScene({ width, depth }: State, { result: { activity } }: Run): Scene {
  const neurons = (isDead: boolean) =>
    activity.flatMap((shares, l) =>
      shares.flatMap((share, j): Point[] => ((share === 0) === isDead ? [[j + 1, l + 1]] : [])),
    );
  const [alive, dead] = [neurons(false), neurons(true)];
  const weight = width > 16 || depth > 4 ? "thin" : undefined;
  return {
    description: `Dead neurons: ${dead.length} of ${width * depth}.`,
    x: { label: "neuron", range: [0.3, width + 0.7], ticks: width <= 8 ? countTo(width) : undefined },
    y: { label: "layer $l$", range: [0.4, depth + 0.6], ticks: countTo(depth) },
    aspect: SMALL,
    marks: [
      { type: "points", at: alive, role: "first", weight, legend: `${alive.length} alive` },
      { type: "points", at: dead, role: "second", shape: "cross", weight, legend: `${dead.length} dead` },
    ],
  };
}
