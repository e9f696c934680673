// Markdown and TeX in Lit templates. Text that has not changed is not typeset again.
import { guard } from "lit/directives/guard.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { renderMarkdown, renderTex } from "./markdown.js";

/** Paragraphs, lists, tables and displayed formulas. */
export const prose = (text: string) => guard([text], () => unsafeHTML(renderMarkdown(text)));

/** One line, with TeX between dollar signs. */
export const phrase = (text: string) => guard([text], () => unsafeHTML(renderMarkdown(text, { inline: true })));

export const formula = (tex: string) => guard([tex], () => unsafeHTML(renderTex(tex)));

/** A label as a screen reader can say it: `$\lambda_1$` becomes "lambda 1". */
export function spoken(label: string): string {
  return label
    .replace(/\\(mathbf|mathrm|mathsf|text|operatorname|left|right|[,;!])/g, "")
    .replace(/[$\\{}_\s]+/g, " ")
    .trim();
}
