// A surface z = f(x, y), projected into an ordinary scene.
import { number } from "../format.js";
import { clamp } from "./frame.js";
import { type Axis, type Grid, type Mark, type Point, type Range, rangeOf, type Scene } from "./scene.js";

export type Point3 = readonly [number, number, number];

export interface Surface {
  description: string;
  title?: string;
  legend?: string;
  /** About 20 by 20 values look best. */
  grid: Grid;
  labels: readonly [x: string, y: string, z: string];
  /** The heights to show; the surface is flattened beyond them. All of them unless given. */
  heights?: Range;
  /** Degrees, from 0 to 90, by which the view is turned about the vertical and raised above the floor. */
  turn?: number;
  tilt?: number;
  /** Marks to draw over the surface, placed with `project`. */
  marks?(project: (at: Point3) => Point): Mark[];
}

const share = (value: number, [low, high]: Range) => (value - low) / (high - low);
const hiddenAxis = (range: Range): Axis => ({ label: "", range });

/** Views the unit cube from outside its corner at the origin. */
function camera(turn: number, tilt: number) {
  const [a, b] = [(turn * Math.PI) / 180, (tilt * Math.PI) / 180];
  const depth = (u: number, v: number) => (u - 0.5) * Math.sin(a) + (v - 0.5) * Math.cos(a);
  const view = (u: number, v: number, w: number): Point => [
    (u - 0.5) * Math.cos(a) - (v - 0.5) * Math.sin(a),
    depth(u, v) * Math.sin(b) + 0.8 * (w - 0.5) * Math.cos(b),
  ];
  return { depth, view };
}

type Camera = ReturnType<typeof camera>;

function faces({ counts: [columns, rows], values }: Grid, heights: Range, { depth, view }: Camera): Point[][] {
  const corner = (i: number, j: number) =>
    view(i / (columns - 1), j / (rows - 1), clamp(share(values[j * columns + i] ?? Number.NaN, heights), [0, 1]));
  const cells = Array.from({ length: (columns - 1) * (rows - 1) }, (_, k) => {
    const [i, j] = [k % (columns - 1), Math.floor(k / (columns - 1))];
    const corners = [corner(i, j), corner(i + 1, j), corner(i + 1, j + 1), corner(i, j + 1)];
    return { corners, distance: depth(i / (columns - 1), j / (rows - 1)) };
  });
  return cells.sort((a, b) => b.distance - a.distance).map((cell) => cell.corners);
}

function axes({ grid, labels }: Surface, heights: Range, { view }: Camera): Mark[] {
  const text = (at: Point, content: string | number): Mark => ({
    type: "text",
    at,
    text: typeof content === "string" ? content : number(content, 2),
  });
  const floor = [view(0, 1, 0), view(1, 1, 0), view(1, 0, 0)];
  return [
    { type: "path", through: floor, weight: "thin", faint: true },
    { type: "path", through: [view(0, 1, 1), view(0, 1, 0), view(0, 0, 0), view(1, 0, 0)], weight: "thin" },
    text(view(0.5, -0.17, 0), labels[0]),
    text(view(-0.17, 0.5, 0), labels[1]),
    text(view(-0.1, 1.08, 0.55), labels[2]),
    ...grid.x.map((value, end) => text(view(0.04 + 0.94 * end, -0.12, 0), value)),
    ...grid.y.map((value, end) => text(view(-0.12, 0.04 + 0.9 * end, 0), value)),
    ...heights.map((value, end) => text(view(-0.08, 1.07, 0.06 + 0.92 * end), value)),
  ];
}

export function surfaceScene(surface: Surface): Scene {
  const { grid, description, title, legend, turn = 35, tilt = 26 } = surface;
  const heights = surface.heights ?? rangeOf(grid.values, 0);
  const eye = camera(turn, tilt);
  const project = ([x, y, z]: Point3) => eye.view(share(x, grid.x), share(y, grid.y), share(z, heights));
  return {
    description,
    title,
    x: hiddenAxis([-0.95, 0.85]),
    y: hiddenAxis([eye.view(0, 0, 0)[1] - 0.12, eye.view(1, 1, 1)[1] + 0.03]),
    equal: true,
    bare: true,
    marks: [
      ...axes(surface, heights, eye),
      { type: "mesh", faces: faces(grid, heights, eye), legend },
      ...(surface.marks?.(project) ?? []),
    ],
  };
}
