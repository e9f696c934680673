// Gradient descent, conjugate gradients, BFGS and Newton's method race from one start.
import type { MinimizeResult } from "../../wasm/src/types/index.js";
import { counted, defineLab, formulaField, readouts, segmented, status, stepper, tuple } from "../lab/kit.js";
import { compute, MOST_ITERATIONS, type Result, type State, variables } from "./newton/race.js";
import { gradientScene, raceScene } from "./newton/scenes.js";

const SHAPES = {
  minimum: "the model is a bowl, and the step leads to its bottom",
  maximum: "the model is a cap, and the pure step leads to its top",
  saddle: "the model is a saddle, and the pure step need not descend",
  singular: "the model has no single stationary point",
};

const valley: State = {
  objective: "(1 - x)^2 + 5(y - x^2)^2",
  window: [
    [-2, 2],
    [-1, 2.2],
  ],
  start: [-1, 0.5],
  newton: "newton",
  quasiNewton: "bfgs",
  beta: "polak-ribiere",
  search: "wolfe",
  stage: 0,
};
const pure: State = {
  ...valley,
  window: [
    [-2.5, 2.5],
    [-2, 2],
  ],
  newton: "pure-newton",
};

function finish({ status: ending, iterations }: MinimizeResult): string {
  if (ending === "solved") return counted(iterations, "iteration");
  if (ending === "limit") return `not done in ${MOST_ITERATIONS}`;
  return ending === "inaccurate" ? "stops, not at a minimum" : "diverges";
}

function modelSentence({ model }: Result): string {
  if (!model) return "The Hessian is not defined at Newton's iterate.";
  return `At Newton's iterate the Hessian has eigenvalues ${tuple(model.eigenvalues)}: ${SHAPES[model.shape]}.`;
}

export default defineLab({
  title: "A race between methods",
  presets: [
    {
      name: "A curved valley",
      note: "Drag $x_0$, then step. Newton's method heads for the centre of its model's contours.",
      state: { ...valley, stage: 2 },
    },
    {
      name: "A quadratic",
      note: "The model is $f$ itself. With exact steps, conjugate gradients and BFGS take the same two.",
      state: {
        ...valley,
        objective: "x^2 + 4y^2",
        window: [
          [-5, 5],
          [-4, 4],
        ],
        start: [4, 1],
        search: "exact",
        stage: 2,
      },
    },
    {
      name: "A flat minimum",
      note: "The Hessian is singular at the minimiser, and Newton's method only multiplies $x$ by 2/3 each time.",
      state: { ...pure, objective: "x^4 + y^2", start: [2, 1.5] },
    },
    {
      name: "Failure: pure Newton cycles",
      note: "It hops between $x = 0$ and $x = 1$ for ever, from nearby starts too. Switch to globalised.",
      state: { ...pure, objective: "x^4/4 - x^2 + 2x + y^2", start: [1, 1.5], stage: 2 },
    },
    {
      name: "Failure: pure Newton diverges",
      note: "This function is strictly convex, yet $x$ goes to $-x^3$. Drag the start inside $\\lvert x\\rvert < 1$.",
      state: { ...pure, objective: "sqrt(1 + x^2) + y^2/2", start: [1.1, 1.5], stage: 1 },
    },
    {
      name: "Failure: pure Newton finds a saddle",
      note: "It solves $\\nabla f = 0$, and any stationary point will do.",
      state: { ...pure, objective: "x^4/4 - x^2 + y^2", start: [0.45, 1.5] },
    },
  ],
  compute,
  view(state, result, set) {
    const finishes = result.racers.map(({ name, run }): [string, string] => [name, finish(run)]);
    return {
      scenes: [raceScene(state, result, set), gradientScene(result)],
      panel: [
        stepper({
          value: result.k,
          count: result.count,
          caption: `Iteration ${result.k}: Newton is at ${tuple(result.at)}`,
          onChange: (stage) => set({ stage }),
        }),
        readouts(finishes.slice(0, 2)),
        readouts(finishes.slice(2)),
        status(modelSentence(result)),
      ],
    };
  },
  controls: (state, set) => [
    segmented({
      label: "Newton",
      value: state.newton,
      options: { "pure-newton": "Pure", newton: "Globalised" },
      onChange: (newton) => set({ newton }),
    }),
    segmented({
      label: "Line search",
      value: state.search,
      options: { wolfe: "Wolfe", exact: "Exact" },
      onChange: (search) => set({ search }),
    }),
    segmented({
      label: "CG",
      value: state.beta,
      options: { "fletcher-reeves": "Fletcher–Reeves", "polak-ribiere": "Polak–Ribière" },
      onChange: (beta) => set({ beta }),
    }),
    segmented({
      label: "Quasi-Newton",
      value: state.quasiNewton,
      options: { bfgs: "BFGS", "l-bfgs": "L-BFGS" },
      onChange: (quasiNewton) => set({ quasiNewton }),
    }),
    formulaField({
      label: "$f =$",
      value: state.objective,
      variables,
      onChange: (objective) => set({ objective, stage: 0 }),
    }),
  ],
});
