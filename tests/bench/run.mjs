// npm run bench [-- NAME...] [--scale X]: runs the benchmarks named, or all. Each is a file NAME.bench.mjs here, whose
// default export takes { scale } and gives rows of figures. It measures dist/ as it stands, so build first.
import { readdirSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { parseArgs } from "node:util";

const SUFFIX = ".bench.mjs";
const known = readdirSync(import.meta.dirname).flatMap((file) =>
  file.endsWith(SUFFIX) ? file.slice(0, -SUFFIX.length) : [],
);
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scale: { type: "string", default: "1" } },
});
const scale = Number(values.scale);

if (!(scale > 0) || positionals.some((name) => !known.includes(name))) {
  console.error(`Usage: npm run bench -- [${known.join("|")}]... [--scale X], where X > 0 multiplies the sizes.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}, load ${loadavg()[0].toFixed(1)}`);
for (const name of positionals.length > 0 ? positionals : known) {
  const { default: benchmark } = await import(`./${name}${SUFFIX}`);
  console.log(`\n${name}`);
  console.table(await benchmark({ scale }));
}
