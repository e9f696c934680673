// clang-tidy spends most of its time on Eigen's headers, so each module is checked as one translation unit.
import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { configure, nativeSettings } from "./cmake.mjs";
import { output, root } from "./shell.mjs";

/**
 * @param {string} file
 * @returns {string} "cpp/optim", "tests/cpp/optim", "wasm/bindings"
 */
function moduleOf(file) {
  return file
    .split("/")
    .slice(0, -1)
    .slice(0, file.startsWith("tests/cpp/") ? 3 : 2)
    .join("/");
}

/** @returns {string[]} */
function emscriptenFlags() {
  const sysroot = join(output("em-config", ["CACHE"]), "sysroot");
  const libcxx = join(sysroot, "include/c++/v1");
  return [
    "--target=wasm32-unknown-emscripten",
    `--sysroot=${sysroot}`,
    "-isystem",
    libcxx,
    "-isystem",
    join(sysroot, "include/compat"),
  ];
}

/**
 * @param {string[]} files
 * @returns {Promise<boolean>} whether all are clean
 */
export async function tidy(files) {
  const native = configure("native", nativeSettings);
  const eigen = /^EIGEN_ROOT:PATH=(.*)$/m.exec(output("cmake", ["-N", "-L", native]))?.[1] ?? "";
  const flags = ["-std=c++20", "-Wall", "-Icpp", "-Itests/cpp", "-isystem", eigen, "-isystem", join(native, "include")];
  const folder = join(root, "build/tidy");
  mkdirSync(folder, { recursive: true });

  const sources = files.filter((file) => file.endsWith(".cpp"));
  const modules = [...new Set(sources.map(moduleOf))];
  let clean = true;
  async function checkRemaining() {
    for (let module = modules.shift(); module !== undefined; module = modules.shift()) {
      const unit = join(folder, `${module.replaceAll("/", "-")}.cpp`);
      const members = sources.filter((file) => moduleOf(file) === module);
      writeFileSync(unit, members.map((file) => `#include "${join(root, file)}"\n`).join(""));
      const args = ["--quiet", unit, "--", ...flags, ...(module === "wasm/bindings" ? emscriptenFlags() : [])];
      const findings = await promisify(execFile)("clang-tidy", args, { cwd: root, maxBuffer: 2 ** 26 }).then(
        () => "",
        (error) => error.stdout || error.message,
      );
      console.log(findings || `${module}: clean`);
      clean &&= findings === "";
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, checkRemaining));
  return clean;
}
