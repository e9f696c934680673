// The regulator for the chosen weights, and what it does to the nonlinear cart-pole.
import type { RemoteCore } from "../../lab/kit.js";

export interface State {
  positionWeight: number;
  angleWeight: number;
  R: number;
  /** Where the cart starts, and the pole's lean in radians. Both start at rest. */
  position: number;
  lean: number;
  forceLimit: number;
  /** The sample of the motion that is shown. */
  frame: number;
}

export const LENGTH = 1;
export const DURATION = 8;
export const FRAMES = 200;

export async function compute(state: State, solve: RemoteCore["solve"]) {
  const design = await solve({
    kind: "cart-pole",
    Q: [state.positionWeight, 0, state.angleWeight, 0],
    R: state.R,
    x0: [state.position, 0, state.lean, 0],
    length: LENGTH,
    forceLimit: state.forceLimit,
    duration: DURATION,
    samples: FRAMES + 1,
  });
  const { motion } = design;
  if (!motion) throw new Error("No regulator was found for these weights.");
  const frame = Math.min(state.frame, motion.t.length - 1);
  return {
    design,
    motion,
    frame,
    now: motion.t[frame] ?? 0,
    positions: motion.x.map((x) => x[0] ?? 0),
    angles: motion.x.map((x) => x[2] ?? 0),
    forces: motion.u.flat(),
  };
}

export type Result = Awaited<ReturnType<typeof compute>>;
