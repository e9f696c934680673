// Turns the marks that hold formulas into marks that hold numbers, by asking the core.
import { core } from "../core.js";
import type { RecentResults } from "../scheduling.js";
import { type Grid, graphOf, type Mark, type MarkOf, type Range, type Scene, type Style, zip } from "./scene.js";

/** g ≤ 0, or g = 0. */
export interface Boundary {
  grid: Grid;
  equation: boolean;
}

export type SampledMark =
  | Exclude<Mark, { type: "contours" | "region" | "graph" }>
  | (MarkOf<"contours"> & { grid: Grid })
  | ({ type: "region"; boundaries: Boundary[] } & Style);

const GRID_COUNT = 97;
const GRAPH_COUNT = 401;
const RELATION = /(<=|>=|==|[<>=≤≥])/;

/** A little more than the range, so that the outlines that close a level set stay out of sight. */
function padded([low, high]: Range): [number, number] {
  const spare = (high - low) / 100;
  return [low - spare, high + spare];
}

async function sampleGrid(expression: string, scene: Scene): Promise<Grid> {
  const [x, y] = [padded(scene.x.range), padded(scene.y.range)];
  const counts: [number, number] = [GRID_COUNT, GRID_COUNT];
  const variables = [scene.x.variable ?? "x", scene.y.variable ?? "y"];
  const { values } = await core.solve({ kind: "sample", variables, expression, ranges: [x, y], counts });
  return { x, y, counts, values };
}

async function sampleGraph(expression: string, { x }: Scene) {
  const variables = [x.variable ?? "x"];
  const sample = async (range: Range, count: number) =>
    (await core.solve({ kind: "sample", variables, expression, ranges: [[...range]], counts: [count] })).values;
  if (!x.log) return graphOf(x.range, await sample(x.range, GRAPH_COUNT));
  const [low, high] = x.range;
  const places = Array.from({ length: 100 }, (_, i) => low * (high / low) ** (i / 99));
  return zip(places, await Promise.all(places.map(async (at) => (await sample([at, at], 1))[0] ?? Number.NaN)));
}

/** Each comparison in a chain such as 0 <= x <= 1, as a difference of its sides. */
function comparisons(constraint: string): { difference: string; equation: boolean }[] {
  const pieces = constraint.split(RELATION);
  if (pieces.length < 3) throw new Error(`The constraint "${constraint}" needs <=, >= or =.`);
  return pieces.flatMap((relation, i) => {
    if (i % 2 === 0) return [];
    const [smaller, larger] = /[>≥]/.test(relation) ? [pieces[i + 1], pieces[i - 1]] : [pieces[i - 1], pieces[i + 1]];
    return { difference: `(${smaller}) - (${larger})`, equation: relation.startsWith("=") };
  });
}

/** A mark that has not changed since the last scene comes back as the same object, and so is not drawn again. */
export async function sampleMark(mark: Mark, scene: Scene, recent: RecentResults): Promise<SampledMark> {
  const once = (compute: () => Promise<SampledMark>) => recent.get([mark, scene.x, scene.y], compute);
  switch (mark.type) {
    case "contours":
      if ("grid" in mark) return mark;
      return once(async () => ({ ...mark, grid: await sampleGrid(mark.formula, scene) }));
    case "graph":
      return once(async () => ({
        role: "objective",
        ...mark,
        type: "path",
        through: await sampleGraph(mark.formula, scene),
      }));
    case "region":
      if ("grids" in mark) return { ...mark, boundaries: mark.grids.map((grid) => ({ grid, equation: false })) };
      return once(async () => {
        const boundaries = mark.constraints
          .flatMap(comparisons)
          .map(async ({ difference, equation }) => ({ grid: await sampleGrid(difference, scene), equation }));
        return { ...mark, boundaries: await Promise.all(boundaries) };
      });
    case "flow":
      return once(async () => mark);
    default:
      return mark;
  }
}
