// The exact solution for the lab's points, and the steps that the chosen method takes towards it.
import type { SvmSolution, SvmStep } from "../../../wasm/src/types/index.js";
import type { RemoteCore } from "../../lab/kit.js";
import { type Classes, trainingSet } from "./editing.js";

export interface State extends Classes {
  hard: boolean;
  C: number;
  /** The hinge-loss methods need a soft margin. */
  method: "smo" | "subgradient" | "smoothing";
  /** The step on show. Without it, the solution is. */
  stage?: number;
}

export interface Result {
  /** Absent when no hard margin exists. */
  solution?: SvmSolution;
  steps: SvmStep[];
  /** One past the last step is the solution. */
  stage: number;
}

const MOST_STEPS = 150;

export async function compute(
  { examples, hard, C, method, stage }: State,
  solve: RemoteCore["solve"],
): Promise<Result> {
  const problem = {
    kind: "svm" as const,
    ...trainingSet(examples),
    C: hard ? null : C,
    trace: true,
  };
  const [solution, hingeRun] = await Promise.all([
    solve(problem),
    method === "smo" ? undefined : solve({ ...problem, method, maxIterations: MOST_STEPS }),
  ]);
  const run = hingeRun ?? solution;
  if (solution.status === "infeasible" || run.status === "infeasible") return { steps: [], stage: 0 };
  const steps = (run.trace ?? []).slice(0, MOST_STEPS);
  return { solution, steps, stage: Math.min(stage ?? steps.length, steps.length) };
}
