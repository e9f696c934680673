// Support vector regression: the tube round f, beside the staircase on which each multiplier lies.
import type { SvrResult } from "../../../wasm/src/types/index.js";
import {
  counted,
  graphOf,
  number,
  type Point,
  type RemoteCore,
  rangeOf,
  readouts,
  type Scene,
  type SetState,
  status,
  tuple,
  type View,
  zip,
} from "../../lab/kit.js";
import { pointEditor, samplesOf } from "../svm/editing.js";
import type { KernelChoice } from "./choice.js";

export interface TubeState {
  points: Point[];
  kernel: KernelChoice;
  C: number;
  epsilon: number;
}

const WINDOW: [number, number] = [-3.5, 3.5];

export function computeTube({ points, kernel, C, epsilon }: TubeState, solve: RemoteCore["solve"]) {
  return solve({ kind: "svr", ...samplesOf(points), kernel, C, epsilon, grid: { ranges: [WINDOW], counts: [181] } });
}

function tubeScene({ points, epsilon }: TubeState, fit: SvrResult, set: SetState<TubeState>): Scene {
  const { onAdd, handles } = pointEditor(points, (changed) => set({ points: changed }));
  const curve = graphOf(WINDOW, fit.values ?? []);
  const edge = (shift: number) => curve.map(([x, y]): Point => [x, y + shift]);
  const slacks = points.map(([x, y], i): [Point, Point] => [
    [x, y],
    [x, y - Math.sign(fit.beta[i] ?? 0) * (fit.slacks[i] ?? 0)],
  ]);
  return {
    description: `${counted(points.length, "point")} and a tube with ${counted(fit.supportVectors.length, "support vector")}.`,
    x: { label: "$x$", range: WINDOW },
    y: { label: "$y$", range: [-3, 3] },
    aspect: 9 / 8,
    onAdd,
    marks: [
      {
        type: "polygon",
        through: [...edge(epsilon), ...edge(-epsilon).reverse()],
        role: "objective",
        faint: true,
        legend: "$f \\pm \\varepsilon$",
      },
      { type: "path", through: curve, role: "objective" },
      { type: "segments", between: slacks.filter((_, i) => fit.slacks[i]), role: "neutral", legend: "slack" },
      {
        type: "points",
        at: points.filter((_, i) => fit.beta[i]),
        ring: true,
        role: "optimum",
        legend: "$\\beta \\ne 0$",
      },
      { type: "points", at: points, role: "iterate" },
      ...handles,
    ],
  };
}

function multiplierScene({ C, epsilon }: TubeState, { errors, beta }: SvrResult): Scene {
  const far = 1.2 * Math.max(0.5, 1.5 * epsilon, ...errors.map(Math.abs));
  const top = Math.min(C, 2 * Math.max(...beta.map(Math.abs)) || C);
  const through = zip([-far, -epsilon, -epsilon, epsilon, epsilon, far], [-C, -C, 0, 0, C, C]);
  return {
    description: `Each multiplier against its point's error: zero within ${number(epsilon)}, and ±${number(C)} beyond. They are ${tuple(beta)}.`,
    x: { label: "error $y_i - f(x_i)$", range: [-far, far] },
    y: { label: "multiplier $\\beta_i$", range: rangeOf([-top, top]) },
    aspect: 9 / 8,
    marks: [
      { type: "path", through, role: "optimum", legend: "KKT conditions" },
      { type: "points", at: zip(errors, beta), role: "iterate" },
    ],
  };
}

function outcome({ status: end, places, supportVectors }: SvrResult): string {
  const count = (wanted: string) => places.filter((place) => place === wanted).length;
  if (end !== "solved") return "The solution could not be confirmed. Lower the degree or $C$.";
  if (supportVectors.length === 0) return "A level tube holds every point, so there is no support vector.";
  return `Points inside the tube: ${count("inside")}. On its edge: ${count("on")}. Outside: ${count("outside")}.`;
}

export function tubeView(state: TubeState, fit: SvrResult, set: SetState<TubeState>): View {
  return {
    scenes: [tubeScene(state, fit, set), multiplierScene(state, fit)],
    panel: [
      readouts([["Primal objective", fit.objective]]),
      readouts([["Dual objective", fit.dualObjective]]),
      status(outcome(fit)),
    ],
  };
}
