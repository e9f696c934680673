// YAML files checked against a schema, with each mistake placed at its line.
import { isAlias, visit, type YAMLError } from "yaml";
import type { z } from "zod";
import { InputError } from "../errors.js";
import { describeFault, type Fault, validate } from "./faults.js";
import { YamlFile } from "./place.js";
import { type Exercise, exerciseSchema } from "./schema.js";

const QUOTE_IT = 'Put quotes round a value that contains ": " or starts with a sign such as [, {, " or *.';

const ADVICE: Partial<Record<YAMLError["code"], string>> = {
  BAD_DQ_ESCAPE: "Use single quotes round a value with backslashes.",
  BAD_SCALAR_START: QUOTE_IT,
  BLOCK_AS_IMPLICIT_KEY: QUOTE_IT,
  UNEXPECTED_TOKEN: QUOTE_IT,
  TAB_AS_INDENT: "Indent with spaces.",
};

function explainSyntax({ code, message, pos: [offset] }: YAMLError, text: string): string {
  const line = text.slice(text.lastIndexOf("\n", offset - 1) + 1).split("\n", 1)[0] ?? "";
  // Both come with text that was pasted from a web page.
  if (line.includes("\u00A0")) return "This line has a no-break space. Type an ordinary space in its place.";
  if (line.startsWith("```")) return "Delete the lines of backticks round the YAML.";
  if (code === "MULTIPLE_DOCS") return "A second document starts here. Give it its own file.";
  return `${message.replace(/\.$/, "")}. ${ADVICE[code] ?? ""}`.trim();
}

function readData(file: YamlFile): unknown {
  const refuse = (offset: number | undefined, message: string) =>
    new InputError("file", `${file.at(offset)}: ${message}`);
  const [error] = file.document.errors;
  if (error) throw refuse(error.pos[0], explainSyntax(error, file.text));
  visit(file.document, (_, node, ancestors) => {
    if (!isAlias(node)) return;
    const target = node.resolve(file.document);
    if (!target) throw refuse(node.range?.[0], `YAML takes *${node.source} for a reference. ${QUOTE_IT}`);
    if (ancestors.includes(target)) throw refuse(node.range?.[0], `*${node.source} refers to itself.`);
  });
  try {
    return file.document.toJS();
  } catch (failure) {
    throw refuse(0, (failure as Error).message);
  }
}

/** Its message has a line "FILE:LINE: what is wrong" for each fault, in the order of the file. */
export function faultsIn(file: YamlFile, faults: Fault[]): InputError {
  const placed = faults.map((fault) => ({ fault, offset: file.spanOf(fault.path).from }));
  placed.sort((a, b) => a.offset - b.offset);
  const lines = placed.map(({ fault, offset }) => `${file.at(offset)}: ${describeFault(fault)}`);
  return new InputError(String(placed[0]?.fault.path[0] ?? "file"), lines.join("\n"));
}

/** Throws an `InputError` that places every mistake. */
export function parseYaml<Schema extends z.ZodType>(text: string, fileName: string, schema: Schema): z.infer<Schema> {
  const file = new YamlFile(text, fileName);
  const { data, faults } = validate(schema, readData(file));
  if (faults.length > 0) throw faultsIn(file, faults);
  return data as z.infer<Schema>;
}

/** Reads an exercise file. `fileName` is used only in messages. */
export function parseExercise(text: string, fileName = "exercise"): Exercise {
  return parseYaml(text, fileName, exerciseSchema);
}
