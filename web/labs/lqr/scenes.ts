import type { Complex } from "../../../wasm/src/types/index.js";
import { complex, type Mark, number, type Point, rangeOf, type Scene, type SetState, zip } from "../../lab/kit.js";
import { DURATION, LENGTH, type Result, type State } from "./design.js";

const TRACK = 1.8;
const CART = { halfWidth: 0.25, height: 0.2 };
const MOST_LEAN = 1.2;
const ASPECT = 1.9;

const tipOf = (position: number, angle: number): Point => [
  position + LENGTH * Math.sin(angle),
  LENGTH * Math.cos(angle),
];

function cart(position: number, angle: number, faint: boolean): Mark[] {
  const [left, right] = [position - CART.halfWidth, position + CART.halfWidth];
  const tip = tipOf(position, angle);
  return [
    {
      type: "polygon",
      through: [
        [left, 0],
        [right, 0],
        [right, -CART.height],
        [left, -CART.height],
      ],
      role: "first",
      faint,
    },
    { type: "path", through: [[position, 0], tip], role: "second", weight: "bold", faint },
    { type: "points", at: [tip], role: "second", shape: "circle", weight: "bold", faint },
  ];
}

export function cartScene(state: State, { positions, angles, frame, now }: Result, set: SetState<State>): Scene {
  const [position = 0, angle = 0] = [positions[frame], angles[frame]];
  // The view follows a cart that would leave it.
  const centre = frame ? position - Math.min(Math.max(position, 0.5 - TRACK), TRACK - 0.5) : 0;
  const leanTo = ([x, y]: Point) => {
    const lean = Math.min(Math.max(Math.atan2(x - state.position, y), -MOST_LEAN), MOST_LEAN);
    set({ lean, frame: 0 });
  };
  return {
    description: `After ${number(now)} seconds the cart is at ${number(position)} metres, and the pole leans by ${number(angle)} radians.`,
    x: { label: "position (m)", range: [centre - TRACK, centre + TRACK] },
    y: { label: "", range: [-0.45, 1.45], ticks: [] },
    equal: true,
    marks: [
      { type: "line", normal: [0, 1], offset: CART.height, role: "neutral" },
      { type: "points", at: [[0, -0.33]], role: "optimum", legend: "goal" },
      ...cart(state.position, state.lean, true),
      ...cart(position, angle, false),
      { type: "handle", at: tipOf(state.position, state.lean), name: "Initial lean", role: "second", onMove: leanTo },
      {
        type: "handle",
        at: [state.position, -CART.height / 2],
        name: "Initial position",
        role: "first",
        along: "x",
        snap: 0.05,
        onMove: ([to]) => set({ position: Math.min(Math.max(to, -TRACK), TRACK), frame: 0 }),
      },
    ],
  };
}

export function poleScene({ design: { poles = [], openLoopPoles } }: Result): Scene {
  const places = (values: Complex[]) => values.map(({ re, im }): Point => [re, im]);
  const across = rangeOf([-6, 4, ...poles.map(({ re }) => re)]);
  return {
    description: `The closed-loop poles are ${poles.map(complex).join(", ")}.`,
    x: { label: "real part", range: across },
    y: { label: "imaginary part", range: rangeOf([-2, 2, ...poles.map(({ im }) => im)], 0.12) },
    aspect: ASPECT,
    marks: [
      { type: "band", range: [0, Number.POSITIVE_INFINITY], role: "neutral", faint: true },
      { type: "points", at: places(openLoopPoles), role: "iterate", hollow: true, legend: "poles of $A$" },
      { type: "points", at: places(poles), role: "optimum", shape: "cross", weight: "thin", legend: "of $A - BK$" },
    ],
  };
}

function overTime(now: number, label: string, values: number[], marks: Mark[]) {
  const cursor: Mark = { type: "line", normal: [1, 0], offset: -now, role: "neutral", weight: "thin" };
  return {
    x: { label: "time (s)", range: [0, DURATION] as const },
    y: { label, range: rangeOf([0, ...values]) },
    aspect: ASPECT,
    marks: [cursor, ...marks],
  };
}

export function motionScene({ motion, now, positions, angles }: Result): Scene {
  return {
    description: `The position ends at ${number(positions.at(-1) ?? 0)} metres, and the angle at ${number(angles.at(-1) ?? 0)} radians.`,
    ...overTime(
      now,
      "state",
      [...positions, ...angles],
      [
        { type: "path", through: zip(motion.t, positions), role: "first", legend: "position (m)" },
        { type: "path", through: zip(motion.t, angles), role: "second", dashed: true, legend: "angle (rad)" },
      ],
    ),
  };
}

export function forceScene({ motion, now, forces }: Result): Scene {
  const [least, most] = rangeOf(forces, 0);
  return {
    description: `The force stays between ${number(least)} and ${number(most)} newtons.`,
    ...overTime(now, "force (N)", forces, [
      { type: "path", through: zip(motion.t, forces), role: "fourth", legend: "input $u$" },
    ]),
  };
}
