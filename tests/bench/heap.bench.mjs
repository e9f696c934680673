// 100,000 mixed calls, failing ones among them, after which the core holds no more than after the first few.
import assert from "node:assert/strict";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { load } from "saddlepoint";
import { mixedCalls } from "../mixed-calls.mjs";
import { threeDigits } from "./race.mjs";

setFlagsFromString("--expose-gc");
const collectGarbage = runInNewContext("gc");

export default async function heap({ scale }) {
  const sp = await load();
  const calls = mixedCalls(sp);
  const rounds = Math.ceil((20_000 * scale) / calls.length);
  const rows = [];
  let made = 0;
  for (const count of [2, rounds, rounds, rounds, rounds, rounds]) {
    for (let round = 0; round < count; round++) for (const call of calls) call();
    made += count * calls.length;
    collectGarbage();
    const { heap, stack, peak } = sp.about().memory;
    const script = threeDigits(process.memoryUsage().heapUsed / 1e6);
    rows.push({ calls: made, "heap bytes": heap, "stack bytes": stack, "peak bytes": peak, "JavaScript MB": script });
  }
  const [first, last] = [rows[0], rows.at(-1)];
  assert.equal(last["stack bytes"], first["stack bytes"]);
  // The allocator rounds a block up now and then. One leaked block a round would be many times this.
  assert.ok(last["heap bytes"] - first["heap bytes"] <= 512, JSON.stringify(rows));
  return rows;
}
