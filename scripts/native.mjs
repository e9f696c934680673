// npm run native -- MODULE [GTEST FLAGS]: builds and runs one module's GoogleTest suite natively.
import { join } from "node:path";
import { compile, configure, nativeSettings } from "./cmake.mjs";
import { run } from "./shell.mjs";

const [module = "base", ...flags] = process.argv.slice(2);
const folder = configure("native", nativeSettings);
compile(folder, [`${module}_tests`]);
run(join(folder, "tests/cpp", `${module}_tests`), ["--gtest_brief=1", ...flags]);
