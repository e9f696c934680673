// Every `Markdown` below is CommonMark with tables and with TeX between dollar signs.
import type { Figure, Mark } from "../exercise/figure.js";
import type { Exercise } from "../exercise/schema.js";
import type { Shape } from "./reading.js";

export type Markdown = string;

/** Text as a student typed it, or the numbers themselves, or a list of either (cells of a grid, chosen options). */
export type Typed = string | number | readonly Typed[];

export type Verdict = "correct" | "imprecise" | "unreadable" | "incorrect";

export interface Feedback {
  /** A short name such as "stationarity". */
  condition: string;
  holds: boolean;
  message: Markdown;
  /** For an unreadable answer: which field, and the index of the character at fault. The message is plain text. */
  field?: string;
  position?: number;
}

export interface CheckResult {
  status: Verdict;
  /** From 0 to 1. */
  score: number;
  feedback: Feedback[];
}

export interface VariantField {
  name: string;
  label: Markdown;
  shape: Shape;
  /** For a choice: the text of each option, in the order to show them. */
  options?: { key: string; text: Markdown }[];
  /** One right answer: as a student could type it, and for display. */
  answer: { text: string; shown: Markdown };
}

/** How the figure can fill in a part's fields: a dragged point, a set of clicked points, or a dragged line wᵀx + b = 0. */
export type Pick = { point: string } | { members: string } | { line: [normal: string, offset: string] };

export interface VariantProgram {
  /** The function that the student's code must define. */
  name: string;
  starter: string;
  /** A right answer. */
  solution: string;
  /** The coordinates of a point, in the order that the function arguments take them. */
  variables: string[];
  /** The function argument whose calls are drawn as the program's path. */
  traces: "value" | "gradient" | "hessian";
  /** An argument `{ value | gradient | hessian: formula }` is passed as a function of a point. */
  cases: { title: Markdown; arguments: unknown[] }[];
}

export interface VariantPart {
  /** "a", "b", ... */
  id: string;
  prompt: Markdown;
  points: number;
  /** Empty for a programming part, whose answer is `{ code }`. */
  fields: VariantField[];
  pick?: Pick;
  program?: VariantProgram;
}

export interface Variant {
  id: string;
  version: number;
  seed: number;
  title: string;
  level: "warm-up" | "core" | "exam";
  statement: Markdown;
  figure?: Figure;
  parts: VariantPart[];
  hints: Markdown[];
  solution: Markdown;
  /** What the variant was drawn from; `grade` draws it again. */
  exercise: Exercise;
}

/** By part, then by field. */
export type Answers = Record<string, Record<string, Typed>>;

export interface PartGrade extends CheckResult {
  id: string;
  /** False if every field was left empty. */
  answered: boolean;
  /** The points earned, out of `maxPoints`. */
  points: number;
  maxPoints: number;
  /** The answer is right given a mistake in an earlier part. */
  followsThrough: boolean;
  /** The student's answer, to draw on the figure. */
  marks: Mark[];
}

/** What trying right and wrong answers on one variant found. */
export interface SelfTest {
  failures: string[];
  /** The feedback and the marks that those answers drew. */
  messages: Markdown[];
  marks: Mark[];
  /** The known mistakes that got their own feedback, as "parts[0].mistakes[1]". */
  mistakesSeen: string[];
}

export interface Grade {
  /** `incorrect` if an answered part is; else `unreadable` or `imprecise` if a part is, an empty one included. */
  status: Verdict;
  /** From 0 to 1. */
  score: number;
  points: number;
  maxPoints: number;
  parts: PartGrade[];
}
