// npm run build [-- --quick]: the core, then the package in dist/.
import { compile, configure, quick } from "./cmake.mjs";
import { setUp } from "./setup.mjs";
import { step } from "./shell.mjs";

setUp("build");

step("Compiling the core to WebAssembly");
compile(configure("wasm", { SADDLEPOINT_QUICK_LINK: quick ? "ON" : "OFF" }), ["core"]);

step("Bundling the package");
// Imported only now, because it needs the npm packages.
const { common } = await import("./bundle.mjs");

if (!quick) {
  step("Finding each lesson's part of the core");
  const { traceLessons } = await import("./trace-lessons.mjs");
  await traceLessons(common);
}
