import { type Mark, number, point, rangeOf, type Scene, type SetState, tuple, zip } from "../../lab/kit.js";
import { BUDGET, type Result, type State } from "./steering.js";

const outline = (corners: number[][] = []) => [...corners, ...corners.slice(0, 1)].map(point);

export function planeScene({ x0, target, frame }: State, { way, coasting }: Result, set: SetState<State>): Scene {
  const path = (way.motion?.x ?? []).map(point);
  const drift = coasting.motion.x.map(point);
  const budget = outline(way.budgetEllipse);
  const energy = number(way.energy ?? Number.NaN);
  return {
    description: `The path of least energy, ${energy}, leads from ${tuple(x0)} to ${tuple(path.at(-1) ?? x0)}.`,
    x: { label: "$x_1$", range: [-4, 4] },
    y: { label: "$x_2$", range: [-3.2, 3.2] },
    equal: true,
    marks: [
      { type: "polygon", through: budget, role: "first", legend: `energy ≤ ${BUDGET}` },
      { type: "path", through: budget, role: "first", weight: "thin" },
      { type: "path", through: outline(way.ellipse), role: "first", dashed: true, legend: "same energy" },
      { type: "path", through: drift, role: "neutral", dashed: true, weight: "thin", legend: "drift" },
      { type: "points", at: drift.slice(-1), role: "neutral", hollow: true },
      { type: "path", through: path, role: "iterate", faint: true },
      { type: "path", through: path.slice(0, frame + 1), role: "iterate", weight: "bold" },
      { type: "points", at: path.slice(frame, frame + 1), role: "iterate" },
      {
        type: "handle",
        at: target,
        name: "Target",
        label: "target",
        role: "optimum",
        snap: 0.05,
        onMove: (to) => set({ target: to }),
      },
      {
        type: "handle",
        at: x0,
        name: "Start",
        label: "$x_0$",
        role: "iterate",
        snap: 0.05,
        onMove: (to) => set({ x0: to }),
      },
    ],
  };
}

export function inputScene({ horizon, frame }: State, { way: { motion } }: Result): Scene {
  const inputs = motion?.u.flat() ?? [];
  const [least, most] = rangeOf(inputs, 0);
  const cursor: Mark = {
    type: "line",
    normal: [1, 0],
    offset: -(motion?.t[frame] ?? 0),
    role: "neutral",
    weight: "thin",
  };
  return {
    description: `The input stays between ${number(least)} and ${number(most)}.`,
    x: { label: "$t$", range: [0, horizon] },
    y: { label: "$u$", range: rangeOf([-1, 1, ...inputs]) },
    aspect: 1.25,
    marks: [
      cursor,
      { type: "path", through: zip(motion?.t ?? [], inputs), role: "fourth", legend: "input of least energy" },
    ],
  };
}
