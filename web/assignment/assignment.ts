// An assignment as its page and `regrade` both see it.
import type { Exercise } from "../../wasm/src/types/index.js";

export interface Item {
  /** Without its worked solution, and with its parts' points scaled to add up to `points`. */
  exercise: Exercise;
  points: number;
  /** How many incorrect answers close a part. Absent: no limit. */
  attempts?: number;
}

export interface Assignment {
  name: string;
  title: string;
  instructions?: string;
  /** The percentage from which an LMS is told that the student passed. */
  pass?: number;
  items: Item[];
}

export const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

export const maxPointsOf = ({ items }: Assignment) => sum(items.map((item) => item.points));

/** The letter and the points of each part. */
export function partsOf({ exercise }: Item): { id: string; points: number }[] {
  return exercise.parts.map(({ points = 1 }, i) => ({ id: "abcdefghijklmnopqrstuvwxyz".charAt(i), points }));
}
