// The functions on offer, and a run of gradient descent on one beside its gradient flow.
import type { GradientDescentProblem } from "../../../wasm/src/types/index.js";
import { type Point, point, type Range, type RemoteCore } from "../../lab/kit.js";

export interface State {
  surface: "bowl" | "trough" | "valley";
  /** The bowl's condition number. */
  kappa: number;
  start: Point;
  step: number;
  decay: keyof typeof POWERS;
  stage: number;
}

interface Surface {
  objective: string;
  window: [x: Range, y: Range];
  /** How long the flow is followed. */
  duration: number;
  /** They hold for every start in the window. The core finds those of a quadratic. */
  constants?: GradientDescentProblem["constants"];
}

export const ITERATIONS = 40;
const POWERS = { constant: 0, root: 0.5, harmonic: 1, square: 2 };
const WINDOW: Surface["window"] = [
  [-5, 5],
  [-4, 4],
];

function surfaceOf({ surface, kappa }: State): Surface {
  if (surface === "bowl") return { objective: `x^2 + ${kappa}y^2`, window: WINDOW, duration: 4 };
  if (surface === "trough") {
    const constants = { L: 3, minimizer: [0, 0], convexity: "convex" } as const;
    return { objective: "x^4/100 + y^2", window: WINDOW, duration: 60, constants };
  }
  const window: Surface["window"] = [
    [-1, 4],
    [-2, 2],
  ];
  return { objective: "(y - sin(x))^2", window, duration: 4, constants: { L: 6, mu: 2, minimum: 0 } };
}

export async function compute(state: State, solve: RemoteCore["solve"]) {
  const { objective, window, duration, constants } = surfaceOf(state);
  const common = { variables: ["x", "y"], objective, start: state.start };
  const step = { beta: state.step, power: POWERS[state.decay] };
  // The flow is fastest at first, so the samples are densest there.
  const times = Array.from({ length: 81 }, (_, i) => duration * (i / 80) ** 3);
  const [run, flow] = await Promise.all([
    solve({ kind: "gradient-descent", ...common, step, constants, iterations: ITERATIONS, trace: true }),
    solve({ kind: "gradient-flow", ...common, times }),
  ]);
  const trace = run.trace ?? [];
  const k = Math.min(state.stage, trace.length - 1);
  const meanwhile = await solve({ kind: "gradient-flow", ...common, times: [0, trace[k]?.time ?? 0] });
  return { objective, window, run, trace, k, flow: flow.x.map(point), flowNow: meanwhile.x.slice(1).map(point) };
}

export type Result = Awaited<ReturnType<typeof compute>>;
