import { type Mark, number, type Point, point, rangeOf, type Scene, type SetState, tuple } from "../../lab/kit.js";
import { type Result, type State, WINDOW } from "./analysis.js";

const ORIGIN: Point = [0, 0];

function outOfReach({ kalman }: Result): Mark[] {
  const [witness] = kalman.witnesses;
  if (!witness || kalman.rank !== 1) return [];
  return [
    { type: "line", normal: point(witness), offset: 0, role: "optimum", dashed: true, legend: "$p^\\top x = 0$" },
  ];
}

export function portraitScene({ B }: State, result: Result, set: SetState<State>): Scene {
  const column = (j: number) => point((result.kalman.kalman ?? B).map((row) => row[j] ?? 0));
  const field = result.portrait?.field;
  const drift: Mark[] = field
    ? [
        {
          type: "flow",
          at: field.map(point),
          directions: field.map((row) => point(row.slice(2))),
          legend: "drift $Ax$",
        },
      ]
    : [];
  return {
    title: "Push and drift",
    description: `The input pushes along B = ${tuple(column(0))}, and AB = ${tuple(column(1))}.`,
    x: { label: "$x_1$", range: WINDOW[0] },
    y: { label: "$x_2$", range: WINDOW[1] },
    equal: true,
    marks: [
      ...drift,
      ...outOfReach(result),
      { type: "arrow", from: ORIGIN, to: column(1), role: "fourth", label: "$AB$" },
      { type: "arrow", from: ORIGIN, to: column(0), role: "second", weight: "bold" },
      {
        type: "handle",
        at: column(0),
        name: "Tip of B",
        label: "$B$",
        role: "second",
        snap: 0.1,
        onMove: ([first, second]) => set({ B: [[first], [second]] }),
      },
    ],
  };
}

/** One row for each chain: its input on the left, then its states from the last to the first. */
function chainMarks(indices: number[]): Mark[] {
  let last = 0;
  return indices.flatMap((length, row) => {
    last += length;
    const links = Array.from({ length }, (_, j): Mark[] => [
      { type: "arrow", from: [j + 0.2, -row], to: [j + 0.8, -row], role: "iterate" },
      { type: "text", at: [j + 0.5, 0.25 - row], text: "$\\int$" },
      { type: "text", at: [j + 1, -row], text: `$z_${last - j}$`, role: "first" },
    ]);
    return [{ type: "text", at: [0, -row], text: `$v_${row + 1}$`, role: "second" }, ...links.flat()];
  });
}

export function chainScene({ kalman: { indices } }: Result): Scene {
  return {
    title: "Brunovský's chains",
    description: `The controllable states form chains of integrators with the lengths ${tuple(indices)}.`,
    x: { label: "", range: [-0.5, Math.max(0, ...indices) + 0.5] },
    y: { label: "", range: [-2, 1] },
    bare: true,
    marks: chainMarks(indices),
  };
}

export function reachableScene({ A, time, horizon }: State, { reached, before, earlier }: Result): Scene {
  const outline = (reached.polygon ?? []).map(point);
  const closed = (corners: Point[]) => [...corners, ...corners.slice(0, 1)];
  const when = (at: number) => `$${time === "discrete" ? "k" : "t"} = ${at}$`;
  const extent = (axis: 0 | 1) => rangeOf([0, ...outline.map((corner) => corner[axis])])[1];
  const zoom = outline.length ? Math.max(1, extent(0) / WINDOW[0][1], extent(1) / WINDOW[1][1]) : 1;
  const range = (axis: 0 | 1) => [zoom * WINDOW[axis][0], zoom * WINDOW[axis][1]] as const;
  const inner: Mark[] = before?.polygon
    ? [
        {
          type: "path",
          through: closed(before.polygon.map(point)),
          role: "iterate",
          dashed: true,
          weight: "thin",
          legend: when(earlier),
        },
      ]
    : [];
  return {
    title: `${A.length > 2 ? "Shadow of the reachable set" : "Reachable from 0"}, $|u| \\le 1$`,
    description: `The reachable set at time ${number(horizon)} is ${outline.length > 2 ? "a convex region" : "flat"}.`,
    x: { label: "$x_1$", range: range(0) },
    y: { label: "$x_2$", range: range(1) },
    equal: true,
    marks: [
      { type: "polygon", through: outline, role: "first", legend: when(horizon) },
      { type: "path", through: closed(outline), role: "first", weight: outline.length > 2 ? undefined : "bold" },
      ...inner,
    ],
  };
}
