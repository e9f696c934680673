// The home page's figure: two methods from one start, on a landscape with two valleys and a saddle point between.
import { counted, defineLab, type Point, point, tuple } from "../lab/kit.js";

const variables = ["x", "y"];
const objective = "(x^2 - 2)^2/4 + 3(y - x/2)^2/2";

export default defineLab({
  title: "Drag the start",
  presets: [{ name: "Two valleys", state: { start: [-0.35, 1.45] } }],
  compute({ start }: { start: Point }, solve) {
    const problem = { kind: "minimize", variables, objective, start, tolerance: 1e-4, trace: true } as const;
    return Promise.all([
      solve({ ...problem, method: "gradient", lineSearch: { rule: "fixed", initial: 0.09 }, maxIterations: 400 }),
      solve({ ...problem, method: "bfgs", lineSearch: { rule: "exact" } }),
    ]);
  },
  view({ start }, [gradient, bfgs], set) {
    const path = ({ trace = [] }: typeof gradient) => trace.map(({ x }) => point(x));
    const legend = (name: string, run: typeof gradient) => `${name}, ${counted(run.iterations, "step")}`;
    return {
      scenes: [
        {
          description: `Two valleys with a saddle point between them. From ${tuple(start)}, gradient descent reaches ${tuple(gradient.x)} and BFGS reaches ${tuple(bfgs.x)}.`,
          x: { label: "$x$", range: [-2.6, 2.6] },
          y: { label: "$y$", range: [-1.8, 1.8] },
          equal: true,
          marks: [
            {
              type: "contours",
              formula: objective,
              levels: [0.08, 0.3, 0.62, 1, 1.6, 2.4, 3.4, 4.7, 6.4, 8.5, 11, 14],
              filled: true,
            },
            {
              type: "points",
              at: [[0, 0]],
              labels: ["saddle point"],
              shape: "cross",
              weight: "thin",
              role: "objective",
            },
            {
              type: "path",
              through: path(bfgs),
              role: "second",
              dots: true,
              dashed: true,
              legend: legend("BFGS", bfgs),
            },
            {
              type: "path",
              through: path(gradient),
              role: "iterate",
              dots: true,
              legend: legend("gradient descent", gradient),
            },
            {
              type: "points",
              at: [gradient, bfgs].map(({ x }) => point(x)),
              role: "optimum",
              weight: "bold",
              legend: "end",
            },
            { type: "handle", at: start, name: "Start", label: "start", onMove: (to) => set({ start: to }) },
          ],
        },
      ],
    };
  },
});
