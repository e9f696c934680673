// The page's side of the worker: progress, aborting, and carrying on after a crash.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { build } from "esbuild";
import { root } from "../../scripts/shell.mjs";
import { open } from "./harness.mjs";

const { outputFiles } = await build({
  absWorkingDir: root,
  alias: { "saddlepoint-core": "./build/wasm/wasm/core.js" },
  entryPoints: { client: "wasm/src/worker-client.ts", worker: "tests/fixtures/fragile-worker.ts" },
  bundle: true,
  format: "esm",
  outdir: "/",
  write: false,
});
const files = new Map(outputFiles.map(({ path, contents }) => [path, contents]));
files.set("/core.wasm", readFileSync(`${root}/dist/core.wasm`));
const server = createServer(({ url }, response) => {
  const [path] = url.split("?");
  response.setHeader("content-type", path.endsWith(".js") ? "text/javascript" : "text/html");
  response.end(files.get(path) ?? "");
});
await once(server.listen(0, "127.0.0.1"), "listening");
after(() => server.close());

/** What `run` gives in a page that has `core`, a count of `workers`, and a `slow` and a `quick` problem. */
async function inPage(run) {
  let outcome;
  await open(`http://127.0.0.1:${server.address().port}/`, async (page) => {
    await page.evaluate(async () => {
      const { connectCore } = await import("/client.js");
      Object.assign(window, {
        workers: 0,
        core: connectCore(() => new Worker(`/worker.js?${++window.workers}`, { type: "module" })),
        quick: { kind: "qp", P: [[2]], q: [-6] },
        slow: { kind: "network", X: Array.from({ length: 200 }, (_, i) => [i / 200]), hidden: [8], steps: 1e5 },
        told: (call) => call.catch((error) => error.message),
      });
      Object.assign(slow, { Y: slow.X.map(([x]) => [Math.sin(50 * x)]), tolerance: 1e-300, activation: "tanh" });
    });
    outcome = await page.evaluate(run);
  });
  return outcome;
}

test("aborting rejects that call alone, and a new worker answers the others", async () => {
  const outcome = await inPage(async () => {
    const stop = new AbortController();
    const reports = [];
    const onProgress = (progress) => reports.push(progress.steps) === 2 && stop.abort(new Error("Stopped."));
    const before = core.solve(quick);
    const long = told(core.solve(slow, { onProgress, signal: stop.signal }));
    const others = await Promise.all([before, core.solve(quick)]);
    return { long: await long, x: others.map(({ x }) => Math.round(x[0])), grows: reports[1] > reports[0], workers };
  });
  assert.deepEqual(outcome, { long: "Stopped.", x: [3, 3], grows: true, workers: 2 });
});

test("aborting before a call is sent, or after its answer, leaves the worker alone", async () => {
  const outcome = await inPage(async () => {
    const [late, early] = [new AbortController(), new AbortController()];
    await core.solve(quick, { signal: late.signal });
    late.abort();
    const unsent = told(core.solve(slow, { signal: early.signal }));
    early.abort(new Error("Early."));
    const calls = await Promise.all([unsent, told(core.solve(slow, { signal: early.signal }))]);
    return { calls, status: (await core.solve(quick)).status, workers };
  });
  assert.deepEqual(outcome, { calls: ["Early.", "Early."], status: "solved", workers: 1 });
});

test("a listener that throws fails its own call", async () => {
  const outcome = await inPage(async () => {
    const onProgress = () => {
      throw new Error("Enough.");
    };
    return [await told(core.solve(slow, { onProgress })), (await core.solve(quick)).status];
  });
  assert.deepEqual(outcome, ["Enough.", "solved"]);
});

test("a call that traps is tried once more, and takes no other call with it", async () => {
  const outcome = await inPage(async () => {
    const calls = ["3", "1 + 1", "trap", "4"].map((text) => core.read(text, { type: "number" }));
    return { values: await Promise.all(calls.map((call) => told(call.then(({ value }) => value)))), workers };
  });
  assert.deepEqual(outcome, { values: [3, 2, "The solver could not run. unreachable", 4], workers: 4 });
});

test("the calls of a worker that dies go to a new one", async () => {
  assert.deepEqual(await inPage(async () => [await core.grade({}, {}), workers]), ["graded", 2]);
});
