import type { PenaltyMethod } from "../../../wasm/src/types/index.js";
import type { Point, RemoteCore } from "../../lab/kit.js";

export interface State {
  method: PenaltyMethod;
  constraints: string[];
  /** The objective is the squared distance from here. */
  centre: Point;
  /** A position in `epsilons`. */
  stage: number;
}

export const epsilons = [10, 5, 2, 1, 0.7, 0.5, 0.35, 0.25, 0.15, 0.1, 0.05, 0.02, 0.01];

export async function compute({ method, constraints, centre }: State, solve: RemoteCore["solve"]) {
  const objective = `(x - (${centre[0]}))^2 + (y - (${centre[1]}))^2`;
  const problem = { variables: ["x", "y"], objective, constraints };
  const [path, solution] = await Promise.all([
    solve({ kind: "penalty-path", ...problem, method, epsilons }),
    solve({ kind: "minimize", ...problem, maxIterations: 100 }),
  ]);
  return { objective, path, solution };
}

export type Result = Awaited<ReturnType<typeof compute>>;
