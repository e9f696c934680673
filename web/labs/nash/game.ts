// The state of the Nash lab, and what the core says about it.
import type { BimatrixGame, Scalar } from "../../../wasm/src/types/index.js";
import type { Point, RemoteCore } from "../../lab/kit.js";

export interface State {
  A: Scalar[][];
  B: Scalar[][];
  sense: BimatrixGame["sense"];
  /** The probabilities p of row 1 and q of column 1. */
  profile: Point;
  method: "responses" | "lemke-howson" | "program";
  /** The label that Lemke–Howson drops first, counted from zero. */
  label: number;
  stage: number;
}

/** The profile moves in sixtieths, which include the thirds, quarters and fifths. */
export const NOTCHES = 60;

/** An equilibrium strategy between two notches attracts the nearer, so that a drag can reach it exactly. */
function strategyAt(probability: number, attractors: [strategy: string[], at: number[]][]): string[] {
  const notch = Math.round(probability * NOTCHES);
  const near = attractors.find(([, [at = 0]]) => Math.round(at * NOTCHES) === notch);
  return near?.[0] ?? [`${notch}/${NOTCHES}`, `${NOTCHES - notch}/${NOTCHES}`];
}

export async function compute({ A, B, sense, profile, method, label }: State, solve: RemoteCore["solve"]) {
  const game = { A, B, sense };
  const against = (x: Scalar[], y: Scalar[]) => solve({ kind: "best-response", ...game, x, y });
  const [nash, curves, atZero, atOne, path, program] = await Promise.all([
    solve({ kind: "nash", ...game }),
    solve({ kind: "response-curves", ...game }),
    against([0, 1], [0, 1]),
    against([1, 0], [1, 0]),
    method === "lemke-howson" ? solve({ kind: "lemke-howson", ...game, label, trace: true }) : undefined,
    method === "program" ? solve({ kind: "nash-qp", ...game, starts: 12, trace: true }) : undefined,
  ]);
  const chosen = (player: "x" | "y", probability: number) =>
    strategyAt(
      probability,
      nash.equilibria.map((equilibrium) => [equilibrium[player], equilibrium.decimal[player]]),
    );
  const responses = await against(chosen("x", profile[0]), chosen("y", profile[1]));
  return { nash, curves, atZero, atOne, responses, pivots: path?.trace, program };
}

export type Result = Awaited<ReturnType<typeof compute>>;
