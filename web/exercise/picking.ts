// Answering on the figure. The text fields hold the answer: the figure shows what they read as, and writes into them.
import type { Figure, Typed, VariantPart } from "../../wasm/src/types/index.js";
import { core } from "../core.js";
import { isBlank } from "../entry/cells.js";
import { tidy } from "../format.js";
import { type Mark, type MarkOf, type Point, point } from "../plot/scene.js";

type Fields = Record<string, Typed>;
type Ends = readonly [Point, Point];

const SNAPS_ACROSS = 24;

const written = (values: readonly number[]) => values.map(tidy).join(", ");

/** A round spacing that is fine enough for the figure and keeps whole numbers within reach. */
function snapOf({ x, y }: Figure): number {
  const coarsest = Math.min(x.range[1] - x.range[0], y.range[1] - y.range[0]) / SNAPS_ACROSS;
  const decade = 10 ** Math.floor(Math.log10(coarsest));
  return tidy(decade * ([5, 2.5].find((factor) => factor * decade <= coarsest) ?? 1));
}

/** The snapped point at these shares of the figure's width and height. */
function within(figure: Figure, shares: Point): Point {
  const snap = snapOf(figure);
  const ranges = [figure.x.range, figure.y.range];
  return point(ranges.map(([low, high], i) => tidy(snap * Math.round((low + (shares[i] ?? 0) * (high - low)) / snap))));
}

/** Two points of the line, either side of where it comes nearest to the middle of the figure. */
function endsOf([a, b]: Point, offset: number, figure: Figure): Ends {
  const [[x, y], corner] = [within(figure, [0.5, 0.5]), within(figure, [0.75, 0.75])];
  const size = Math.hypot(a, b);
  const away = (a * x + b * y + offset) / size ** 2;
  const reach = Math.min(corner[0] - x, corner[1] - y) / size;
  const end = (along: number): Point => [x - away * a + along * b, y - away * b - along * a];
  return [end(-reach), end(reach)];
}

/** The line through two points, with its normal to the left of the way from the first to the second. */
function lineThrough([p, q]: Ends): { normal: Point; offset: number } {
  const normal: Point = [tidy(p[1] - q[1]), tidy(q[0] - p[0])];
  return { normal, offset: tidy(tidy(-normal[0] * p[0]) - tidy(normal[1] * p[1])) };
}

export class Picker {
  /** Where a line's handles were left, so that they stay there while the fields still describe that line. */
  private dragged?: Ends;

  constructor(
    private readonly part: VariantPart,
    private readonly figure: Figure,
    private readonly fields: () => Fields,
    private readonly fill: (fields: Fields) => void,
  ) {}

  get instruction(): string {
    const { pick = {} } = this.part;
    if ("point" in pick) return "Type the point, or drag it on the figure.";
    if ("members" in pick) return "Type the numbers, or click the points on the figure.";
    return "Type the line, or drag its two handles on the figure.";
  }

  /** For a line: negates its normal and its offset. */
  get swapSides(): (() => Promise<void>) | undefined {
    const { pick } = this.part;
    if (!pick || !("line" in pick)) return undefined;
    return async () => {
      const [normalName, offsetName] = pick.line;
      const [w, b] = await Promise.all([this.numbers(normalName), this.numbers(offsetName)]);
      if (w.length === 0 || b.length === 0) return;
      const negated = (values: number[]) => written(values.map((value) => -value));
      this.dragged &&= [this.dragged[1], this.dragged[0]];
      this.fill({ [normalName]: `(${negated(w)})`, [offsetName]: negated(b) });
    };
  }

  async marks(): Promise<Mark[]> {
    const { pick } = this.part;
    if (!pick) return [];
    if ("point" in pick) return this.pointMarks(pick.point);
    return "members" in pick ? this.memberMarks(pick.members) : this.lineMarks(...pick.line);
  }

  /** The numbers in a field, or none if it cannot be read. */
  private async numbers(name: string): Promise<number[]> {
    const typed = this.fields()[name] ?? "";
    const shape = this.part.fields.find((field) => field.name === name)?.shape;
    if (!shape || isBlank(typed)) return [];
    const reading = await core.read(typed, shape);
    return reading.ok ? [reading.value].flat(2).map(Number) : [];
  }

  private handle(at: Point, name: string, placed: boolean, onMove: (to: Point) => void): MarkOf<"handle"> {
    return { type: "handle", at, name, role: "answer", faint: !placed, snap: snapOf(this.figure), onMove };
  }

  private async pointMarks(name: string): Promise<Mark[]> {
    const typed = await this.numbers(name);
    const placed = typed.length === 2;
    // The points of different parts wait side by side, and each carries its letter.
    const slot = (this.part.id.charCodeAt(0) - "a".charCodeAt(0)) % 5;
    const at = placed ? point(typed) : within(this.figure, [0.15 + 0.18 * slot, 0.15]);
    const handle = this.handle(at, `Your point for part ${this.part.id}`, placed, (to) =>
      this.fill({ [name]: `(${written(to)})` }),
    );
    return [{ ...handle, label: `(${this.part.id})`, legend: "drag to answer" }];
  }

  private async memberMarks(name: string): Promise<Mark[]> {
    const chosen = new Set(await this.numbers(name));
    const asOptions = this.part.fields.some((field) => field.name === name && field.options);
    const onToggle = (member: number) => {
      if (!chosen.delete(member)) chosen.add(member);
      const members = [...chosen].sort((a, b) => a - b);
      this.fill({ [name]: asOptions ? members.map(String) : members.length > 0 ? `{${written(members)}}` : "" });
    };
    const clouds = this.figure.marks.filter((mark) => mark.type === "points");
    return clouds.flatMap(({ at, members = [] }) =>
      members.map(
        (member, i): Mark => ({
          type: "toggle",
          at: point(at[i] ?? []),
          name: `Point ${member}`,
          on: chosen.has(member),
          legend: "your choice",
          onToggle: () => onToggle(member),
        }),
      ),
    );
  }

  private async lineMarks(normalName: string, offsetName: string): Promise<Mark[]> {
    const [w, [b]] = await Promise.all([this.numbers(normalName), this.numbers(offsetName)]);
    const typed = w.length === 2 && w.some(Boolean) && b !== undefined ? { normal: point(w), offset: b } : undefined;
    const kept = this.dragged && JSON.stringify(lineThrough(this.dragged)) === JSON.stringify(typed);
    const resting: Ends = [within(this.figure, [0.3, 0.12]), within(this.figure, [0.7, 0.12])];
    const [p, q] = (kept && this.dragged) || (typed ? endsOf(typed.normal, typed.offset, this.figure) : resting);
    const moved = (ends: Ends) => {
      const snap = snapOf(this.figure);
      const [first, second] = ends.map((end) => point(end.map((value) => tidy(snap * Math.round(value / snap))))) as [
        Point,
        Point,
      ];
      const { normal, offset } = lineThrough([first, second]);
      if (!normal.some(Boolean)) return;
      this.dragged = [first, second];
      this.fill({ [normalName]: `(${written(normal)})`, [offsetName]: written([offset]) });
    };
    const line = lineThrough([p, q]);
    const middle: Point = [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2];
    const length = (2.5 * snapOf(this.figure)) / Math.hypot(...line.normal);
    const tip: Point = [middle[0] + length * line.normal[0], middle[1] + length * line.normal[1]];
    return [
      { type: "line", ...line, role: "answer", faint: !typed, legend: "your line" },
      {
        type: "arrow",
        from: middle,
        to: tip,
        role: "answer",
        faint: !typed,
        weight: "thin",
        legend: "its positive side",
      },
      this.handle(p, "First point of your line", Boolean(typed), (to) => moved([to, q])),
      this.handle(q, "Second point of your line", Boolean(typed), (to) => moved([p, to])),
    ];
  }
}
