// Configures and builds the core, in build/wasm, build/native or build/sanitize.
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { output, root, run, which } from "./shell.mjs";

/**
 * Debian's Emscripten needs Debian's `acorn`, which only Debian's own Node finds by itself.
 * @returns {Record<string, string>}
 */
function emscriptenEnvironment() {
  const debianModules = "/usr/share/nodejs";
  if (!existsSync(join(debianModules, "acorn"))) return {};
  return { NODE_PATH: [process.env.NODE_PATH ?? [], debianModules].flat().join(delimiter) };
}

/**
 * `emcmake` is not used, because old versions hand Node a flag that it has dropped.
 * @returns {string[]}
 */
function crossOptions() {
  const toolchain = join(output("em-config", ["EMSCRIPTEN_ROOT"]), "cmake/Modules/Platform/Emscripten.cmake");
  return [`-DCMAKE_TOOLCHAIN_FILE=${toolchain}`, `-DCMAKE_CROSSCOMPILING_EMULATOR=${process.execPath}`];
}

/**
 * @param {"wasm" | "native" | "sanitize"} platform
 * @param {Record<string, string>} settings CMake variables; the others keep their values
 * @returns {string} the build folder
 */
export function configure(platform, settings) {
  const folder = join(root, "build", platform);
  const cachePath = join(folder, "CMakeCache.txt");
  const cache = existsSync(join(folder, "build.ninja")) ? readFileSync(cachePath, "utf8") : "";
  const current = new Map([...cache.matchAll(/^(\w+):\w+=(.*)$/gm)].map((match) => [match[1], match[2]]));
  const wanted = Object.entries({
    ...settings,
    CMAKE_UNITY_BUILD: "ON",
    CMAKE_CXX_COMPILER_LAUNCHER: which("ccache") ?? "",
  });
  if (wanted.some(([name, value]) => current.get(name) !== value)) {
    const options = [...wanted.map(([name, value]) => `-D${name}=${value}`), "--no-warn-unused-cli"];
    if (platform === "wasm" && cache === "") options.push(...crossOptions());
    run("cmake", ["-S", root, "-B", folder, "-G", "Ninja", ...options], emscriptenEnvironment());
  }
  return folder;
}

/**
 * @param {string} folder
 * @param {string[]} targets
 */
export function compile(folder, targets) {
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
  run("cmake", ["--build", folder, "--parallel", jobs, "--target", ...targets], emscriptenEnvironment());
}

/** --quick suits small edits: the link is not optimised. */
export const quick = process.argv.includes("--quick");

/** The native build serves the tests, where -O1 halves the time spent compiling and Eigen's assertions stay on. */
export const nativeSettings = { CMAKE_BUILD_TYPE: "None", CMAKE_CXX_FLAGS: "-O1", SADDLEPOINT_TESTS: "ON" };
