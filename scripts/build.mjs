// npm run build [-- --quick]: the core, then the package in dist/.
import { compile, configure, quick } from "./cmake.mjs";
import { setUp } from "./setup.mjs";
import { step } from "./shell.mjs";

setUp("build");

step("Compiling the core to WebAssembly");
compile(configure("wasm", { SADDLEPOINT_QUICK_LINK: quick ? "ON" : "OFF" }), ["core"]);

step("Bundling the package");
// Imported only now, because it needs the npm packages.
await import("./bundle.mjs");
