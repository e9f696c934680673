// Markdown and TeX in Lit templates. Text that has not changed is not typeset again.
import { renderMarkdown, renderTex } from "./markdown.js";
import { patchedHtml } from "./patched-html.js";

/** Paragraphs, lists, tables and displayed formulas. */
export const prose = patchedHtml((text) => renderMarkdown(text));

/** One line, with TeX between dollar signs. */
export const phrase = patchedHtml((text) => renderMarkdown(text, { inline: true }));

export const formula = patchedHtml((tex) => renderTex(tex));

/** A label as a screen reader can say it: `$\lambda_1$` becomes "lambda 1". */
export function spoken(label: string): string {
  return label
    .replace(/\\(mathbf|mathrm|mathsf|text|operatorname|left|right|[,;!])/g, "")
    .replace(/[$\\{}_\s]+/g, " ")
    .trim();
}
