// Every lesson of the built-in course, used as a student would use it.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { parse } from "yaml";
import { sp } from "../node/engine.mjs";
import { audit, auditBothWays, fitsWidth, NARROW_AND_DARK, VIEWS, WIDE_AND_LIGHT } from "./audit.mjs";
import { dragBy, enter, eventually, exerciseOn, graded, partOf, served, visit } from "./harness.mjs";

const projectFile = (path) => new URL(`../../${path}`, import.meta.url);
const course = parse(readFileSync(projectFile("exercises/course.yaml"), "utf8"));
const site = await served();

const drawn = (lab) => lab.locator(".drawing > svg").evaluateAll((all) => all.map((svg) => svg.innerHTML).join());

async function changesFigure(lab, act) {
  const before = await drawn(lab);
  await act();
  await eventually(
    () => drawn(lab),
    (now) => now !== before,
  );
}

/** Legend entries that differ in nothing but colour, unless a label in the figure names the line. */
function toldApartByColourAlone(plots) {
  return plots.flatMap(({ shadowRoot: plot }) => {
    const labels = [...plot.querySelectorAll(".label")].map((label) => label.classList[1]);
    const entries = [...plot.querySelectorAll(".legend li")].flatMap((entry) => {
      const swatch = entry.querySelector("g");
      const [, , role, ...style] = swatch.classList;
      const look = style + swatch.innerHTML.replace(/<!--.*?-->/g, "");
      return labels.includes(role) ? [] : { look, text: entry.textContent.trim() };
    });
    return entries.filter((a) => entries.some((b) => a !== b && a.look === b.look)).map(({ text }) => text);
  });
}

async function isSoundFigure(lab) {
  assert.deepEqual(await lab.locator("[role=alert], .katex-error").allTextContents(), []);
  assert.doesNotMatch(await drawn(lab), /NaN|Infinity/);
  const descriptions = await lab.locator(".drawing > svg").evaluateAll((all) => all.map((svg) => svg.ariaLabel));
  for (const description of descriptions) assert.match(description, /^(?!.*(undefined|NaN)).*\d/);
  assert.deepEqual(await lab.locator("saddle-plot").evaluateAll(toldApartByColourAlone), []);
}

async function useLab(lab) {
  const handle = lab.locator('[part="handle"]').first();
  await changesFigure(lab, async () => {
    if (await handle.count()) await dragBy(handle, -30, 25);
    else await lab.getByRole("textbox").first().fill("7");
  });
  if (await handle.count()) {
    // A handle may move along one axis only.
    await changesFigure(lab, () => handle.press("Shift+ArrowRight").then(() => handle.press("Shift+ArrowUp")));
  }
  await isSoundFigure(lab);
  // Only a state that would be accepted from a link gets into the address.
  await lab.page().waitForURL(/#lab=1\./);
  const presets = lab.getByLabel("Preset");
  const count = await presets.locator("option").count();
  for (let preset = 1; preset < count; preset++) {
    await changesFigure(lab, () => presets.selectOption({ index: preset }));
    await isSoundFigure(lab);
  }
}

/** Texts near the right one, of which some should be wrong. */
function alterations({ options, answer }) {
  if (options) return options.map(({ key }) => key);
  const raised = (pattern) => answer.text.replace(pattern, (digits) => String(Number(digits) + 37));
  return [raised(/\d+/), raised(/\d+(?=\D*$)/), answer.text.replace(/\d+(\.\d+)?/g, "0"), "37", "-37", "(37, 37)"];
}

/** A field and a text for it that make the right answers incorrect. */
function findMistake(variant) {
  for (const part of variant.parts) {
    const right = Object.fromEntries(part.fields.map(({ name, answer }) => [name, answer.text]));
    for (const field of part.fields) {
      const isWrong = (text) =>
        sp.grade(variant, { [part.id]: { ...right, [field.name]: text } }).status === "incorrect";
      const text = alterations(field).find(isWrong);
      if (text) return { part, field, text };
    }
  }
  assert.fail(`No wrong answer was found for ${variant.id}.`);
}

async function answerExercise(page, id) {
  const variant = sp.variant(await (await fetch(`${site}assets/exercises/${id}.json`)).json(), 1);
  await sp.prepare(variant);
  const exercise = exerciseOn(page, id);
  for (const part of variant.parts) {
    for (const field of part.fields) await enter(partOf(exercise, part.id), field, field.answer.text);
    if (part.program) await partOf(exercise, part.id).getByRole("textbox").fill(part.program.solution);
  }
  assert.deepEqual(await graded(exercise), { id, seed: 1, score: 1, status: "correct" });

  const coded = variant.parts.find((part) => part.program);
  const { part, field, text } = coded ? { part: coded } : findMistake(variant);
  if (coded) await partOf(exercise, part.id).getByRole("textbox").fill(part.program.starter);
  else await enter(partOf(exercise, part.id), field, text);
  assert.equal((await graded(exercise)).status, "incorrect", id);
  assert.ok(await partOf(exercise, part.id).getByRole("img", { name: "Fails" }).count(), id);
}

/** Lessons share their styles, so each is audited in one view, by turns. AUDIT=all takes every view, and is slow. */
async function isAccessible(page, turn) {
  const view = turn % 2 === 0 ? WIDE_AND_LIGHT : NARROW_AND_DARK;
  for (const each of process.env.AUDIT === "all" ? VIEWS : [view]) await audit(page, each);
  await fitsWidth(page, 360);
}

const lessons = course.tracks.flatMap((track) => track.lessons);

test("the home page has a live figure and leads to every lesson", () =>
  visit(site, async (page) => {
    await useLab(page.locator("saddle-lab"));
    for (const { name } of lessons) assert.ok(await page.locator(`#course a[href="${name}/"]`).count(), name);
    await auditBothWays(page);
  }));

for (const [turn, { name, lab = name }] of lessons.entries()) {
  test(`${name}: the lab redraws, right and wrong answers are told apart, and the page is accessible`, () =>
    visit(`${site}${name}/`, async (page) => {
      if (existsSync(projectFile(`web/labs/${lab}.ts`))) await useLab(page.locator("saddle-lab"));
      const ids = await page.locator("saddle-exercise").evaluateAll((all) => all.map((element) => element.name));
      for (const id of ids) await answerExercise(page, id);
      await page.locator("saddle-exercise .actions [aria-expanded=false]").evaluateAll((all) => {
        for (const solution of all) solution.click();
      });
      assert.deepEqual(await page.locator("[role=alert], .katex-error").allTextContents(), []);
      await isAccessible(page, turn);
    }));
}
