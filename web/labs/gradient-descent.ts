// Gradient descent with steps chosen in advance: its path beside the flow, and its error beside the theorems' bounds.
import { defineLab, number, readouts, segmented, slider, status, stepper, tuple } from "../lab/kit.js";
import { compute, ITERATIONS, type Result, type State } from "./gradient-descent/run.js";
import { contourScene, errorScene } from "./gradient-descent/scenes.js";

const SURFACES = { bowl: "$x^2 + \\kappa y^2$", trough: "$x^4/100 + y^2$", valley: "$(y - \\sin x)^2$" };
const DECAYS = {
  constant: "$\\alpha$",
  root: "$\\alpha/\\sqrt{k + 1}$",
  harmonic: "$\\alpha/(k + 1)$",
  square: "$\\alpha/(k + 1)^2$",
};

const bowl: State = { surface: "bowl", kappa: 4, start: [4, 1], step: 0.1, decay: "constant", stage: 3 };
const valley: State = { ...bowl, surface: "valley", start: [1.9, -1.6], step: 0.16 };

function constantsOf({ run: { constants } }: Result) {
  if (!constants) return [];
  const { L, mu, stepLimit, bestStep, bestRate, rate } = constants;
  const rows: [string, string | number][] = [
    ["$L$ and $\\mu$", `${number(L)} and ${mu === undefined ? "none" : number(mu)}`],
    ["Step limit $2/L$", stepLimit],
  ];
  const rates: typeof rows = [];
  if (rate !== undefined) rates.push(["Rate $\\rho$ of this step", rate]);
  if (bestStep && bestRate !== undefined) rates.push(["Best step, rate", `${number(bestStep)}, ${number(bestRate)}`]);
  return [rows, rates].filter(({ length }) => length > 0).map(readouts);
}

function outcome({ run, trace }: Result): string {
  if (run.status !== "solved" && run.status !== "limit") return run.message ?? "";
  const [first, last] = [trace[0]?.gap ?? 0, trace.at(-1)?.gap ?? 0];
  return `In ${ITERATIONS} iterations the error goes from ${number(first)} to ${number(last)}.`;
}

export default defineLab({
  title: "Steps, conditioning and rates",
  presets: [
    {
      name: "A bowl",
      note: "Drag $x_0$, and move the step. A straight line on the log scale is linear convergence.",
      state: bowl,
    },
    {
      name: "The best constant step",
      note: "At $\\alpha = 2/(L + \\mu)$ both coordinates shrink by the same factor, one of them changing sign.",
      state: { ...bowl, start: [4, 3], step: 0.2 },
    },
    {
      name: "Ill-conditioned",
      note: "The steep direction limits the step, and the shallow one then crawls.",
      state: { ...bowl, kappa: 20, start: [4.5, 2], step: 0.047, stage: 10 },
    },
    {
      name: "Convex with a flat bottom",
      note: "No $\\mu > 0$ exists, and the error curve bends: convergence is no longer linear.",
      state: { ...bowl, surface: "trough", start: [4.5, 3], step: 0.33, stage: 10 },
    },
    {
      name: "A valley that is not convex",
      note: "All of $y = \\sin x$ minimises it. The Polyak–Łojasiewicz (PL) bound is still linear.",
      state: valley,
    },
    {
      name: "Failure: the step is too long",
      note: "Beyond $2/L$ each step overshoots by more than it started with. The flow is unaffected.",
      state: { ...bowl, start: [4, 0.5], step: 0.27, stage: 10 },
    },
    {
      name: "Failure: the steps shrink too fast",
      note: "These steps have a finite sum, so the iterates stall. Switch to $\\alpha/(k + 1)$, whose sum is infinite.",
      state: { ...bowl, start: [4, 3], decay: "square", stage: 10 },
    },
  ],
  compute,
  view: (state, result, set) => ({
    scenes: [contourScene(state, result, set), errorScene(result)],
    panel: [
      stepper({
        value: result.k,
        count: result.trace.length,
        caption: `Iterate ${result.k} is ${tuple(result.trace[result.k]?.x ?? state.start)}`,
        pace: 300,
        onChange: (stage) => set({ stage }),
      }),
      ...constantsOf(result),
      status(outcome(result)),
    ],
  }),
  controls: (state, set) => [
    segmented({
      label: "$f$",
      value: state.surface,
      options: SURFACES,
      onChange: (surface) => set({ surface, start: (surface === "valley" ? valley : bowl).start }),
    }),
    segmented({ label: "Steps", value: state.decay, options: DECAYS, onChange: (decay) => set({ decay }) }),
    slider({
      label: "Step $\\alpha$",
      value: state.step,
      range: [0.01, 1],
      log: true,
      onChange: (step) => set({ step }),
    }),
    state.surface === "bowl"
      ? slider({
          label: "Conditioning $\\kappa$",
          value: state.kappa,
          range: [1, 30],
          step: 1,
          onChange: (kappa) => set({ kappa }),
        })
      : "",
  ],
});
