// Places a course's lessons on a grid: a band of rows for each track, and each lesson to the right of all it builds on.

interface Outlined {
  name: string;
  track: string;
  prerequisites?: string[];
}

export interface Place {
  column: number;
  /** Counted through all the bands. */
  row: number;
}

export interface Layout {
  columns: number;
  bands: { track: string; firstRow: number; rows: number }[];
  places: Map<string, Place>;
  /** The prerequisites that do not follow from the others. */
  roads: [from: string, to: string][];
}

/** What spoils a layout, beside a road that rises by one row within its band. */
const COSTS = { detour: 4, crossing: 2, rowBetweenBands: 0.1 };

/** All that each lesson builds on, however indirectly. */
function ancestry(lessons: Outlined[]): Map<string, Set<string>> {
  const direct = new Map(lessons.map(({ name, prerequisites = [] }) => [name, prerequisites]));
  return new Map(
    lessons.map(({ name }) => {
      const found = new Set(direct.get(name));
      for (const other of found) for (const earlier of direct.get(other) ?? []) found.add(earlier);
      return [name, found];
    }),
  );
}

/** No lesson lies in `row` between the two places. */
export function isClear(places: Layout["places"], row: number, from: Place, to: Place): boolean {
  return ![...places.values()].some((at) => at.row === row && at.column > from.column && at.column < to.column);
}

const bandOf = ({ bands }: Layout, { row }: Place) => bands.findLast(({ firstRow }) => firstRow <= row);

function costOf(layout: Layout): number {
  const { places, roads } = layout;
  const ends = roads.map((names) => names.map((name) => places.get(name)) as [Place, Place]);
  const local = ends.filter(([from, to]) => bandOf(layout, from) === bandOf(layout, to));
  let cost = 0;
  for (const road of ends) {
    const [from, to] = road;
    const rise = Math.abs(to.row - from.row);
    if (to.column > from.column + 1 && !isClear(places, from.row, from, to)) cost += COSTS.detour;
    if (!local.includes(road)) {
      cost += COSTS.rowBetweenBands * rise;
      continue;
    }
    const crossed = local.filter(([a, b]) => b.column === to.column && a.row < from.row && b.row > to.row);
    cost += rise ** 1.5 + COSTS.crossing * crossed.length;
  }
  return cost;
}

/** Moves a lesson to another row of its band, changing places if need be, for as long as that shortens the roads. */
function untangle(layout: Layout): void {
  const places = [...layout.places.values()];
  let least = costOf(layout);
  for (let before = Number.POSITIVE_INFINITY; least < before; ) {
    before = least;
    for (const place of places) {
      const { firstRow = 0, rows = 0 } = bandOf(layout, place) ?? {};
      for (let row = firstRow; row < firstRow + rows; row++) {
        const other = places.find((at) => at.column === place.column && at.row === row) ?? { row };
        const swap = () => {
          [place.row, other.row] = [other.row, place.row];
        };
        swap();
        const cost = costOf(layout);
        if (cost < least - 1e-9) least = cost;
        else swap();
      }
    }
  }
}

/** Undefined if lessons build on each other in a circle. */
export function layOut(lessons: Outlined[]): Layout | undefined {
  const ancestors = ancestry(lessons);
  const before = (name: string) => ancestors.get(name) ?? new Set<string>();
  if (lessons.some(({ name }) => before(name).has(name))) return undefined;

  const columnOf = new Map<string, number>();
  for (const { name } of lessons.toSorted((a, b) => before(a.name).size - before(b.name).size)) {
    columnOf.set(name, Math.max(0, ...[...before(name)].map((other) => 1 + (columnOf.get(other) ?? 0))));
  }
  const roads = lessons.flatMap(({ name, prerequisites = [] }) =>
    [...new Set(prerequisites)]
      .filter((from) => !prerequisites.some((other) => before(other).has(from)))
      .map((from): [string, string] => [from, name]),
  );

  const layout: Layout = { columns: 1 + Math.max(...columnOf.values()), bands: [], places: new Map(), roads };
  let firstRow = 0;
  for (const track of new Set(lessons.map((lesson) => lesson.track))) {
    const filled = new Array<number>(layout.columns).fill(0);
    for (const { name } of lessons.filter((lesson) => lesson.track === track)) {
      const column = columnOf.get(name) ?? 0;
      const above = filled[column] ?? 0;
      layout.places.set(name, { column, row: firstRow + above });
      filled[column] = above + 1;
    }
    const rows = Math.max(...filled);
    layout.bands.push({ track, firstRow, rows });
    firstRow += rows;
  }
  untangle(layout);
  return layout;
}
