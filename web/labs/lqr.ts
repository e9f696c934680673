// The weights of a regulator for a cart-pole: the motion, the poles, the input and the cost.
import { defineLab, number, readouts, slider, stepper, tuple } from "../lab/kit.js";
import { compute, DURATION, FRAMES, type Result, type State } from "./lqr/design.js";
import { cartScene, forceScene, motionScene, poleScene } from "./lqr/scenes.js";

const balanced: State = {
  positionWeight: 1,
  angleWeight: 1,
  R: 0.1,
  position: 0.5,
  lean: 0.2,
  forceLimit: 100,
  frame: 0,
};

function caption({ design, motion, now }: Result): string {
  const fall = design.fallen ? `. **The pole falls** after ${number(motion.t.at(-1) ?? 0)} s.` : "";
  return `${now.toFixed(2)} s${fall}`;
}

export default defineLab({
  title: "Balancing a pole on a cart",
  presets: [
    {
      name: "A balanced design",
      note: "Drag the pole's tip or the cart to set the start, then press play.",
      state: balanced,
    },
    {
      name: "Cheap force",
      note: "The poles move left and the cart arrives sooner, at the price of a violent first push.",
      state: { ...balanced, R: 0.003 },
    },
    {
      name: "Costly force",
      note: "The unstable pole must still be moved. The cheapest place for it is its mirror image.",
      state: { ...balanced, R: 100 },
    },
    {
      name: "Backwards first",
      note: "To go right, the cart first moves left and so tips the pole towards the goal.",
      state: { ...balanced, positionWeight: 10, position: -1.5, lean: 0 },
    },
    {
      name: "Failure: too weak a motor",
      note: "The design knows nothing of the force limit. Raise the limit until the pole is caught.",
      state: { ...balanced, lean: 0.4, forceLimit: 4 },
    },
    {
      name: "Failure: too far from upright",
      note: "The gain is optimal for the linear model, which no longer describes this pole.",
      state: { ...balanced, position: 0, lean: 1.2 },
    },
  ],
  compute,
  view: (state, result, set) => ({
    scenes: [cartScene(state, result, set), poleScene(result), motionScene(result), forceScene(result)],
    panel: [
      stepper({
        value: result.frame,
        count: result.motion.t.length,
        caption: caption(result),
        pace: (1000 * DURATION) / FRAMES,
        onChange: (frame) => set({ frame }),
      }),
      readouts([
        ["Gain $K$", tuple(result.design.K?.[0] ?? [])],
        ["Value $x_0^\\top Px_0$", result.design.cost ?? Number.NaN],
      ]),
      readouts([
        ["Cost paid so far", result.motion.cost[result.frame] ?? 0],
        [result.design.fallen ? "Cost up to the fall" : `Cost over ${DURATION} s`, result.motion.cost.at(-1) ?? 0],
      ]),
    ],
  }),
  controls(state, set) {
    const scale = (label: string, key: keyof State, range: [number, number]) =>
      slider({ label, value: state[key], range, log: true, onChange: (to) => set({ [key]: to }) });
    return [
      scale("$Q$: position", "positionWeight", [0.01, 100]),
      scale("$Q$: angle", "angleWeight", [0.01, 1000]),
      scale("$R$: force", "R", [0.001, 100]),
      scale("Force limit", "forceLimit", [1, 100]),
    ];
  },
});
