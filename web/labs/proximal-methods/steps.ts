// Three methods on a lasso in the plane.
import {
  type Mark,
  number,
  type Point,
  point,
  readouts,
  type SetState,
  segmented,
  slider,
  stepper,
  tuple,
  type View,
} from "../../lab/kit.js";
import type { Solve, State } from "./state.js";

const METHODS = { subgradient: "Subgradient", ista: "ISTA", fista: "FISTA" };
const ROLES = { subgradient: "fourth", ista: "first", fista: "second" } as const;
const ITERATIONS = 60;
const FLOOR = 1e-8;

export async function computeSteps({ A, b, lambda, start, reach }: State, solve: Solve) {
  const lasso = { kind: "proximal-gradient", A, b, g: { type: "norm", p: 1, weight: lambda } } as const;
  const [safe, { at: best }] = await Promise.all([
    solve({ ...lasso, maxIterations: 0 }),
    solve({ kind: "lasso-path", A, b, lambda }),
  ]);
  const step = reach * safe.step;
  const runs = await Promise.all(
    (["subgradient", "ista", "fista"] as const).map(async (method) => {
      const { trace = [] } = await solve({ ...lasso, method, start, step, maxIterations: ITERATIONS, trace: true });
      return { method, trace };
    }),
  );
  return { picture: "steps", runs, best, step } as const;
}

export function viewSteps(
  state: State,
  { runs, best, step }: Awaited<ReturnType<typeof computeSteps>>,
  set: SetState<State>,
): View {
  const { A, b, lambda, method } = state;
  const trace = runs.find((run) => run.method === method)?.trace ?? [];
  const k = Math.min(state.stage, trace.length - 1);
  const path = trace.map(({ x }) => point(x));
  const x = tuple(trace[k]?.x ?? []);
  const squares = A.map(([p, q], i) => `((${p}) x + (${q}) y - (${b[i]}))^2/2`);
  const excess = (objective: number, j: number): Point => [j, Math.max(objective - (best?.objective ?? 0), FLOOR)];
  const error = excess(trace[k]?.objective ?? 0, k);
  const errors = runs.map(
    (run): Mark => ({
      type: "path",
      through: run.trace.map(({ objective }, j) => excess(objective, j)),
      role: ROLES[run.method],
      dashed: run.method === "ista",
      weight: run.method === "subgradient" ? "thin" : undefined,
      legend: METHODS[run.method],
    }),
  );
  return {
    scenes: [
      {
        description: `Contours of the lasso's objective. ${METHODS[method]} is at ${x} after ${k} steps.`,
        x: { label: "$x_1$", range: [-3, 5] },
        y: { label: "$x_2$", range: [-2, 4] },
        equal: true,
        marks: [
          { type: "contours", formula: `${squares.join(" + ")} + ${lambda} (abs(x) + abs(y))`, filled: true },
          { type: "path", through: path.slice(k), role: "iterate", weight: "thin", dots: true, faint: true },
          { type: "path", through: path.slice(0, k + 1), role: "iterate", dots: true, legend: "iterates" },
          { type: "points", at: [point(best?.x ?? [])], role: "optimum", legend: "solution" },
          { type: "handle", at: state.start, name: "Start", label: "$x_0$", onMove: (start) => set({ start }) },
        ],
      },
      {
        description: `The error in the objective for the three methods, with step ${number(step)}. For ${METHODS[method]} it is ${number(error[1])} after ${k} steps.`,
        x: { label: "iteration $k$", range: [0, ITERATIONS] },
        y: { label: "$F(x_k) - F^*$", range: [FLOOR, 1e3], log: true },
        marks: [...errors, { type: "points", at: [error], role: "iterate" }],
      },
    ],
    panel: [
      stepper({
        value: k,
        count: trace.length,
        caption: `Iteration ${k}`,
        pace: 300,
        onChange: (stage) => set({ stage }),
      }),
      readouts([["Iterate $x_k$", x]]),
      readouts([["Step $t$", step]]),
    ],
  };
}

export function stepsControls({ method, lambda, reach }: State, set: SetState<State>) {
  return [
    segmented({ label: "Method", value: method, options: METHODS, onChange: (to) => set({ method: to }) }),
    slider({ label: "$\\lambda$", value: lambda, range: [0, 4], step: 0.05, onChange: (to) => set({ lambda: to }) }),
    slider({ label: "$tL$", value: reach, range: [0.1, 2.5], step: 0.05, onChange: (to) => set({ reach: to }) }),
  ];
}
