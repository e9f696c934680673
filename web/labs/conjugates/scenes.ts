import { type Mark, number, type Point, type Range, type Scene, type SetState } from "../../lab/kit.js";
import type { Result, State } from "./tangent.js";

/** A handle stays in reach, at the top of the frame, where its function is infinite. */
const pinned = (at: number, height: number | undefined, [low, high]: Range): Point => [
  at,
  height === undefined || Number.isNaN(height) ? high : Math.max(low, Math.min(height, high)),
];

export function primalScene(state: State, { graphs, here, line }: Result, set: SetState<State>): Scene {
  const [range, heights] = state.primal;
  const marks: Mark[] = [
    { type: "path", through: graphs.points.map(({ x, value }) => [x, value]), role: "objective", legend: "$f$" },
  ];
  if (graphs.points.some(({ value, subdifferential }) => Number.isFinite(value) && !subdifferential)) {
    const through = graphs.points.map(({ x, biconjugate }): Point => [x, biconjugate]);
    marks.push({ type: "path", through, role: "optimum", dashed: true, legend: "$f^{**}$" });
  }
  if (line && Number.isFinite(line.conjugate)) {
    marks.push(
      {
        type: "line",
        normal: [line.y, -1],
        offset: -line.conjugate,
        role: "answer",
        weight: "thin",
        legend: "slope $y$",
      },
      { type: "line", normal: [1, 0], offset: 0, weight: "thin", faint: true },
      { type: "points", at: [[0, -line.conjugate]], role: "second", legend: "intercept $-f^*(y)$" },
    );
  }
  marks.push({
    type: "handle",
    at: pinned(here?.x ?? 0, here?.value, heights),
    along: "x",
    snap: 0.05,
    name: "Point x",
    label: here ? "$x$" : "",
    onMove: ([at]) => set({ held: "x", at }),
  });
  return {
    description: `The graph of ${state.expression}${line ? `, over lines of slope ${number(line.y)}` : ""}.`,
    x: { label: "$x$", range },
    y: { label: "$f(x)$", range: heights },
    marks,
  };
}

export function dualScene({ dual }: State, { graphs, here, line }: Result, set: SetState<State>): Scene {
  const [range, heights] = dual;
  const through = graphs.slopes.map(({ y, conjugate }): Point => [y, conjugate]);
  const marks: Mark[] = [{ type: "path", through, role: "second", legend: "$f^*$" }];
  const slopes = here?.subdifferential;
  if (slopes && slopes[0] < slopes[1])
    marks.unshift({ type: "band", range: slopes, role: "optimum", legend: "$\\partial f(x)$" });
  if (here && Number.isFinite(here.value))
    marks.push({
      type: "line",
      normal: [here.x, -1],
      offset: -here.value,
      role: "iterate",
      weight: "thin",
      dashed: true,
      legend: "$xy - f(x)$",
    });
  marks.push({
    type: "handle",
    at: pinned(line?.y ?? 0, line?.conjugate, heights),
    along: "x",
    snap: 0.05,
    name: "Slope y",
    label: line ? "$y$" : "",
    role: "answer",
    onMove: ([at]) => set({ held: "y", at }),
  });
  return {
    description: `The graph of the conjugate${line ? `, which is ${number(line.conjugate)} at ${number(line.y)}` : ""}.`,
    x: { label: "slope $y$", range },
    y: { label: "$f^*(y)$", range: heights },
    marks,
  };
}
