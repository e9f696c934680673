// The measures of the course's chart, across in columns and down in rows, and the paths of its roads.
import { tidy } from "../format.js";
import { isClear, type Layout, type Place } from "./map-layout.js";

/** The share of a column that a lesson covers. The roads turn in the rest, the gutter. */
export const WIDTH = 0.72;
/** The room above and below each band. */
const MARGIN = 0.14;
/** The room for a band's title, if a lesson would be in its way. */
const TITLE = 0.42;
/** The radius of a bend. A column is about twice as wide as a row is high. */
const BEND = { x: 0.05, y: 0.11 };

/** A road's change of level in the gutter before `column`. */
interface Turn {
  from: string;
  column: number;
  start: number;
  end: number;
}

const at = (x: number, y: number) => `${tidy(x)} ${tidy(y)}`;

/** Two turns that only meet at their common end do not overlap. */
function overlap(a: Turn, b: Turn): boolean {
  const shared =
    Math.min(Math.max(a.start, a.end), Math.max(b.start, b.end)) -
    Math.max(Math.min(a.start, a.end), Math.min(b.start, b.end));
  return shared > 0 || (shared === 0 && a.end !== b.end);
}

export class Chart {
  readonly width: number;
  readonly height: number;
  readonly bands: (Layout["bands"][number] & { top: number; inset: number; height: number })[] = [];
  private readonly turns: Turn[];

  constructor(readonly layout: Layout) {
    this.width = layout.columns - 1 + WIDTH;
    let top = 0;
    for (const band of layout.bands) {
      const isCrowded = [...layout.places.values()].some(({ row, column }) => row === band.firstRow && column < 2);
      const inset = MARGIN + (isCrowded ? TITLE : 0);
      const height = inset + band.rows + MARGIN;
      this.bands.push({ ...band, top, inset, height });
      top += height;
    }
    this.height = top;
    this.turns = layout.roads.flatMap(([from, to]) => this.turnsOf(from, to));
  }

  middleOf(row: number): number {
    const { top = 0, inset = 0, firstRow = 0 } = this.bands.findLast((band) => band.firstRow <= row) ?? {};
    return top + inset + row - firstRow + 0.5;
  }

  /** As the data of an SVG path. */
  road(from: string, to: string): string {
    const bends = this.turnsOf(from, to).map((turn) => {
      const { start, end } = turn;
      const [x, dy] = [this.trunkOf(turn), Math.sign(end - start) * BEND.y];
      return `H${tidy(x - BEND.x)}Q${at(x, start)} ${at(x, start + dy)}V${tidy(end - dy)}Q${at(x, end)} ${at(x + BEND.x, end)}`;
    });
    const { column, row } = this.placeOf(from);
    return `M${at(column + WIDTH, this.middleOf(row))}${bends.join("")}H${this.placeOf(to).column}`;
  }

  placeOf(name: string): Place {
    return this.layout.places.get(name) as Place;
  }

  /** A road that passes other columns keeps to a clear row, or else to the gap between two rows. */
  private turnsOf(from: string, to: string): Turn[] {
    const [a, b] = [this.placeOf(from), this.placeOf(to)];
    const [start, end] = [this.middleOf(a.row), this.middleOf(b.row)];
    const clear = [a.row, b.row].find((row) => isClear(this.layout.places, row, a, b));
    const level = clear === undefined ? start + (end < start ? -0.5 : 0.5) : this.middleOf(clear);
    return [
      { from, column: a.column + 1, start, end: level },
      { from, column: b.column, start: level, end },
    ].filter((turn) => turn.start !== turn.end);
  }

  /** A lesson's roads share a trunk, and trunks that keep apart share a lane of the gutter. */
  private trunkOf({ from, column }: Turn): number {
    const turns = this.turns.filter((turn) => turn.column === column);
    const of = (name: string) => turns.filter((turn) => turn.from === name);
    const arrivals = ({ start }: Turn) => turns.filter(({ end }) => end === start).length;
    const lanes = new Map<string, number>();
    // A road that leaves a level must turn before another arrives on it.
    for (const name of new Set(turns.toSorted((a, b) => arrivals(b) - arrivals(a)).map((turn) => turn.from))) {
      const inTheWay = [...lanes].filter(([other]) => of(name).some((a) => of(other).some((b) => overlap(a, b))));
      lanes.set(name, Math.max(0, ...inTheWay.map(([, lane]) => lane + 1)));
    }
    const last = Math.max(...lanes.values());
    const [left, right] = [column - 1 + WIDTH + 1.2 * BEND.x, column - 1.8 * BEND.x];
    return left + (right - left) * (last > 0 ? (lanes.get(from) ?? 0) / last : 0.5);
  }
}
