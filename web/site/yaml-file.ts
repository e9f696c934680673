// YAML, and so JSON too, with faults reported by file and line.
import { isNode, LineCounter, parseDocument } from "yaml";
import { UserError } from "./text-file.js";

export interface YamlFile {
  data: unknown;
  /** An error about the value at this path, or about the nearest one above it that exists. */
  faultAt(path: readonly PropertyKey[], message: string): UserError;
}

export function parseYaml(text: string, fileName: string): YamlFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const fault = (offset: number, message: string) =>
    new UserError(`${fileName}:${lineCounter.linePos(offset).line}: ${message}`);
  const [error] = document.errors;
  if (error) throw fault(error.pos[0], error.message);

  function faultAt(path: readonly PropertyKey[], message: string): UserError {
    const node = document.getIn(path, true);
    if (isNode(node) && node.range) return fault(node.range[0], message);
    return path.length === 0 ? fault(0, message) : faultAt(path.slice(0, -1), message);
  }

  try {
    return { data: document.toJS(), faultAt };
  } catch (aliasError) {
    throw fault(0, (aliasError as Error).message);
  }
}
