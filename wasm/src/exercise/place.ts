// Finds the line of a YAML file that a path, or a message of the core, is about.
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } from "yaml";
import type { Path } from "./faults.js";

/** The offsets between which a key and its value stand, and how many steps of the path led there. */
interface Span {
  from: number;
  to: number;
  depth: number;
}

export class YamlFile {
  readonly document: Document.Parsed;
  private readonly lineCounter = new LineCounter();

  constructor(
    readonly text: string,
    private readonly name: string,
  ) {
    this.document = parseDocument(text, { lineCounter: this.lineCounter, prettyErrors: false, logLevel: "error" });
  }

  /** FILE:LINE, which editors and terminals make a link. */
  at(offset = 0): string {
    return `${this.name}:${this.lineCounter.linePos(offset).line}`;
  }

  /** Of as much of the path as the file has. */
  spanOf(path: Path): Span {
    let node: unknown = this.document.contents;
    let span: Span = { from: this.document.contents?.range[0] ?? 0, to: this.text.length, depth: 0 };
    for (const step of path) {
      const pair = isMap(node) ? node.items.find(({ key }) => String(key) === String(step)) : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      const [first, last] = [pair?.key ?? node, node ?? pair?.key];
      if (!isNode(first) || !isNode(last)) break;
      span = { from: first.range?.[0] ?? 0, to: last.range?.[1] ?? 0, depth: span.depth + 1 };
    }
    return span;
  }

  /** The first key of this name within a key that is named `parent`. */
  findKey(name: string, parent: string): number | undefined {
    let offset: number | undefined;
    visit(this.document, {
      Pair(_, { key }, ancestors) {
        const isWithin = ancestors.some((above) => "key" in above && String(above.key) === parent);
        if (isWithin && isScalar(key) && String(key) === name) offset ??= key.range?.[0];
      },
    });
    return offset;
  }
}

const LEADING_PATH = /^\w+(?:\.\w+|\[\d+\])*/;

function offsetOf(file: YamlFile, fault: string): number {
  const path = (LEADING_PATH.exec(fault)?.[0] ?? "").match(/\w+/g) ?? [];
  const { from, to, depth } = file.spanOf(path);
  // A check names its options, and a solver the keys of its problem, from their own top.
  if (depth === 0) return file.findKey(path[0] ?? "", "options") ?? file.findKey(path[0] ?? "", "given") ?? from;
  const inProblem = /its problem: (\w+)/.exec(fault)?.[1];
  if (inProblem) {
    const own = file.spanOf([...path.slice(0, 2), "problem", inProblem]);
    const shared = file.spanOf(["problem", inProblem]);
    return own.depth > 2 ? own.from : shared.depth > 0 ? shared.from : from;
  }
  // Prose can run to many lines, so look in it for the formula that the message quotes.
  const quoted = /In "(.+?)": /.exec(fault)?.[1];
  const found = quoted ? file.text.indexOf(`<<${quoted}`, from) : -1;
  return found >= 0 && found < to ? found : from;
}

/** Puts FILE:LINE before a message about an exercise that starts with the path of a key, as the core's do. */
export function placeFault(text: string, fileName: string, fault: string): string {
  const file = new YamlFile(text, fileName);
  return `${file.at(offsetOf(file, fault))}: ${fault}`;
}
