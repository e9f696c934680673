import assert from "node:assert/strict";
import { test } from "node:test";
import { build } from "esbuild";

// The renderer is not one of the package's exports, so it is bundled here.
const bundle = await build({ entryPoints: ["web/markdown.ts"], bundle: true, format: "esm", write: false });
const { renderMarkdown } = await import(`data:text/javascript,${encodeURIComponent(bundle.outputFiles[0].text)}`);

const formulasIn = (text) =>
  [...renderMarkdown(text, { strict: true }).matchAll(/<annotation[^>]*>(.*?)<\/annotation>/gs)].map(([, tex]) =>
    tex.trim(),
  );

test("Markdown's own signs mean nothing inside a formula", () => {
  assert.deepEqual(formulasIn("$x^*$ and $a_1 * b_2$ cost \\$5"), ["x^*", "a_1 * b_2"]);
  assert.deepEqual(formulasIn("> Then\n> $$a\n> - b \\\\\n> + c$$\n> holds"), ["a\n- b \\\\\n+ c"]);
  assert.deepEqual(formulasIn("| $a$ |\n|---|\n| $\\{b\\}$ |"), ["a", "\\{b\\}"]);
});

test("bad TeX throws only when strict", () => {
  for (const text of ["$\\frac{1}$", "$$\\nosuch$$", "$x^$,", "$x"]) {
    assert.throws(() => renderMarkdown(text, { strict: true }), undefined, text);
    assert.doesNotThrow(() => renderMarkdown(text));
  }
});

test("no markup, script link or image gets through", () => {
  const text = "<b>a</b> [b](javascript:alert(1)) ![c](c.png) $\\href{c.html}{d}$ $\\frac<b>$ $\\nosuch<b>{$";
  assert.doesNotMatch(renderMarkdown(text), /<b>|<img|href="javascript|href="c.html/);
});
