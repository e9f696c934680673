import { type Mark, number, type Point, point, rangeOf, type Scene, type SetState, tuple } from "../../lab/kit.js";
import { type Result, type State, WINDOW } from "./run.js";

export const ROLES = ["first", "second", "third", "fourth"] as const;

const replaced = (points: Point[], i: number, to: Point) => points.map((at, j) => (j === i ? to : at));

/** The points of each cluster, tied to their centre, and the way that the centre has come. */
function clusterMarks({ points }: State, { shown, start, steps, stage }: Result): Mark[] {
  return shown.centers.map(point).flatMap((centre, j): Mark[] => {
    const role = ROLES[j];
    const members = points.filter((_, i) => shown.labels[i] === j);
    const trail = steps.slice(0, stage + 1).map(({ centers }) => point(centers[j] ?? []));
    return [
      { type: "segments", between: members.map((at) => [at, centre]), role, weight: "thin", faint: true },
      { type: "path", through: trail, role: "iterate", weight: "thin", dots: true },
      { type: "points", at: members, role },
      { type: "points", at: start.slice(j, j + 1), labels: [`$c_${j + 1}$`], role, ring: true },
      { type: "points", at: [centre], role, shape: "star", weight: "bold" },
    ];
  });
}

function handles({ points, k }: State, { start }: Result, set: SetState<State>): Mark[] {
  const centres = start.map(
    (at, j): Mark => ({
      type: "handle",
      at,
      name: `Start of centre ${j + 1}`,
      bare: true,
      snap: 0.1,
      onMove: (to) => set({ start: replaced(start, j, to) }),
    }),
  );
  const data = points.map(
    (at, i): Mark => ({
      type: "handle",
      at,
      name: `Point ${i + 1}`,
      bare: true,
      snap: 0.1,
      onMove: (to) => set({ points: replaced(points, i, to), start }),
      onRemove: () => points.length > k && set({ points: points.filter((_, j) => j !== i), start }),
    }),
  );
  // The centres come last, so that one drawn from the points lies on top and can be dragged off.
  return [...data, ...centres];
}

export function planeScene(state: State, result: Result, set: SetState<State>): Scene {
  const { centers, borders = [] } = result.shown;
  return {
    description: `${state.points.length} points, and centres at ${centers.map((centre) => tuple(centre)).join(", ")}.`,
    x: { label: "first coordinate", range: WINDOW[0] },
    y: { label: "second coordinate", range: WINDOW[1] },
    equal: true,
    onAdd: (at) => set({ points: [...state.points, at], start: result.start }),
    marks: [
      { type: "segments", between: borders, role: "neutral", dashed: true, legend: "borders" },
      { type: "points", at: [], role: "neutral", ring: true, legend: "starts" },
      { type: "points", at: [], role: "neutral", shape: "star", legend: "centres" },
      ...clusterMarks(state, result),
      ...handles(state, result, set),
    ],
  };
}

export function objectiveScene({ steps, stage, shown, optimum }: Result): Scene {
  const values = steps.map(({ objective }) => objective);
  const path = values.map((value, i): Point => [i, value]);
  const after = (kind: string) => path.filter((_, i) => i <= stage && steps[i]?.step === kind);
  const last = Math.max(4, steps.length - 1);
  const floor: Mark[] =
    optimum === undefined
      ? []
      : [{ type: "line", normal: [0, 1], offset: -optimum, role: "optimum", dashed: true, legend: "global optimum" }];
  return {
    description: `The objective after each step. It is ${number(shown.objective)} now.`,
    x: { label: "step", range: rangeOf([0, last], 0.05), ticks: last <= 12 ? [...Array(last + 1).keys()] : undefined },
    y: { label: "objective $J$", range: [0, rangeOf([0, ...values])[1]] },
    aspect: 10 / 9,
    marks: [
      ...floor,
      { type: "path", through: path, role: "iterate", weight: "thin", faint: true },
      { type: "path", through: path.slice(0, stage + 1), role: "iterate" },
      { type: "points", at: after("assign"), role: "iterate", hollow: true, legend: "assign" },
      { type: "points", at: after("update"), role: "iterate", legend: "update" },
    ],
  };
}
