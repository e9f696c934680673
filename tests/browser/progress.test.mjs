// A student's work through reloads, other tabs, updates of the site, and trouble with storage or the worker.
import assert from "node:assert/strict";
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { whenReady } from "../../scripts/browser.mjs";
import { command, scratch, signIn } from "./assignment-page.mjs";
import { auditBothWays } from "./audit.mjs";
import { button, eventually, exerciseOn, fixtureCourse, graded, partOf, visit } from "./harness.mjs";
import { hostFolder } from "./hosts.mjs";

const sites = join(scratch, "sites");
const publish = (course, name) => assert.equal(command("build", course, "--out", join(sites, name)).status, 0);
mkdirSync(sites);
publish(fixtureCourse, "course");
for (const copy of ["other", "updated"]) cpSync(join(sites, "course"), join(sites, copy), { recursive: true });
let isWorkerBroken = false;
const origin = await hostFolder(
  sites,
  ({ url }, response) =>
    isWorkerBroken &&
    /\/worker[^/]*\.js/.test(url) &&
    response.writeHead(200, { "Content-Type": "text/javascript" }).end('reportError(new Error("Out of memory"))'),
);
const site = `${origin}course/`;

const FILE = "tests/fixtures/progress-1.json";
const keyOf = (seed) => `saddlepoint:/course/:progress:forms/number:1:${seed}`;

const browse = (url, use, options) => visit(url, use, { serviceWorkers: "block", ...options });
const third = (page) => exerciseOn(page, "forms/number");
const box = (page, part) => partOf(third(page), part).getByRole("textbox");
const holds = (field, text) =>
  eventually(
    () => field.inputValue(),
    (now) => now === text,
  );
const stored = (page) => page.evaluate(() => ({ ...localStorage }));
const store = (page, entries) => page.evaluate((all) => void Object.assign(localStorage, all), entries);

async function go(page, url = page.url()) {
  await (url === page.url() ? page.reload() : page.goto(url));
  await whenReady(page);
  return page;
}

const inNewTab = async (page, url) => go(await page.context().newPage(), url);

async function solve(page) {
  const n = /n = (\d)/.exec(await third(page).locator(".statement").textContent())[1];
  await box(page, "a").fill(`${n}/3`);
  await box(page, "b").fill(`2*${n}/3`);
  assert.equal((await graded(third(page))).status, "correct");
}

async function anotherVariant(exercise) {
  const before = await exercise.getAttribute("seed");
  await button(exercise, "Another variant").click();
  const seed = await eventually(
    () => exercise.getAttribute("seed"),
    (now) => now !== before,
  );
  await whenReady(exercise.page());
  return seed;
}

async function downloaded(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).first().click()]);
  return readFileSync(await file.path(), "utf8");
}

const importFile = (page, content) =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name: "p.json", mimeType: "text/plain", buffer: Buffer.from(content) });

test("every kind of answer, the seed, hints and marks survive a reload, in this course alone", () =>
  browse(`${site}forms/`, async (page) => {
    const seed = await anotherVariant(third(page));
    await box(page, "a").fill("100");
    await graded(third(page));
    await button(third(page), "Hint").click();
    const cell = exerciseOn(page, "forms/matrix").getByRole("textbox").nth(2);
    const code = exerciseOn(page, "forms/code").getByRole("textbox");
    const typed = [
      [box(page, "b"), "sqrt(2"],
      [cell, "-1/"],
      [code, "function tw"],
    ];
    for (const [field, text] of typed) await field.fill(text);
    await page.getByRole("checkbox", { name: "Strictly convex" }).check();

    await go(page);
    assert.equal(await third(page).getAttribute("seed"), seed);
    for (const [field, text] of typed) assert.equal(await field.inputValue(), text);
    assert.ok(await page.getByRole("checkbox", { name: "Strictly convex" }).isChecked());
    assert.equal(await third(page).locator(".hint").count(), 1);
    assert.match(await third(page).getByRole("status").textContent(), /Part a: Not correct.*1 incorrect attempt/s);
    await graded(third(page));
    assert.match(await third(page).getByRole("status").textContent(), /1 incorrect attempt/);

    await go(page, `${origin}other/forms/`);
    assert.deepEqual([await third(page).getAttribute("seed"), await box(page, "b").inputValue()], [null, ""]);
  }));

test("two tabs follow each other, and a write that crosses another is mended", () =>
  browse(`${site}forms/`, async (one) => {
    const two = await inNewTab(one, one.url());
    await box(one, "a").fill("1");
    await box(two, "b").fill("2");
    await holds(box(one, "b"), "2");
    await box(two, "a").fill("11");
    await holds(box(one, "a"), "11");
    await graded(third(two));
    await third(one).getByText("1 incorrect attempt").waitFor();

    // What a tab writes if it has not yet heard of any of that.
    const crossed = JSON.parse((await stored(two))[keyOf(1)]);
    await store(two, { [keyOf(1)]: JSON.stringify({ ...crossed, typed: [], hints: 1 }) });
    const mended = await eventually(
      async () => JSON.parse((await stored(two))[keyOf(1)]),
      ({ typed }) => typed.length > 0,
    );
    assert.deepEqual(mended, { ...crossed, hints: 1 });

    const seed = await anotherVariant(third(one));
    await third(two).getByText(`variant ${seed}`).waitFor();
    await go(two, `${site}progress/`);
    await two.locator("summary").first().click();
    await two.getByRole("link", { name: "Variant 1" }).click();
    await holds(box(two, "a"), "11");
  }));

test("only an answer given before the solution counts, and the map follows", () =>
  browse(`${site}forms/`, async (page) => {
    const home = await inNewTab(page, site);
    const standing = (text) =>
      eventually(
        () => home.locator("#standing-forms").textContent(),
        (now) => now === text,
      );
    await button(third(page), "Solution").click();
    await go(page);
    await solve(page);
    await third(page).getByText("You have seen this question's solution").waitFor();
    await standing("0 of 4 solved. Try next");
    await anotherVariant(third(page));
    await solve(page);
    await button(third(page), "Solution").click();
    await standing("1 of 4 solved. Try next");

    // This exercise is the same for every seed.
    const choice = exerciseOn(page, "forms/choice");
    const answerChoice = async () => {
      for (const key of ["zero", "convex", "strict"]) await choice.locator(`input[value=${key}]`).check();
      assert.equal((await graded(choice)).status, "correct");
    };
    await button(choice, "Solution").click();
    await anotherVariant(choice);
    await answerChoice();
    assert.equal(await choice.locator(".solved").count(), 0);
    await page.clock.setFixedTime(Date.now() + 25 * 60 * 60 * 1000);
    await anotherVariant(choice);
    await answerChoice();
    await standing("2 of 4 solved. Try next");

    const [sheet] = JSON.parse(readFileSync(FILE, "utf8")).sheets;
    await go(page, `${site}progress/`);
    const sheets = ["forms/code", "forms/matrix"].map((id) => ({ ...sheet, id }));
    await importFile(page, JSON.stringify({ format: "saddlepoint-progress/1", course: "/", sheets }));
    await standing("Mastered: 4 of 4 solved");
    assert.equal(await home.getByRole("link", { name: "Go on to Figures" }).getAttribute("href"), "picks/");
    await page.locator("summary").first().click();
    for (const tab of [page, home]) await tab.bringToFront().then(() => auditBothWays(tab));
  }));

test("the map is a chart on a wide screen, and a list on a phone or without scripts", async () => {
  const lefts = (page) =>
    page.locator(".stop").evaluateAll((all) => all.map((stop) => stop.getBoundingClientRect().left));
  await browse(site, async (page) => {
    const [first, second] = await lefts(page);
    assert.ok(first < second);
    await page.getByRole("link", { name: "Figures", exact: true }).focus();
    assert.equal(await page.locator(".stop.traced").count(), 2);
    await page.setViewportSize({ width: 360, height: 740 });
    assert.equal(new Set(await lefts(page)).size, 1);

    const plain = await page.context().browser().newPage({ javaScriptEnabled: false });
    await plain.goto(site);
    assert.match(await plain.locator("#course").innerText(), /Fields.*Figures.*Builds on Fields/s);
    await plain.close();
  });
});

test("an update of the site loses nothing that was typed or solved", () =>
  browse(`${origin}updated/forms/`, async (page) => {
    await solve(page);
    await box(page, "b").fill("<b>half");
    await exerciseOn(page, "forms/code").getByRole("textbox").fill("my program");
    const course = join(scratch, "revised");
    cpSync(fixtureCourse, course, { recursive: true });
    for (const path of ["assignments", "forms/code.yaml"]) rmSync(join(course, path), { recursive: true });
    const file = join(course, "forms/number.yaml");
    writeFileSync(file, readFileSync(file, "utf8").replace("version: 1", "version: 2"));
    publish(course, "updated");

    await go(page);
    assert.equal(await box(page, "b").inputValue(), "");
    await third(page).getByText("This exercise has changed").click();
    assert.match(await third(page).locator("article").innerText(), /Solved before.*\(b\) <b>half/is);
    await go(page, `${origin}updated/`);
    await page.getByRole("link", { name: "Your answers are kept" }).click();
    await page.getByText("forms/code, variant 1").click();
    await page.getByText("my program").waitFor();
    assert.match(await downloaded(page, "Export to a file"), /<b>half/);
  }));

test("a file is merged in, exported again, and outlives an erasure", () =>
  browse(`${site}forms/`, async (lesson) => {
    await store(lesson, { [keyOf(4)]: readFileSync("tests/fixtures/sheet-1.json", "utf8"), neighbour: "kept" });
    await go(lesson);
    assert.deepEqual([await box(lesson, "a").inputValue(), await box(lesson, "b").inputValue()], ["100", "1/"]);
    await box(lesson, "b").fill("1/2");

    const page = await inNewTab(lesson, `${site}progress/`);
    const text = readFileSync(FILE, "utf8");
    await importFile(page, text.slice(0, 200));
    await page.getByRole("alert").getByText("cut short").waitFor();
    await importFile(page, text.replace("forms/number", "another/course"));
    await button(page.getByRole("dialog"), "Cancel").click();
    await importFile(page, Buffer.from(`\ufeff${text}`, "utf16le"));
    await page.getByRole("status").getByText("Added the work on 2 variants").waitFor();
    await exerciseOn(lesson, "forms/choice").getByText("2 of 2 points").waitFor();
    await importFile(page, text);
    await page.getByText("nothing that is not here already").waitFor();
    const exported = await downloaded(page, "Export to a file");

    const before = await stored(page);
    assert.equal(Object.keys(before).length, 4);
    await button(page, "Erase my progress").click();
    await page.keyboard.press("Enter");
    assert.deepEqual(await stored(page), before);
    await button(page, "Erase my progress").click();
    await button(page, "Erase").click();
    await holds(box(lesson, "b"), "");
    assert.deepEqual(await stored(page), { neighbour: "kept" });
    await importFile(page, exported);
    await holds(box(lesson, "b"), "1/2");
    assert.deepEqual(await stored(page), before);
  }));

test("damaged and newer data is kept aside and reported, in lessons and assignments", () =>
  browse(site, async (page) => {
    const submission = "saddlepoint:/course/assignments/homework/:homework:work:of:s1";
    const aside = { [keyOf(1)]: '{"format":"saddlepoint-sheet/2"}', [keyOf(2)]: '{"format":"sadd' };
    await store(page, { ...aside, [submission]: "{" });
    await go(page, `${site}forms/`);
    await box(page, "a").fill("7");
    await go(page);
    assert.equal(await box(page, "a").inputValue(), "7");
    const { entries } = JSON.parse(await downloaded(page, "Download what was kept aside"));
    assert.deepEqual(Object.fromEntries(entries.map(({ key, text }) => [key, text])), aside);

    await go(page, `${site}assignments/homework/`);
    await signIn(page, "s1");
    await page.getByText("Some saved work could not be read").waitFor();
    assert.equal((await stored(page))[submission], "{");

    await go(page, `${site}progress/`);
    await button(page, "Erase it").click();
    await button(page, "Erase").click();
    await go(page, `${site}forms/`);
    assert.deepEqual([await box(page, "a").inputValue(), await page.locator(".notice").count()], ["7", 0]);
  }));

test("with storage full or blocked there is a notice, and the exercises work", () =>
  browse(`${site}forms/`, async (page) => {
    await page.evaluate(() => {
      for (let size = 2 ** 23; size >= 1; size /= 2) {
        try {
          localStorage.setItem(`filler${size}`, "x".repeat(size));
        } catch {}
      }
    });
    await solve(page);
    await third(page).getByText("storage is full").waitFor();
    assert.ok(JSON.parse(await downloaded(page, "Download your progress")).sheets[0].solved);
    await page.evaluate(() => localStorage.clear());
    await page.getByRole("radio", { name: "It has none" }).check();
    await page.locator(".notice").first().waitFor({ state: "detached" });
    assert.ok(JSON.parse((await stored(page))[keyOf(1)]).solved);

    await page.addInitScript(() => {
      const get = () => {
        throw new DOMException("Access is denied.", "SecurityError");
      };
      Object.defineProperty(window, "localStorage", { get });
    });
    await go(page);
    await page.getByText("does not let the page store").waitFor();
    await anotherVariant(third(page));
    await solve(page);
  }));

test("an embedded exercise keeps nothing unless asked, and keeps to a seed that it is given", async () => {
  const element = (attributes) => `<saddle-exercise name="forms/number" ${attributes}></saddle-exercise>`;
  const head = '<!doctype html><link rel="icon" href="data:,"><script type="module" src="course/embed.js"></script>';
  writeFileSync(join(sites, "plain.html"), head + element(""));
  writeFileSync(join(sites, "fixed.html"), head + element('seed="7" remember'));
  await browse(`${origin}plain.html`, async (page) => {
    await solve(page);
    assert.deepEqual(await stored(page), {});
    await go(page, `${origin}fixed.html`);
    await box(page, "a").fill("7/");
    await anotherVariant(third(page));
    await box(page, "a").fill("8/");
    await go(page);
    assert.deepEqual([await third(page).getAttribute("seed"), await box(page, "a").inputValue()], ["7", "7/"]);
    await go(page, `${site}forms/`);
    assert.equal(await box(page, "a").inputValue(), "");
  });
});

test("practice changes lesson each time, and comes back to its variant", () =>
  browse(`${site}practice/#exercise=forms/number&seed=5&from=all`, async (page) => {
    await anotherVariant(third(page));
    await box(page, "a").fill("3/");
    await go(page);
    assert.equal(await box(page, "a").inputValue(), "3/");
    for (const lesson of ["picks", "forms", "picks"]) {
      await button(page, "Next exercise").click();
      await page.locator(`saddle-exercise[name^="${lesson}/"][ready]`).waitFor();
    }
    await auditBothWays(page);
    await auditBothWays(await go(page, `${site}notices/`));
  }));

test("when the worker dies the answer stays, and a new worker grades it", () =>
  browse(`${site}forms/`, async (page) => {
    await solve(page);
    await box(page, "b").fill("100");
    const [first] = page.workers();
    isWorkerBroken = true;
    const closed = first.waitForEvent("close");
    await first.evaluate(() => void setTimeout(() => reportError(new Error("Out of memory"))));
    await closed;
    await box(page, "b").press("0");
    await button(third(page), "Check").click();
    await third(page).getByRole("alert").getByText("could not run").waitFor();
    assert.equal(await box(page, "b").getAttribute("aria-invalid"), "false");
    isWorkerBroken = false;
    assert.equal((await graded(third(page))).score, 0.5);
    assert.equal(await box(page, "b").inputValue(), "1000");
    assert.match(await third(page).getByRole("status").textContent(), /Part a: Correct.*Part b: Not correct/s);
  }));
