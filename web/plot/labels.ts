// Labels go beside what they name, inside the frame, and off each other, the markers and the lines.
import { roleOf } from "./appearance.js";
import type { SampledMark } from "./formulas.js";
import { type Box, clamp, contains, type Frame } from "./frame.js";
import { zeroCrossings } from "./levels.js";
import { lineAcross, screenAngle } from "./outline.js";
import type { Point, Role } from "./scene.js";

export interface Label {
  text: string;
  role: Role;
  /** In pixels. */
  anchor: Point;
  /** The side that it prefers, as an angle on the screen. */
  angle: number;
  /** From the anchor to the label's edge. Zero centres it on the anchor if there is room. */
  gap: number;
}

const UP_RIGHT = -Math.PI / 4;
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => (eighths * Math.PI) / 4);
const MOST_OBSTACLES = 1500;

export function labelsOf(mark: SampledMark, frame: Frame): Label[] {
  const label = (text: string | number | undefined, at: Point | undefined, gap: number, angle = UP_RIGHT): Label[] =>
    text !== undefined && text !== "" && at && contains(frame, frame.place(at))
      ? [{ text: String(text), role: roleOf(mark), anchor: frame.place(at), angle, gap }]
      : [];
  switch (mark.type) {
    case "points":
      return (mark.labels ?? []).flatMap((text, i) => label(text, mark.at[i], 7));
    case "handle":
      return label(mark.label, mark.at, 12);
    case "text":
      return label(mark.text, mark.at, 0);
    case "path":
      return label(
        mark.label,
        mark.label ? mark.through.findLast((p) => contains(frame, frame.place(p))) : undefined,
        5,
      );
    case "arrow": {
      const angle = screenAngle(frame, mark.from, [mark.to[0] - mark.from[0], mark.to[1] - mark.from[1]]);
      return label(mark.label, mark.to, 4, angle || 0);
    }
    default:
      return [];
  }
}

const around = ([x, y]: Point, half: number): Box => ({
  left: x - half,
  top: y - half,
  right: x + half,
  bottom: y + half,
});

/** Small boxes along the lines between points. */
function trail(points: readonly Point[]): Box[] {
  return points.slice(1, MOST_OBSTACLES).flatMap(([x, y], i) => {
    const [u, v] = points[i] as Point;
    const count = Math.min(60, Math.ceil(Math.hypot(x - u, y - v) / 7)) || 0;
    return Array.from({ length: count }, (_, k) => around([u + ((x - u) * k) / count, v + ((y - v) * k) / count], 1.5));
  });
}

function obstaclesOf(mark: SampledMark, frame: Frame): Box[] {
  switch (mark.type) {
    case "points":
      return mark.at.map((at) => around(frame.place(at), mark.ring ? 9 : 5));
    case "handle":
      return [around(frame.place(mark.at), mark.bare ? 5 : 9)];
    case "arrow":
      return trail([mark.from, mark.to].map(frame.place));
    case "path":
      return mark.faint ? [] : trail(mark.through.map(frame.place));
    case "region":
      return mark.boundaries.flatMap(({ grid }) => zeroCrossings(grid).map((at) => around(frame.place(at), 1)));
    case "line":
      return trail(lineAcross(frame, mark.normal, mark.offset));
    default:
      return [];
  }
}

function overlap(a: Box, b: Box): number {
  const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return across > 0 && down > 0 ? across * down : 0;
}

function candidates({ anchor, angle, gap }: Label, [width, height]: Point, frame: Frame): Box[] {
  const centredOn = (x: number, y: number): Box => {
    const left = clamp(x - width / 2, [frame.left + 2, frame.right - width - 2]);
    const top = clamp(y - height / 2, [frame.top + 1, frame.bottom - height - 1]);
    return { left, top, right: left + width, bottom: top + height };
  };
  const beside = (distance: number) =>
    TURNS.map((turn) => {
      const [u, v] = [Math.cos(angle + turn), Math.sin(angle + turn)];
      const edge = Math.max(Math.abs(u), Math.abs(v));
      return centredOn(anchor[0] + u * (distance + width / 2 / edge), anchor[1] + v * (distance + height / 2 / edge));
    });
  return [...(gap === 0 ? [centredOn(...anchor)] : []), ...beside(gap), ...beside(gap + 11)];
}

/** Places the labels one by one, each where it covers least. `sizes` are their widths and heights. */
export function placeLabels(labels: Label[], sizes: Point[], marks: readonly SampledMark[], frame: Frame): Box[] {
  if (labels.length === 0) return [];
  const obstacles = marks.flatMap((mark) => obstaclesOf(mark, frame).slice(0, MOST_OBSTACLES));
  const placed: Box[] = [];
  for (const [i, label] of labels.entries()) {
    const neighbourhood = around(label.anchor, 30 + Math.max(...(sizes[i] ?? [0])));
    const near = obstacles.filter((box) => overlap(box, neighbourhood) > 0);
    const covered = (box: Box, others: Box[]) => others.reduce((sum, other) => sum + overlap(box, other), 0);
    const boxes = candidates(label, sizes[i] ?? [0, 0], frame);
    const costs = boxes.map((box, rank) => rank + covered(box, near) + 4 * covered(box, placed));
    placed.push(boxes[costs.indexOf(Math.min(...costs))] as Box);
  }
  return placed;
}
