// npm run bench [-- NAME...] [--scale X]: runs the benchmarks named, or all. Each is a file NAME.bench.mjs here, whose
// default export takes { scale } and gives rows of figures. It measures dist/ as it stands, so build first.
// Each runs in a process of its own, so that its peak memory is its own.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";

const SUFFIX = ".bench.mjs";
const known = readdirSync(import.meta.dirname).flatMap((file) =>
  file.endsWith(SUFFIX) ? file.slice(0, -SUFFIX.length) : [],
);
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scale: { type: "string", default: "1" }, alone: { type: "boolean" } },
});
const scale = Number(values.scale);

if (!(scale > 0) || positionals.some((name) => !known.includes(name))) {
  console.error(`Usage: npm run bench -- [${known.join("|")}]... [--scale X], where X > 0 multiplies the sizes.`);
  process.exit(2);
}

if (values.alone) {
  const { default: benchmark } = await import(`./${positionals[0]}${SUFFIX}`);
  console.table(await benchmark({ scale }));
  const peak = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(`Peak memory of the benchmark's process, with Node and any peer in it: ${peak} MB`);
} else {
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)}`);
  for (const name of positionals.length > 0 ? positionals : known) {
    console.log(`\n${name}`);
    const command = [...process.execArgv, import.meta.filename, name, "--alone", "--scale", values.scale];
    if (spawnSync(process.execPath, command, { stdio: "inherit" }).status !== 0) process.exitCode = 1;
  }
}
