// Gradient descent, one trial step at a time: the contours of f beside the function φ that the search sees.
import type { LineSearchResult, MinimizeIterate, StepRule, Trial } from "../../wasm/src/types/index.js";
import {
  counted, defineLab, formulaField, lamps, type Mark, number, type Point, point, type Range, type RemoteCore, rangeOf, readouts,
  type Scene, type SetState, segmented, slider, status, stepper, tuple, zip,
} from "../lab/kit.js";

interface State {
  objective: string;
  window: [x: Range, y: Range];
  start: Point;
  rule: StepRule;
  initial: number;
  c1: number;
  c2: number;
  /** Counts the trial steps of all iterations. */
  stage: number;
  /** A step dragged by hand, in place of the stage's trial. */
  step?: number;
}

const variables = ["x", "y"];
const MOST_ITERATIONS = 60;

const RULES = { fixed: "Fixed", exact: "Exact", armijo: "Armijo", wolfe: "Wolfe", "strong-wolfe": "Strong Wolfe" };
const VERDICTS: Record<Trial["verdict"], string> = {
  accepted: "accepted",
  "too-short": "too short",
  "too-long": "too long",
  undefined: "outside the domain",
};

const bowl: State = {
  objective: "x^2 + 4y^2",
  window: [[-3, 5], [-3.5, 3.5]],
  start: [4, 1],
  rule: "wolfe",
  initial: 0.4,
  c1: 0.2,
  c2: 0.6,
  stage: 0,
};

/** The trials that a stepper visits. The many of an exact search would teach nothing, so only its last is kept. */
function trialsOf({ trials = [] }: MinimizeIterate, rule: StepRule): Trial[] {
  return rule === "exact" ? trials.slice(-1) : trials;
}

async function compute(state: State, solve: RemoteCore["solve"]) {
  const { objective, start, rule, initial, c1, c2 } = state;
  const common = { variables, objective, lineSearch: { rule, initial, c1, c2 } };
  const run = await solve({ kind: "minimize", ...common, start, method: "gradient", maxIterations: MOST_ITERATIONS, trace: true });
  const trace = run.trace ?? [];
  const stages = trace.flatMap((iterate, k) =>
    trialsOf(iterate, rule).map((_, j, trials) => ({ k, tried: trials.slice(0, j + 1) })),
  );
  const stage = Math.min(state.stage, Math.max(0, stages.length - 1));
  const { k, tried } = stages[stage] ?? { k: 0, tried: [] };
  const x = trace[k]?.x ?? start;
  const search = { kind: "line-search", ...common, start: x } as const;
  // The picture widens to take in the trials, unless that would squeeze the accepted steps out of sight.
  const natural = (await solve({ ...search, count: 2 })).range[1];
  const wanted = (trace[k] ? trialsOf(trace[k], rule) : []).map((trial) => 1.08 * trial.step);
  const longest = Math.max(natural, ...wanted.filter((step) => step < 4 * natural));
  const step = state.step ?? tried.at(-1)?.step ?? initial;
  const line = await solve({ ...search, range: [0, longest], step });
  return { run, path: trace.map((iterate) => point(iterate.x)), stage, count: stages.length, k, tried, x: point(x), step, line };
}

type Result = Awaited<ReturnType<typeof compute>>;

function acceptedSteps(rule: StepRule, { intervals }: LineSearchResult): Range[] {
  if (rule === "strong-wolfe") return intervals.strongWolfe;
  return rule === "armijo" || rule === "wolfe" ? intervals[rule] : [];
}

function contourScene(state: State, { path, k, x, line }: Result, set: SetState<State>): Scene {
  const trial = point(line.assessed?.x ?? x);
  const onMove = (start: Point) => set({ start, stage: 0, step: undefined });
  return {
    description: `Contours of ${state.objective}. The trial step leads from ${tuple(x)} to ${tuple(trial)}.`,
    x: { label: "$x$", range: state.window[0] },
    y: { label: "$y$", range: state.window[1] },
    equal: true,
    marks: [
      { type: "contours", formula: state.objective, filled: true, legend: "contours of $f$" },
      { type: "path", through: path.slice(k), role: "iterate", weight: "thin", dots: true, faint: true },
      { type: "path", through: path.slice(0, k + 1), role: "iterate", dots: true, legend: "iterates" },
      { type: "arrow", from: x, to: trial, role: "answer", legend: "trial step $\\alpha d$" },
      { type: "handle", at: state.start, name: "Start", label: "$x_0$", onMove },
    ],
  };
}

function lineScene({ rule }: State, { line, tried, step }: Result, set: SetState<State>): Scene {
  const { samples, value, slope, c1, range } = line;
  const [lowest] = rangeOf([value, ...samples.values], 0);
  const heights = rangeOf([lowest, value + 0.6 * (value - lowest)]);
  const pinned = (at: number, height = Number.NaN): Point => [at, height < heights[1] ? height : heights[1]];
  const ray = (rate: number): Point[] => range.map((at) => [at, value + rate * at]);
  const accepted = acceptedSteps(rule, line);
  const listed = accepted.map(([from, to]) => `from ${number(from)} to ${number(to)}`).join(" and ");
  return {
    description: `The objective along the line, starting at ${number(value)} with slope ${number(slope)}. The step is ${number(step)}.${listed && ` The rule accepts steps ${listed}.`}`,
    x: { label: "step $\\alpha$", range },
    y: { label: "$\\varphi(\\alpha) = f(x_k + \\alpha d)$", range: heights },
    aspect: 8 / 7,
    marks: [
      { type: "path", through: ray(slope), weight: "thin", faint: true, legend: "tangent" },
      { type: "path", through: ray(c1 * slope), role: "constraint", dashed: true, legend: "Armijo line" },
      ...accepted.map((steps): Mark => ({ type: "band", range: steps, role: "optimum", legend: "accepted" })),
      { type: "path", through: zip(samples.steps, samples.values), role: "objective" },
      {
        type: "points",
        at: tried.map((trial) => pinned(trial.step, trial.value)),
        labels: tried.map((_, j) => (j >= tried.length - 5 ? j + 1 : "")),
        role: "iterate",
        hollow: true,
        legend: "trials",
      },
      {
        type: "handle",
        at: pinned(step, line.assessed?.value),
        along: "x",
        name: "Step",
        role: "answer",
        onMove: ([to]) => set({ step: Math.max(to, range[1] / 1000) }),
      },
    ],
  };
}

function conditions({ assessed, value, slope, c1, c2 }: LineSearchResult) {
  if (!assessed) return [];
  const compared = (left: number, holds: boolean, signs: string, right: number) =>
    `${number(left)} ${signs[holds ? 0 : 1]} ${number(right)}`;
  const { armijo, wolfe, strongWolfe } = assessed;
  const unless = (detail: string) => (armijo ? detail : "needs Armijo");
  return [
    { name: "Armijo", holds: armijo, detail: `$\\varphi$: ${compared(assessed.value, armijo, "≤>", value + c1 * assessed.step * slope)}` },
    { name: "Wolfe", holds: wolfe, detail: unless(`$\\varphi'$: ${compared(assessed.slope, wolfe, "≥<", c2 * slope)}`) },
    { name: "Strong Wolfe", holds: strongWolfe, detail: unless(`$|\\varphi'|$: ${compared(Math.abs(assessed.slope), strongWolfe, "≤>", -c2 * slope)}`) },
  ];
}

function caption(state: State, { k, tried }: Result): string {
  const trial = tried.at(-1);
  if (state.step !== undefined) return `Iteration ${k + 1}, your own step`;
  return trial ? `Iteration ${k + 1}, trial ${tried.length}: **${VERDICTS[trial.verdict]}**` : "No step to try";
}

function outcome({ run }: Result): string {
  const iterations = counted(run.iterations, "iteration");
  if (run.status === "solved") return `The run converges after ${iterations}, with $f$ = ${number(Math.abs(run.objective) < 1e-12 ? 0 : run.objective)}.`;
  if (run.status === "limit") return `After ${iterations} the run has reached $f$ = ${number(run.objective)}.`;
  return run.message ?? `The run fails after ${iterations}.`;
}

export default defineLab({
  title: "Choosing a step",
  presets: [
    { name: "Wolfe on a bowl", note: "Drag the start $x_0$, or drag the step along the curve to see which conditions it meets.", state: bowl },
    {
      name: "Backtracking in a curved valley",
      note: "Each trial halves the step until the curve lies below the Armijo line.",
      state: { ...bowl, objective: "(1 - x)^2 + 5(y - x^2)^2", window: [[-2, 2], [-1, 2.5]], start: [-1, 1.8], rule: "armijo", initial: 0.25 },
    },
    {
      name: "Exact steps zigzag",
      note: "Each step ends where the line touches a contour, so the next one turns through a right angle.",
      state: { ...bowl, objective: "x^2 + 10y^2", window: [[-1, 11], [-5.25, 5.25]], start: [10, 1], rule: "exact" },
    },
    {
      name: "Several accepted intervals",
      note: "Where $f$ is not convex, the accepted steps can fall into separate pieces.",
      state: { ...bowl, objective: "x^2/4 + y^2 + sin(3x)/3", start: [4.4, 0.3], rule: "strong-wolfe", initial: 0.1, c1: 0.05 },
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
      stepper({ value: result.stage, count: result.count, caption: caption(state, result), onChange: (stage) => set({ stage, step: undefined }) }),
      lamps(conditions(result.line)),
      readouts([["Iterate $x_k$", tuple(result.x)], ["Direction $d = -\\nabla f(x_k)$", tuple(result.line.direction)], ["Step $\\alpha$", result.step]]),
      status(outcome(result)),
    ],
  }),
  controls(state, set) {
    const restart = (change: Partial<State>) => set({ ...change, stage: 0, step: undefined });
    // The rules need c₁ < c₂, so each slider pushes the other along.
    return [
      segmented({ label: "Rule", value: state.rule, options: RULES, onChange: (rule) => restart({ rule }) }),
      slider({ label: "$c_1$", value: state.c1, range: [0.01, 0.9], step: 0.01, onChange: (c1) => set({ c1, c2: Math.max(state.c2, c1 + 0.01) }) }),
      slider({ label: "$c_2$", value: state.c2, range: [0.02, 0.99], step: 0.01, onChange: (c2) => set({ c2, c1: Math.min(state.c1, c2 - 0.01) }) }),
      slider({ label: "First trial", value: state.initial, range: [0.01, 10], log: true, onChange: (initial) => restart({ initial }) }),
      formulaField({ label: "$f =$", value: state.objective, variables, onChange: (objective) => restart({ objective }) }),
    ];
  },
});
