import { type Mark, number, type Point, rangeOf, type Scene, type SetState, surfaceScene, zip } from "../../lab/kit.js";
import { LAMBDAS, type Result, type State } from "./bounds.js";

const ASPECT = 8 / 7;
const ifFinite = (value: number, ...marks: Mark[]) => (Number.isFinite(value) ? marks : []);

/** The pairs (g(x), f(x)), and the highest line of slope −λ that stays below them. */
export function valueScene({ lambda, gs, heights }: State, { optima, bound, contact }: Result): Scene {
  const { image, primal } = optima;
  const touching: Point[] = contact ? zip(contact.constraintValues, [contact.objective]) : [];
  return {
    description: `The curve of values (g, f). The supporting line of slope ${number(-lambda)} meets the axis g = 0 at ${number(bound)}.`,
    x: { label: "$g(x)$", range: gs },
    y: { label: "$f(x)$", range: heights },
    aspect: ASPECT,
    marks: [
      { type: "band", range: [-Infinity, 0], role: "constraint", legend: "feasible" },
      { type: "path", through: zip(image?.g[0] ?? [], image?.f ?? []), role: "objective", legend: "values $(g, f)$" },
      ...ifFinite(primal.value, {
        type: "line",
        normal: [0, 1],
        offset: -primal.value,
        role: "optimum",
        dashed: true,
        legend: "$p^*$",
      }),
      ...ifFinite(
        bound,
        { type: "line", normal: [lambda, 1], offset: -bound, role: "answer", legend: "slope $-\\lambda$" },
        { type: "points", at: touching, role: "iterate", hollow: true },
        { type: "points", at: [[0, bound]], labels: ["$d(\\lambda)$"], role: "answer" },
      ),
    ],
  };
}

export function dualScene({ lambda, heights }: State, { optima, dual, bound }: Result, set: SetState<State>): Scene {
  const { primal, dual: best } = optima;
  const infinite = dual.filter(([, value]) => value === -Infinity).map(([at]) => at);
  const lost: Mark[] =
    infinite.length > 1
      ? [{ type: "band", range: rangeOf(infinite, 0), role: "neutral", legend: "$d = -\\infty$" }]
      : [];
  const peak = best.status === "solved" ? zip(best.multipliers ?? [], [best.value]) : [];
  // A bound below the frame keeps its handle on the frame's edge.
  const height = bound > heights[0] ? Math.min(bound, heights[1]) : heights[0];
  return {
    description: `The dual function, which is ${number(bound)} at ${number(lambda)}. The optimal value is ${number(primal.value)}.`,
    x: { label: "$\\lambda$", range: LAMBDAS },
    y: { label: "$d(\\lambda)$", range: heights },
    aspect: ASPECT,
    marks: [
      ...lost,
      ...ifFinite(primal.value, {
        type: "line",
        normal: [0, 1],
        offset: -primal.value,
        role: "optimum",
        dashed: true,
        legend: "$p^*$",
      }),
      { type: "path", through: dual, role: "fourth", legend: "dual function" },
      { type: "points", at: peak, role: "optimum", legend: peak.length ? "$d^*$" : undefined },
      {
        type: "handle",
        at: [lambda, height],
        along: "x",
        snap: 0.05,
        name: "Multiplier",
        role: "answer",
        onMove: ([to]) => set({ lambda: to }),
      },
    ],
  };
}

export function lagrangianScene({ lambda }: State, { optima, grid, slice, bound, contact }: Result): Scene {
  const { primal, dual, saddlePoint } = optima;
  const saddle = saddlePoint ? zip(primal.x ?? [], dual.multipliers ?? []) : [];
  return surfaceScene({
    description: `The Lagrangian over x and λ, cut at λ = ${number(lambda)}. It has ${saddlePoint ? "a" : "no"} saddle point.`,
    legend: "$L(x, \\lambda)$",
    grid,
    labels: ["$x$", "$\\lambda$", "$L$"],
    marks: (project) => [
      {
        type: "path",
        through: slice.map(([x, value]) => project([x, lambda, value])),
        role: "answer",
        legend: "cut at your $\\lambda$",
      },
      { type: "points", at: (contact?.x ?? []).map((x) => project([x, lambda, bound])), role: "iterate", hollow: true },
      {
        type: "points",
        at: saddle.map((at) => project([...at, primal.value])),
        role: "optimum",
        legend: saddlePoint ? "saddle point" : undefined,
      },
    ],
  });
}
