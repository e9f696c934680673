// min f subject to left ≤ b: the feasible set, and the optimal value as a function of b.
import {
  type Mark,
  number,
  type Point,
  point,
  type Range,
  type RemoteCore,
  readouts,
  type SetState,
  status,
  tuple,
  type View,
} from "../../lab/kit.js";

export interface ProgramState {
  objective: string;
  /** The left side of the constraint that moves. */
  left: string;
  others: string[];
  b: number;
  /** The ranges of b and of the optimal value. */
  bounds: Range;
  values: Range;
  window: [x: Range, y: Range];
}

const SAMPLES = 140;

export async function computeProgram({ objective, left, others, b, bounds }: ProgramState, solve: RemoteCore["solve"]) {
  const problem = { variables: ["x", "y"], objective, constraints: [`${left} <= 0`, ...others] };
  const shifts = Array.from({ length: SAMPLES + 1 }, (_, k) => bounds[0] + ((bounds[1] - bounds[0]) * k) / SAMPLES);
  const [at, { shifted }] = await Promise.all([
    solve({ kind: "value-function", ...problem, shift: b }),
    solve({ kind: "value-function", ...problem, shifts }),
  ]);
  return { at, graph: shifted.map(({ shift, objective }): Point => [shift, objective]) };
}

type Result = Awaited<ReturnType<typeof computeProgram>>;

const rounded = (value: number) => Number(value.toFixed(6));

/** The least and the greatest price, or the one if they agree. */
const pricesOf = ({ at }: Result) => [...new Set((at.multiplierRanges?.[0] ?? []).map(rounded))];

function verdict([least, greatest]: number[]): string {
  if (least === undefined) return "There is no multiplier here: no finite price describes the slope.";
  if (greatest !== undefined)
    return `A **kink**: raising $b$ gains ${number(least)} a unit, and lowering it costs ${number(greatest)}.`;
  if (least === 0) return "The price is zero: to first order, raising $b$ gains nothing.";
  return `Raising $b$ lowers the optimal value by about ${number(least)} a unit.`;
}

export function programView(state: ProgramState, result: Result, set: SetState<ProgramState>): View {
  const { objective, left, others, b, bounds, values, window } = state;
  const { at, graph } = result;
  const prices = pricesOf(result);
  const x = point(at.x.map(rounded));
  const tangents = prices.filter(Number.isFinite).map(
    (price, k): Mark => ({
      type: "line",
      normal: [price, 1],
      offset: -at.objective - price * b,
      role: "constraint",
      dashed: true,
      ...(k === 0 && { legend: "slope $-\\lambda$" }),
    }),
  );
  return {
    scenes: [
      {
        title: `Minimise $${objective}$ with $${left} \\le b$`,
        description: `The feasible set for b = ${number(b)}, with the solution at ${tuple(x)}.`,
        x: { label: "$x$", range: window[0] },
        y: { label: "$y$", range: window[1] },
        equal: true,
        marks: [
          { type: "contours", formula: objective, role: "objective", legend: "contours of $f$" },
          { type: "region", constraints: [`${left} <= ${b}`, ...others], role: "constraint", legend: "feasible set" },
          { type: "contours", formula: left, levels: [b], role: "constraint", dashed: true },
          { type: "points", at: [x], role: "optimum", legend: "solution" },
        ],
      },
      {
        title: "The value function",
        description: `The optimal value against b. It is ${number(at.objective)} at b = ${number(b)}.`,
        x: { label: "$b$", range: bounds },
        y: { label: "optimal value", range: values },
        marks: [
          { type: "path", through: graph, role: "objective", legend: "optimal value" },
          ...tangents,
          {
            type: "handle",
            at: [b, at.objective],
            name: "Right-hand side",
            along: "x",
            snap: 0.05,
            onMove: ([to]) => set({ b: Math.max(bounds[0], to) }),
          },
        ],
      },
    ],
    panel: [
      readouts([
        ["Solution", tuple(x)],
        ["Optimal value", number(rounded(at.objective))],
        ["Shadow price $\\lambda$", prices.map((price) => number(price)).join(" to ") || "none"],
      ]),
      status(verdict(prices)),
    ],
  };
}
