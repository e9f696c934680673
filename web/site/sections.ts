// A lesson's text as sections. The page and the search index must give a heading the same anchor.
import type { Token } from "markdown-it";
import { parseMarkdown, renderTokens } from "../markdown.js";

export interface Section {
  /** Empty for the text before the first heading. */
  anchor: string;
  heading?: Token;
  /** The inline token of each paragraph, list item and table cell. */
  passages: Token[];
}

/** The ids that a lesson's page has besides. */
const TAKEN = ["main", "exercises", "contents"];

export const exerciseAnchor = (id: string) => `exercise/${id}`;

function anchorFor(heading: string, taken: Set<string>): string {
  const words = heading
    .toLowerCase()
    .replace(/['’]/g, "")
    .match(/[\p{L}\p{N}]+/gu) ?? ["section"];
  let anchor = words.join("-");
  for (let n = 2; taken.has(anchor); n++) anchor = `${words.join("-")}-${n}`;
  taken.add(anchor);
  return anchor;
}

function parseLesson(text: string): Token[] {
  // The title comes from course.yaml; the file's own is for those who read it as a file.
  const tokens = parseMarkdown(text.replace(/^\s*# .*/, ""));
  const taken = new Set(TAKEN);
  for (const [i, token] of tokens.entries()) {
    if (token.type === "heading_open") token.attrSet("id", anchorFor(tokens[i + 1]?.content ?? "", taken));
  }
  return tokens;
}

export const renderLesson = (text: string) => renderTokens(parseLesson(text));

export function sectionsOf(text: string): Section[] {
  const sections: Section[] = [{ anchor: "", passages: [] }];
  const tokens = parseLesson(text);
  for (const [i, token] of tokens.entries()) {
    if (token.type !== "inline") continue;
    const anchor = tokens[i - 1]?.attrGet("id");
    if (anchor) sections.push({ anchor: String(anchor), heading: token, passages: [] });
    else sections.at(-1)?.passages.push(token);
  }
  return sections;
}
