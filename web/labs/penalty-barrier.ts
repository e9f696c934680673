// The minimisers of a penalty or a barrier as ε falls, and the multipliers that they estimate.
import type { PenaltyMethod, PenaltyPathResult } from "../../wasm/src/types/index.js";
import { defineLab, number, readouts, segmented, status, stepper, tuple } from "../lab/kit.js";
import { compute, epsilons, type State } from "./penalty-barrier/path.js";
import { estimateScene, pathScene } from "./penalty-barrier/scenes.js";

const METHODS: Record<PenaltyMethod, string> = { quadratic: "Quadratic", exact: "Exact", barrier: "Barrier" };

const triangle: State = {
  method: "quadratic",
  constraints: ["x <= 1", "y <= 1", "x + y >= -1"],
  centre: [3, 2],
  stage: 3,
};

const clean = (values: number[]) => tuple(values.map((value) => Number(value.toFixed(7))));

function verdict({ method, stage }: State, { points, threshold }: PenaltyPathResult): string {
  const at = points[stage];
  if (!at) return "**Phase I** finds no point strictly inside every constraint, so the barrier cannot start.";
  if (at.status !== "solved") return "The minimisation did not succeed for this $\\varepsilon$.";
  if (method === "barrier")
    return `Strictly feasible, with ${number(at.lowerBound ?? -Infinity, 4)} ≤ $p^*$ ≤ ${number(at.objective, 4)}: a gap of $m\\varepsilon$.`;
  const place = at.violation < 1e-9 ? "Feasible, and so **optimal**." : `Infeasible by ${number(at.violation)}.`;
  if (method === "quadratic" || threshold === Infinity) return place;
  return `${place} ${threshold ? `The threshold is $\\varepsilon$ = ${number(threshold)}.` : "There is no multiplier, and so no threshold."}`;
}

export default defineLab({
  title: "Paths to the solution",
  presets: [
    {
      name: "From outside",
      note: "Here $f$ is the squared distance from $c$. Drag $c$, and step to lower $\\varepsilon$. The quadratic penalty never quite arrives.",
      state: triangle,
    },
    {
      name: "Exactly there",
      note: "Each multiplier estimate is capped at $1/\\varepsilon$. Once the cap is above them all, the path stops at the solution.",
      state: { ...triangle, method: "exact" },
    },
    {
      name: "The central path",
      note: "The barrier starts near the middle of the feasible set and never touches its boundary.",
      state: { ...triangle, method: "barrier" },
    },
    {
      name: "Phase I",
      note: "The origin is not feasible, so a first problem finds a point from which the barrier can start.",
      state: { ...triangle, method: "barrier", constraints: ["(x - 1)^2 + y^2 <= 3", "x + y >= 1"], centre: [-1.5, 2] },
    },
    {
      name: "Failure: no interior",
      note: "Two inequalities leave only a line. The penalties cope, but the barrier is nowhere finite.",
      state: { ...triangle, method: "barrier", constraints: ["x + y <= 1", "x + y >= 1"] },
    },
    {
      name: "Failure: no multiplier",
      note: "The discs touch in one point. The estimates grow without limit, and no $\\varepsilon$ makes the penalty exact.",
      state: {
        ...triangle,
        method: "exact",
        constraints: ["(x - 1)^2 + y^2 <= 1", "(x + 1)^2 + y^2 <= 1"],
        centre: [1, 2.5],
      },
    },
  ],
  compute,
  view(state, result, set) {
    const at = result.path.points[state.stage];
    const steps = stepper({
      value: state.stage,
      count: epsilons.length,
      caption: `$\\varepsilon$ = ${number(epsilons[state.stage] ?? 0)}`,
      onChange: (stage) => set({ stage }),
    });
    const values = readouts([
      ["$x(\\varepsilon)$", at ? clean(at.x) : "none"],
      ["Estimates $\\lambda(\\varepsilon)$", at ? clean(at.multipliers) : "none"],
      ["Multipliers $\\lambda^*$", result.solution.status === "solved" ? clean(result.solution.multipliers) : "none"],
    ]);
    return {
      scenes: [pathScene(state, result, set), estimateScene(state, result)],
      panel: [steps, values, status(verdict(state, result.path))],
    };
  },
  controls: ({ method }, set) => [
    segmented({ label: "Method", value: method, options: METHODS, onChange: (to) => set({ method: to }) }),
  ],
});
