// npm run fuzz -- [SECONDS]: runs libFuzzer on the reader, under AddressSanitizer and UndefinedBehaviorSanitizer.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, step } from "../../scripts/shell.mjs";

const seconds = process.argv[2] ?? "600";
const folder = "build/fuzz";

// These need neither Eigen nor Boost, and compile fastest as one file.
const language = "characters expression formula_input lexer names operation parse print_tex print_text syntax";
const sources = [
  ...["format", "input", "value", "words"].map((name) => `cpp/base/${name}.cpp`),
  ...language.split(" ").map((name) => `cpp/expr/${name}.cpp`),
  ...readdirSync(join(root, "cpp/grading/reading")).map((name) => `cpp/grading/reading/${name}`),
  "tests/fuzz/reader_fuzzer.cpp",
].filter((path) => path.endsWith(".cpp"));

step("Compiling the fuzzer");
mkdirSync(join(root, folder, "corpus"), { recursive: true });
writeFileSync(join(root, folder, "reader.cpp"), sources.map((path) => `#include "${path}"\n`).join(""));
const sanitizers = ["-fsanitize=fuzzer,address,undefined", "-fno-sanitize-recover=all", "-gline-tables-only"];
run("clang++", ["-std=c++20", "-O1", ...sanitizers, "-I.", "-Icpp", `${folder}/reader.cpp`, "-o", `${folder}/reader`]);

step(`Fuzzing for ${seconds} s`);
const options = [`-max_total_time=${seconds}`, "-max_len=200", "-timeout=10", "-dict=tests/fuzz/reader.dict"];
run(`./${folder}/reader`, [`${folder}/corpus`, ...options, `-artifact_prefix=${folder}/`, "-print_final_stats=1"]);
