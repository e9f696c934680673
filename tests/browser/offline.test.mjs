// The saved copy of a built site: offline, through updates that succeed and fail, and beside another course.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { serveCourse, whenReady } from "../../scripts/browser.mjs";
import { button, exerciseOn, fixtureCourse, graded, served, visit } from "./harness.mjs";
import { host, hostFolder } from "./hosts.mjs";

const folder = mkdtempSync(join(tmpdir(), "saddlepoint-"));
after(() => rmSync(folder, { recursive: true }));
const at = (path) => join(folder, path);
const build = (course, out) => execFileSync(process.execPath, ["dist/cli.js", "build", course, "--out", at(out)]);
const deploy = (release, path) => cpSync(at(release), at(`www/${path}`), { recursive: true });

const EXERCISE = "assets/exercises/forms/number.json";
build(fixtureCourse, "old");
cpSync(fixtureCourse, at("course"), { recursive: true });
appendFileSync(at("course/forms/lesson.md"), "\nThe second edition.\n");
const exerciseFile = at("course/forms/number.yaml");
writeFileSync(exerciseFile, readFileSync(exerciseFile, "utf8").replace(/^title: .*/m, "title: Revised"));
build(at("course"), "new");

let connected = true;
let requests = [];
const origin = await hostFolder(at("www"), (request) => (connected ? !requests.push(request.url) : request.destroy()));

const allowed = { serviceWorkers: "allow" };
const saved = (page) => page.getByText("saved for use offline").waitFor();
const isRevised = (page) =>
  page.evaluate(async (path) => (await (await fetch(`../${path}`)).json()).title === "Revised", EXERCISE);

/** The state in which the service worker now on the server ends up. */
const update = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    while (!["activated", "redundant"].includes(worker.state)) {
      await new Promise((resolve) => worker.addEventListener("statechange", resolve));
    }
    return worker.state;
  });

async function offline(use) {
  connected = false;
  await use().finally(() => {
    connected = true;
  });
}

async function grades(page) {
  await whenReady(page);
  const exercise = exerciseOn(page, "forms/number");
  await exercise.getByRole("textbox").first().fill("100");
  assert.equal((await graded(exercise)).status, "incorrect");
}

async function newTab(page, url) {
  const tab = await page.context().newPage();
  await tab.goto(url);
  return tab;
}

test("after a visit to one page, every page works offline, also when a course below it is updated", () => {
  deploy("old", "maths");
  deploy("old", "maths/second");
  const site = `${origin}maths/`;
  const use = async (page) => {
    assert.ok(!requests.some((url) => url.includes("service-worker")), "it waits until the page is at rest");
    await saved(page);
    const second = await newTab(page, `${site}second/notices/`);
    await saved(second);
    assert.equal(await button(second, "Reload").count(), 0);
    deploy("new", "maths/second");
    assert.equal(await update(second), "activated");
    await offline(async () => {
      const tab = await newTab(page, `${site}forms?from=mail`);
      assert.equal(tab.url(), `${site}forms/?from=mail`);
      await grades(tab);
      assert.equal(await isRevised(tab), false);
      const size = await tab.evaluate(async () => (await (await fetch("../assets/cores/any.wasm")).blob()).size);
      assert.equal(size, readFileSync(at("old/assets/core.wasm")).length);
      await tab.goto(`${site}search/index.html?q=figures`);
      await tab.getByRole("link", { name: "Figures" }).first().waitFor();
      await tab.goto(`${site}workbench/#regression`);
      await tab.getByRole("textbox", { name: "Table" }).fill("x,y\n0,1\n1,3\n");
      await tab.getByText("In use: 2 points").waitFor();
      await button(tab, "Solve").click();
      await Promise.all([tab.waitForEvent("download"), button(tab, "SVG").first().click()]);
    });
  };
  return visit(`${site}notices/`, use, allowed);
});

test("a half-deployed update is not used, and a whole one only by pages opened after it", () => {
  deploy("old", "updated");
  const lesson = `${origin}updated/forms/`;
  const use = async (first) => {
    await saved(first);
    const second = await newTab(first, lesson);
    deploy("new", "updated");
    cpSync(at(`old/${EXERCISE}`), at(`www/updated/${EXERCISE}`));
    assert.equal(await update(first), "redundant");
    await second.reload();
    assert.equal(await second.getByText("The second edition.").count(), 0);

    deploy("new", "updated");
    requests = [];
    assert.equal(await update(first), "activated");
    assert.ok(!requests.some((url) => url.endsWith(".wasm")), "what has not changed is not fetched again");
    await first.getByText("A new version of the course is ready.").waitFor();
    const session = await first.context().newCDPSession(first);
    await session.send("ServiceWorker.enable");
    await session.send("ServiceWorker.stopAllWorkers");
    assert.equal(await isRevised(second), false);
    await button(second, "Reload").click();
    await second.getByText("The second edition.").waitFor();
    assert.deepEqual([await isRevised(first), await isRevised(second)], [false, true]);

    // The first edition's files go with the next update after its last tab has closed.
    const editions = () =>
      second.evaluate(async (path) => {
        const cache = await caches.open((await caches.keys()).find((name) => name.includes("files")));
        return (await cache.keys()).filter(({ url }) => url.includes(path)).length;
      }, EXERCISE);
    assert.equal(await editions(), 2);
    await first.goto("about:blank");
    appendFileSync(at("www/updated/service-worker.js"), "\n");
    assert.equal(await update(second), "activated");
    assert.equal(await editions(), 1);

    rmSync(at("www/updated"), { recursive: true });
    await second.evaluate(() => window.dispatchEvent(new Event("online")));
    const gone = second.waitForResponse((response) => response.url() === lesson && response.status() === 404);
    await button(second, "Remove the copy").click();
    await gone;
  };
  return visit(lesson, use, allowed);
});

test("the copy of `saddlepoint serve` works while it is stopped, and gives way to the next server", async () => {
  const server = await serveCourse("--port", "0");
  after(server.stop);
  const use = async (page) => {
    await saved(page);
    server.stop();
    const tab = await newTab(page, `${server.url}kkt/`);
    await whenReady(tab);
    await host((_request, response) => response.end("Another program"), new URL(server.url).port);
    await tab.reload();
    await tab.getByText("Another program").waitFor();
  };
  await visit(`${server.url}notices/`, use, allowed);
});

test("frames and the preview of a folder start no service worker", async () => {
  const preview = await (await fetch(await served(fixtureCourse))).text();
  const [home, frame] = ["index.html", "frames/exercise/forms/number.html"].map((path) =>
    readFileSync(at(`old/${path}`)),
  );
  assert.deepEqual(
    [home, frame, preview].map((page) => page.includes("offline.js")),
    [true, false, false],
  );
});
