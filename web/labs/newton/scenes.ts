import { type Mark, number, type Point, point, type Scene, type SetState, tuple } from "../../lab/kit.js";
import type { Result, State } from "./race.js";

/** The model's contour through the iterate, two more on the way to its stationary point, and the step there. */
function modelMarks({ model, at }: Result): Mark[] {
  if (!model) return [];
  const levels = [1, 0.45, 0.1].map((share) => model.predicted + share * (model.objective - model.predicted));
  return [
    { type: "contours", formula: model.model, levels, role: "answer", legend: "model" },
    { type: "arrow", from: at, to: point(model.x), role: "answer", legend: "Newton step" },
  ];
}

export function raceScene(state: State, result: Result, set: SetState<State>): Scene {
  const { racers, k } = result;
  const paths = racers.flatMap(({ trace, style }): Mark[] => {
    const path = trace.map(({ x }) => point(x));
    return [
      { type: "path", through: path.slice(k), ...style, weight: "thin", faint: true },
      { type: "path", through: path.slice(0, k + 1), ...style, dots: true },
    ];
  });
  const ends = racers.map(({ name, run }) => `${name} ends at ${tuple(run.x)}.`);
  return {
    description: `Contours of ${state.objective}. From ${tuple(state.start)}: ${ends.join(" ")}`,
    x: { label: "$x$", range: state.window[0] },
    y: { label: "$y$", range: state.window[1] },
    equal: true,
    marks: [
      { type: "contours", formula: state.objective, filled: true },
      ...paths,
      ...modelMarks(result),
      { type: "handle", at: state.start, name: "Start", label: "$x_0$", onMove: (start) => set({ start }) },
    ],
  };
}

export function gradientScene({ racers, count, k }: Result): Scene {
  const marks = racers.flatMap(({ trace, style, name }): Mark[] => {
    // Zero has no place on a log scale, so it is drawn far below the frame.
    const norms = trace.map(({ gradientNorm }, j): Point => [j, Math.max(gradientNorm, 1e-40)]);
    return [
      { type: "path", through: norms, ...style, legend: name },
      { type: "points", at: norms.slice(k, k + 1), role: style.role },
    ];
  });
  const sizes = racers.map(({ trace, name }) => {
    const last = Math.min(k, trace.length - 1);
    return `${name}: ${number(trace[last]?.gradientNorm ?? 0)} at iteration ${last}.`;
  });
  return {
    description: `The size of the gradient for each method, on a log scale. ${sizes.join(" ")}`,
    x: { label: "iteration $k$", range: [0, Math.max(10, count - 1)] },
    y: { label: "$\\lVert\\nabla f(x_k)\\rVert$", range: [1e-12, 1e3], log: true },
    aspect: 5 / 4,
    marks,
  };
}
