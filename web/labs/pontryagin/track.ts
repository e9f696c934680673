// A puck in the plane follows a path that is drawn with a pen, or typed.
import {
  buttons,
  number,
  type Point,
  point,
  type RemoteCore,
  readouts,
  type SetState,
  status,
  tuple,
  type View,
  zip,
} from "../../lab/kit.js";
import { clock, inputScene, SAMPLES, type State } from "./state.js";

/** A stroke keeps a corner this often, and no more corners than this. */
const SPACING = 0.2;
const MOST_CORNERS = 200;

export async function track({ x0, horizon, r, path, formulas }: State, solve: RemoteCore["solve"]) {
  const places = [0, 1];
  const run = await solve({
    kind: "tracking",
    A: { rows: 4, cols: 4, i: places, j: [2, 3], v: [1, 1] },
    B: { rows: 4, cols: 2, i: [2, 3], j: places, v: [1, 1] },
    Q: { rows: 4, cols: 4, i: places, j: places, v: [1, 1] },
    R: { rows: 2, cols: 2, i: places, j: places, v: [r, r] },
    ...(formulas ? { reference: [...formulas.flat(), 0, 0] } : { waypoints: path }),
    x0: [...x0, 0, 0],
    horizon,
    samples: SAMPLES,
  });
  return { task: "track" as const, run };
}

/** The last corner follows the pen until it is far enough from the one before. */
function drawnTo(path: Point[], pen: Point): Point[] {
  const [before, last] = path.slice(-2);
  const isShort = before && last && Math.hypot(last[0] - before[0], last[1] - before[1]) < SPACING;
  return [...(isShort ? path.slice(0, -1) : path), pen].slice(-MOST_CORNERS);
}

export function trackingView(state: State, { run }: Awaited<ReturnType<typeof track>>, set: SetState<State>): View {
  const { x0, frame, formulas } = state;
  const { t = [], x = [], u = [], reference = [] } = run.motion ?? {};
  const [puck, wanted] = [x.map(point), reference.map(point)];
  const path = formulas ? wanted : state.path;
  const force = (axis: number) =>
    zip(
      t,
      u.map((row) => row[axis] ?? 0),
    );
  const draw = (corners: Point[]) => set({ path: corners, formulas: undefined, frame: SAMPLES - 1 });
  return {
    scenes: [
      {
        title: "The plane",
        description: `The puck goes from ${tuple(x0)} to ${tuple(puck.at(-1) ?? x0)}. The path ends at ${tuple(path.at(-1) ?? x0)}.`,
        x: { label: "$x_1$", range: [-4, 4] },
        y: { label: "$x_2$", range: [-3.2, 3.2] },
        equal: true,
        marks: [
          { type: "path", through: path, role: "answer", dashed: true, legend: "path $r(t)$" },
          { type: "path", through: puck, role: "iterate", faint: true },
          { type: "path", through: puck.slice(0, frame + 1), role: "iterate", weight: "bold", legend: "puck" },
          { type: "points", at: wanted.slice(frame, frame + 1), role: "answer", shape: "circle", hollow: true },
          { type: "points", at: puck.slice(frame, frame + 1), role: "iterate" },
          { type: "handle", at: x0, name: "Start", label: "$x_0$", role: "iterate", onMove: (to) => set({ x0: to }) },
          {
            type: "handle",
            at: path.at(-1) ?? x0,
            name: "Pen",
            label: "pen",
            role: "answer",
            onMove: (to) => draw(drawnTo(path, to)),
          },
        ],
      },
      inputScene(state.horizon, u.flat(), [
        { type: "line", normal: [1, 0], offset: -(t[frame] ?? 0), role: "neutral", weight: "thin" },
        { type: "path", through: force(0), role: "first", legend: "$u_1$" },
        { type: "path", through: force(1), role: "second", dashed: true, legend: "$u_2$" },
      ]),
    ],
    panel: [
      clock(state, t, set),
      readouts([
        ["Cost", number(run.cost ?? Number.NaN)],
        ["Gain on (position, velocity)", tuple(run.law?.K[0]?.filter((_, j) => j % 2 === 0) ?? [])],
      ]),
      buttons({ "Draw a new path": () => draw([x0]) }),
      ...(run.status === "solved" ? [] : [status("This path is too wild to be followed accurately.")]),
    ],
  };
}
