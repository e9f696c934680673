// The fields as the core reads them.
import { InputError } from "../../wasm/src/errors.js";
import type { CheckResult, Reading, Shape } from "../../wasm/src/types/index.js";
import { core } from "../core.js";
import { isBlank } from "../entry/cells.js";
import type { Draft } from "../entry/entry.js";
import type { Dataset, Entries } from "./bench.js";

type ValueOf<S extends Shape> = Extract<Reading<S>, { ok: true }>["value"];

export const NUMBER = { type: "number" } as const;
export const INTEGER = { type: "integer" } as const;
export const VECTOR = { type: "vector" } as const;
export const MATRIX = { type: "matrix" } as const;

/** A fault that the field already shows by itself. */
export class Unreadable extends InputError {}

export class Form {
  constructor(
    private readonly entries: Entries,
    private readonly dataset?: Dataset,
    private readonly signal?: AbortSignal,
  ) {}

  /** One of the core's checks, which stops when the form's job is cancelled. */
  check(...[problem, name, answer]: Parameters<typeof core.check>): Promise<CheckResult> {
    return core.check(problem, name, answer, undefined, this.signal);
  }

  typed(key: string): Draft {
    return this.entries[key] ?? "";
  }

  has(key: string): boolean {
    return !isBlank(this.typed(key));
  }

  text(key: string): string {
    return String(this.typed(key)).trim();
  }

  /** The first option until another is chosen. */
  choice<Option extends string>(key: string, options: Record<Option, string>): Option {
    const chosen = this.text(key);
    return (Object.hasOwn(options, chosen) ? chosen : Object.keys(options)[0]) as Option;
  }

  async reading<S extends Shape>(key: string, shape: S): Promise<{ value: ValueOf<S>; latex: string }> {
    const typed = this.typed(key);
    if (!this.has(key)) throw new InputError(key, "Fill this in.");
    if (typeof typed !== "string" && typed.flat().some(isBlank)) throw new InputError(key, "Fill in every cell.");
    const reading = await core.read(typed, shape);
    if (!reading.ok) throw new Unreadable(key, reading.message);
    return reading;
  }

  async required<S extends Shape>(key: string, shape: S): Promise<ValueOf<S>> {
    return (await this.reading(key, shape)).value;
  }

  async optional<S extends Shape>(key: string, shape: S): Promise<ValueOf<S> | undefined> {
    return this.has(key) ? this.required(key, shape) : undefined;
  }

  /** X is the core's key for a data set. */
  get data(): Dataset {
    if (!this.dataset)
      throw new InputError("X", "Drop or paste a table. A link leaves out a data set that is too large for it.");
    return this.dataset;
  }
}

/** For a solve that only adds to a report, and that has tighter limits than the main one. */
export function unlessRefused<Result>(solving: Promise<Result>): Promise<Result | undefined> {
  return solving.catch((error) => {
    if (error instanceof InputError) return undefined;
    throw error;
  });
}

/** The core's messages name its keys and count from zero, as its callers do. A student counts from one. */
export function forStudents(message: string): string {
  const place = (index: string) => Number(index) + 1;
  return message
    .replace(/^centers\b/, "The start")
    .replace(/^(?=(start|horizon|degree|objective|kernel)\b)/, "The ")
    .replace(/^terminal\b/, "S")
    .replace(/^\w+ leaves this question without.*/, "This problem has no solution, so no answer is right.")
    .replace(/^k\b/, "This")
    .replace(/^X\b/, "The data set")
    .replace(/\bX has\b/, "the data set has")
    .replace(/\bor null\b/, "or empty")
    .replace(/^constraints\[(\d+)\]/, (_, i) => `Constraint ${place(i)}`)
    .replace(/^variables\[(\d+)\]/, (_, i) => `Variable ${place(i)}`)
    .replace(
      /(\w?)\[(\d+)\]\[(\d+)\]/g,
      (_, name, i, j) => `${name && `${name} in `}row ${place(i)}, column ${place(j)}`,
    )
    .replace(/(\w+)\[(\d+)\]/g, (_, name, i) => `entry ${place(i)} of ${name}`);
}
