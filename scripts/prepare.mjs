// npm runs this before it packs the package, which it also does to install from a git URL.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath } from "node:url";

// The tarball has this file, in case it is unpacked and installed as a folder, but nothing to build with.
const root = fileURLToPath(new URL("..", import.meta.url));
const hasSources = existsSync(join(root, "scripts/build.mjs"));

const { npm_command: command = "", npm_config_ignore_scripts: ignoreScripts, INIT_CWD = root } = process.env;

// It runs too after `npm install` or `npm ci` in a checkout, where `npm start` or `npm test` is about to build.
const startedInCheckout = (realpathSync(INIT_CWD) + sep).startsWith(root);
const onlyInstalling = startedInCheckout && !["pack", "publish", "run", "run-script"].includes(command);

// Some versions of npm run `prepare` in spite of --ignore-scripts.
if (hasSources && !onlyInstalling && ignoreScripts !== "true") {
  // These settings are for the npm that called, not for the `npm ci` that the build may run.
  const outerSetting = /^npm_config_(global|location|prefix|local_prefix|dry_run|json|omit|workspace)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outerSetting.test(name)));
  // `npm pack` prints its result on standard output, so the build's goes to standard error.
  const { status } = spawnSync(process.execPath, ["scripts/build.mjs"], { cwd: root, env, stdio: ["inherit", 2, 2] });
  process.exit(status ?? 1);
}
