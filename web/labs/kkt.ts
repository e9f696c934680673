// A point to drag over a constrained problem: its gradients, its cones of directions, and the four conditions.
import type { Decision, KktAnalysis } from "../../wasm/src/types/index.js";
import { defineLab, formulaField, lamps, number, status, stepper, textField, tuple } from "../lab/kit.js";
import { compute, type Guess, isEquality, type State, variables } from "./kkt/analysis.js";
import { directionScene, problemScene } from "./kkt/scenes.js";

const OUTCOMES = { "kkt-point": "a KKT point", infeasible: "infeasible", "negative-multiplier": "negative multiplier" };

const corner: State = {
  objective: "-x - y",
  constraints: "x^2 + 2y^2 <= 3; x <= 1",
  window: [
    [-2.2, 3],
    [-2, 2.55],
  ],
  x: [1, 1],
  stage: 0,
};

const withoutNoise = (value: number) => (Math.abs(value) < 1e-4 ? 0 : value);
const clean = (values: number[]) => tuple(values.map(withoutNoise));
const listed = (indices: number[]) => `{${indices.map((i) => i + 1).join(", ")}}`;
const decided = (decision: Decision) => (decision === "undecided" ? undefined : decision === "holds");

function caption(guess?: Guess): string {
  if (!guess) return "Your point. Step through the active sets.";
  return `Active set ${listed(guess.active)}: **${guess.candidate ? OUTCOMES[guess.candidate.outcome] : "no solution"}**`;
}

/** One value for each constraint, under the lesson's letters for inequalities and for equalities. */
function byKind(values: number[], constraints: string[], letters: [inequality: string, equality: string]): string {
  const groups = [false, true].map((equality) => values.filter((_, i) => isEquality(constraints[i]) === equality));
  return groups.flatMap((group, k) => (group.length ? [`$${letters[k]}$ = ${clean(group)}`] : [])).join(", ");
}

function conditionLamps(at: KktAnalysis, multipliers: number[], constraints: string[]) {
  const { conditions, residuals, constraintValues } = at;
  const size = (residual: number) => number(withoutNoise(residual));
  return lamps([
    {
      name: "Feasibility",
      holds: conditions.primalFeasibility,
      detail: byKind(constraintValues, constraints, ["g", "h"]),
    },
    {
      name: "Signs",
      holds: conditions.dualFeasibility,
      detail: byKind(multipliers, constraints, ["\\lambda", "\\mu"]),
    },
    { name: "Complementarity", holds: conditions.complementarity, detail: `off by ${size(residuals.complementarity)}` },
    { name: "Stationarity", holds: conditions.stationarity, detail: `off by ${size(residuals.stationarity)}` },
  ]);
}

function qualificationLamps({ qualifications, slater }: KktAnalysis) {
  const abadie = qualifications?.abadie ?? "undecided";
  return lamps([
    { name: "LICQ", holds: qualifications?.licq },
    { name: "MFCQ", holds: qualifications?.mfcq },
    { name: "Slater", holds: decided(slater), detail: slater === "undecided" ? "undecided" : "" },
    { name: "Abadie", holds: decided(abadie), detail: qualifications && abadie === "undecided" ? "undecided" : "" },
  ]);
}

function verdict(at: KktAnalysis): string {
  if (!at.qualifications) return `Not feasible: the point violates ${listed(at.violated)}.`;
  if (!at.isKktPoint) {
    return at.qualifications.abadie === "holds"
      ? "Not a KKT point, and so not a minimum: a tangent direction lowers $f$."
      : "Not a KKT point. Without Abadie's condition it may still be a minimum.";
  }
  const found = at.unique ? "A KKT point" : "A KKT point with many multipliers";
  if (at.global) return `${found}. The problem is convex, so it is a **global minimum**.`;
  if (at.secondOrder?.verdict === "strict-minimum") return `${found}, and a **strict local minimum**.`;
  if (at.secondOrder?.verdict === "not-minimum") return `${found}, but **no minimum**: $L$ curves downwards.`;
  return `${found}. The second-order test does not decide.`;
}

export default defineLab({
  title: "Balancing the gradients",
  presets: [
    {
      name: "A corner",
      note: "Drag the point. At a KKT point, $-\\nabla f$ lies in the cone of the active gradients. Arrows show directions, not lengths.",
      state: corner,
    },
    {
      name: "The wrong corner",
      note: "Here $-\\nabla f$ lies outside the cone, and some feasible direction leads downhill.",
      state: { ...corner, x: [1, -1] },
    },
    {
      name: "An equality",
      note: "The multiplier $\\mu$ may have either sign, so the maximum is a KKT point too.",
      state: {
        ...corner,
        constraints: "x^2 + y^2 = 2",
        x: [-1, -1],
        window: [
          [-2.8, 2.8],
          [-2.45, 2.45],
        ],
      },
    },
    {
      name: "Many multipliers",
      note: "Three gradients in the plane are dependent. LICQ fails, but multipliers exist.",
      state: {
        ...corner,
        objective: "(x - 2)^2 + (y - 1.5)^2",
        constraints: "x <= 1; y <= 1; x + y <= 2",
      },
    },
    {
      name: "Three KKT points",
      note: "Without convexity a KKT point may be a global minimum, a local one, or neither. Visit all three.",
      state: {
        ...corner,
        objective: "y^2 - x^2",
        constraints: "2x - y <= 3; -2x - y <= 1.5",
        window: [
          [-2.8, 4],
          [-2.75, 3.2],
        ],
        x: [2, 1],
      },
    },
    {
      name: "Failure: a minimum with no multipliers",
      note: "At the cusp both gradients are vertical. The linearised cone holds a direction that the set does not.",
      state: {
        ...corner,
        objective: "x",
        constraints: "y <= x^3; y >= 0",
        window: [
          [-1.6, 1.6],
          [-1.3, 1.5],
        ],
        x: [0, 0],
      },
    },
  ],
  compute,
  view(state, result, set) {
    const { at, guess, count } = result;
    const steps = stepper({
      value: state.stage,
      count,
      caption: caption(guess),
      pace: 1500,
      onChange: (stage) => set({ stage }),
    });
    const findings =
      at.status === "solved"
        ? [
            conditionLamps(at, guess?.candidate?.multipliers ?? at.multipliers, result.constraints),
            qualificationLamps(at),
            status(`$x$ = ${clean(at.x)}. ${verdict(at)}`),
          ]
        : [status("A function or its gradient is undefined at this point.")];
    return { scenes: [problemScene(state, result, set), directionScene(at)], panel: [steps, ...findings] };
  },
  controls: ({ objective, constraints }, set) => [
    formulaField({ label: "$f =$", value: objective, variables, onChange: (to) => set({ objective: to, stage: 0 }) }),
    textField({ label: "subject to", value: constraints, onChange: (to) => set({ constraints: to, stage: 0 }) }),
  ],
});
