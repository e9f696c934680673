// The table that a problem is solved on, as the command's options or a problem file's `data` describe it.
import { z } from "zod";
import { suggestion } from "../wasm/src/exercise/nearest.js";
import type { Task } from "../web/data/columns.js";
import { type Dataset, datasetOf } from "../web/data/dataset.js";
import { openFile, readTable } from "../web/data/read.js";
import { DataError, listed, quoted, type Remedy, SEPARATORS, type Separator } from "../web/data/table.js";
import { UserError } from "../web/site/text-file.js";

const TASKS = new Map<string, Task>([
  ["svm", "svm"],
  ["logistic", "svm"],
  ["kmeans", "kmeans"],
  ["regression", "regression"],
  ["svr", "regression"],
]);

export const takesTable = (kind: unknown) => TASKS.has(String(kind));

const name = z.union([z.string(), z.number(), z.boolean()], "must be a name").transform(String);
const names = z.union([z.array(name), name], "must be a list of names");
const separators = Object.keys(SEPARATORS) as Separator[];
const spelt = (marks: Record<string, string>) => (value: unknown) =>
  Object.keys(marks).find((key) => marks[key] === value) ?? (value === "\\t" ? "tab" : value);

const optionsSchema = z
  .object({
    file: z.string("must be a file's name"),
    label: name,
    columns: names,
    classes: names,
    skipMissing: z.boolean("must be true or false"),
    sheet: name,
    encoding: z.string("must be a name such as windows-1250"),
    separator: z.preprocess(spelt(SEPARATORS), z.enum(separators, `must be one of ${separators.join(", ")}`)),
    decimal: z.preprocess(spelt({ point: ".", comma: "," }), z.enum(["point", "comma"], "must be point or comma")),
    header: z.preprocess(
      (row) => (row === "none" ? 0 : /^\d+$/.test(String(row)) ? Number(row) : row),
      z.number("must be a row's number, or none").int().min(0),
    ),
  })
  .partial();

export type DataOptions = z.infer<typeof optionsSchema>;

const flagOf = (key: string) => `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** `fileName` is that of the problem file whose `data` these are. Without it they come from the command line. */
export function checkDataOptions(given: object, fileName?: string): DataOptions {
  const where = (key: string) => (fileName ? `${fileName}: data.${key}` : flagOf(key));
  const known = Object.keys(optionsSchema.shape);
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown) throw new UserError(`${where(unknown)} is not a key.${suggestion(unknown, known)}`);
  const { data, error } = optionsSchema.safeParse(given);
  if (data) return data;
  throw new UserError(`${where(String(error.issues[0]?.path[0]))} ${error.issues[0]?.message}.`);
}

const REMEDIES: Record<Remedy, string> = {
  label: "Name the column with --label NAME.",
  columns: "Name the columns with --columns A,B.",
  classes: "Mend the labels, or choose two with --classes NEGATIVE,POSITIVE.",
  skipMissing: "Fill in what is missing, or leave out such rows with --skip-missing.",
  decimal: "Give the decimal mark with --decimal point or --decimal comma.",
  separator: `If it does, give its --separator: ${separators.join(", ")}.`,
  header: "Give the header's row with --header N, or --header none.",
};

/** Runs `read`, and names the file, and the option that helps, in any fault of its data. */
export async function naming<T>(fileName: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new UserError(`${fileName}: ${error.message}${error.remedy ? ` ${REMEDIES[error.remedy]}` : ""}`);
  }
}

function taskOf(kind: unknown, fileName: string): Task {
  const task = TASKS.get(String(kind));
  if (task) return task;
  const kinds = [...TASKS.keys()];
  if (kind === undefined) throw new UserError(`Say what to do with ${fileName}: --kind ${kinds.join("|")}.`);
  throw new UserError(`The kind ${quoted(String(kind))} does not take a table.${suggestion(String(kind), kinds)}`);
}

/** Splits at commas, but not within a name that has one. */
function listOf(list: string | string[] | undefined, known: string[]): string[] | undefined {
  if (typeof list !== "string") return list;
  const parts = list.split(",");
  const items: string[] = [];
  while (parts.length > 0) {
    const last = parts.findLastIndex((_, at) =>
      known.includes(
        parts
          .slice(0, at + 1)
          .join(",")
          .trim(),
      ),
    );
    items.push(
      parts
        .splice(0, Math.max(1, last + 1))
        .join(",")
        .trim(),
    );
  }
  return items;
}

/** `isWhole`: every row of the table became a point. */
export async function readDataset(bytes: Uint8Array, fileName: string, kind: unknown, options: DataOptions) {
  const task = taskOf(kind, fileName);
  if (options.classes && task !== "svm") throw new UserError(`The kind ${kind} has no classes to choose.`);
  return naming(fileName, async () => {
    const opened = await openFile(bytes, fileName, options.encoding);
    if (options.sheet && "text" in opened) throw new DataError("This is text, which has no sheets.");
    const table = await readTable(opened, options);
    const headings = table.columns.map((column) => column.name);
    const choice = { ...options, columns: listOf(options.columns, headings), classes: listOf(options.classes, []) };
    const dataset = datasetOf(table, task, choice);
    return { dataset, isWhole: dataset.rows.length === table.rowNumbers.length };
  });
}

export function summaryOf({ X, columns, label, classes, notes }: Dataset): string[] {
  const meaning = classes ? `, where ${quoted(classes[0])} is -1 and ${quoted(classes[1])} is 1` : "";
  const y = label === undefined ? "" : `; y is ${quoted(label)}${meaning}`;
  return [`${X.length} rows; X is ${listed(columns.map(quoted))}${y}.`, ...notes];
}

/** What the result's indices and signs stand for in the user's table. */
export function keyTo(result: object, { columns, label, classes, rows }: Dataset, isWhole: boolean): object {
  const { decisions, predictions } = result as { decisions?: number[]; predictions?: number[] };
  const isPositive = decisions?.map((value) => value > 0) ?? predictions?.map((probability) => probability > 0.5);
  return {
    columns,
    ...(label !== undefined && { label }),
    ...(classes && { classes: { negative: classes[0], positive: classes[1] } }),
    ...(classes && isPositive && { predicted: isPositive.map((positive) => classes[positive ? 1 : 0]) }),
    ...(!isWhole && { rows }),
  };
}
