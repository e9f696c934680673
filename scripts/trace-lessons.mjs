// Finds the functions of the core that each lab and its lesson's exercises call, and writes dist/core-uses.json.
// A site gives each lesson a core with those alone (web/site/lesson-cores.ts).
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { output, root, run } from "./shell.mjs";

/** @typedef {import("../wasm/src/engine.js").Saddlepoint} Saddlepoint */

const folder = join(root, "build/trace");
const target = join(root, "dist/core-uses.json");
const FEATURES = [
  "simd",
  "exception-handling",
  "mutable-globals",
  "sign-ext",
  "bulk-memory",
  "nontrapping-float-to-int",
];
const SEEDS = [1, 2, 3, 4];
/** A dragged lab has the numbers of a preset, each changed by up to these fractions. */
const NUDGES = [0, 0.05, -0.3, 0.6];
const GUESSES = ["", "7", "7, 7", "(0.5, -1/3)", "1 2 3", "x = 1"];
const EVERY_OPERATION = "sqrt(abs(x)) + exp(-x^2) / 3 - log(2 + sin(y) cos(x)) + max(x, y)^3 min(1, tanh(y))^0.5";

const importFile = (/** @type {string} */ path) => import(pathToFileURL(path).href);
const digest = (/** @type {Buffer[]} */ files) => createHash("sha256").update(Buffer.concat(files)).digest("hex");

/** @type {(path: string, ending: string) => string[]} */
const filesIn = (path, ending) =>
  existsSync(path) ? readdirSync(path).flatMap((name) => (name.endsWith(ending) ? join(path, name) : [])) : [];

/**
 * An engine on a module that wasm-split has instrumented, and a digit for each function: 1 if it has been called.
 * @param {Buffer} wasmBinary
 */
async function watchedEngine(wasmBinary) {
  const { load } = await importFile(join(root, "dist/node.js"));
  // The engine keeps its instance to itself, so it is noted as it is made.
  const { instantiate } = WebAssembly;
  /** @type {WebAssembly.Exports} */
  let exports = {};
  Reflect.set(WebAssembly, "instantiate", async (/** @type {[BufferSource, WebAssembly.Imports]} */ ...args) => {
    const made = await instantiate(...args);
    ({ exports } = made.instance);
    return made;
  });
  /** @type {Saddlepoint} */
  const sp = await load({ wasmBinary }).finally(() => Object.assign(WebAssembly, { instantiate }));

  function called() {
    const memory = Object.values(exports).find((item) => item instanceof WebAssembly.Memory);
    const write = /** @type {(address: number, room: number) => number} */ (exports.__write_profile);
    // It overwrites the heap, with a hash of 8 bytes and then a time for each function.
    const times = new Uint32Array(memory?.buffer ?? new ArrayBuffer(0), 8, write(0, 2 ** 20) / 4 - 2);
    return Array.from(times, (time) => (time > 0 ? "1" : "0")).join("");
  }
  return { sp, called };
}

/** @type {(value: unknown, by: number) => unknown} */
function nudged(value, by) {
  if (Array.isArray(value))
    return value.map((item, i) => (typeof item === "number" ? item + by * Math.sin(i + 1) : nudged(item, by)));
  if (typeof value === "number") return Number.isInteger(value) ? value : value * (1 + by);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, nudged(item, by)]));
}

/** @type {(sp: Saddlepoint, lab: import("../web/lab/define.js").Lab) => Promise<void>} */
async function useLab(sp, lab) {
  sp.about();
  const ranges = /** @type {[number, number][]} */ ([
    [-1, 1],
    [-1, 1],
  ]);
  sp.solve({ kind: "sample", variables: ["x", "y"], expression: EVERY_OPERATION, ranges, counts: [97, 97] });
  for (const text of [EVERY_OPERATION, "x +", "(z"]) sp.read(text, { type: "expression", variables: ["x", "y"] });
  for (const { state } of lab.presets) {
    for (const by of NUDGES) {
      const computed = lab.compute(/** @type {object} */ (nudged(state, by)), async (problem) => sp.solve(problem));
      // A nudged state may be one that the lab refuses.
      await (by === 0 ? computed : computed.catch(() => {}));
    }
  }
}

/** @type {(sp: Saddlepoint, file: string) => Promise<void>} */
async function useExercise(sp, file) {
  const { parseExercise } = await importFile(join(root, "dist/exercise.js"));
  const exercise = parseExercise(readFileSync(file, "utf8"));
  for (const seed of SEEDS) {
    const variant = sp.variant(exercise, seed);
    await sp.prepare(variant);
    sp.selfTest(variant);
    for (const { answer, shape } of variant.parts.flatMap((part) => part.fields)) {
      for (let typed = 1; typed <= answer.text.length; typed++) sp.read(answer.text.slice(0, typed), shape);
    }
    for (const guess of GUESSES) {
      const answers = variant.parts.map(({ id, fields }) => {
        for (const { shape } of fields) sp.read(guess, shape);
        return [id, Object.fromEntries(fields.map(({ name }) => [name, guess]))];
      });
      sp.grade(variant, Object.fromEntries(answers));
    }
  }
}

/** @param {import("esbuild").BuildOptions} common */
export async function traceLessons(common) {
  const labs = filesIn(join(root, "web/labs"), ".ts");
  const exercisesOf = (/** @type {string} */ lab) => filesIn(join(root, "exercises", basename(lab, ".ts")), ".yaml");
  await build({
    ...common,
    entryPoints: labs,
    outdir: folder,
    splitting: true,
    platform: "node",
    loader: { ".css": "text" },
  });
  const bundled = (/** @type {string} */ lab) => join(folder, `${basename(lab, ".ts")}.js`);

  const corePath = join(root, "dist/core.wasm");
  const sources = [
    join(root, "scripts/trace-lessons.mjs"),
    corePath,
    ...labs.map(bundled),
    ...labs.flatMap(exercisesOf),
  ];
  const inputs = digest(sources.map((path) => readFileSync(path)));
  if (existsSync(target) && JSON.parse(readFileSync(target, "utf8")).inputs === inputs) return;

  const watched = join(folder, "core.wasm");
  const wasmSplit = join(output("em-config", ["BINARYEN_ROOT"]), "bin/wasm-split");
  run(wasmSplit, ["--instrument", ...FEATURES.map((name) => `--enable-${name}`), corePath, "-o", watched]);

  /** @type {Record<string, string>} */
  const uses = {};
  for (const lab of labs) {
    const { sp, called } = await watchedEngine(readFileSync(watched));
    await useLab(sp, (await importFile(bundled(lab))).default);
    for (const file of exercisesOf(lab)) await useExercise(sp, file);
    uses[basename(lab, ".ts")] = called();
  }
  writeFileSync(target, JSON.stringify({ inputs, core: digest([readFileSync(corePath)]), uses }));
}
