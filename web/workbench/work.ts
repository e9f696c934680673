// What the student has entered for one kind of problem, and its form in a link.
import { damagedLink, isRecord, readHash, writeHash } from "../lab/link.js";
import type { Dataset, Entries, Example } from "./bench.js";
import { isKindName, type KindName } from "./tabs.js";

export interface Work {
  mode: "solve" | "check";
  entries: Entries;
  data?: Dataset;
  /** In the mode `check`: the key of the question, and the fields of the answer. */
  question: string;
  answer: Entries;
}

const NAME = "problem";
/** A grid is drawn cell by cell. */
const MOST_CELLS = 10_000;

export function workOn({ entries, data }: Example, mode: Work["mode"] = "solve"): Work {
  return { mode, entries, data, question: "", answer: {} };
}

const isText = (value: unknown) => typeof value === "string";

const isListOf = (value: unknown, isItem: (item: unknown) => boolean): value is unknown[] =>
  Array.isArray(value) && value.length > 0 && value.every(isItem);

function isTableOf(value: unknown, isCell: (cell: unknown) => boolean): value is unknown[][] {
  const width = (row: unknown) => (isListOf(row, isCell) ? row.length : Number.NaN);
  return Array.isArray(value) && isListOf(value, (row) => width(row) === value[0]?.length);
}

function isEntries(value: unknown): value is Entries {
  const isDraft = (draft: unknown) => isText(draft) || (isTableOf(draft, isText) && draft.flat().length <= MOST_CELLS);
  return isRecord(value) && Object.values(value).every(isDraft);
}

function isDataset(value: unknown): value is Dataset {
  if (!isRecord(value)) return false;
  const { X, y, columns, label, classes, rows } = value;
  return (
    isTableOf(X, Number.isFinite) &&
    isListOf(columns, isText) &&
    columns.length === X[0]?.length &&
    (label === undefined || isText(label)) &&
    (y === undefined || (isListOf(y, Number.isFinite) && y.length === X.length)) &&
    (rows === undefined || (isListOf(rows, Number.isInteger) && rows.length === X.length)) &&
    (classes === undefined || (isListOf(classes, isText) && classes.length === 2))
  );
}

/** Nothing if the address holds no problem. Throws a `BadLink` if it holds a bad one. */
export async function readWork(hash: string): Promise<{ kind: KindName; work: Work } | undefined> {
  const link = await readHash(NAME, hash);
  if (!link) return undefined;
  const { kind, mode, entries, data, question, answer } = link;
  const isForm = (mode === "solve" || mode === "check") && isEntries(entries) && isText(question) && isEntries(answer);
  if (!isKindName(kind) || !isForm || !(data === undefined || isDataset(data))) throw damagedLink();
  return { kind, work: { mode, entries, data, question, answer } };
}

/** With as much of the work as fits, and a sentence on what does not. */
export async function writeWork(kind: KindName, work: Work): Promise<{ hash: string; caveat?: string }> {
  const whole = await writeHash(NAME, { kind, ...work });
  if (whole) return { hash: whole };
  const hash = await writeHash(NAME, { kind, ...work, data: undefined });
  if (hash) return { hash, caveat: "The data set is too large for a link, which holds only the settings." };
  return { hash: "", caveat: "The problem is too large for a link, which only opens the workbench." };
}
