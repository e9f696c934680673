// The form in which data crosses into the core: numbers in blocks, and nothing that could throw on the way.
import { InputError } from "./errors.js";

export type Packed =
  | null
  | boolean
  | number
  | string
  | Packed[]
  | { numbers: ArrayLike<number>; rows?: number }
  | { names: string[]; values: Packed[] };

const DEEPEST_NESTING = 64;
const LIMITS = { numbers: 5e7, characters: 5e7, items: 2e6 };
const LIMITS_IN_WORDS = {
  numbers: "50 million numbers",
  characters: "50 million characters",
  items: "two million lists, keys and other items",
};

/** What one argument may still hold. An array that appears many times is copied, and so counts, each time. */
type Room = typeof LIMITS;

function take(room: Room, what: keyof Room, amount: number, field: string): void {
  room[what] -= amount;
  if (room[what] < 0)
    throw new InputError(field, `${field} is too large: a call takes at most ${LIMITS_IN_WORDS[what]}.`);
}

function isTypedNumbers(value: unknown): value is Float64Array {
  return ArrayBuffer.isView(value) && typeof (value as Float64Array)[0] === "number";
}

function isNumbers(value: unknown): value is ArrayLike<number> {
  if (!Array.isArray(value)) return isTypedNumbers(value);
  for (const item of value) if (typeof item !== "number") return false;
  return value.length > 0;
}

function packRows(list: unknown[], field: string, room: Room): Packed | undefined {
  const first = list[0];
  if (!isNumbers(first)) return undefined;
  const width = first.length;
  const count = list.length * width;
  const isRow = (row: unknown): row is unknown[] => (Array.isArray(row) || isTypedNumbers(row)) && row.length === width;
  for (let i = 0; i < list.length; i++) if (!isRow(list[i])) return undefined;
  // Refused before they are given room.
  if (count > room.numbers) take(room, "numbers", count, field);
  const numbers = new Float64Array(count);
  for (let i = 0, next = 0; i < list.length; i++) {
    const row = list[i] as unknown[];
    for (let j = 0; j < width; j++) {
      const entry = row[j];
      if (typeof entry !== "number") return undefined;
      numbers[next++] = entry;
    }
  }
  take(room, "numbers", count, field);
  return { numbers, rows: list.length };
}

/** `field` names the value in errors; the keys of an object at the top name themselves. */
export function pack(value: unknown, field: string, depth = 0, room: Room = { ...LIMITS }): Packed {
  if (typeof value === "string") take(room, "characters", value.length, field);
  if (value === undefined || value === null) return null;
  if (typeof value === "number" || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "bigint") return value.toString();
  if (typeof value !== "object")
    throw new InputError(field, `${field} must be plain data, but it holds a ${typeof value}.`);
  if (depth > DEEPEST_NESTING) {
    throw new InputError(field, `${field} is nested more than ${DEEPEST_NESTING} levels deep, or contains itself.`);
  }
  if (isNumbers(value)) {
    take(room, "numbers", value.length, field);
    return { numbers: value };
  }
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const list = value instanceof DataView ? [] : (value as unknown[]);
    const rows = packRows(list, field, room);
    if (rows) return rows;
    take(room, "items", list.length, field);
    return Array.from(list, (item) => pack(item, field, depth + 1, room));
  }
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  take(room, "items", entries.length, field);
  return {
    names: entries.map(([key]) => key),
    values: entries.map(([key, item]) => pack(item, depth === 0 ? key : field, depth + 1, room)),
  };
}

/** A block of numbers from the core as a plain array, or as an array of `rows` rows. */
export function unpack(numbers: Float64Array, rows?: number): number[] | number[][] {
  const slice = (start: number, length: number): number[] => {
    const list = new Array<number>(length);
    // Adding zero turns −0 into 0.
    for (let k = 0; k < length; k++) list[k] = (numbers[start + k] as number) + 0;
    return list;
  };
  if (rows === undefined) return slice(0, numbers.length);
  const width = numbers.length / rows;
  return Array.from({ length: rows }, (_, i) => slice(i * width, width));
}
