// YAML files checked against a schema, with each mistake placed at its line.
import { isMap, isNode, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";
import { InputError } from "../errors.js";
import { type Exercise, exerciseSchema } from "./schema.js";

/** Throws an `InputError` whose message has a line "FILE:LINE: what is wrong" for each mistake. */
export function parseYaml<Schema extends z.ZodType>(text: string, fileName: string, schema: Schema): z.infer<Schema> {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const at = (offset = 0): string => `${fileName}:${lineCounter.linePos(offset).line}`;
  const [syntaxError] = document.errors;
  if (syntaxError) throw new InputError("file", `${at(syntaxError.pos[0])}: ${syntaxError.message}`);

  const parsed = schema.safeParse(document.toJS(), { reportInput: true });
  if (parsed.success) return parsed.data;

  const offsetOf = (path: PropertyKey[]): number | undefined => {
    if (path.length === 0) return 0;
    const parent = document.getIn(path.slice(0, -1), true);
    const key = isMap(parent) && parent.items.find((pair) => String(pair.key) === path.at(-1))?.key;
    const node = key || document.getIn(path, true);
    return isNode(node) ? node.range?.[0] : offsetOf(path.slice(0, -1));
  };
  const faults = parsed.error.issues.flatMap((issue) => {
    if (issue.code === "unrecognized_keys")
      return issue.keys.map((key) => ({ path: [...issue.path, key], says: " is not a known key." }));
    return [{ path: issue.path, says: issue.input === undefined ? " is missing." : `: ${issue.message}` }];
  });
  const lines = faults.map(({ path, says }) => `${at(offsetOf(path))}: ${path.join(".") || "the file"}${says}`);
  throw new InputError(String(faults[0]?.path[0] ?? "file"), lines.join("\n"));
}

/** Reads an exercise file. `fileName` is used only in messages. */
export function parseExercise(text: string, fileName = "exercise"): Exercise {
  return parseYaml(text, fileName, exerciseSchema);
}
