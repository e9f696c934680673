import { type Mark, number, type Point, point, rangeOf, type Scene, type SetState, tuple } from "../../lab/kit.js";
import { epsilons, type Result, type State } from "./path.js";

const ROLES = ["first", "second", "fourth"] as const;

export function pathScene(
  { constraints, centre, stage }: State,
  { objective, path, solution }: Result,
  set: SetState<State>,
): Scene {
  const through = path.points.map(({ x }) => point(x));
  const current = through.slice(stage, stage + 1);
  const first = path.phaseOne && through.length > 0 ? [point(path.phaseOne.x)] : [];
  return {
    description: `The path of minimisers beside the feasible set, for the centre ${tuple(centre)}. ${current[0] ? `It has reached ${tuple(current[0])}.` : "There is no path."}`,
    x: { label: "$x$", range: [-3, 4] },
    y: { label: "$y$", range: [-2.4, 3.2] },
    equal: true,
    marks: [
      { type: "contours", formula: objective, role: "objective", faint: true, legend: "contours of $f$" },
      { type: "region", constraints, role: "constraint", legend: "feasible set" },
      ...constraints.map(
        (text): Mark => ({
          type: "region",
          constraints: [text.replace(/[<>]/, "")],
          role: "constraint",
          weight: "thin",
          dashed: true,
        }),
      ),
      ...first.map((at): Mark => ({ type: "points", at: [at], role: "neutral", hollow: true, legend: "start" })),
      { type: "path", through, role: "iterate", faint: true },
      { type: "points", at: [point(solution.x)], role: "optimum", legend: "solution" },
      { type: "path", through: through.slice(0, stage + 1), role: "iterate", dots: true, legend: "$x(\\varepsilon)$" },
      { type: "points", at: current, role: "iterate", ring: true },
      {
        type: "handle",
        at: centre,
        name: "Centre of the objective",
        label: "$c$",
        snap: 0.05,
        onMove: (to) => set({ centre: to }),
      },
    ],
  };
}

export function estimateScene({ constraints, stage }: State, { path, solution }: Result): Scene {
  const limits = solution.status === "solved" ? solution.multipliers : [];
  const marks = constraints.flatMap((text, i): Mark[] => {
    const role = ROLES[i] ?? "neutral";
    const through = path.points.map(({ epsilon, multipliers }): Point => [epsilon, multipliers[i] ?? 0]);
    const legend = `$${text.replace("<=", "\\le").replace(">=", "\\ge")}$`;
    return [
      { type: "path", through, role },
      { type: "points", at: through.slice(stage, stage + 1), role, legend },
    ];
  });
  const now = path.points[stage];
  const [low, high] = [epsilons.at(-1) ?? 0, epsilons[0] ?? 1];
  const between = limits.map((limit): [Point, Point] => [
    [low, limit],
    [high, limit],
  ]);
  return {
    description: `The multiplier estimates against ε.${now ? ` At ${number(now.epsilon)} they are ${tuple(now.multipliers)}.` : ""}${limits.length > 0 ? ` The true multipliers are ${tuple(limits)}.` : ""}`,
    x: { label: "$\\varepsilon$", range: [low, high], log: true },
    y: {
      label: "multiplier estimates",
      range: rangeOf([0, 1, ...limits, ...path.points.flatMap((at) => at.multipliers)]),
    },
    aspect: 1.25,
    marks: [{ type: "segments", between, role: "neutral", dashed: true, legend: "$\\lambda^*$" }, ...marks],
  };
}
