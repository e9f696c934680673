// The same journey as a quadratic program, with a limit on the input.
import {
  counted,
  lamps,
  type Mark,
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
import { endHandles, inputScene, SAMPLES, type State, statePlane, trolley } from "./state.js";

export async function plan(state: State, solve: RemoteCore["solve"]) {
  const { steps, limit } = state;
  const [program, free] = await Promise.all([
    solve({ kind: "control-qp", ...trolley(state), steps, uLower: -limit, uUpper: limit }),
    solve({ kind: "shooting", ...trolley(state), samples: SAMPLES }),
  ]);
  return { task: "plan" as const, program, free };
}

export function planView(
  state: State,
  { program, free }: Awaited<ReturnType<typeof plan>>,
  set: SetState<State>,
): View {
  const { t = [], x = [], u = [] } = program;
  const { limit, horizon } = state;
  const solved = program.status === "solved";
  const freeInputs = free.motion?.u.flat() ?? [];
  const stairs = u.flat().flatMap((held, k) => t.slice(k, k + 2).map((time): Point => [time, held]));
  const limited = (program.multipliers ?? []).flat().filter((multiplier) => Math.abs(multiplier) > 1e-7).length;
  const unlimited = { role: "neutral", dashed: true, legend: "shooting, no limit" } as const;
  const limits = [limit, -limit].map(
    (offset): Mark => ({
      type: "line",
      normal: [0, 1],
      offset,
      role: "constraint",
      weight: "thin",
      legend: offset > 0 ? "limit" : undefined,
    }),
  );
  return {
    scenes: [
      statePlane(`${solved ? "A" : "No"} plan leads from ${tuple(state.x0)} to ${tuple(state.target)}.`, [
        { type: "path", through: (free.motion?.x ?? []).map(point), ...unlimited },
        { type: "path", through: x.map(point), role: "iterate", dots: true, legend: "$x_k$" },
        ...endHandles(state, set),
      ]),
      inputScene(
        horizon,
        [-limit, limit, ...u.flat(), ...freeInputs],
        [
          ...limits,
          { type: "path", through: zip(free.motion?.t ?? [], freeInputs), ...unlimited },
          { type: "path", through: stairs, role: "fourth", weight: "bold", legend: "$u_k$" },
        ],
      ),
    ],
    panel: [
      lamps([
        {
          name: "Feasible",
          holds: solved,
          detail: solved ? `${counted(limited, "step")} at the limit` : "",
        },
      ]),
      readouts([
        ["Cost of the plan", program.cost ?? Number.POSITIVE_INFINITY],
        ["Cost by shooting", free.cost ?? Number.NaN],
      ]),
      ...(solved ? [] : [status("No input within the limit reaches the target. Allow more force, time or steps.")]),
    ],
  };
}
