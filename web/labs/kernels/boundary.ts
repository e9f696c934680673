// A kernel SVM's decision function over the plane.
import type { SvmResult, SvmSolution } from "../../../wasm/src/types/index.js";
import {
  counted,
  type Grid,
  type Mark,
  type RemoteCore,
  type Scene,
  type SetState,
  status,
  type View,
} from "../../lab/kit.js";
import { type Classes, classMarks, exampleEditor, trainingSet } from "../svm/editing.js";
import { staircaseScene } from "../svm/scenes.js";
import type { KernelChoice } from "./choice.js";

export interface BoundaryState extends Classes {
  kernel: KernelChoice;
  C: number;
}

const ACROSS: [number, number] = [-3.375, 3.375];
const UP: [number, number] = [-3, 3];
const COUNTS: [number, number] = [72, 64];

export function computeBoundary({ examples, kernel, C }: BoundaryState, solve: RemoteCore["solve"]) {
  return solve({ kind: "svm", ...trainingSet(examples), kernel, C, grid: { ranges: [ACROSS, UP], counts: COUNTS } });
}

function decisionMarks({ values = new Float64Array() }: SvmSolution): Mark[] {
  const grid: Grid = { x: ACROSS, y: UP, counts: COUNTS, values };
  // A constant f has no level curves, only rounding error.
  if (Math.max(...values) - Math.min(...values) < 1e-6) return [];
  return [
    { type: "field", grid, levels: [0, 1], role: "first", negative: "second" },
    { type: "contours", grid, levels: [0], role: "iterate", weight: "bold", legend: "$f = 0$" },
  ];
}

function outcome(solution: SvmSolution | undefined, total: number): string {
  if (solution?.status !== "solved") return "The solution could not be confirmed. Lower the degree or $C$.";
  const right = solution.functionalMargins.filter((margin) => margin > 1e-9).length;
  return `${right} of the ${total} points are on their own side, with ${counted(solution.supportVectors.length, "support vector")}.`;
}

export function boundaryView(state: BoundaryState, result: SvmResult, set: SetState<BoundaryState>): View {
  const { examples, C } = state;
  const solution = result.status === "infeasible" ? undefined : result;
  const { onAdd, handles } = exampleEditor(state, (changed) => set({ examples: changed }));
  const places = examples.map(({ at }) => at);
  const summary = outcome(solution, examples.length);
  const plane: Scene = {
    description: `Two classes and the boundary between them. ${summary}`,
    x: { label: "first coordinate", range: ACROSS },
    y: { label: "second coordinate", range: UP },
    equal: true,
    onAdd,
    marks: [
      ...(solution ? decisionMarks(solution) : []),
      {
        type: "points",
        at: places.filter((_, i) => solution?.alpha[i]),
        ring: true,
        role: "optimum",
        legend: "$\\alpha > 0$",
      },
      ...classMarks(examples, places),
      ...handles,
    ],
  };
  // A cap far above every multiplier would flatten the staircase.
  const hard = Math.max(0, ...(solution?.alpha ?? [])) < C / 2;
  return { scenes: [plane, staircaseScene({ examples, hard, C }, solution)], panel: [status(summary)] };
}
