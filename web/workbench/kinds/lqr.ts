// The linear-quadratic regulator for a pair (A, B) and its weights.
import type { ClosedLoopResult, LqrResult, Matrix } from "../../../wasm/src/types/index.js";
import { number } from "../../format.js";
import type { Condition } from "../../lab/readouts.js";
import type { Scene } from "../../plot/scene.js";
import type { Bench, Field, Report, Solve, Step } from "../bench.js";
import { type Form, MATRIX, NUMBER, unlessRefused, VECTOR } from "../form.js";
import { brief, displayed, named, quantities, residual, upTo } from "../notation.js";
import { asking } from "../questions.js";
import { historyScene, listOfPoles, poleScene } from "../scenes.js";
import { describeSystem, readSystem, SYSTEM_FIELDS, type System } from "../system.js";

type Problem = System & {
  kind: "lqr";
  Q: Matrix;
  R: Matrix;
  N?: Matrix;
  horizon?: number;
  terminal?: Matrix;
  x0?: number[];
};
type Posed = { statement: string; problem: Problem };

const REASONS = {
  unstabilizable:
    "The pair $(A, B)$ is not stabilisable: no input reaches some mode that is not stable, so no gain can stabilise it.",
  "unobservable-boundary-mode":
    "A mode on the boundary of stability does not show in the cost, so the Riccati equation has no stabilising solution. Give that mode some weight in $Q$.",
  "indefinite-cost": "The weights let the cost be negative, and the Riccati equation has no stabilising solution.",
};

const ENDINGS: Partial<Record<LqrResult["status"], string>> = {
  unbounded: "The weights let the cost fall without limit over this horizon, so no input is optimal.",
  diverged: "$P$ grows beyond what can be represented. Shorten the horizon.",
  limit: "The horizon needs too many steps. Shorten it, or leave it empty for an infinite one.",
  inaccurate:
    "The problem is too ill-conditioned for the solution to be confirmed. What follows is the best that was found.",
};

const identity = (size: number) => upTo(size).map((i) => upTo(size).map((j) => Number(i === j)));

async function pose(form: Form): Promise<Posed> {
  const system = await readSystem(form);
  const horizon = await form.optional("horizon", NUMBER);
  const problem: Problem = {
    kind: "lqr",
    ...system,
    Q: (await form.optional("Q", MATRIX)) ?? identity(system.A.length),
    R: (await form.optional("R", MATRIX)) ?? identity(system.B[0]?.length ?? 1),
    N: await form.optional("N", MATRIX),
    horizon,
    terminal: horizon === undefined ? undefined : await form.optional("terminal", MATRIX),
    x0: await form.optional("x0", VECTOR),
  };
  const rate = `x^\\top Qx + u^\\top Ru${problem.N ? " + 2x^\\top Nu" : ""}`;
  const last = horizon === undefined ? "\\infty" : system.time === "discrete" ? horizon - 1 : horizon;
  const cost = system.time === "discrete" ? `\\sum_{k=0}^{${last}} (${rate})` : `\\int_0^{${last}} (${rate})\\,dt`;
  const end = system.time === "discrete" ? `x_{${horizon}}` : `x(${horizon})`;
  return {
    problem,
    statement: `For ${describeSystem(system)}, minimise\n\n$$${cost}${problem.terminal ? ` + ${end}^\\top S\\, ${end}` : ""}.$$`,
  };
}

async function stepsOf(
  { time, N, horizon, terminal }: Problem,
  { P, K, trace = [] }: LqrResult,
  loop?: ClosedLoopResult,
): Promise<Step[]> {
  if (!P || !K) return [];
  const discrete = time === "discrete";
  const finite = horizon !== undefined;
  const next = finite && discrete ? "P_{k+1}" : "P";
  const cross = N ? " + N^\\top" : "";
  const pull = N ? `(B^\\top ${next}A${cross})` : `B^\\top ${next}A`;
  const gain = discrete ? `(R + B^\\top ${next}B)^{-1}${pull}` : N ? `R^{-1}(B^\\top P${cross})` : "R^{-1}B^\\top P";
  const equation = discrete
    ? `${finite ? "P_k" : "P"} = Q + A^\\top ${next}A - K^\\top (R + B^\\top ${next}B)K`
    : `${finite ? "-\\dot P" : "0"} = Q + A^\\top P + PA - K^\\top RK`;
  const which = finite
    ? `Solve it backwards from $P = ${terminal ? "S" : "0"}$ at the horizon. At time 0,`
    : "Of its solutions, take the one that makes $A - BK$ stable:";
  const byRows = (rows: Matrix = []) => rows.map(brief).join(", ");
  const stages = trace.toSorted((a, b) => b.t - a.t).map((stage) => [stage.t, byRows(stage.P), byRows(stage.K)]);
  return [
    { title: "Write the Riccati equation", text: `$${equation},$ where $K = ${gain}.$` },
    {
      title: "Solve it",
      text: `${which}\n\n${await displayed("P", P)}`,
      table: finite && discrete ? [["$k$", "$P_k$, by rows", "$K_k$, by rows"], ...stages] : undefined,
    },
    { title: "Form the gain", text: await displayed("K", K) },
    ...(loop
      ? [
          {
            title: "Close the loop",
            text: `${await displayed("A - BK", loop.A)}\n\nIts eigenvalues are ${listOfPoles(loop.poles)}.`,
          },
        ]
      : []),
  ];
}

function evidenceOf(
  { horizon }: Problem,
  { status, residuals, cost }: LqrResult,
  loop?: ClosedLoopResult,
): Condition[] {
  if (!residuals) return [];
  const name = horizon === undefined ? "$P$ solves the Riccati equation" : "A second computation of $P$ agrees";
  const costs =
    cost === undefined || loop?.cost === undefined ? "" : `${number(loop.cost, 6)} against ${number(cost, 6)}`;
  return [
    { name, holds: status === "solved", detail: residual(residuals.riccati) },
    ...(loop ? [{ name: "$A - BK$ is stable", holds: loop.stable }] : []),
    ...(costs
      ? [
          {
            name: "The gain's own cost, by Lyapunov's equation, is $x_0^\\top Px_0$",
            holds: status === "solved",
            detail: costs,
          },
        ]
      : []),
  ];
}

const columnsOf = (letter: string, rows: Matrix) =>
  (rows[0] ?? []).map((_, j) => ({ legend: `$${letter}_{${j + 1}}$`, values: rows.map((row) => row[j] ?? 0) }));

/** Long enough to watch the slowest mode die away. */
function durationOf({ time }: Problem, { poles = [] }: LqrResult): number {
  const decay = Math.min(...poles.map(({ re, im }) => (time === "discrete" ? -Math.log(Math.hypot(re, im)) : -re)));
  const duration = decay > 0 ? 5 / decay : 10;
  return time === "discrete" ? Math.min(400, Math.ceil(duration) + poles.length) : Number(duration.toPrecision(1));
}

function timeScenes({ time, x0 }: Problem, { trace = [] }: LqrResult, loop?: ClosedLoopResult): Scene[] {
  const dots = time === "discrete";
  const across = (values: number[]) => ({ legend: dots ? "step $k$" : "time $t$", values });
  const stages = trace.filter(({ K }) => K);
  if (stages.length > 1) {
    const gains = columnsOf(
      "K",
      stages.map(({ K = [] }) => K.flat()),
    );
    return [historyScene("Entries of the gain", across(stages.map(({ t }) => t)), gains, { dots })];
  }
  if (!loop?.motion) return [];
  const { t, x, u } = loop.motion;
  return [
    historyScene(x0 ? "States from $x_0$" : "States, each starting at 1", across(t), columnsOf("x", x), { dots }),
    historyScene("Inputs", across(t), columnsOf("u", u), { dots }),
  ];
}

async function design({ problem }: Posed, solve: Solve): Promise<Report> {
  const { A, B, Q, R, N, time, horizon, x0 = A.map(() => 1) } = problem;
  const finite = horizon !== undefined;
  const result = await solve({ ...problem, trace: finite });
  const { status, reason, K, P, poles = [], cost } = result;
  const closed = { kind: "closed-loop", A, B, time } as const;
  const open = await solve({ ...closed, K: (B[0] ?? []).map(() => A.map(() => 0)) });
  const loop =
    K && !finite
      ? await unlessRefused(solve({ ...closed, K, Q, R, N, x0, duration: durationOf(problem, result) }))
      : undefined;
  const law = `The optimal input is $u = -Kx$, and the least cost is $x_0^\\top Px_0$.${finite ? " Both change with time, and are given at time 0." : ""}`;
  return {
    status,
    summary: reason ? REASONS[reason] : (ENDINGS[status] ?? law),
    solution: [
      ...(K && P ? [await displayed("K", K), await displayed("P", P)] : []),
      ...(loop ? [`Closed-loop poles: ${listOfPoles(poles)}`] : []),
      ...(cost === undefined ? [] : [await named("x_0^\\top Px_0", cost)]),
    ],
    evidence: evidenceOf(problem, result, loop),
    steps: await stepsOf(problem, result, loop),
    scenes: [
      poleScene("Poles", time, [
        { values: open.poles, role: "iterate", hollow: true, legend: "of $A$" },
        { values: poles, role: "optimum", shape: "cross", legend: finite ? "of $A - BK(0)$" : "of $A - BK$" },
      ]),
      ...timeScenes(problem, result, loop),
    ],
    problem,
    result,
    tables: {
      solution: quantities({
        status,
        K,
        P,
        "poles (real and imaginary part)": poles.map(({ re, im }) => [re, im]),
        cost,
      }),
    },
  };
}

const GAIN: Field = { key: "K", label: "$K$", shape: MATRIX, hint: "For $u = -Kx$." };
const TERMINAL: Field = {
  key: "terminal",
  label: "$S$",
  shape: MATRIX,
  hint: "The weight of the last state. Optional.",
};

export default {
  examples: [
    { name: "A trolley", entries: { A: "0 1\n0 0", B: "0\n1", Q: "1 0\n0 1", R: "1", x0: "1, 0" } },
    {
      name: "A pole on a cart",
      entries: { A: "0 1 0 0\n0 0 -2 0\n0 0 0 1\n0 0 24 0", B: "0\n1\n0\n-2", R: "0.1", x0: "0, 0, 0.2, 0" },
    },
    {
      name: "Discrete time",
      entries: { time: "discrete", A: "1 1\n0 1", B: "0\n1", Q: "1 0\n0 0", R: "1", x0: "1, 0" },
    },
    { name: "A finite horizon", entries: { A: "0 1\n0 0", B: "0\n1", horizon: "4", terminal: "1 0\n0 1" } },
    { name: "Not stabilisable", entries: { A: "1 0\n0 -1", B: "0\n1" } },
  ],
  fields: (form) => [
    ...SYSTEM_FIELDS,
    { key: "Q", label: "$Q$", shape: MATRIX },
    { key: "R", label: "$R$", shape: MATRIX, hint: "An empty $Q$ or $R$ is the identity." },
    { key: "N", label: "$N$", shape: MATRIX, hint: "For a cross term $2x^\\top Nu$. Optional." },
    { key: "x0", label: "$x_0$", shape: VECTOR, hint: "Optional." },
    { key: "horizon", label: "Horizon", shape: NUMBER, hint: "Leave it empty for an infinite one." },
    ...(form.has("horizon") ? [TERMINAL] : []),
  ],
  pose,
  solve: design,
  questions: {
    gain: asking("lqr/gain", "the optimal gain", GAIN),
    riccati: asking("lqr/riccati", "the solution of the Riccati equation", { key: "P", label: "$P$", shape: MATRIX }),
    stabilizing: asking("lqr/stabilizing", "a gain that stabilises", GAIN),
  },
} satisfies Bench<Posed>;
