// Looking beyond one run of a local method, for a problem that may not be convex.
import type { KktPointsResult } from "../../../wasm/src/types/index.js";
import type { Solve } from "../bench.js";
import { unlessRefused } from "../form.js";
import { enumerate, type Program } from "./program.js";

export type Posed = Program & { start?: number[] };

const FAR = { factor: 10, iterations: 300, mostVariables: 10 };

export const lowestOf = (all?: KktPointsResult) =>
  all?.points.find(({ secondOrder }) => secondOrder.verdict !== "not-minimum");

/** A local method may miss a better KKT point that the enumeration finds. It is then started again from there. */
export async function search(posed: Posed, solve: Solve) {
  const from = (start?: number[]) => ({ kind: "minimize", ...posed.formulas, start, trace: true }) as const;
  const first = { problem: from(posed.start), result: await solve(from(posed.start)) };
  const all = await enumerate(posed, solve, posed.start);
  const lowest = lowestOf(all);
  const { status, objective } = first.result;
  const isLower = lowest && lowest.objective < objective - 1e-8 * Math.abs(objective) - 1e-14;
  if (!lowest || !(isLower || status === "infeasible") || status === "unbounded")
    return { ...first, all, moved: false };
  const second = { problem: from(lowest.x), result: await solve(from(lowest.x)) };
  return second.result.status === "solved" ? { ...second, all, moved: true } : { ...first, all, moved: false };
}

/** Whether a run from far to either side of a local minimum finds the problem unbounded. */
export async function fallsAway({ formulas }: Program, solve: Solve, x: number[]): Promise<boolean> {
  if (x.length > FAR.mostVariables) return false;
  const runs = [-FAR.factor, FAR.factor].map((away) => {
    const start = x.map((entry) => entry + away * Math.max(1, Math.abs(entry)));
    return unlessRefused(solve({ kind: "minimize", ...formulas, start, maxIterations: FAR.iterations }));
  });
  return (await Promise.all(runs)).some((run) => run?.status === "unbounded");
}

export async function multipliersNear(posed: Posed, start: number[], solve: Solve): Promise<number[][]> {
  const run = await unlessRefused(solve({ kind: "minimize", ...posed.formulas, start }));
  const all = await enumerate(posed, solve, start);
  const here = await unlessRefused(
    solve({ kind: "kkt", ...posed.formulas, x: start, snap: true, activityTolerance: 0.01 * Math.hypot(...start) }),
  );
  return [...[run, here].flatMap((each) => (each?.status === "solved" ? [each] : [])), ...(all?.points ?? [])].map(
    (each) => each.multipliers,
  );
}
