// The time and memory that one run of the command takes.
import { spawnSync } from "node:child_process";
import { join } from "node:path";

const COMMAND = join(import.meta.dirname, "../../dist/cli.js");
const REPORT_USAGE = `import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

const tenths = (value) => Number(value.toFixed(1));

export function measureCommand(args) {
  const probe = `data:text/javascript,${encodeURIComponent(REPORT_USAGE)}`;
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--import", probe, COMMAND, ...args], {
    stdio: ["ignore", "ignore", "inherit", "pipe"],
  });
  if (status !== 0) throw new Error(`saddlepoint ${args[0]} exited with ${status}.`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return {
    seconds: tenths((performance.now() - start) / 1000),
    "CPU seconds": tenths((userCPUTime + systemCPUTime) / 1e6),
    "peak MB": Math.round(maxRSS / 1024),
  };
}
