// One polynomial fit under every loss, beside the pull that each point exerts on it.
import type { RegressionResult } from "../../../wasm/src/types/index.js";
import {
  counted,
  graphOf,
  type Mark,
  number,
  type Point,
  type RemoteCore,
  rangeOf,
  readouts,
  type Scene,
  type SetState,
  segmented,
  slider,
  status,
  tuple,
  type View,
  zip,
} from "../../lab/kit.js";
import { pointEditor, samplesOf } from "../svm/editing.js";

const LOSSES = {
  squares: { name: "Squares", role: "first", active: undefined },
  absolute: { name: "Absolute", role: "second", active: "on the curve" },
  largest: { name: "Largest", role: "fourth", active: "largest error" },
  huber: { name: "Huber", role: "third", active: "$|r| > \\delta$" },
} as const;
type Loss = keyof typeof LOSSES;

export interface FitState {
  points: Point[];
  loss: Loss;
  degree: number;
  delta: number;
}

/** The chosen fit, and another to compare it with. */
export interface Fits {
  fit: RegressionResult;
  rival: RegressionResult;
}

const WINDOW: [number, number] = [-1, 9];

const rivalOf = (loss: Loss): Loss => (loss === "squares" ? "absolute" : "squares");

export async function computeFits(
  { points, loss, degree, delta }: FitState,
  solve: RemoteCore["solve"],
): Promise<Fits> {
  const grid = { ranges: [WINDOW], counts: [201] };
  const under = (loss: Loss) => solve({ kind: "regression", ...samplesOf(points), degree, loss, delta, grid });
  const [fit, rival] = await Promise.all([under(loss), under(rivalOf(loss))]);
  return { fit, rival };
}

function curve({ values = new Float64Array() }: RegressionResult, loss: Loss): Mark {
  return {
    type: "path",
    through: graphOf(WINDOW, values),
    role: LOSSES[loss].role,
    legend: LOSSES[loss].name,
  };
}

function dataScene({ points, loss }: FitState, { fit, rival }: Fits, set: SetState<FitState>): Scene {
  const { onAdd, handles } = pointEditor(points, (changed) => set({ points: changed }));
  const between = points.map(([x, y], i): [Point, Point] => [
    [x, y],
    [x, y - (fit.errors[i] ?? 0)],
  ]);
  const active = points.filter((_, i) => fit.active.includes(i));
  return {
    description: `${counted(points.length, "point")}, fitted with the coefficients ${tuple(fit.coefficients)}.`,
    x: { label: "$x$", range: WINDOW },
    y: { label: "$y$", range: [-2, 12] },
    aspect: 9 / 8,
    onAdd,
    marks: [
      { type: "segments", between, role: "neutral", weight: "thin" },
      { ...curve(fit, loss), weight: "bold" },
      { ...curve(rival, rivalOf(loss)), dashed: true, weight: "thin" },
      { type: "points", at: active, ring: true, role: "optimum", legend: LOSSES[loss].active },
      { type: "points", at: points, role: "iterate" },
      ...handles,
    ],
  };
}

/** The corners of the graph of the loss's subgradient, for errors up to `far`. */
function slopeCorners({ loss, delta }: FitState, far: number, largest: number): Point[] {
  const knee = loss === "huber" ? Math.min(delta, far) : far;
  if (loss === "absolute") return zip([-far, 0, 0, far], [-1, -1, 1, 1]);
  if (loss === "largest") return zip([-largest, -largest, largest, largest], [-0.6, 0, 0, 0.6]);
  return zip([-far, -knee, knee, far], [-knee, -knee, knee, knee]);
}

function pullScene(state: FitState, { errors, pulls }: RegressionResult): Scene {
  const largest = Math.max(...errors.map(Math.abs));
  const far = 1.15 * Math.max(largest, 1);
  const through = slopeCorners(state, far, largest);
  return {
    description: `Each point's pull against its error. The largest error is ${number(largest)}.`,
    x: { label: "error $r_i$", range: [-far, far] },
    y: { label: "pull $u_i$", range: rangeOf(through.map(([, u]) => u)) },
    aspect: 9 / 8,
    marks: [
      { type: "path", through, role: LOSSES[state.loss].role, legend: "slope of the loss" },
      { type: "points", at: zip(errors, pulls), role: "iterate" },
    ],
  };
}

function outcome({ loss, degree }: FitState, fit: RegressionResult): string {
  const points = counted(fit.active.length, "point");
  if (fit.status !== "solved") return "Rounding error is too large for these coefficients to be confirmed.";
  if (fit.rank <= degree) return "Too few different $x$ for this degree: many polynomials fit equally well.";
  if (fit.pulls.every((pull) => pull === 0)) return "The curve passes through every point, so all losses agree.";
  if (loss === "absolute") return `The curve passes through ${points}. The others pull with $\\pm 1$, however far off.`;
  if (loss === "largest") return `The largest error is reached at ${points}. The others do not pull at all.`;
  if (loss === "huber") return `The cap $\\delta$ limits the pull of ${points}.`;
  return "Each point pulls in proportion to its error.";
}

/** Rounding error is shown as zero. */
const clean = (value: number) => (Math.abs(value) < 1e-11 ? 0 : value);

export function fitView(state: FitState, fits: Fits, set: SetState<FitState>): View {
  const { fit } = fits;
  return {
    scenes: [dataScene(state, fits, set), pullScene(state, fit)],
    panel: [
      readouts([
        ["Coefficients", state.degree < 4 ? tuple(fit.coefficients.map(clean)) : `${state.degree + 1} of them`],
      ]),
      readouts([["Loss", clean(fit.objective)]]),
      status(outcome(state, fit)),
    ],
  };
}

export function fitControls({ loss, degree, delta }: FitState, set: SetState<FitState>) {
  const options = Object.fromEntries(Object.entries(LOSSES).map(([key, { name }]) => [key, name])) as Record<
    Loss,
    string
  >;
  return [
    segmented({ label: "Loss", value: loss, options, onChange: (to) => set({ loss: to }) }),
    slider({ label: "Degree", value: degree, range: [0, 8], step: 1, onChange: (to) => set({ degree: to }) }),
    slider({
      label: "Huber's $\\delta$",
      value: delta,
      range: [0.1, 10],
      log: true,
      onChange: (to) => set({ delta: to, loss: "huber" }),
    }),
  ];
}
