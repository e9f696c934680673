// The reaction curves with the iteration's path, and the outputs round by round.
import { type Mark, type Point, point, type Scene, type SetState, tuple } from "../../lab/kit.js";
import { type Result, type State, WINDOW } from "./duopoly.js";

const EDGE = WINDOW[1];
const FRAME = [-0.5, EDGE + 0.5] as const;
const inWindow = (value: number) => Math.min(Math.max(value, WINDOW[0]), EDGE);

/** When the firms take turns, each round is a horizontal move and then a vertical one. */
function staircase(profiles: Point[]): Point[] {
  return profiles.flatMap((to, k): Point[] => [[to[0], (profiles[k - 1] ?? to)[1]], to]);
}

function capacityMarks({ capacities: [a, b] }: State, set: SetState<State>): Mark[] {
  const handle = { type: "handle", role: "neutral", snap: 0.1 } as const;
  return [
    {
      type: "path",
      through: [
        [a, 0],
        [a, b],
        [0, b],
      ],
      role: "neutral",
      weight: "thin",
      legend: "capacities",
    },
    {
      ...handle,
      at: [a, b],
      name: "Capacities",
      onMove: ([x, y]) => set({ capacities: [inWindow(x), inWindow(y)], stage: undefined }),
    },
  ];
}

export function reactionScene(state: State, result: Result, shown: Point[], set: SetState<State>): Scene {
  const equilibria = result.game.equilibria.map(({ x }) => point(x));
  return {
    description: `The reaction curves cross at ${equilibria.map((at) => tuple(at)).join(", ") || "no point found"}. The iteration starts at ${tuple(state.start)}.`,
    x: { label: "$x$, the output of firm 1", range: FRAME },
    y: { label: "$y$, of firm 2", range: FRAME },
    equal: true,
    marks: [
      { type: "path", through: result.first, role: "first", weight: "bold", legend: "$R_1(y)$" },
      { type: "path", through: result.second, role: "second", weight: "bold", dashed: true, legend: "$R_2(x)$" },
      {
        type: "path",
        through: state.order === "alternating" ? staircase(shown) : shown,
        role: "iterate",
        weight: "thin",
      },
      { type: "points", at: shown, role: "iterate", weight: "thin" },
      { type: "points", at: equilibria, role: "optimum", weight: "bold", legend: "equilibria" },
      {
        type: "handle",
        at: state.start,
        name: "Start",
        label: "start",
        snap: 0.1,
        onMove: ([x, y]) => set({ start: [inWindow(x), inWindow(y)], stage: undefined }),
      },
      ...capacityMarks(state, set),
    ],
  };
}

export function historyScene({ run }: Result, shown: Point[]): Scene {
  return {
    description: `After ${shown.length - 1} rounds the outputs are ${tuple(shown.at(-1) ?? [])}.`,
    x: { label: "round", range: [0, Math.max(run.iterations, 5)] },
    y: { label: "output", range: FRAME },
    aspect: 1,
    marks: [
      { type: "path", through: shown.map(([x], k) => [k, x]), role: "first", legend: "$x$" },
      { type: "path", through: shown.map(([, y], k) => [k, y]), role: "second", dashed: true, legend: "$y$" },
    ],
  };
}
