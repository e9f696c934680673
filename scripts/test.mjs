// npm test [-- SUITE...]: builds, then runs the suites named, or all of native, wasm, node, course, browser and package.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { compile, configure, nativeSettings } from "./cmake.mjs";
import { setUp } from "./setup.mjs";
import { root, run, step } from "./shell.mjs";

/** @param {string} folder */
function googleTests(folder) {
  compile(folder, ["tests"]);
  run("ctest", ["--test-dir", folder, "--output-on-failure", "--no-tests=error", "--parallel", "2"]);
}

/** @param {string} folder */
function nodeTests(folder) {
  const files = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" });
  const tests = files.filter((name) => name.endsWith(".test.mjs")).map((name) => join(folder, name));
  run(process.execPath, ["--test", "--test-reporter=spec", "--test-concurrency=2", ...tests]);
}

/** @type {Record<string, () => void>} */
const suites = {
  native: () => googleTests(configure("native", nativeSettings)),
  wasm: () => googleTests(configure("wasm", { SADDLEPOINT_TESTS: "ON" })),
  course: () => run(process.execPath, ["dist/cli.js", "verify", "--seeds", "100"]),
  node: () => nodeTests("tests/node"),
  browser: () => nodeTests("tests/browser"),
  package: () => nodeTests("tests/package"),
};

const named = process.argv.slice(2).filter((argument) => argument !== "--quick");
const unknown = named.find((name) => !Object.hasOwn(suites, name));
if (unknown) {
  console.error(`There is no suite "${unknown}". Use ${Object.keys(suites).join(", ")}.`);
  process.exit(2);
}

setUp("build", "test");
await import("./build.mjs");
for (const [name, suite] of Object.entries(suites)) {
  if (named.length > 0 && !named.includes(name)) continue;
  step(`Testing: ${name}`);
  suite();
}
