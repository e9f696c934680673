// npm run sanitize [-- MODULE...]: the native tests under AddressSanitizer and UndefinedBehaviorSanitizer.
import { compile, configure, nativeSettings } from "./cmake.mjs";
import { run } from "./shell.mjs";

// Unoptimised code compiles soonest, and has every access still in it. Any finding fails its test program.
const FLAGS = "-O0 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS";

const modules = process.argv.slice(2);
const folder = configure("sanitize", { ...nativeSettings, CMAKE_CXX_FLAGS: FLAGS });
compile(folder, modules.length > 0 ? modules.map((module) => `${module}_tests`) : ["tests"]);
const chosen = modules.length > 0 ? ["--tests-regex", `^(${modules.join("|")})$`] : [];
run("ctest", ["--test-dir", folder, "--output-on-failure", "--no-tests=error", "--parallel", "2", ...chosen], {
  UBSAN_OPTIONS: "print_stacktrace=1",
});
