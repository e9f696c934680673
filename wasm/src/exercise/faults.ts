// Checks data against a schema, and words what is wrong for the author of the file.
import type { z } from "zod";
import { nearest, suggestion } from "./nearest.js";

export type Path = PropertyKey[];

export interface Fault {
  path: Path;
  /** The rest of a sentence that starts with the path. */
  says: string;
}

type Issue = z.core.$ZodIssue;

/** Zod asks for a message only where the schema has none of its own. These kinds get a mark in place of one. */
const WORDED_HERE = ["invalid_union", "invalid_type", "invalid_value"];
const UNWORDED = "unworded";

const TYPE_NAMES: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  tuple: "a list",
  object: "a mapping",
  record: "a mapping",
};

/** As the core writes it: `parts[0].answer`. */
export function pathText(path: Path): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  return steps.join("").replace(/^\./, "") || "The file";
}

export function describeFault({ path, says }: Fault): string {
  return pathText(path) + says;
}

function wrongType(expected: string[], input: unknown): string {
  const wanted = expected.map((type) => TYPE_NAMES[type] ?? type).join(" or ");
  if (input === null) return ` is empty, but must be ${wanted}.`;
  if (expected.includes("number") && typeof input === "string" && /^[\d.]+$/.test(input))
    return " must be a number, without quotes.";
  return ` must be ${wanted}.${expected.includes("string") ? " Put it in quotes." : ""}`;
}

const wrongValue = (input: unknown, valid: readonly unknown[]) =>
  ` cannot be ${JSON.stringify(input)}.${suggestion(String(input), valid.map(String))}`;

class Wording {
  /** The valid keys of each mapping that has an unknown one. Zod's finished issues no longer hold the schema. */
  readonly validKeys = new Map<unknown, string[]>();
  /** Misspelling a required key is one mistake, so the key is not also reported as missing. */
  readonly misspelt = new Set<string>();

  readonly note = (issue: z.core.$ZodRawIssue): string | undefined => {
    if (issue.code !== "unrecognized_keys") return WORDED_HERE.includes(issue.code) ? UNWORDED : undefined;
    const keys = Object.keys((issue.inst as z.ZodObject).shape);
    this.validKeys.set(issue.input, [...new Set([...(this.validKeys.get(issue.input) ?? []), ...keys])]);
    return UNWORDED;
  };

  private unknownKey(key: string, mapping: unknown, path: Path): Fault {
    const valid = this.validKeys.get(mapping) ?? [];
    const meant = nearest(key, valid);
    if (meant) this.misspelt.add(pathText([...path, meant]));
    return { path: [...path, key], says: ` is not a known key.${suggestion(key, valid)}` };
  }

  private union(issue: z.core.$ZodIssueInvalidUnion, path: Path): Fault[] {
    if ("options" in issue && issue.options && issue.discriminator) {
      const input = (issue.input as Record<string, unknown>)[issue.discriminator];
      return [{ path, says: input === undefined ? " is missing." : wrongValue(input, issue.options) }];
    }
    const typeOf = ([first]: Issue[]) =>
      first?.code === "invalid_type" && first.path.length === 0 ? first.expected : [];
    const fitting = issue.errors.filter((branch) => typeOf(branch).length === 0);
    if (fitting.length === 0) return [{ path, says: wrongType(issue.errors.flatMap(typeOf), issue.input) }];
    const readings = fitting.map((branch) => this.faults(branch, path));
    return readings.sort((a, b) => a.length - b.length)[0] ?? [];
  }

  private ofIssue(issue: Issue, path: Path): Fault[] {
    if (issue.code === "unrecognized_keys") return issue.keys.map((key) => this.unknownKey(key, issue.input, path));
    if (issue.input === undefined) return [{ path, says: " is missing." }];
    if (issue.message !== UNWORDED)
      return [{ path, says: `: ${(issue.code === "invalid_key" && issue.issues[0]?.message) || issue.message}` }];
    if (issue.code === "invalid_union") return this.union(issue, path);
    if (issue.code === "invalid_type") return [{ path, says: wrongType([issue.expected], issue.input) }];
    return [{ path, says: wrongValue(issue.input, issue.code === "invalid_value" ? issue.values : []) }];
  }

  faults(issues: Issue[], within: Path): Fault[] {
    const all = issues.flatMap((issue) => this.ofIssue(issue, [...within, ...issue.path]));
    return all.filter(({ path, says }) => says !== " is missing." || !this.misspelt.has(pathText(path)));
  }
}

/** `within` is the path of `data` in its file. */
export function validate<Schema extends z.ZodType>(schema: Schema, data: unknown, within: Path = []) {
  const wording = new Wording();
  const parsed = schema.safeParse(data, { reportInput: true, error: wording.note });
  return { data: parsed.data, faults: wording.faults(parsed.error?.issues ?? [], within) };
}
