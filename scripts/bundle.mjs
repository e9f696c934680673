// Bundles the TypeScript and the compiled core into dist/. Run it alone after a change that touches no C++.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { bundleWeb } from "./bundle-web.mjs";
import { root, run } from "./shell.mjs";

const dist = join(root, "dist");
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** @type {import("esbuild").BuildOptions} */
export const common = {
  absWorkingDir: root,
  alias: { "saddlepoint-core": "./build/wasm/wasm/core.js", "saddlepoint-core-base64": "./dist/core.wasm" },
  bundle: true,
  format: "esm",
  target: "es2022",
};

mkdirSync(dist, { recursive: true });
// Chunks are named by their content, so old ones would pile up in the package.
for (const file of readdirSync(dist)) if (file.endsWith(".js")) rmSync(join(dist, file));
copyFileSync(join(root, "build/wasm/wasm/core.wasm"), join(dist, "core.wasm"));

await build({
  ...common,
  entryPoints: {
    node: "wasm/src/node.ts",
    browser: "wasm/src/browser.ts",
    development: "wasm/src/development.ts",
    exercise: "wasm/src/exercise/index.ts",
    cli: "cli/main.ts",
    "regrade-worker": "cli/regrade/worker.ts",
    "json-schemas": "web/site/json-schemas.ts",
  },
  external: Object.keys(manifest.dependencies),
  loader: { ".wasm": "base64" },
  platform: "node",
  // Shared chunks keep InputError one class for every entry.
  splitting: true,
  outdir: dist,
});

await bundleWeb(common);

const generator = join(dist, "json-schemas.js");
const { jsonSchemas } = await import(pathToFileURL(generator).href);
mkdirSync(join(dist, "schemas"), { recursive: true });
for (const [name, schema] of Object.entries(await jsonSchemas())) {
  writeFileSync(join(dist, "schemas", `${name}.json`), `${JSON.stringify(schema, null, 2)}\n`);
}
rmSync(generator);

run(join(root, "node_modules/.bin/tsc"), ["--project", "wasm/tsconfig.json"]);
