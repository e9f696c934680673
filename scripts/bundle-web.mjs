// Bundles dist/web: what every site shares, ready made, so that `saddlepoint build` needs no bundler.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { collectNotices } from "./notices.mjs";
import { root } from "./shell.mjs";

const out = join(root, "dist/web");
const assets = join(out, "assets");
const katexSheet = join(root, "node_modules/katex/dist/katex.min.css");
const FONT_FACE = /@font-face\{[^}]*\}/g;
/** The Latin subsets have ¹²³ but no other superscript, so an exponent is better set wholly in the fallback font. */
const NO_SUPERSCRIPTS = "unicode-range:U+0-B1,U+B4-B8,U+BA-FFFF";

/** The text faces: a package of @fontsource, the family's name in our styles, and the weights and styles used. */
const faces = [
  { source: "source-serif-4", family: "Saddlepoint Serif", cuts: ["400-normal", "400-italic", "600-normal"] },
  { source: "source-sans-3", family: "Saddlepoint Sans", cuts: ["400-normal", "600-normal"] },
];

/**
 * KaTeX's rules without its fonts, which fonts.css declares for the whole page.
 * @type {(loader: "css" | "text") => import("esbuild").Plugin}
 */
const katexWithoutFonts = (loader) => ({
  name: "katex-without-fonts",
  setup(bundler) {
    const contents = readFileSync(katexSheet, "utf8").replace(FONT_FACE, "");
    bundler.onLoad({ filter: /katex\.min\.css$/ }, () => ({ contents, loader }));
  },
});

/** @param {string} path within node_modules */
function fontSource(path) {
  copyFileSync(join(root, "node_modules", path), join(assets, "fonts", basename(path)));
  return `src:url(fonts/${basename(path)}) format("woff2")`;
}

function writeFonts() {
  const mathematics = (readFileSync(katexSheet, "utf8").match(FONT_FACE) ?? []).map((face) =>
    face.replace(/src:url\((fonts\/[^)]+\.woff2)\)[^;}]*/, (_, path) => fontSource(`katex/dist/${path}`)),
  );
  const text = faces.flatMap(({ source, family, cuts }) =>
    cuts.map((cut) => {
      const [weight, style] = cut.split("-");
      const identity = `font-family:"${family}";font-style:${style};font-weight:${weight}`;
      const src = fontSource(`@fontsource/${source}/files/${source}-latin-${cut}.woff2`);
      return `@font-face{${identity};font-display:swap;${src};${NO_SUPERSCRIPTS}}`;
    }),
  );
  writeFileSync(join(assets, "fonts.css"), [...mathematics, ...text].join("\n"));
}

/** Each file directly in web/labs is a lab, and an entry of its own that only its page loads. */
function labEntries() {
  const files = readdirSync(join(root, "web/labs")).filter((file) => file.endsWith(".ts"));
  return files.map((file) => ({ in: `web/labs/${file}`, out: `assets/labs/${basename(file, ".ts")}` }));
}

/**
 * The two scripts of `build --standalone`, which import and fetch nothing.
 * @param {import("esbuild").BuildOptions} options
 */
function bundleStandalone(options) {
  const outdir = join(root, "dist/standalone");
  return [
    build({
      ...options,
      outdir,
      entryPoints: ["web/standalone/page.ts"],
      loader: { ".css": "text" },
      plugins: [katexWithoutFonts("text")],
    }),
    build({
      ...options,
      outdir,
      entryPoints: ["web/standalone/worker.ts"],
      format: "iife",
      // Emscripten's loaders ask where they are, though they never use the answer.
      define: { "import.meta.url": "self.location.href" },
    }),
  ];
}

/** @param {import("esbuild").BuildOptions} common */
export async function bundleWeb(common) {
  rmSync(out, { recursive: true, force: true });
  mkdirSync(join(assets, "fonts"), { recursive: true });
  const options = { ...common, outdir: out, minify: true, metafile: true, chunkNames: "assets/[name]-[hash]" };
  const results = await Promise.all([
    build({
      ...options,
      entryPoints: [
        { in: "web/embed.ts", out: "embed" },
        { in: "web/assignment/main.ts", out: "assets/assignment" },
        { in: "web/scorm/main.ts", out: "assets/scorm" },
        { in: "web/progress/home.ts", out: "assets/home" },
        { in: "web/progress/main.ts", out: "assets/progress" },
        { in: "web/practice/main.ts", out: "assets/practice" },
        { in: "web/workbench/main.ts", out: "assets/workbench" },
        ...labEntries(),
        { in: "web/search/main.ts", out: "assets/search" },
      ],
      splitting: true,
      loader: { ".css": "text" },
      plugins: [katexWithoutFonts("text")],
    }),
    build({ ...options, entryPoints: { "assets/worker": "wasm/src/worker.ts" }, splitting: true }),
    build({
      ...options,
      entryPoints: {
        "assets/frame": "web/embedding/frame.ts",
        "assets/exercise-reader": "web/embedding/exercise-reader.ts",
      },
    }),
    build({ ...options, entryPoints: { "assets/frame": "web/embedding/frame.css" } }),
    ...bundleStandalone(options),
    build({ ...options, entryPoints: { "assets/search": "web/search/search.css" } }),
    // Only a whole site gets these, so they stay out of dist/web.
    build({
      ...options,
      outdir: join(root, "dist/offline"),
      entryPoints: { page: "web/offline/page.ts", worker: "web/offline/worker/main.ts" },
      format: "iife",
    }),
    build({ ...options, entryPoints: { "assets/site": "web/site/site.css" }, plugins: [katexWithoutFonts("css")] }),
  ]);
  writeFonts();
  for (const path of ["dist/core.wasm", "web/site/icon.svg"]) {
    copyFileSync(join(root, path), join(assets, basename(path)));
  }
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  const fonts = faces.map(({ source }) => `node_modules/@fontsource/${source}/`);
  writeFileSync(join(out, "notices.json"), JSON.stringify(collectNotices([...inputs, ...fonts])));
}
