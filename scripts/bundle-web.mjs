// Bundles dist/web: what every site shares, ready made, so that `saddlepoint build` needs no bundler.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, transform } from "esbuild";
import { fontPackages, katexWithoutFonts, writeFonts } from "./fonts.mjs";
import { collectNotices } from "./notices.mjs";
import { root } from "./shell.mjs";

const out = join(root, "dist/web");
const assets = join(out, "assets");

/**
 * The elements import their styles as text, which esbuild would leave as it is.
 * @type {import("esbuild").Plugin}
 */
const minifiedStyles = {
  name: "minified-styles",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, "utf8"), { loader: "css", minify: true });
      return { contents: code, loader: "text" };
    });
  },
};

/**
 * Every page loads the elements. They are one chunk if every entry imports them, and otherwise twenty.
 * esbuild's `inject` would also reach CommonJS packages, and then wrap each module in a function that is parsed twice.
 * @type {import("esbuild").Plugin}
 */
const elementsInOneChunk = {
  name: "elements-in-one-chunk",
  setup(bundler) {
    const elements = `import ${JSON.stringify(join(root, "web/embedding/define.ts"))};`;
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: elements + readFileSync(path, "utf8"),
      loader: "ts",
    }));
  },
};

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
      alias: { ...common.alias, entities: "./web/embedding/entities.ts" },
      plugins: [katexWithoutFonts("text"), minifiedStyles, elementsInOneChunk],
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
  await writeFonts(assets);
  for (const path of ["dist/core.wasm", "web/site/icon.svg"]) {
    copyFileSync(join(root, path), join(assets, basename(path)));
  }
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  writeFileSync(join(out, "notices.json"), JSON.stringify(collectNotices([...inputs, ...fontPackages])));
}
