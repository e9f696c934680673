// Four methods from one start, and the quadratic model at Newton's current iterate.
import type { MinimizeMethod, MinimizeProblem } from "../../../wasm/src/types/index.js";
import { type Point, point, type Range, type RemoteCore, type Style } from "../../lab/kit.js";

export interface State {
  objective: string;
  window: [x: Range, y: Range];
  start: Point;
  newton: "newton" | "pure-newton";
  quasiNewton: "bfgs" | "l-bfgs";
  beta: NonNullable<MinimizeProblem["beta"]>;
  search: "wolfe" | "exact";
  stage: number;
}

export const variables = ["x", "y"];
export const MOST_ITERATIONS = 40;

/** Newton's method comes last, so that it is drawn on top. */
function entrants({ newton, quasiNewton }: State): { method: MinimizeMethod; name: string; style: Style }[] {
  return [
    { method: "gradient", name: "Gradient", style: { role: "neutral", weight: "thin" } },
    { method: "conjugate-gradient", name: "CG", style: { role: "second", dashed: true } },
    { method: quasiNewton, name: quasiNewton.toUpperCase(), style: { role: "third" } },
    { method: newton, name: "Newton", style: { role: "iterate", weight: "bold" } },
  ];
}

export async function compute(state: State, solve: RemoteCore["solve"]) {
  const { objective, start, beta } = state;
  const common = { kind: "minimize", variables, objective, start, beta, maxIterations: MOST_ITERATIONS } as const;
  const racers = await Promise.all(
    entrants(state).map(async (entrant) => {
      const { method } = entrant;
      const exact = state.search === "exact" && method !== "pure-newton";
      const run = await solve({ ...common, method, lineSearch: exact ? { rule: "exact" } : undefined, trace: true });
      return { ...entrant, run, trace: run.trace ?? [] };
    }),
  );
  const count = Math.max(...racers.map(({ trace }) => trace.length));
  const k = Math.min(state.stage, count - 1);
  const visited = racers.at(-1)?.trace.slice(0, k + 1);
  const at = point(visited?.at(-1)?.x ?? start);
  // There is no model where the Hessian is undefined, but the race goes on.
  const model = await solve({ kind: "newton-step", variables, objective, start: at }).catch(() => undefined);
  return { racers, count, k, at, model };
}

export type Result = Awaited<ReturnType<typeof compute>>;
