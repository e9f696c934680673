// Gradient descent, one trial step at a time: the contours of f beside the function φ that the search sees.
import type { LineSearchResult, Trial } from "../../wasm/src/types/index.js";
import {
  counted,
  defineLab,
  formulaField,
  lamps,
  number,
  readouts,
  segmented,
  slider,
  status,
  stepper,
  texNumber,
  tuple,
} from "../lab/kit.js";
import { contourScene, lineScene } from "./line-search/scenes.js";
import { compute, type Result, type State, variables } from "./line-search/search.js";

const RULES = { fixed: "Fixed", exact: "Exact", armijo: "Armijo", wolfe: "Wolfe", "strong-wolfe": "Strong Wolfe" };
const VERDICTS: Record<Trial["verdict"], string> = {
  accepted: "accepted",
  "too-short": "too short",
  "too-long": "too long",
  undefined: "outside the domain",
};

const bowl: State = {
  objective: "x^2 + 4y^2",
  window: [
    [-3, 5],
    [-3.5, 3.5],
  ],
  start: [4, 1],
  rule: "wolfe",
  initial: 0.5,
  c1: 0.2,
  c2: 0.4,
  stage: 0,
};

/** Shows rounding error in a value as the zero that it stands for. */
const withoutNoise = (value: number, scale: number) => (Math.abs(value) < 1e-12 * Math.abs(scale) ? 0 : value);

function conditions({ assessed, value, slope, c1, c2 }: LineSearchResult) {
  if (!assessed) return [];
  const compared = (left: number, holds: boolean, signs: string, right: number) =>
    `${number(left)} ${signs[holds ? 0 : 1]} ${number(right)}`;
  const { armijo, wolfe, strongWolfe } = assessed;
  const newSlope = withoutNoise(assessed.slope, slope);
  const unless = (detail: string) => (armijo ? detail : "needs Armijo");
  return [
    {
      name: "Armijo",
      holds: armijo,
      detail: `$\\varphi$: ${compared(assessed.value, armijo, "≤>", value + c1 * assessed.step * slope)}`,
    },
    {
      name: "Wolfe",
      holds: wolfe,
      detail: unless(`$\\varphi'$: ${compared(newSlope, wolfe, "≥<", c2 * slope)}`),
    },
    {
      name: "Strong Wolfe",
      holds: strongWolfe,
      detail: unless(`$|\\varphi'|$: ${compared(Math.abs(newSlope), strongWolfe, "≤>", -c2 * slope)}`),
    },
  ];
}

function caption(state: State, { k, tried }: Result): string {
  const trial = tried.at(-1);
  if (state.step !== undefined) return `Iteration ${k + 1}, your own step`;
  return trial ? `Iteration ${k + 1}, trial ${tried.length}: **${VERDICTS[trial.verdict]}**` : "No step to try";
}

function outcome({ run }: Result): string {
  const iterations = counted(run.iterations, "iteration");
  const first = run.trace?.[0]?.objective ?? run.objective;
  const last = `$f = ${texNumber(withoutNoise(run.objective, first))}$`;
  if (run.status === "solved") return `The run converges after ${iterations}, with ${last}.`;
  if (run.status !== "limit") return run.message ?? `The run fails after ${iterations}.`;
  return `After ${iterations} the run has ${run.objective > first ? "climbed to" : "reached"} ${last}.`;
}

export default defineLab({
  title: "Choosing a step",
  presets: [
    {
      name: "Wolfe on a bowl",
      note: "Drag the start $x_0$, or drag the step along the curve to see which conditions it meets.",
      state: bowl,
    },
    {
      name: "Backtracking in a curved valley",
      note: "Each trial halves the step until the curve lies below the Armijo line.",
      state: {
        ...bowl,
        objective: "(1 - x)^2 + 5(y - x^2)^2",
        window: [
          [-2, 2],
          [-1, 2.5],
        ],
        start: [-1, 1.8],
        rule: "armijo",
        initial: 0.1,
      },
    },
    {
      name: "Exact steps zigzag",
      note: "Each step ends where the line touches a contour, so the next one turns through a right angle.",
      state: {
        ...bowl,
        objective: "x^2 + 10y^2",
        window: [
          [-1, 11],
          [-5.25, 5.25],
        ],
        start: [10, 1],
        rule: "exact",
      },
    },
    {
      name: "Several accepted intervals",
      note: "Where $f$ is not convex, the accepted steps can fall into separate pieces.",
      state: {
        ...bowl,
        objective: "x^2/4 + y^2 + sin(3x)/3",
        start: [4.4, 0.3],
        rule: "strong-wolfe",
        initial: 0.1,
        c1: 0.05,
      },
    },
    {
      name: "Failure: a fixed step diverges",
      note: "The largest curvature is 8, so a fixed step must stay below 2/8. Lower the first trial and see.",
      state: { ...bowl, start: [4, 0.5], rule: "fixed", initial: 0.28 },
    },
    {
      name: "Failure: Armijo alone crawls",
      note: "Every tiny step passes Armijo's test. Switch to Wolfe, which lengthens it.",
      state: { ...bowl, rule: "armijo", initial: 0.01 },
    },
  ],
  compute,
  view: (state, result, set) => ({
    scenes: [contourScene(state, result, set), lineScene(state, result, set)],
    panel: [
      stepper({
        value: result.stage,
        count: result.count,
        caption: caption(state, result),
        onChange: (stage) => set({ stage, step: undefined }),
      }),
      lamps(conditions(result.line)),
      readouts([
        ["Iterate $x_k$", tuple(result.x)],
        ["Direction $d = -\\nabla f(x_k)$", tuple(result.line.direction)],
        ["Step $\\alpha$", result.step],
      ]),
      status(outcome(result)),
    ],
  }),
  controls(state, set) {
    const restart = (change: Partial<State>) => set({ ...change, stage: 0, step: undefined });
    // The rules need c₁ < c₂, so each slider pushes the other along.
    return [
      segmented({ label: "Rule", value: state.rule, options: RULES, onChange: (rule) => restart({ rule }) }),
      slider({
        label: "$c_1$",
        value: state.c1,
        range: [0.01, 0.9],
        step: 0.01,
        onChange: (c1) => set({ c1, c2: Math.max(state.c2, c1 + 0.01) }),
      }),
      slider({
        label: "$c_2$",
        value: state.c2,
        range: [0.02, 0.99],
        step: 0.01,
        onChange: (c2) => set({ c2, c1: Math.min(state.c1, c2 - 0.01) }),
      }),
      slider({
        label: "First trial",
        value: state.initial,
        range: [0.01, 10],
        log: true,
        onChange: (initial) => restart({ initial }),
      }),
      formulaField({
        label: "$f =$",
        value: state.objective,
        variables,
        onChange: (objective) => restart({ objective }),
      }),
    ];
  },
});
