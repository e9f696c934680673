// An assignment's page: the student's own variants, attempts, keeping work, and the file that is handed in.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { test } from "node:test";
import axe from "axe-core";
import {
  answer,
  box,
  check,
  download,
  given,
  part,
  question,
  questionsReady,
  regraded,
  score,
  signIn,
  TWICE,
} from "./assignment-page.mjs";
import { button, dragBy, eventually, fixtureCourse, served, visit } from "./harness.mjs";

const site = await served(fixtureCourse);
const homework = `${site}assignments/homework/`;
const FIXTURE = "tests/fixtures/submission-1.json";
const [NUMBER, CODE, CHOICE, SQUARE] = ["forms/number", "forms/code", "forms/choice", "unlisted/square"];

async function load(page, file) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Load a saved file").click()]);
  await chooser.setFiles(file);
}

async function reload(page, count) {
  await page.reload();
  await questionsReady(page, count);
}

const asFile = (content) => ({ name: "work.json", mimeType: "application/json", buffer: Buffer.from(content) });

test("the home page leads to it, and it offers no solution, hint or other variant", () =>
  visit(site, async (page) => {
    await page.getByRole("link", { name: "Homework <1> & more" }).click();
    await page.getByLabel("Student id").fill(" \u200b");
    await button(page, "Start").click();
    await page.getByText("Enter your student id.").waitFor();
    await signIn(page, "ab123");
    assert.deepEqual(await page.locator("saddle-question").getByRole("button").allInnerTexts(), Array(4).fill("Check"));
    assert.doesNotMatch(await page.content(), /Multiply it by itself|Write a fraction/);
    assert.equal(await score(page), "0 of 10 points");
  }));

test("only a new incorrect answer costs an attempt, of its own part, and a reload gives none back", () =>
  visit(homework, async (page) => {
    await signIn(page, "ab123");
    const n = await given(page, NUMBER);
    const left = (letter) => part(page, NUMBER, letter).locator(".attempts").innerText();
    for (const [text, remark] of [
      ["1/", "2 attempts"],
      [(n / 3).toPrecision(2), "2 attempts"],
      ["100", "1 attempt"],
      ["100", "1 attempt"],
    ]) {
      await answer(page, NUMBER, "a", text);
      assert.equal(await left("a"), `${remark} left.`);
    }
    await reload(page);
    await check(page, NUMBER);
    assert.equal(await left("a"), "1 attempt left.");
    await answer(page, NUMBER, "a", "101");
    await reload(page);
    assert.deepEqual([await left("a"), await left("b")], ["No attempts left.", "2 attempts left."]);
    assert.equal(await box(page, NUMBER, "a").count(), 0);
    assert.match(await part(page, NUMBER).innerText(), /101.*Not correct/s);
    await answer(page, NUMBER, "b", "202");
    assert.equal(await score(page), "2 of 10 points");
    assert.equal(await box(page, NUMBER, "b").count(), 1);
  }));

test("what is typed survives a reload, a change of student and a second tab", () =>
  visit(homework, async (page) => {
    await signIn(page, "ab123", "Ada");
    await box(page, CODE).fill("// half\n// done");
    await part(page, CHOICE, "b").getByLabel("Strictly convex").check();
    await reload(page);
    await button(page, "Change student").click();
    await signIn(page, "cd456");
    assert.equal(await box(page, CODE).inputValue(), "function twice(n) {}");
    await button(page, "Change student").click();
    await signIn(page, " AB 123");
    assert.equal(await box(page, CODE).inputValue(), "// half\n// done");
    assert.ok(await part(page, CHOICE, "b").getByLabel("Strictly convex").isChecked());
    const other = await page.context().newPage();
    await other.goto(homework);
    await answer(other, SQUARE, "a", "1");
    await part(page, SQUARE).getByText("1 attempt left.").waitFor();
  }));

test("a grid and a dragged point come back too", () =>
  visit(`${site}assignments/figures/`, async (page) => {
    await signIn(page, "ab123", "", 2);
    const values = () => page.getByRole("textbox").evaluateAll((inputs) => inputs.map((input) => input.value));
    await box(page, "forms/matrix").nth(2).fill("1/3");
    await dragBy(question(page, "picks/point").locator('[part~="handle"]'), 40, -40);
    const before = await eventually(values, (now) => now.at(-1) !== "");
    await reload(page, 2);
    assert.deepEqual(await values(), before);
  }));

test("regrade gives the download the page's marks, and marks an unchecked answer too", () =>
  visit(homework, async (page) => {
    await signIn(page, "AB123", "Zoë");
    await answer(page, NUMBER, "a", `${await given(page, NUMBER)}/3`);
    await answer(page, CODE, "a", TWICE);
    await part(page, CHOICE).getByLabel("Exactly one").check();
    await check(page, CHOICE);
    await box(page, SQUARE).fill(`${(await given(page, SQUARE)) ** 2}`);
    assert.equal(await score(page), "5 of 10 points");
    assert.match(
      await page.getByRole("region", { name: "Hand in" }).innerText(),
      /answered: 1\(b\), 3\(b\)\..*checked: 4\./s,
    );
    const file = await download(page);
    assert.equal(basename(file), "homework-ab123.json");
    const row = regraded(file);
    assert.deepEqual([row.name, row.points, row[SQUARE], row.flags], ["Zoë", "6", "1", ""]);
    const timeless = (path) => ({ ...JSON.parse(readFileSync(path, "utf8")), saved: "" });
    assert.deepEqual(timeless(file), timeless(FIXTURE));
  }));

test("with storage blocked it warns, works, and resumes from a file", () =>
  visit(homework, async (page) => {
    await page.addInitScript(() => {
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Access is denied.", "SecurityError");
        },
      });
    });
    await page.reload();
    await load(page, FIXTURE);
    await questionsReady(page);
    assert.match(await page.getByRole("alert").innerText(), /not keeping your work/);
    assert.equal(await score(page), "5 of 10 points");
    await check(page, SQUARE);
    assert.equal(await score(page), "6 of 10 points");
    assert.equal(regraded(await download(page)).points, "6");
  }));

test("a file gives no attempt back, and a wrong one is refused with the reason", () =>
  visit(homework, async (page) => {
    await signIn(page, "ab123");
    await answer(page, SQUARE, "a", "1");
    const text = readFileSync(FIXTURE, "utf8");
    const refusals = [
      [text.slice(0, 200), "work.json is cut short"],
      [text.replace("AB123", "cd456"), "is the work of cd456"],
      [text.replace('"homework"', '"figures"'), "is for another assignment"],
      [text.replace("submission/1", "submission/2"), "needs a newer Saddlepoint"],
    ];
    for (const [content, reason] of refusals) {
      await load(page, asFile(content));
      await page.getByRole("alert").getByText(reason).waitFor();
    }
    await load(page, asFile(text.replace('"version": 1', '"version": 7')));
    await page.getByText("answers to forms/number were left out").waitFor();
    assert.equal(await score(page), "3 of 10 points");
    assert.equal(await box(page, SQUARE).inputValue(), "1");
    assert.match(await part(page, SQUARE).innerText(), /1 attempt left/);
  }));

test("it fits a phone, passes axe, and shows a student's text as text", () =>
  visit(
    homework,
    async (page) => {
      const violations = async () => {
        await page.evaluate(axe.source);
        const found = await page.evaluate(() => window.axe.run());
        return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      };
      assert.deepEqual(await violations(), []);
      await signIn(page, "ab123", `<img src=x>${"W".repeat(80)}`);
      await load(page, FIXTURE);
      await part(page, CHOICE).getByText("No attempts left.").waitFor();
      await questionsReady(page);
      assert.equal(await page.locator("saddle-assignment img").count(), 0);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
      assert.deepEqual(await violations(), []);
    },
    { viewport: { width: 360, height: 740 } },
  ));
