// The set of values (g, f) with its supporting line for λ, beside the dual function or the Lagrangian's surface.
import { defineLab, formulaField, number, readouts, segmented, slider, status } from "../lab/kit.js";
import { compute, LAMBDAS, type Result, type State, variables } from "./duality/bounds.js";
import { dualScene, lagrangianScene, valueScene } from "./duality/scenes.js";

const parabola: State = {
  f: "x^2",
  g: "1 - x",
  lambda: 1,
  xs: [-1, 3],
  gs: [-1.5, 2],
  heights: [-1, 3],
  beside: "dual",
};

/** Hides the error that a solver leaves in a zero. */
const shown = (value: number) => number(Math.abs(value) < 1e-5 ? 0 : value);

function outcome({ optima: { primal, dual, gap, saddlePoint } }: Result): string {
  if (primal.status === "infeasible") return "No feasible point was found.";
  if (dual.status === "infeasible")
    return "Every line of finite slope has values below it, so $d = -\\infty$ everywhere.";
  if (dual.status === "no_solution") return "The bound keeps rising with $\\lambda$: no multiplier is best.";
  if (dual.status !== "solved") return "The search for the best multiplier did not finish.";
  const best = `The best multiplier is ${shown(dual.multipliers?.[0] ?? Number.NaN)}`;
  if (saddlePoint) return `${best}. There is **no gap**, and $L$ has a saddle point.`;
  return `${best}, and it leaves a **gap** of ${shown(gap)}.`;
}

export default defineLab({
  title: "The best lower bound",
  presets: [
    {
      name: "A convex problem",
      note: "Drag $\\lambda$. The line tilts, stays under the curve, and crosses $g = 0$ at the bound $d(\\lambda)$.",
      state: parabola,
    },
    {
      name: "A saddle point",
      note: "Each cut is a parabola whose lowest value is $d(\\lambda)$. The highest of these is the saddle point.",
      state: { ...parabola, beside: "surface" },
    },
    {
      name: "An inactive constraint",
      note: "The lowest point of the curve is feasible, so the best line is level.",
      state: { ...parabola, f: "(x - 2)^2 + 1", xs: [-1, 4], gs: [-2.5, 1] },
    },
    {
      name: "Not convex, yet no gap",
      note: "The objective is concave, but the lower edge of the curve is convex. Up to $\\lambda = 1$ no line fits under it.",
      state: {
        ...parabola,
        f: "2x - x^2",
        g: "x^2 - 1",
        lambda: 1.6,
        xs: [-2.5, 2.5],
        gs: [-1.5, 3],
        heights: [-7, 2],
      },
    },
    {
      name: "Failure: a gap",
      note: "No line from below reaches into the dent where the optimum lies.",
      state: { ...parabola, f: "(x^2 - 1)^2 - 2x", g: "x", xs: [-1.8, 1.8], gs: [-1.8, 1.8], heights: [-3, 4] },
    },
    {
      name: "Failure: no Slater point",
      note: "The curve only touches $g = 0$, and the line that supports it there is vertical.",
      state: { ...parabola, f: "x", g: "x^2", lambda: 0.5, xs: [-2, 2], gs: [-1, 2.5], heights: [-2, 1.5] },
    },
    {
      name: "Failure: no bound at all",
      note: "The curve falls away faster than any line.",
      state: { ...parabola, f: "-x^4", g: "x^2 - 1", xs: [-2, 2], gs: [-1.5, 2], heights: [-7, 1] },
    },
  ],
  compute,
  view(state, result, set) {
    const { optima, bound, contact, evidence } = result;
    const beside = state.beside === "dual" ? dualScene(state, result, set) : lagrangianScene(state, result);
    return {
      scenes: [valueScene(state, result), beside],
      panel: [
        readouts([
          [evidence === "sampled" ? "Bound $d(\\lambda)$, by search" : "Bound $d(\\lambda)$", shown(bound)],
          ["Minimiser of $L$", contact ? contact.x.map(shown).join() : "none"],
        ]),
        readouts([
          ["Primal value $p^*$", shown(optima.primal.value)],
          ["Dual value $d^*$", shown(optima.dual.value)],
        ]),
        status(outcome(result)),
      ],
    };
  },
  controls: ({ f, g, lambda, beside }, set) => [
    slider({ label: "$\\lambda$", value: lambda, range: LAMBDAS, step: 0.05, onChange: (to) => set({ lambda: to }) }),
    segmented({
      label: "Show",
      value: beside,
      options: { dual: "Dual function", surface: "Lagrangian" },
      onChange: (to) => set({ beside: to }),
    }),
    formulaField({ label: "$f =$", value: f, variables, onChange: (to) => set({ f: to }) }),
    formulaField({ label: "$g =$", value: g, variables, onChange: (to) => set({ g: to }) }),
  ],
});
