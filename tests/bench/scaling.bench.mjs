// Every kind at a usual size and at ten times that, beside the growth that its method needs.
import { load } from "saddlepoint";
import { sized } from "../sized-problems.mjs";
import { threeDigits } from "./race.mjs";

const cpuMs = () => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
};

/** The least CPU time of a few solves, and the most memory that the core's heap has held, in an engine of its own. */
async function measure(problem) {
  const sp = await load();
  const { status } = sp.solve(problem);
  let ms = Infinity;
  for (let round = 0, spent = 0; round < 20 && spent < 150; round++) {
    const start = cpuMs();
    sp.solve(problem);
    const taken = cpuMs() - start;
    ms = Math.min(ms, taken);
    spent += taken;
  }
  return { status, ms, peak: sp.about().memory.peak };
}

export default async function scaling({ scale }) {
  const rows = [];
  for (const { kind, field, usual, most, power, problem } of sized) {
    const small = Math.min(most, Math.max(Math.min(usual, 2), Math.round(usual * scale)));
    const large = Math.min(most, 10 * small);
    const [before, after] = [await measure(problem(small)), await measure(problem(large))];
    const [growth, needed] = [after.ms / before.ms, (large / small) ** power];
    rows.push({
      kind,
      size: `${field}: ${small} → ${large}`,
      status: after.status,
      "CPU ms": `${threeDigits(before.ms)} → ${threeDigits(after.ms)}`,
      "core's peak MB": `${threeDigits(before.peak / 1e6)} → ${threeDigits(after.peak / 1e6)}`,
      growth: threeDigits(growth),
      needs: threeDigits(needed),
      // Twice the need allows for logarithms, caches and a few more iterations.
      verdict: growth <= 2 * needed ? "" : "too steep",
    });
  }
  return rows;
}
