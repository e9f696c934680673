// The site's fonts and fonts.css. The larger faces also get a small file of their usual characters, and a browser
// fetches the whole face only for a page that needs more.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import subsetFont from "subset-font";
import { root } from "./shell.mjs";

/**
 * @typedef {object} Face
 * @property {string} descriptors all but `src` and `unicode-range`
 * @property {string} path within node_modules
 * @property {string} [range] of the whole face
 * @property {string | undefined} [usual] the range of its small file
 */

const katexSheet = readFileSync(join(root, "node_modules/katex/dist/katex.min.css"), "utf8");
const FONT_FACE = /@font-face\{[^}]*\}/g;

/** The Latin subsets have ¹²³ but no other superscript, so an exponent is better set wholly in the fallback font. */
const NO_SUPERSCRIPTS = "U+0-B1,U+B4-B8,U+BA-FFFF";
/** ASCII, ° ± · × é ó ý, dashes, quotation marks, arrows, the minus sign, and what the faces lack anyway. */
const USUAL_TEXT = "U+20-7E,U+A0,U+B0-B1,U+B7,U+D7,U+E9,U+F3,U+FD,U+370-FFFF";
/** @type {Record<string, string>} */
const USUAL_MATHEMATICS = { "KaTeX_AMS-Regular": "U+20,U+41-5A", "KaTeX_Main-Bold": "U+20,U+30-39,U+41-5A,U+61-7A" };

/** The other features bring glyphs that no style asks for. */
const SUBSET_OPTIONS = /** @type {const} */ ({ targetFormat: "woff2", keepFeatures: ["kern", "liga", "lnum", "tnum"] });

/** A package of @fontsource, the family's name in our styles, and the weights and styles used. */
const FAMILIES = [
  { source: "source-serif-4", family: "Saddlepoint Serif", cuts: ["400-normal", "400-italic", "600-normal"] },
  { source: "source-sans-3", family: "Saddlepoint Sans", cuts: ["400-normal", "600-normal"] },
];

export const fontPackages = FAMILIES.map(({ source }) => `node_modules/@fontsource/${source}/`);

/**
 * KaTeX's rules without its fonts, which fonts.css declares for the whole page.
 * @type {(loader: "css" | "text") => import("esbuild").Plugin}
 */
export const katexWithoutFonts = (loader) => ({
  name: "katex-without-fonts",
  setup(bundler) {
    const contents = katexSheet.replace(FONT_FACE, "");
    bundler.onLoad({ filter: /katex\.min\.css$/ }, () => ({ contents, loader }));
  },
});

/** @type {Face[]} */
const mathematicalFaces = (katexSheet.match(FONT_FACE) ?? []).map((rule) => {
  const name = /fonts\/([^)]+)\.woff2/.exec(rule)?.[1] ?? "";
  return {
    descriptors: rule.replace(/^@font-face\{|;?src:[^;}]*|\}$/g, ""),
    path: `katex/dist/fonts/${name}.woff2`,
    usual: USUAL_MATHEMATICS[name],
  };
});

/** @type {Face[]} */
const textFaces = FAMILIES.flatMap(({ source, family, cuts }) =>
  cuts.map((cut) => {
    const [weight, style] = cut.split("-");
    return {
      descriptors: `font-family:"${family}";font-style:${style};font-weight:${weight};font-display:swap`,
      path: `@fontsource/${source}/files/${source}-latin-${cut}.woff2`,
      range: NO_SUPERSCRIPTS,
      usual: USUAL_TEXT,
    };
  }),
);

/** @param {string} range */
function charactersIn(range) {
  const runs = range.split(",").map((run) => {
    const [first = 0, last = first] = run.split("-").map((code) => Number.parseInt(code.replace("U+", ""), 16));
    return Array.from({ length: last - first + 1 }, (_, k) => String.fromCharCode(first + k)).join("");
  });
  return runs.join("");
}

/** @param {string} assets the folder that gets fonts.css and fonts/ */
export async function writeFonts(assets) {
  const rules = [];
  for (const { descriptors, path, range, usual } of [...mathematicalFaces, ...textFaces]) {
    /** @type {(file: string, range?: string) => string} */
    const rule = (file, covered) =>
      `@font-face{${descriptors};src:url(fonts/${file}) format("woff2")${covered ? `;unicode-range:${covered}` : ""}}`;
    const source = join(root, "node_modules", path);
    copyFileSync(source, join(assets, "fonts", basename(path)));
    rules.push(rule(basename(path), range));
    if (!usual) continue;
    const small = `usual-${basename(path)}`;
    const subset = await subsetFont(readFileSync(source), charactersIn(usual), SUBSET_OPTIONS);
    writeFileSync(join(assets, "fonts", small), subset);
    // Of two rules that cover a character, the later is tried first.
    rules.push(rule(small, usual));
  }
  writeFileSync(join(assets, "fonts.css"), rules.join("\n"));
}
