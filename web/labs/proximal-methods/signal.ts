// Total-variation denoising of a signal that the student draws with a pen.
import { number, type Point, readouts, type SetState, slider, stepper, toggle, type View } from "../../lab/kit.js";
import type { Solve, State } from "./state.js";

/** The iteration counts that the stepper visits. The last is enough for any drawing. */
const STAGES = [0, 1, 2, 3, 5, 10, 20, 50, 100, 2000];
export const LAST_STAGE = STAGES.length - 1;

export async function computeSignal({ signal, lambda, stage }: State, solve: Solve) {
  const maxIterations = STAGES[stage];
  return { picture: "signal", run: await solve({ kind: "total-variation", signal, lambda, maxIterations }) } as const;
}

/** The pen sets every sample that it passes, since a quick hand skips some. */
function stroke({ signal, pen: [from, before], penDown }: State, [place, height]: Point): Partial<State> {
  const to = Math.max(1, Math.min(place, signal.length));
  const drawn = signal.map((value, i) => {
    if (i + 1 === to) return height;
    const share = (i + 1 - from) / (to - from);
    return share > 0 && share < 1 ? before + share * (height - before) : value;
  });
  return { pen: [to, height], signal: penDown ? drawn : signal };
}

export function viewSignal(
  state: State,
  { run }: Awaited<ReturnType<typeof computeSignal>>,
  set: SetState<State>,
): View {
  const { signal, lambda, stage } = state;
  const samples = { label: "sample $i$", range: [0, signal.length + 1] } as const;
  const bound = 1.3 * lambda;
  // Several moves can come before the next picture, and each must build on the one before.
  let latest = state;
  const onMove = (to: Point) => {
    const change = stroke(latest, to);
    latest = { ...latest, ...change };
    set(change);
  };
  const stairs = run.x.flatMap((value, i): Point[] => [
    [i + 0.5, value],
    [i + 1.5, value],
  ]);
  return {
    scenes: [
      {
        description: `A signal of ${signal.length} samples and its denoised form, which runs from ${number(Math.min(...run.x))} to ${number(Math.max(...run.x))}.`,
        x: samples,
        y: { label: "value", range: [0, 20] },
        marks: [
          { type: "points", at: signal.map((value, i) => [i + 1, value]), weight: "thin", legend: "signal $b$" },
          { type: "path", through: stairs, role: "objective", legend: "denoised $x$" },
          { type: "handle", at: state.pen, snap: 1, name: "Pen", label: "pen", role: "answer", onMove },
        ],
      },
      {
        description: `The dual variables, which stay within ${number(lambda)} of zero. The solution jumps only where they reach that bound. The duality gap is ${number(run.gap)}.`,
        x: samples,
        y: { label: "dual $u_i$", range: [-bound, bound] },
        marks: [
          { type: "line", normal: [0, 1], offset: lambda, role: "constraint", dashed: true, legend: "$\\pm\\lambda$" },
          { type: "line", normal: [0, 1], offset: -lambda, role: "constraint", dashed: true },
          {
            type: "path",
            through: run.u.map((value, i) => [i + 1.5, value]),
            role: "iterate",
            dots: true,
            legend: "$u$",
          },
        ],
      },
    ],
    panel: [
      stepper({
        value: stage,
        count: STAGES.length,
        caption: `Iteration ${run.iterations}${run.status === "solved" ? ": **converged**" : ""}`,
        onChange: (to) => set({ stage: to }),
      }),
      readouts([["Duality gap", run.gap]]),
      readouts([["Constant from $\\lambda =$", run.lambdaMax]]),
    ],
  };
}

export function signalControls({ lambda, penDown }: State, set: SetState<State>) {
  return [
    slider({ label: "$\\lambda$", value: lambda, range: [0.1, 200], log: true, onChange: (to) => set({ lambda: to }) }),
    toggle({ label: "Pen down", value: penDown, onChange: (to) => set({ penDown: to }) }),
  ];
}
