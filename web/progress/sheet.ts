// A student's work on one variant. Any two copies merge, in any order and any number of times, to the same result:
// that is what lets tabs and files be combined. Times are milliseconds since 1970, and 0 is never.
import type { Answers, Typed } from "../../wasm/src/types/index.js";
import { isBlank } from "../entry/blank.js";

export interface VariantName {
  id: string;
  version: number;
  seed: number;
}

export interface Entered {
  part: string;
  field: string;
  value: Typed;
  at: number;
}

export interface Sheet extends VariantName {
  /** When it was last the variant in use in its lesson. */
  chosen: number;
  typed: Entered[];
  /** The last check. */
  check?: { answers: Answers; score: number; at: number };
  /** How many checks found a new incorrect answer. */
  incorrect: number;
  hints: number;
  /** When the solution was last opened, and a digest of it, since other seeds may have the same one. */
  solution?: { digest: number; at: number };
  /** When it was wholly correct, without the solution. */
  solved: number;
  /** When it was last answered incorrectly, or its solution opened, before it was solved. */
  missed: number;
}

export const nameOf = ({ id, version, seed }: VariantName) => `${id}:${version}:${seed}`;

export function blankSheet({ id, version, seed }: VariantName): Sheet {
  return { id, version, seed, chosen: 0, typed: [], incorrect: 0, hints: 0, solved: 0, missed: 0 };
}

/** The text settles a tie, so that both sides choose alike. */
function later<Event extends { at: number }>(a: Event | undefined, b: Event | undefined): Event | undefined {
  if (!a || !b) return a ?? b;
  return (a.at === b.at ? JSON.stringify(a) > JSON.stringify(b) : a.at > b.at) ? a : b;
}

function latestOfEachField(entries: Entered[]): Entered[] {
  const latest = new Map<string, Entered | undefined>();
  for (const entry of entries) {
    const place = JSON.stringify([entry.part, entry.field]);
    latest.set(place, later(latest.get(place), entry));
  }
  return [...latest.keys()].sort().flatMap((place) => latest.get(place) ?? []);
}

export function merge(a: Sheet, b: Partial<Sheet> = {}): Sheet {
  const most = (key: "chosen" | "incorrect" | "hints" | "solved" | "missed") => Math.max(a[key], b[key] ?? 0);
  return {
    id: a.id,
    version: a.version,
    seed: a.seed,
    chosen: most("chosen"),
    typed: latestOfEachField([...a.typed, ...(b.typed ?? [])]),
    check: later(a.check, b.check),
    incorrect: most("incorrect"),
    hints: most("hints"),
    solution: later(a.solution, b.solution),
    solved: most("solved"),
    missed: most("missed"),
  };
}

export const writtenOn = ({ typed }: Sheet) => typed.filter(({ value }) => !isBlank(value));

/** When the student last did something on it other than turn to it. */
export function lastWorked(sheet: Sheet): number {
  const events = [...writtenOn(sheet), sheet.check, sheet.solution];
  return latest([sheet.solved, sheet.missed, ...events.map((event) => event?.at ?? 0)]);
}

export const latest = (times: number[]) => times.reduce((a, b) => Math.max(a, b), 0);

/** Now, or just after all that the sheets hold if that came from a clock that is ahead. */
export function timeAfter(sheets: Sheet[]): number {
  const times = sheets.flatMap((sheet) => [sheet.chosen, lastWorked(sheet), ...sheet.typed.map(({ at }) => at)]);
  return Math.max(Date.now(), latest(times) + 1);
}
