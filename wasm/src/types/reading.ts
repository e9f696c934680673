import type { Matrix } from "./common.js";

/** What a text is expected to be. A size that is left out may be anything. */
export type Shape =
  | { type: "number" }
  | { type: "integer" }
  | { type: "vector"; length?: number; labels?: string[] }
  | { type: "matrix"; rows?: number; cols?: number }
  | { type: "expression"; variables?: string[] }
  /** A vector or matrix of formulas. */
  | { type: "expressions"; variables?: string[]; rows?: number; cols?: number; labels?: string[] }
  | { type: "interval" }
  /** Numbers in any order, or none. */
  | { type: "set" }
  /** Points in any order, or none. */
  | { type: "points"; dimension?: number }
  | { type: "choice"; options: string[] }
  /** Any number of the options. */
  | { type: "choices"; options: string[] };

export interface Interval {
  /** `null` where the interval is unbounded. */
  lower: number | null;
  upper: number | null;
  lowerClosed: boolean;
  upperClosed: boolean;
}

interface ValueByShape {
  number: number;
  integer: number;
  vector: number[];
  matrix: Matrix;
  expression: string;
  expressions: string[][];
  /** `null` is the empty set. */
  interval: Interval | null;
  set: number[];
  points: Matrix;
  choice: string;
  choices: string[];
}

export type Reading<S extends Shape = Shape> =
  | { ok: true; value: ValueByShape[S["type"]]; latex: string }
  /** `position` is the index in the text of the character at fault, where there is one. */
  | { ok: false; message: string; position?: number };
