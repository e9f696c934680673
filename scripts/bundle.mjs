// Bundles the TypeScript and the compiled core into dist/. Run it alone after a change that touches no C++.
import { copyFileSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { bundleWeb } from "./bundle-web.mjs";
import { root, run } from "./shell.mjs";

const dist = join(root, "dist");
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** @type {import("esbuild").BuildOptions} */
const common = {
  absWorkingDir: root,
  alias: { "saddlepoint-core": "./build/wasm/wasm/core.js" },
  bundle: true,
  format: "esm",
  target: "es2022",
};

mkdirSync(dist, { recursive: true });
copyFileSync(join(root, "build/wasm/wasm/core.wasm"), join(dist, "core.wasm"));

await build({
  ...common,
  entryPoints: {
    node: "wasm/src/node.ts",
    browser: "wasm/src/browser.ts",
    exercise: "wasm/src/exercise/index.ts",
    cli: "cli/main.ts",
  },
  external: Object.keys(manifest.dependencies),
  platform: "node",
  // Shared chunks keep InputError one class for every entry.
  splitting: true,
  outdir: dist,
});

await bundleWeb(common);

run(join(root, "node_modules/.bin/tsc"), ["--project", "wasm/tsconfig.json"]);
