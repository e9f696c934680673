// What the sheets add up to: which exercises are solved or missed, and which variant comes next.
import { lastWorked, latest, type Sheet } from "./sheet.js";

export interface Standing {
  /** Some variant, of any version, was wholly correct without its solution. */
  solved: boolean;
  /** No variant has been right first time since the last mistake or look at a solution. */
  missed: boolean;
  /** When it was last worked on, or 0. */
  worked: number;
}

/** `sheets` are those of one exercise. */
export function standingOf(sheets: Sheet[]): Standing {
  const faultless = sheets.filter((sheet) => sheet.missed === 0);
  return {
    solved: sheets.some((sheet) => sheet.solved > 0),
    missed: latest(sheets.map((sheet) => sheet.missed)) > latest(faultless.map((sheet) => sheet.solved)),
    worked: latest(sheets.map(lastWorked)),
  };
}

/** The variant that the lesson shows. */
export function chosenSeed(sheets: Sheet[], version: number): number {
  const chosen = sheets.filter((sheet) => sheet.version === version && sheet.chosen > 0);
  return chosen.sort((a, b) => b.chosen - a.chosen || b.seed - a.seed)[0]?.seed ?? 1;
}

/** The first after `seed` that has no sheet. */
export function unusedSeed(sheets: Sheet[], seed: number): number {
  const used = new Set(sheets.map((sheet) => sheet.seed));
  let next = seed + 1;
  while (used.has(next)) next++;
  return next;
}
