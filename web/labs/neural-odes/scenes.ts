import type { Matrix } from "../../../wasm/src/types/index.js";
import { type Mark, number, type Point, point, type Scene, type SetState } from "../../lab/kit.js";
import { GRID_SIZE, HORIZON, type Run, type State } from "./run.js";

const ROLES = ["first", "second", "third", "fourth"] as const;
const GAP: Point = [Number.NaN, Number.NaN];

export const timeOf = ({ steps }: Run, k: number) => (HORIZON * k) / steps;

/** A state on the line is drawn against time. */
const placeOf = (run: Run, x: number[], k: number): Point => (run.planar ? point(x) : [timeOf(run, k), x[0] ?? 0]);

/** The way of each point, with gaps between them. */
function waysOf(run: Run, states: Matrix[]): Point[] {
  return (states[0] ?? []).flatMap((_, i) => [...states.map((xs, k) => placeOf(run, xs[i] ?? [], k)), GAP]);
}

function gridLines(grid: Matrix): Point[] {
  const indices = Array.from({ length: GRID_SIZE }, (_, i) => i);
  const at = (row: number, column: number) => point(grid[row * GRID_SIZE + column] ?? []);
  return indices.flatMap((i) => [...indices.map((j) => at(i, j)), GAP, ...indices.map((j) => at(j, i)), GAP]);
}

function costateArrows(run: Run): Mark[] {
  const { result, stage } = run;
  const points = result.states[stage] ?? [];
  return points.map((x, i) => {
    const p = result.costates[stage]?.[i] ?? [];
    const to = x.map((entry, j) => entry - points.length * (p[j] ?? 0));
    const legend = i === 0 ? "$-np$" : undefined;
    return {
      type: "arrow",
      from: placeOf(run, x, stage),
      to: placeOf(run, to, stage),
      role: "iterate",
      weight: "thin",
      legend,
    };
  });
}

function overlayOf(run: Run): Mark[] {
  const { carried, limit } = run.result;
  if (limit) {
    const through = waysOf(run, limit.states);
    return [{ type: "path", through, role: "iterate", dashed: true, weight: "thin", legend: "exact flow" }];
  }
  if (!carried) return costateArrows(run);
  const through = run.planar ? gridLines(carried[run.stage] ?? []) : waysOf(run, carried);
  return [{ type: "path", through, role: "neutral", weight: "thin", faint: true, legend: "carried grid" }];
}

function groupMarks({ groups }: State, run: Run, set: SetState<State>): Mark[] {
  const owners = groups.flatMap(({ starts }, g) => starts.map(() => g));
  return groups.flatMap(({ target }, g): Mark[] => {
    const role = ROLES[g];
    const states = run.result.states.slice(0, run.stage + 1).map((xs) => xs.filter((_, i) => owners[i] === g));
    const placed = (k: number) => (states[k] ?? []).map((x) => placeOf(run, x, k));
    const retarget = (to: number[]) => groups.map((group, i) => (i === g ? { ...group, target: to } : group));
    return [
      { type: "path", through: waysOf(run, states), role, weight: "thin" },
      { type: "points", at: placed(0), role, hollow: true, weight: "thin", legend: g === 0 ? "start" : undefined },
      { type: "points", at: placed(run.stage), role, weight: "thin", legend: g === 0 ? "now" : undefined },
      {
        type: "handle",
        at: placeOf(run, target, run.steps),
        name: `Target ${g + 1}`,
        label: `$y_${g + 1}$`,
        role,
        along: run.planar ? undefined : "y",
        onMove: ([x, y]) => set({ groups: retarget(run.planar ? [x, y] : [y]) }),
      },
    ];
  });
}

export function flowScene(state: State, run: Run, set: SetState<State>): Scene {
  const axes: Pick<Scene, "x" | "y" | "equal" | "aspect"> = run.planar
    ? { x: { label: "$x_1$", range: [-3.5, 3.5] }, y: { label: "$x_2$", range: [-3.5, 3.5] }, equal: true }
    : { x: { label: "$t$", range: [-0.1, HORIZON + 0.2] }, y: { label: "$x$", range: [-3, 3] }, aspect: 1 };
  return {
    description:
      `The points at time ${number(timeOf(run, run.stage))} of ${HORIZON}, on their way to ` +
      `${state.groups.length} targets. The misfit at the end is ${number(run.result.misfit)}.`,
    ...axes,
    marks: [...overlayOf(run), ...groupMarks(state, run, set)],
  };
}
