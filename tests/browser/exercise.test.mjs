// Each way to answer an exercise, and the help that it gives.
import assert from "node:assert/strict";
import { test } from "node:test";
import { button, dragBy, eventually, exerciseOn, fixtureCourse, graded, partOf, served, visit } from "./harness.mjs";

const site = await served(fixtureCourse);

function exerciseTest(title, id, use) {
  const permissions = ["clipboard-read", "clipboard-write"];
  test(title, () => visit(`${site}${id.split("/")[0]}/`, (page) => use(exerciseOn(page, id), page), { permissions }));
}

const box = (exercise, part) => partOf(exercise, part).getByRole("textbox");
const values = (boxes) => boxes.evaluateAll((inputs) => inputs.map((input) => input.value));
const holdsText = (boxes, expected) =>
  eventually(
    () => values(boxes),
    (now) => String(now) === String(expected),
  );
const statement = (exercise) => exercise.locator('[part="statement"]');
const given = async (exercise) => Number(/n = (\d)/.exec(await statement(exercise).textContent())[1]);

async function paste(page, target, text) {
  await page.evaluate((content) => navigator.clipboard.writeText(content), text);
  await target.press("ControlOrMeta+V");
}

exerciseTest("a field typesets its reading, and points at a fault", "forms/number", async (exercise) => {
  await box(exercise, "a").pressSequentially("1/3");
  await exercise.locator('[part="reading"] mfrac').waitFor({ state: "attached" });
  await box(exercise, "a").fill("1 + 2 ? 3");
  await eventually(
    () => exercise.locator("mark").allTextContents(),
    ([fault]) => fault === "?",
  );
  assert.equal(await box(exercise, "a").getAttribute("aria-invalid"), "true");
});

exerciseTest("only a new incorrect answer costs an attempt", "forms/number", async (exercise) => {
  const n = await given(exercise);
  const tried = async (text) => {
    await box(exercise, "a").fill(text);
    await graded(exercise, () => box(exercise, "a").press("Enter"));
    return exercise.getByRole("status").textContent();
  };
  assert.match(await tried("1/"), /Part a: Could not be read.*0 of 2 points\s*$/s);
  assert.match(await tried((n / 3).toPrecision(2)), /Part a: More digits needed.*points\s*$/s);
  assert.match(await tried("100"), /Part a: Not correct.*1 incorrect attempt\s*$/s);
  assert.match(await tried("100"), /1 incorrect attempt\s*$/);
  assert.match(await tried(`${n}/3`), /Part a: Correct.*Part b: Not answered.*1 of 2 points, 1 incorrect/s);
});

exerciseTest("a mistake is followed through, and feedback goes stale on an edit", "forms/number", async (exercise) => {
  await box(exercise, "a").fill("100");
  await box(exercise, "b").fill("200");
  assert.deepEqual(await graded(exercise), { id: "forms/number", seed: 1, score: 0.5, status: "incorrect" });
  assert.match(await partOf(exercise, "b").innerText(), /follows correctly/);
  await box(exercise, "a").fill("101");
  await partOf(exercise, "a").getByText("Edited since").waitFor();
  assert.equal(await partOf(exercise, "b").getByText("Edited since").count(), 0);
});

exerciseTest("hints come singly, and another variant starts afresh", "forms/number", async (exercise) => {
  const n = await given(exercise);
  const hints = () => exercise.locator('[part="hint"] .prose').allInnerTexts();
  assert.deepEqual(await hints(), []);
  await button(exercise, "Hint").click();
  assert.deepEqual(await hints(), ["Write a fraction."]);
  await button(exercise, "Hint").click();
  assert.deepEqual(await hints(), ["Write a fraction.", "Its denominator is 3."]);
  await button(exercise, "Solution").click();
  assert.match(
    await exercise.getByRole("region").textContent(),
    new RegExp(`A third of.*\\(b\\).*frac\\{${2 * n}\\}\\{3\\}`, "s"),
  );

  await box(exercise, "a").fill("5");
  await button(exercise, "Another variant").click();
  await eventually(
    () => given(exercise),
    (now) => now !== n,
  );
  assert.deepEqual([await hints(), await values(box(exercise, "a"))], [[], [""]]);
  assert.equal(await exercise.getByRole("region").count(), 0);
  assert.equal((await graded(exercise)).seed, Number(await exercise.getAttribute("seed")));
});

exerciseTest("markup in an exercise is shown as text", "forms/number", async (exercise) => {
  assert.match(await statement(exercise).innerText(), /<img src=x/);
  assert.equal(await exercise.locator("img").count(), 0);
});

exerciseTest("a matrix is typed in a grid, pasted, or written as text", "forms/matrix", async (exercise, page) => {
  await paste(page, box(exercise, "a").last(), "1\t2\n1/3\t-3\n");
  await holdsText(box(exercise, "a"), ["1", "2", "1/3", "-3"]);
  for (const [i, text] of ["2y", "2x", "x + x", "0"].entries()) await box(exercise, "b").nth(i).fill(text);
  await box(exercise, "c").fill("[3 6]");
  assert.equal((await graded(exercise)).status, "correct");

  await button(partOf(exercise, "a"), "Type as text").click();
  await holdsText(box(exercise, "a"), ["[1, 2; 1/3, -3]"]);
  await button(partOf(exercise, "c"), "Use a grid").click();
  await holdsText(box(exercise, "c"), ["3", "6"]);
  assert.equal((await graded(exercise)).status, "correct");
});

exerciseTest(
  "a pasted formula stays in its cell, and a wrong size is explained",
  "forms/matrix",
  async (exercise, page) => {
    await paste(page, box(exercise, "b").first(), "y + y");
    await holdsText(box(exercise, "b"), ["y + y", "", "", ""]);
    await paste(page, box(exercise, "a").first(), "[1 2 3; 4 5 6]");
    await holdsText(box(exercise, "a"), ["[1 2 3; 4 5 6]"]);
    await partOf(exercise, "a").locator("[aria-invalid=true]").waitFor();
  },
);

exerciseTest("single and multiple choice", "forms/choice", async (exercise) => {
  await exercise.getByRole("radio", { name: "It has none" }).check();
  for (const option of await exercise.getByRole("checkbox").all()) await option.check();
  assert.equal((await graded(exercise)).status, "incorrect");
  await exercise.getByRole("checkbox", { name: "Strongly convex" }).press("Space");
  assert.equal((await graded(exercise)).status, "correct");
});

exerciseTest("the editor indents, lets the keyboard out, and runs the code", "forms/code", async (exercise, page) => {
  const editor = box(exercise, "a");
  await editor.fill("function twice(n) {");
  await editor.press("Enter");
  await editor.pressSequentially("return n + n; }");
  await editor.press("Home");
  await editor.press("Tab");
  assert.equal(await editor.inputValue(), "function twice(n) {\n    return n + n; }");
  await editor.press("Escape");
  await page.keyboard.press("Tab");
  assert.equal((await graded(exercise, () => page.keyboard.press("Enter"))).status, "correct");
});

exerciseTest("a picked point and its field follow each other", "picks/point", async (exercise) => {
  await box(exercise, "a").fill("(1.75, 3/2)");
  await exercise.getByRole("button", { name: "at (1.75, 1.5)" }).press("ArrowRight");
  await holdsText(box(exercise, "a"), ["(2, 1.5)"]);
  assert.equal((await graded(exercise)).status, "correct");
  await exercise.getByText("your mean").waitFor();
  await dragBy(exercise.locator('[part="handle"]'), -100, 100);
  await eventually(
    () => box(exercise, "a").inputValue(),
    (text) => /^\(-[\d.]+, -[\d.]+\)$/.test(text),
  );
});

exerciseTest("clicked points and their field follow each other", "picks/members", async (exercise) => {
  await box(exercise, "a").fill("1, 4");
  await exercise.getByRole("button", { name: "Point 1", pressed: true }).click();
  await holdsText(box(exercise, "a"), ["{4}"]);
  await exercise.getByRole("button", { name: "Point 3" }).press("Space");
  await holdsText(box(exercise, "a"), ["{3, 4}"]);
  assert.equal((await graded(exercise)).status, "correct");
});

exerciseTest("a dragged line fills its fields, and can change sides", "picks/line", async (exercise) => {
  await dragBy(exercise.getByRole("button", { name: "First point" }), 0, -200);
  await eventually(
    () => values(box(exercise, "a")),
    (texts) => texts.every(Boolean),
  );
  assert.equal((await graded(exercise)).status, "correct");
  const before = await values(box(exercise, "a"));
  await button(exercise, "Swap its sides").click();
  await eventually(
    () => values(box(exercise, "a")),
    (texts) => String(texts) !== String(before),
  );
  await graded(exercise);
  assert.equal(await exercise.getByRole("img", { name: "Fails" }).count(), 2);
});
