// What every page must pass: axe-core's rules for WCAG 2.2 AA, and no sideways scroll.
import assert from "node:assert/strict";
import axe from "axe-core";
import { eventually } from "./harness.mjs";

const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export const WIDE_AND_LIGHT = { width: 1280, colorScheme: "light" };
export const NARROW_AND_DARK = { width: 360, colorScheme: "dark" };
export const VIEWS = [1280, 360].flatMap((width) => ["light", "dark"].map((colorScheme) => ({ width, colorScheme })));

export async function fitsWidth(page, width) {
  await page.setViewportSize({ width, height: 800 });
  // Figures follow their new width a frame after they have seen it.
  await page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
  await eventually(
    () => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth),
    (overhang) => overhang <= 0,
  );
}

/**
 * Runs in the page. Nine elements in ten are inside formulas and drawings, where axe finds nothing but spends most of
 * its time, so they are out of the page while it runs. Each formula keeps its size.
 */
async function violations(tags) {
  const under = (root) =>
    [...root.querySelectorAll("*")].flatMap((e) => (e.shadowRoot ? [e, ...under(e.shadowRoot)] : e));
  const parts = under(document).filter((element) => element.matches(".katex, .drawing > svg"));
  const saved = parts.map((element) => ({
    element,
    children: [...element.childNodes],
    size: element.matches(".katex") && { width: `${element.scrollWidth}px`, height: `${element.offsetHeight}px` },
  }));
  for (const { element, size } of saved) {
    element.replaceChildren(size ? "x" : "");
    Object.assign(element.style, size);
  }
  const result = await window.axe.run({ runOnly: tags, resultTypes: ["violations"] });
  for (const { element, children } of saved) {
    element.replaceChildren(...children);
    element.removeAttribute("style");
  }
  return result.violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.target}: ${node.failureSummary}`),
  );
}

export async function audit(page, { width, colorScheme }) {
  await page.emulateMedia({ colorScheme });
  await fitsWidth(page, width);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  assert.deepEqual(await page.evaluate(violations, TAGS), [], `${page.url()}, ${colorScheme}, ${width} px`);
}

export async function auditBothWays(page) {
  await audit(page, WIDE_AND_LIGHT);
  await audit(page, NARROW_AND_DARK);
}
