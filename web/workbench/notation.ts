// Results in TeX, as fractions and surds where the core finds them to be such.
import type { Matrix } from "../../wasm/src/types/index.js";
import { core } from "../core.js";
import { number, texNumber } from "../format.js";
import type { Cell } from "./bench.js";

const DIGITS = 4;
/** Beside the largest entry of its vector or matrix, this much is rounding error. */
const NOISE = 1e-12;
const MOST_ENTRIES = 24;
const MOST_LINES = 12;

/** Someone's words, safe within Markdown. */
export const plain = (text: string) => text.replace(/\s+/g, " ").replace(/[!-/:-@[-`{-~]/g, "\\$&");

export const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

export function withoutNoise(values: number[], scale = values.reduce((most, v) => Math.max(most, Math.abs(v)), 0)) {
  return values.map((value) => (Number.isFinite(scale) && Math.abs(value) <= NOISE * scale ? 0 : value));
}

/** The core tidies a formula whenever it writes one out. */
export async function formulaTex(expression: string, variables = ["x"]): Promise<string> {
  return (await core.solve({ kind: "differentiate", variables, expression })).formulas?.value.latex ?? "";
}

/** `exact` is false where only digits could be found. */
async function tidied(value: number): Promise<{ tex: string; exact: boolean }> {
  const tex = Number.isInteger(value) || !Number.isFinite(value) ? "" : await formulaTex(String(value));
  if (/\\frac|\\sqrt/.test(tex)) return { tex, exact: true };
  const shown = Number(value.toPrecision(Number.isInteger(value) ? 6 : DIGITS));
  return { tex: texNumber(shown, 6), exact: Math.abs(shown - value) <= 1e-10 * Math.abs(value) };
}

function listTex(entries: string[], cut: boolean): string {
  const body = [...entries, ...(cut ? ["\\dots"] : [])].join(",\\allowbreak\\ ");
  return entries.length === 1 ? body : `(${body})`;
}

function gridTex(entries: string[], width: number): string {
  const rows = upTo(entries.length / width).map((i) => entries.slice(i * width, (i + 1) * width).join(" & "));
  return entries.length === 1 ? `${entries[0]}` : `\\begin{bmatrix}${rows.join(" \\\\ ")}\\end{bmatrix}`;
}

/** "= (√3, 1) ≈ (1.732, 1)", or with only one of the two. */
async function relation(values: number[], arrange: (entries: string[]) => string, digits = DIGITS): Promise<string> {
  const entries = await Promise.all(values.map(tidied));
  const tidy = arrange(entries.map(({ tex }) => tex));
  const decimal = arrange(values.map((value) => texNumber(value, digits)));
  if (!entries.every(({ exact }) => exact)) return `\\approx ${decimal}`;
  return tidy.includes("\\sqrt") ? `= ${tidy} \\approx ${decimal}` : `= ${tidy}`;
}

/** A number or a vector with its name, within a line. Given `digits`, no entry is taken for rounding error. */
export async function named(name: string, value: number | number[], digits?: number): Promise<string> {
  const values = digits ? [value].flat() : withoutNoise([value].flat());
  const cut = values.length > MOST_ENTRIES;
  return `$${name} ${await relation(values.slice(0, MOST_ENTRIES), (entries) => listTex(entries, cut), digits)}$`;
}

/** A matrix with its name, displayed. */
export async function displayed(name: string, rows: Matrix): Promise<string> {
  const width = rows[0]?.length ?? 0;
  if (Math.max(rows.length, width) > MOST_LINES) return `$${name}$ is ${rows.length} × ${width}: see the downloads.`;
  return `$$${name} ${await relation(withoutNoise(rows.flat()), (entries) => gridTex(entries, width))}$$`;
}

/** The entries of a vector for the cells of a table. */
export function cells(values: number[]): Promise<string[]> {
  const cell = async (value: number) => `$${(await tidied(value)).tex}$`;
  return Promise.all(
    withoutNoise(values).map((value) => (values.length > MOST_ENTRIES ? number(value, DIGITS) : cell(value))),
  );
}

/** A vector as text, cut short if it is long. */
export function brief(values: number[]): string {
  const shown = withoutNoise(values).slice(0, 6);
  const entries = [...shown.map((value) => number(value, DIGITS)), ...(values.length > shown.length ? ["…"] : [])];
  return values.length === 1 ? `${entries[0]}` : `(${entries.join(", ")})`;
}

/** An exact fraction from the core, such as "-2/7". */
export const fractionTex = (exact: string) => exact.replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}");

export const residual = (value: number) => `residual ${number(value, 2)}`;

/** Named numbers, vectors and matrices as the rows of a CSV file, one number a row. */
export function quantities(values: Record<string, Cell | number[] | Matrix | undefined>): Cell[][] {
  const rows = Object.entries(values).flatMap(([name, value]): Cell[][] => {
    if (!Array.isArray(value)) return value === undefined ? [] : [[name, "", "", value]];
    return value.flatMap((row, i) =>
      Array.isArray(row) ? row.map((entry, j) => [name, i + 1, j + 1, entry]) : [[name, i + 1, "", row]],
    );
  });
  return [["quantity", "row", "column", "value"], ...rows];
}
