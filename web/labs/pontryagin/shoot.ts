// Shooting by hand: each p(0) gives one extremal, and one of them ends at the target.
import {
  buttons,
  lamps,
  number,
  point,
  type RemoteCore,
  rangeOf,
  readouts,
  type Scene,
  type SetState,
  tuple,
  type View,
  zip,
} from "../../lab/kit.js";
import { endHandles, inputScene, SAMPLES, type State, statePlane, trolley } from "./state.js";

const NEAR = 0.02;
const LEAST_REACH = 5;

export async function shoot(state: State, solve: RemoteCore["solve"]) {
  const [shot, best] = await Promise.all([
    solve({ kind: "extremal", ...trolley(state), p0: state.p0, samples: SAMPLES }),
    solve({ kind: "shooting", ...trolley(state), samples: SAMPLES }),
  ]);
  return { task: "shoot" as const, shot, best };
}

type Result = Awaited<ReturnType<typeof shoot>>;

function costateScene({ p0 }: State, { shot, best }: Result, set: SetState<State>): Scene {
  const reach = Math.max(LEAST_REACH, ...(best.p0 ?? []).map((entry) => LEAST_REACH * Math.ceil(Math.abs(entry) / 4)));
  return {
    title: "Costate",
    description: `The costate runs from ${tuple(p0)} to ${tuple(shot.motion?.p.at(-1) ?? p0)}.`,
    x: { label: "$p_1$", range: [-1.25 * reach, 1.25 * reach] },
    y: { label: "$p_2$", range: [-reach, reach] },
    equal: true,
    marks: [
      { type: "path", through: (shot.motion?.p ?? []).map(point), role: "second", legend: "$p(t)$" },
      {
        type: "handle",
        at: p0,
        name: "Initial costate",
        label: "$p(0)$",
        role: "answer",
        snap: reach / 50,
        onMove: (to) => set({ p0: to }),
      },
    ],
  };
}

export function shootingView(state: State, result: Result, set: SetState<State>): View {
  const { shot, best } = result;
  const path = (shot.motion?.x ?? []).map(point);
  const end = path.at(-1) ?? state.x0;
  const inputs = shot.motion?.u.flat() ?? [];
  const distance = shot.distance ?? Number.POSITIVE_INFINITY;
  return {
    scenes: [
      costateScene(state, result, set),
      statePlane(`The shot ends at ${tuple(end)}, and the target is ${tuple(state.target)}.`, [
        { type: "segments", between: [[end, state.target]], role: "constraint", dashed: true, legend: "miss" },
        { type: "path", through: path, role: "iterate", weight: "bold", legend: "$x(t)$" },
        { type: "points", at: [end], role: "answer", legend: "$x(T)$" },
        ...endHandles(state, set),
      ]),
      {
        ...inputScene(state.horizon, inputs, [
          { type: "path", through: zip(shot.motion?.t ?? [], inputs), role: "fourth" },
        ]),
        title: undefined,
        y: { label: "$u = -p_2/2$", range: rangeOf([-1, 1, ...inputs]) },
        aspect: 3.5,
        wide: true,
      },
    ],
    panel: [
      lamps([{ name: "The shot hits", holds: distance <= NEAR, detail: `miss ${number(distance)}` }]),
      readouts([
        ["Cost of the shot", shot.cost ?? Number.NaN],
        ["Its Hamiltonian", shot.motion?.hamiltonian[0] ?? Number.NaN],
      ]),
      buttons({ "Take Newton's step": () => set({ p0: point(best.p0 ?? state.p0) }) }),
    ],
  };
}
