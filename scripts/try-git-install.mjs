// npm run test:git: installs the last commit from a git URL into an empty folder, and tests it there.
// npm compiles the core in its own clone, which takes several minutes, so `npm test` tries only the tarball.
import { pathToFileURL } from "node:url";
import { setUp } from "./setup.mjs";
import { output, root, run } from "./shell.mjs";

setUp("build", "test");
const url = `git+${pathToFileURL(root).href.replace(/\/$/, "")}#${output("git", ["rev-parse", "HEAD"])}`;
run(process.execPath, ["--test", "--test-reporter=spec", "tests/package/install.test.mjs"], { INSTALL_FROM: url });
