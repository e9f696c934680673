import { type Mark, number, type Point, rangeOf, type Scene, type SetState, stepper } from "../../lab/kit.js";

export const SAMPLES = 101;

export interface State {
  task: "shoot" | "track" | "plan";
  horizon: number;
  /** The weights of the position error and of the input. */
  q: number;
  r: number;
  x0: Point;
  target: Point;
  p0: Point;
  /** The drawn path, which is followed unless there are `formulas`. */
  path: Point[];
  formulas?: string[][];
  frame: number;
  steps: number;
  limit: number;
}

/** The trolley ẋ₁ = x₂, ẋ₂ = u, on its way to the target. */
export const trolley = ({ x0, target, horizon, q }: State) => ({
  A: [
    [0, 1],
    [0, 0],
  ],
  B: [0, 1],
  Q: [
    [q, 0],
    [0, 0],
  ],
  x0,
  target,
  horizon,
});

export function endHandles({ x0, target }: State, set: SetState<State>): Mark[] {
  return [
    {
      type: "handle",
      at: target,
      name: "Target",
      label: "target",
      role: "optimum",
      snap: 0.1,
      onMove: (to) => set({ target: to }),
    },
    {
      type: "handle",
      at: x0,
      name: "Start",
      label: "$x_0$",
      role: "iterate",
      snap: 0.1,
      onMove: (to) => set({ x0: to }),
    },
  ];
}

export function statePlane(description: string, marks: Mark[]): Scene {
  return {
    title: "State",
    description,
    x: { label: "position $x_1$", range: [-2, 2] },
    y: { label: "velocity $x_2$", range: [-1.6, 1.6] },
    equal: true,
    marks,
  };
}

export function inputScene(horizon: number, inputs: number[], marks: Mark[]): Scene {
  const [least, most] = rangeOf(inputs, 0);
  return {
    title: "Input",
    description: `The input stays between ${number(least)} and ${number(most)}.`,
    x: { label: "$t$", range: [0, horizon] },
    y: { label: "$u$", range: rangeOf([-1, 1, ...inputs]) },
    aspect: 1.25,
    marks,
  };
}

export const clock = ({ frame }: State, times: number[], set: SetState<State>) =>
  stepper({
    value: frame,
    count: SAMPLES,
    pace: 40,
    caption: `Time ${number(times[frame] ?? 0)}`,
    onChange: (to) => set({ frame: to }),
  });
