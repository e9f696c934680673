// A SCORM package, launched in a frame by scorm-again as the LMS.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { after, test } from "node:test";
import { strFromU8, unzipSync } from "fflate";
import {
  answer,
  box,
  check,
  command,
  download,
  given,
  part,
  questionsReady,
  regraded,
  score,
  scratch,
  TWICE,
} from "./assignment-page.mjs";
import { eventually, fixtureCourse, visit } from "./harness.mjs";

const [NUMBER, CODE, CHOICE, SQUARE] = ["forms/number", "forms/code", "forms/choice", "unlisted/square"];
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const files = new Map([["/lms.html", '<!doctype html><link rel="icon" href="data:,"><title>LMS</title><body>']]);

for (const version of ["1.2", "2004"]) {
  const zip = join(scratch, `${version}.zip`);
  assert.equal(command("build", fixtureCourse, "--scorm", version, "--out", zip).status, 0);
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(zip)))) files.set(`/${version}/${path}`, bytes);
}

const server = createServer(({ url }, response) => {
  const type = TYPES[extname(url)] ?? "application/octet-stream";
  response.writeHead(files.has(url) ? 200 : 404, { "Content-Type": type }).end(files.get(url));
});
await once(server.listen(0, "127.0.0.1"), "listening");
after(() => server.close());
const origin = `http://127.0.0.1:${server.address().port}`;

/** Text that does not compress. */
const noise = (lines) =>
  Array.from({ length: lines }, (_, i) => `// ${createHash("sha512").update(`${i}`).digest("base64")}`).join("\n");

const EDITIONS = {
  1.2: {
    library: "scorm12",
    names: ["Scorm12API", "API", "LMSSetValue", "LMSGetLastError"],
    record: (suspend_data, mode) => ({
      suspend_data,
      core: { student_id: "AB123", student_name: "Ng, Zoë", lesson_mode: mode },
    }),
    outcome: ({ core }) => [core.score.raw, core.lesson_status, core.exit],
    started: ["20", "incomplete", "suspend"],
    finished: ["80", "passed", "suspend"],
  },
  2004: {
    library: "scorm2004",
    names: ["Scorm2004API", "API_1484_11", "SetValue", "GetLastError"],
    record: (suspend_data, mode) => ({ suspend_data, learner_id: "AB123", learner_name: "Ng, Zoë", mode }),
    outcome: (cmi) => [cmi.score.scaled, cmi.completion_status, cmi.success_status, cmi.exit],
    started: ["0.2", "incomplete", "unknown", "suspend"],
    finished: ["0.8", "completed", "passed", "suspend"],
  },
};

/** Starts a session, and gives the frame of the assignment that the manifest names. */
async function launch(page, version, suspendData = "", mode = "normal") {
  const { library, names, record } = EDITIONS[version];
  const [, href] = /identifier="sco-homework"[^>]* href="(.*?)"/.exec(
    strFromU8(files.get(`/${version}/imsmanifest.xml`)),
  );
  await page.reload();
  await page.addScriptTag({ path: `node_modules/scorm-again/dist/${library}.js` });
  await page.evaluate(
    ([[type, name, set, lastError], cmi, src]) => {
      const lms = new window[type]({ logLevel: 5 });
      lms.loadFromJSON({ cmi });
      Object.assign(window, { lms, [name]: lms, refused: [] });
      const setValue = lms[set].bind(lms);
      lms[set] = (key, value) => {
        const result = window.offline ? "false" : setValue(key, value);
        if (result !== "true" || lms[lastError]() !== "0") window.refused.push(key);
        return result;
      };
      document.body.innerHTML = `<iframe src="${src}" width="1100" height="700"></iframe>`;
    },
    [names, record(suspendData, mode), `/${version}/${href}`],
  );
  return page.frameLocator("iframe");
}

const cmiOf = (page) => page.evaluate(() => window.lms.renderCMIToJSONObject().cmi);

/** Closes the frame as an LMS does, and gives what was recorded. */
async function leave(page) {
  await page.evaluate(() => Object.assign(document.querySelector("iframe"), { src: "about:blank" }));
  await page.waitForFunction(() => window.lms.isTerminated());
  assert.deepEqual(await page.evaluate(() => window.refused), []);
  return cmiOf(page);
}

const onAnotherComputer = (page) => page.evaluate(() => localStorage.clear());
const lmsTest = (title, use) => test(title, () => visit(`${origin}/lms.html`, use));

for (const [version, { outcome, started, finished }] of Object.entries(EDITIONS)) {
  lmsTest(`SCORM ${version} reports score and completion, and resumes on another computer`, async (page) => {
    let sco = await launch(page, version);
    await questionsReady(sco);
    assert.match(await sco.getByRole("region", { name: "Your work" }).innerText(), /Ng, Zoë\s+AB123/);
    const n = await given(sco, NUMBER);
    await answer(sco, NUMBER, "a", `${n}/3`);
    assert.deepEqual(outcome(await cmiOf(page)), started);
    await answer(sco, SQUARE, "a", "1");
    await box(sco, NUMBER, "b").fill(`2·${n}/3`);
    const { suspend_data } = await leave(page);

    await onAnotherComputer(page);
    sco = await launch(page, version, suspend_data);
    await questionsReady(sco);
    assert.equal(await box(sco, NUMBER, "b").inputValue(), `2·${n}/3`);
    assert.match(await part(sco, SQUARE).innerText(), /1 attempt left.*Not correct/s);
    await check(sco, NUMBER);
    await answer(sco, CODE, "a", TWICE);
    await part(sco, CHOICE, "a").getByLabel("It has none").check();
    await part(sco, CHOICE, "b").getByLabel("Strongly convex").check();
    await check(sco, CHOICE);
    const row = regraded(await download(page, sco));
    assert.deepEqual([row.student, row.percent, row.flags], ["ab123", "80", ""]);
    assert.deepEqual(outcome(await leave(page)), finished);
  });
}

lmsTest("an answer too long for SCORM 1.2 keeps its mark, and the short ones are kept", async (page) => {
  let sco = await launch(page, "1.2");
  await answer(sco, SQUARE, "a", "1");
  await answer(sco, CODE, "a", `${TWICE}\n${noise(100)}`);
  assert.match(await sco.getByRole("alert").innerText(), /no room for all you typed in exercise 2\./);
  const { suspend_data } = await leave(page);
  assert.ok(suspend_data.length <= 4096);

  sco = await launch(page, "1.2", suspend_data);
  assert.equal(await part(sco, CODE).locator("pre").textContent(), `${TWICE}\n${noise(100)}`);
  await leave(page);

  await onAnotherComputer(page);
  sco = await launch(page, "1.2", suspend_data);
  await part(sco, CODE).getByText("its points still count").waitFor();
  assert.equal(await box(sco, SQUARE).inputValue(), "1");
  await check(sco, CODE);
  assert.equal((await leave(page)).core.score.raw, "30");
});

lmsTest(
  "suspend data of the first format resumes, a review records nothing, and a new attempt is empty",
  async (page) => {
    const saved = readFileSync("tests/fixtures/suspend-data-1.txt", "utf8").trim();
    let sco = await launch(page, "1.2", saved, "review");
    await check(sco, SQUARE);
    assert.equal(await score(sco), "6 of 10 points");
    const cmi = await leave(page);
    assert.deepEqual([cmi.suspend_data, cmi.core.score.raw], [saved, ""]);

    assert.equal(await score(await launch(page, "1.2", saved)), "5 of 10 points");
    await leave(page);
    sco = await launch(page, "1.2");
    assert.equal(await score(sco), "0 of 10 points");
  },
);

lmsTest("the student is told of an LMS that refuses, has damaged the record, or is absent", async (page) => {
  let sco = await launch(page, "2004");
  await questionsReady(sco);
  await page.evaluate(() => Object.assign(window, { offline: true }));
  await answer(sco, SQUARE, "a", "1");
  assert.match(await sco.getByRole("alert").innerText(), /did not save your work/);
  await page.evaluate(() => Object.assign(window, { offline: false }));
  await box(sco, SQUARE).fill("2");
  await eventually(
    () => sco.getByRole("alert").count(),
    (count) => count === 0,
  );

  sco = await launch(page, "2004", "sp1:AAAA");
  assert.match(await sco.getByRole("alert").innerText(), /could not be read/);
  assert.equal((await cmiOf(page)).suspend_data, "sp1:AAAA");

  await page.goto(`${origin}/1.2/assignments/homework/index.html`);
  assert.match(await page.getByRole("alert").innerText(), /No SCORM 1.2 system was found/);
});
