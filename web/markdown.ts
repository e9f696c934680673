// Markdown with tables and TeX, the same for pages, elements and `verify`. Its output holds no markup from its input.
import katex from "katex";
import MarkdownIt, { type StateBlock, type StateCore, type StateInline, type Token } from "markdown-it";

export interface MarkdownOptions {
  /** Throw on TeX that does not render, instead of showing its source in red. */
  strict?: boolean;
  /** One line of text, with no paragraph round it. */
  inline?: boolean;
}

/** In em, so that no formula can cover the page round it. */
const LARGEST_RULE = 20;

export function renderTex(tex: string, { strict = false, inline = true }: MarkdownOptions = {}): string {
  // Fractions in neighbouring rows of a matrix would touch.
  const macros: Record<string, string> = /\\begin\{.?matrix\}.*\\frac/s.test(tex) ? { "\\arraystretch": "1.3" } : {};
  const limits = { trust: false, maxSize: LARGEST_RULE };
  const options = { displayMode: !inline, throwOnError: strict, strict: "ignore", macros, ...limits } as const;
  const html = katex.renderToString(tex, options);
  return inline ? html : `<saddle-scroller class="displayed">${html}</saddle-scroller>`;
}

/** The index of the next `fence` that no backslash escapes, or −1. */
function findFence(text: string, fence: string, from: number): number {
  for (let i = from; i < text.length; i++) {
    if (text[i] === "\\") i++;
    else if (text.startsWith(fence, i)) return i;
  }
  return -1;
}

function inlineMath(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== "$") return false;
  const fence = state.src.startsWith("$$", state.pos) ? "$$" : "$";
  const start = state.pos + fence.length;
  const end = findFence(state.src, fence, start);
  if (end < 0 || end >= state.posMax) {
    if (state.env.strict) throw new Error(`A ${fence} is never closed: ${state.src.slice(state.pos, state.pos + 40)}`);
    return false;
  }
  // Punctuation goes inside the formula, or the browser may break the line between the two.
  const after = end + fence.length;
  const punctuation = /^[.,;:?)]*/.exec(state.src.slice(after, state.posMax))?.[0] ?? "";
  if (!silent) {
    const bracket = state.pending.endsWith("(");
    if (bracket) state.pending = state.pending.slice(0, -1);
    const closing = punctuation && `\\mathclose{\\textnormal{${punctuation}}}`;
    const content = (bracket ? "(" : "") + state.src.slice(start, end) + closing;
    Object.assign(state.push("math", "", 0), { markup: fence, content });
  }
  state.pos = after + punctuation.length;
  return true;
}

/** Lines from $$ to $$ are taken whole, so that one which starts with a sign is not read as a list. */
function blockMath(state: StateBlock, first: number, limit: number, silent: boolean): boolean {
  const line = (i: number) => state.src.slice((state.bMarks[i] ?? 0) + (state.tShift[i] ?? 0), state.eMarks[i]);
  if (!line(first).startsWith("$$")) return false;
  let text = "";
  for (let last = first; last < limit && !state.isEmpty(last); last++) {
    text += `${line(last)}\n`;
    const end = findFence(text, "$$", 2);
    if (end < 0) continue;
    if (text.slice(end + 2).trim() !== "") return false;
    if (silent) return true;
    Object.assign(state.push("math", "", 0), { markup: "$$", content: text.slice(2, end), map: [first, last + 1] });
    state.line = last + 1;
    return true;
  }
  return false;
}

const BOX = /^\*\*(Theorem|Proposition|Lemma|Corollary|Definition|Algorithm|Example|Proof|Remark|Warning)\b/;

/** A quotation that opens with **Theorem …**, **Example …** and so on is a box of that kind. */
function boxes(state: StateCore): void {
  for (const [i, token] of state.tokens.entries()) {
    const kind = token.type === "blockquote_open" && BOX.exec(state.tokens[i + 2]?.content ?? "")?.[1];
    if (kind) token.attrSet("class", `box ${kind.toLowerCase()}`);
  }
}

// An image would be a request to whatever host the text names.
const markdown = new MarkdownIt({ html: false, typographer: true }).disable(["image", "replacements"]);
markdown.inline.ruler.before("escape", "math", inlineMath);
markdown.block.ruler.before("table", "math", blockMath, { alt: ["paragraph", "blockquote", "list"] });
markdown.core.ruler.push("boxes", boxes);
markdown.renderer.rules.math = (tokens, i, _options, env) => {
  const { content = "", markup } = tokens[i] ?? {};
  // Drawn in CSS, since the glyph alone would fetch a whole font.
  if (content === "\\square") return '<span class="proof-end" role="img" aria-label="End of proof"></span>';
  return renderTex(content, { strict: env?.strict === true, inline: markup === "$" });
};
markdown.renderer.rules.table_open = () => '<saddle-scroller class="table"><table>';
markdown.renderer.rules.table_close = () => "</table></saddle-scroller>";
for (const name of ["fence", "code_block"]) {
  const listing = markdown.renderer.rules[name];
  markdown.renderer.rules[name] = (...args) =>
    `<saddle-scroller class="listing">${listing?.(...args)}</saddle-scroller>`;
}

export const parseMarkdown = (text: string, { inline = false } = {}): Token[] =>
  inline ? markdown.parseInline(text, {}) : markdown.parse(text, {});

export const renderTokens = (tokens: Token[]): string => markdown.renderer.render(tokens, markdown.options, {});

export function renderMarkdown(text: string, { strict = false, inline = false }: MarkdownOptions = {}): string {
  return inline ? markdown.renderInline(text, { strict }) : markdown.render(text, { strict });
}

/** The formulas that do not render, each with its line, counted from 1. */
export function texFaults(text: string): { line: number; message: string }[] {
  const faults = [];
  let line = 1;
  for (const token of parseMarkdown(text).flatMap((block) => [block, ...(block.children ?? [])])) {
    if (token.map) line = token.map[0] + 1;
    if (token.type.endsWith("break")) line++;
    if (token.type !== "math") continue;
    try {
      renderTex(token.content, { strict: true, inline: token.markup === "$" });
    } catch (error) {
      faults.push({ line, message: (error as Error).message.replaceAll("\n", " ") });
    }
    line += token.content.split("\n").length - 1;
  }
  return faults;
}

export const escapeHtml = markdown.utils.escapeHtml;
