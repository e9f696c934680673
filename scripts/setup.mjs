// Installs what is missing. It runs before `npm ci`, so it uses nothing but Node itself.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, step, which } from "./shell.mjs";

/** @typedef {{ apt: string, brew?: string, found: () => boolean }} Tool */

/** @type {(...names: string[]) => () => boolean} */
const program =
  (...names) =>
  () =>
    names.some((name) => which(name) !== undefined);

/** @type {(path: string) => () => boolean} */
const header = (path) => () =>
  ["/usr", "/usr/local", "/opt/homebrew"].some((p) => existsSync(join(p, "include", path)));

const macChromium = "/Applications/Chromium.app/Contents/MacOS/Chromium";

/** @returns {string | undefined} */
export function findChromium() {
  const candidates = [
    process.env.CHROMIUM,
    ...["chromium", "chromium-browser", "google-chrome"].map(which),
    macChromium,
  ];
  return candidates.find((path) => path !== undefined && existsSync(path));
}

/** @returns {string | undefined} */
export function findFirefox() {
  const macFirefox = "/Applications/Firefox.app/Contents/MacOS/firefox";
  const candidates = [process.env.FIREFOX, ...["firefox-esr", "firefox"].map(which), macFirefox];
  return candidates.find((path) => path !== undefined && existsSync(path));
}

/** @returns {string | undefined} a Python that has SciPy */
export function findSciPy() {
  const candidates = [process.env.PYTHON, which("python3"), "/usr/bin/python3"];
  return candidates.find((path) => path !== undefined && spawnSync(path, ["-c", "import scipy"]).status === 0);
}

/** @type {Record<"build" | "test" | "lint" | "bench", Tool[]>} */
const tools = {
  build: [
    { apt: "emscripten", brew: "emscripten", found: program("em++") },
    { apt: "cmake", brew: "cmake", found: program("cmake") },
    { apt: "ninja-build", brew: "ninja", found: program("ninja") },
    { apt: "libeigen3-dev", brew: "eigen", found: header("eigen3/Eigen/Core") },
    { apt: "libboost-dev", brew: "boost", found: header("boost/multiprecision/cpp_int.hpp") },
  ],
  test: [
    { apt: "g++", found: program("c++") },
    { apt: "libgtest-dev", brew: "googletest", found: header("gtest/gtest.h") },
    { apt: "chromium", brew: "chromium", found: () => findChromium() !== undefined },
    { apt: "firefox-esr", brew: "firefox", found: () => findFirefox() !== undefined },
  ],
  lint: [
    { apt: "clang-format", brew: "clang-format", found: program("clang-format") },
    { apt: "clang-tidy", brew: "llvm", found: program("clang-tidy") },
  ],
  bench: [
    { apt: "lrslib", brew: "lrslib", found: program("lrsnash") },
    { apt: "python3-scipy", brew: "scipy", found: () => findSciPy() !== undefined },
  ],
};

/** @param {Tool[]} missing */
function explainAndExit(missing) {
  const packages = missing.map((tool) => tool.apt).join(" ");
  const formulae = missing.flatMap((tool) => tool.brew ?? []).join(" ");
  console.error(`Some tools are missing. Install them, then run this command again.

  Debian, Ubuntu:  sudo apt-get update && sudo apt-get install --no-install-recommends ${packages}
  macOS:           xcode-select --install; brew install ${formulae}`);
  if (missing.some((tool) => tool.apt === "emscripten")) {
    console.error(`  Emscripten alone: git clone https://github.com/emscripten-core/emsdk.git && cd emsdk &&
                   ./emsdk install latest && ./emsdk activate latest && . ./emsdk_env.sh`);
  }
  process.exit(1);
}

/** @param {Tool[]} wanted */
function installSystemPackages(wanted) {
  const missing = wanted.filter((tool) => !tool.found());
  if (missing.length === 0) return;
  const isRoot = process.getuid?.() === 0;
  if (!which("apt-get") || !(isRoot || which("sudo"))) explainAndExit(missing);
  const packages = missing.map((tool) => tool.apt);
  step(`Installing ${packages.join(", ")}`);
  for (const args of [["update"], ["install", "--yes", "--no-install-recommends", ...packages]]) {
    const command = ["DEBIAN_FRONTEND=noninteractive", "apt-get", ...args];
    const result = spawnSync(isRoot ? "env" : "sudo", isRoot ? command : ["env", ...command], { stdio: "inherit" });
    if (result.status !== 0) explainAndExit(missing);
  }
}

function installNpmPackages() {
  const stamp = join(root, "node_modules", ".lock-hash");
  const hash = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  step("Installing npm packages");
  run("npm", ["ci", "--ignore-scripts", "--include=dev"]);
  writeFileSync(stamp, hash);
}

/** @param {(keyof typeof tools)[]} purposes */
export function setUp(...purposes) {
  installSystemPackages(purposes.flatMap((purpose) => tools[purpose]));
  installNpmPackages();
}
