// The problem that `solve` is given: a problem file, a game, a table, or a problem file that names one of those.
import { dirname, isAbsolute, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { z } from "zod";
import { decodeLegacyText } from "../wasm/src/exercise/decode.js";
import { parseYaml } from "../wasm/src/exercise/parse.js";
import { isNfg, readGame } from "../web/data/nfg.js";
import { decodeText, readBytes, UserError } from "../web/site/text-file.js";
import { checkDataOptions, type DataOptions, keyTo, naming, readDataset, summaryOf, takesTable } from "./solve-data.js";

type Fields = Record<string, unknown>;

export interface Input {
  name: string;
  problem: Fields;
  /** How the data were read, for standard error. */
  notes: string[];
  /** The names behind a result's indices. */
  keyTo?: (result: object) => object;
}

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** JSON is YAML too, but its own parser is many times faster on a large problem. */
function parseProblem(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    try {
      return parseYaml(text, name, z.unknown());
    } catch (error) {
      throw new UserError(`${(error as Error).message}\nThe problem must be valid JSON or YAML.`);
    }
  }
}

function withField(fields: unknown, [key = "", ...deeper]: string[], value: unknown): Fields {
  const old = isFields(fields) ? fields : {};
  return { ...old, [key]: deeper.length > 0 ? withField(old[key], deeper, value) : value };
}

/** Each setting is KEY=VALUE, with the value in YAML and dots between nested keys. */
function withSettings(problem: Fields, settings: string[]): Fields {
  return settings.reduce((fields, setting) => {
    const [, path, text = ""] = /^\s*([\w.]+)\s*=(.*\S.*)$/s.exec(setting) ?? [];
    if (!path) throw new UserError(`--set takes KEY=VALUE, such as C=10, and not "${setting}".`);
    return withField(fields, path.split("."), parseProblem(text, `--set ${path}`));
  }, problem);
}

/** The ASCII in the first lines, whatever the encoding. */
const openingOf = (bytes: Buffer) => bytes.toString("latin1", 0, 4096).replace(/[^\n -~\t\r]/g, "");

function isProblemFile(bytes: Buffer, name: string, kind: unknown): boolean {
  if (/\.(json|ya?ml)$/i.test(name)) return true;
  const opening = openingOf(bytes);
  if (isNfg(opening) || /\.(nfg|csv|tsv|xls[xm]?|ods|libsvm)$/i.test(name)) return false;
  if (/^\s*\{|^(kind|X|data) *:/m.test(opening)) return true;
  return kind === undefined || (!takesTable(kind) && /^\w+:/m.test(opening));
}

async function withData(fields: Fields, bytes: Buffer, name: string, options: DataOptions): Promise<Input> {
  const merged = (read: Fields) => {
    const twice = Object.keys(read).find((key) => key in fields && key !== "kind");
    if (twice) throw new UserError(`${twice} comes from ${name}, so it cannot be given as well.`);
    return { ...read, ...fields };
  };
  if (isNfg(openingOf(bytes)) || /\.nfg$/i.test(name)) {
    refuseDataOptions(options, name);
    const { problem, players, strategies } = await naming(name, () => readGame(decodeLegacyText(bytes, name).text));
    return { name, problem: merged({ ...problem }), notes: [], keyTo: () => ({ players, strategies }) };
  }
  const { dataset, isWhole } = await readDataset(bytes, name, fields.kind, options);
  const { X, y } = dataset;
  const problem = merged({ X, ...(y && { y }) });
  return { name, problem, notes: summaryOf(dataset), keyTo: (result) => keyTo(result, dataset, isWhole) };
}

function refuseDataOptions({ file: _, ...options }: DataOptions, name: string): void {
  const [key] = Object.keys(options);
  if (key) throw new UserError(`${name} is not a table, so "${key}" does not apply to it.`);
}

export async function readInput(path: string, settings: string[], options: DataOptions): Promise<Input> {
  const name = path === "-" ? "standard input" : path;
  const bytes = path === "-" ? await buffer(process.stdin) : readBytes(path);
  const set = withSettings({}, settings);
  if (!isProblemFile(bytes, name, set.kind)) return withData(set, bytes, name, options);

  const written = parseProblem(decodeText(bytes, name), name);
  if (!isFields(written)) {
    throw new UserError(`${name} must hold one problem, such as {"kind": "minimize", …}. A table needs --kind.`);
  }
  const { data, ...problem } = withSettings(written, settings);
  if (data === undefined) {
    refuseDataOptions(options, name);
    return { name, problem, notes: [] };
  }
  const all = { ...checkDataOptions(isFields(data) ? data : { file: data }, name), ...options };
  if (!all.file) throw new UserError(`${name}: data needs a file, as in data: {file: points.csv}.`);
  const file = isAbsolute(all.file) ? all.file : join(dirname(path), all.file);
  return withData(problem, readBytes(file), file, all);
}
