// Every coefficient of the lasso against λ, beside the correlations that decide when each one moves.
import type { LassoPoint } from "../../../wasm/src/types/index.js";
import {
  type Mark,
  matrixField,
  number,
  type Point,
  type Range,
  rangeOf,
  readouts,
  type SetState,
  status,
  tuple,
  type View,
} from "../../lab/kit.js";
import type { Solve, State } from "./state.js";

const ROLES = ["first", "second", "third", "fourth"] as const;

export async function computePath({ A, b, lambda }: State, solve: Solve) {
  const [path, pursuit] = await Promise.all([
    solve({ kind: "lasso-path", A, b, lambda }),
    solve({ kind: "basis-pursuit", A, b }),
  ]);
  return { picture: "path", path, pursuit } as const;
}

export function viewPath(
  { lambda }: State,
  { path, pursuit }: Awaited<ReturnType<typeof computePath>>,
  set: SetState<State>,
): View {
  const { knots, at, lambdaMax } = path;
  const range: Range = [0, 1.2 * lambdaMax || 1];
  const curves = (key: "x" | "correlations", letter: string) =>
    ROLES.slice(0, at?.x.length).flatMap((role, j): Mark[] => {
      const place = (knot: LassoPoint): Point => [knot.lambda, knot[key][j] ?? 0];
      const through: Point[] = [[range[1], knots[0]?.[key][j] ?? 0], ...knots.map(place)];
      return [
        { type: "path", through, role, dashed: j === 2, weight: j === 0 ? "bold" : undefined },
        { type: "points", at: at ? [place(at)] : [], role, legend: `$${letter}_${j + 1}$` },
      ];
    });
  const cursor: Mark = { type: "line", normal: [1, 0], offset: -lambda, role: "answer", weight: "thin" };
  const heights = rangeOf(
    knots.flatMap(({ x }) => x),
    0.2,
  );
  const x = tuple(at?.x ?? []);
  return {
    scenes: [
      {
        description: `The lasso's coefficients against lambda. At ${number(lambda)} they are ${x}.`,
        x: { label: "$\\lambda$", range },
        y: { label: "coefficients", range: heights },
        marks: [
          cursor,
          ...curves("x", "x"),
          {
            type: "handle",
            at: [lambda, (heights[0] + 15 * heights[1]) / 16],
            along: "x",
            name: "Lambda",
            label: "$\\lambda$",
            role: "answer",
            onMove: ([to]) => set({ lambda: Math.max(0, to) }),
          },
        ],
      },
      {
        description: `The correlations, which stay between minus lambda and lambda. At ${number(lambda)} they are ${tuple(at?.correlations ?? [])}.`,
        x: { label: "$\\lambda$", range },
        y: { label: "$c = A^\\top(b - Ax)$", range: [-range[1], range[1]] },
        marks: [
          {
            type: "polygon",
            through: [
              [0, 0],
              [range[1], range[1]],
              [range[1], -range[1]],
            ],
            faint: true,
            legend: "$|c| \\le \\lambda$",
          },
          cursor,
          ...curves("correlations", "c"),
        ],
      },
    ],
    panel: [
      readouts([
        ["$\\lambda$", lambda],
        ["Solution $x$", x],
      ]),
      readouts([
        ["Zero from $\\lambda =$", lambdaMax],
        ["Objective", at?.objective ?? ""],
      ]),
      status(
        pursuit.status === "solved"
          ? `At $\\lambda = 0$ the path ends in the basis pursuit solution ${tuple(pursuit.x)}.`
          : "At $\\lambda = 0$ the path ends in a least-squares fit.",
      ),
    ],
  };
}

export function pathControls({ A, b }: State, set: SetState<State>) {
  return [
    matrixField({ label: "$A$", value: A, onChange: (to) => set({ A: to }) }),
    matrixField({ label: "$b^\\top$", value: [b], onChange: ([to = b]) => set({ b: to }) }),
  ];
}
