// Trusted HTML in a Lit template. While a lab is dragged, mostly the digits of a formula change, and changing those
// alone costs far less than building and laying out the formula again.
import { type ChildPart, noChange } from "lit";
import { type DirectiveResult, directive } from "lit/directive.js";
import { UnsafeHTMLDirective } from "lit/directives/unsafe-html.js";

/** Tags at the odd places, and the text between them at the even ones. */
const piecesOf = (html: string) => html.split(/(<[^>]*>)/);

function textsIn(node: Node): Node[] {
  return node.nodeType === Node.TEXT_NODE ? [node] : [...node.childNodes].flatMap(textsIn);
}

function textsOf({ startNode, endNode }: ChildPart): Node[] {
  const texts: Node[] = [];
  for (let node = startNode?.nextSibling; node && node !== endNode; node = node.nextSibling)
    texts.push(...textsIn(node));
  return texts;
}

/** False, with nothing changed, if more than plain text differs. */
function patch(part: ChildPart, before: string[], after: string[]): boolean {
  const isPlain = (piece: string | undefined) => piece && !/<|&(?!amp;)/.test(piece);
  const canPatch = (piece: string, i: number) => piece === before[i] || (isPlain(piece) && isPlain(before[i]));
  if (before.length !== after.length || !after.every(canPatch)) return false;
  const places = [...after.keys()].filter((i) => i % 2 === 0 && after[i] !== "");
  const nodes = textsOf(part);
  if (nodes.length !== places.length) return false;
  for (const [k, i] of places.entries())
    if (after[i] !== before[i]) (nodes[k] as Node).nodeValue = after[i]?.replaceAll("&amp;", "&") ?? "";
  return true;
}

abstract class PatchedHtml extends UnsafeHTMLDirective {
  protected abstract toHtml: (source: string) => string;
  private source?: string;
  private pieces: string[] = [];

  override update(part: ChildPart, [source]: [string]): unknown {
    if (source === this.source) return noChange;
    this.source = source;
    const html = this.toHtml(source);
    const before = this.pieces;
    this.pieces = piecesOf(html);
    if (patch(part, before, this.pieces)) return noChange;
    // The base class would take its last template to be still on show.
    super.render(null);
    return super.render(html);
  }
}

/** A directive that shows `toHtml(source)`, and does nothing while the source stays the same. */
export const patchedHtml = (toHtml: (source: string) => string): ((source: string) => DirectiveResult) =>
  directive(
    class extends PatchedHtml {
      protected toHtml = toHtml;
    },
  );
