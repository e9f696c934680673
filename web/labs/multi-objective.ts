// Decision space beside objective space: a point to test, and the point that a scalarisation picks.
import type { DominanceTest, ParetoPointResult } from "../../wasm/src/types/index.js";
import { defineLab, lamps, number, segmented, slider, status, tuple } from "../lab/kit.js";
import { compute, type Method, type State } from "./multi-objective/analysis.js";
import { decisionScene, objectiveScene } from "./multi-objective/scenes.js";

const METHODS: Record<Method, string> = { sum: "Sum", one: "1-norm", two: "2-norm", max: "∞-norm" };

const towns: State = {
  objectives: ["x^2 + y^2", "(x - 2)^2 + (y - 1)^2"],
  box: [
    [-0.25, 2.25],
    [-0.5, 1.5],
  ],
  x: [0.5, 1.25],
  method: "sum",
  weight: 0.5,
};

const dent: State = {
  ...towns,
  objectives: ["x", "1 - x^2 + y"],
  box: [
    [0, 1],
    [0, 0.8],
  ],
  x: [0.5, 0],
  weight: 0.45,
};

const testLamp = (name: string, { decision }: DominanceTest) =>
  decision === "undecided"
    ? { name, holds: undefined, detail: "nothing better found" }
    : { name, holds: decision === "holds" };

function findings(at: ParetoPointResult) {
  if (at.status !== "solved") return status("Your point is not feasible.");
  return lamps([
    testLamp("Pareto minimum", at.pareto),
    testLamp("Weak minimum", at.weak),
    { name: "KKT", holds: at.kkt !== null, detail: at.kkt ? `$w$ = ${tuple(at.kkt.weights)}` : "" },
  ]);
}

export default defineLab({
  title: "Two objectives at once",
  presets: [
    {
      name: "Two towns",
      note: "Drag the point. It is dominated as long as the shaded quadrant meets the image of the feasible set elsewhere.",
      state: towns,
    },
    {
      name: "Failure: a front that weights miss",
      note: "The front bulges away from the origin. Move the weight: the minimiser jumps from one end to the other.",
      state: dent,
    },
    {
      name: "The goal method",
      note: "A box that grows from the ideal point can touch every part of the same front.",
      state: { ...dent, method: "max" },
    },
    {
      name: "Only weakly minimal",
      note: "On the left edge nothing lowers $f_1$, but $f_2$ can fall for free.",
      state: { ...dent, objectives: ["x", "(1 - x)^2 + y"], x: [0, 0.5], method: "two" },
    },
    {
      name: "An ideal minimum",
      note: "The objectives do not conflict: one corner is best for both, whatever the weights.",
      state: { ...dent, objectives: ["x + y/3", "x/3 + y"], x: [0.5, 0.4] },
    },
  ],
  compute,
  view: (state, result, set) => ({
    scenes: [decisionScene(state, result, set), objectiveScene(state, result)],
    panel: [
      findings(result.at),
      status(
        `The method picks ${tuple(result.picked.x.map((v) => Number(v.toFixed(6))))}, where $f$ = ${tuple(result.picked.values.map((v) => Number(v.toFixed(6))))}.`,
      ),
    ],
  }),
  controls: ({ method, weight }, set) => [
    segmented({ label: "Method", value: method, options: METHODS, onChange: (to) => set({ method: to }) }),
    slider({
      label: "Weights",
      value: weight,
      range: [0.05, 0.95],
      step: 0.05,
      format: (w) => `${number(w)}, ${number(1 - w)}`,
      onChange: (to) => set({ weight: to }),
    }),
  ],
});
