// The workbench with homework whose answers are known by hand; its files; and links to problems and to labs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { whenReady } from "../../scripts/browser.mjs";
import { workbookOf } from "../workbooks.mjs";
import { audit, fitsWidth, NARROW_AND_DARK, WIDE_AND_LIGHT } from "./audit.mjs";
import { button, eventually, served, visit } from "./harness.mjs";
import { checked, downloaded, drop, follow, hashOf, outcome, solved, textOf } from "./workbench-page.mjs";

const site = await served();
/** Made by the first release. They are never written again: every later one must open them. */
const LINKS = JSON.parse(readFileSync("tests/fixtures/links-1.json", "utf8"));
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };

const benchTest = (title, use, tab = "") =>
  test(title, () => visit(`${site}workbench/${tab}`, (page) => outcome(page).then(() => use(page)), CLIPBOARD));

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const scriptsOf = (page) =>
  page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .map(({ name }) => name)
      .join(),
  );
const has = (text, ...parts) => parts.map((part) => assert.ok(text.includes(part), `${part} is not in: ${text}`));

async function copiedLink(page) {
  await button(page, "Copy link").click();
  await page.getByText("Copied.").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

const formulas = (variables, objective, constraints = "", more = {}) => ({
  variables,
  objective,
  constraints,
  ...more,
});
const dataOf = (X, y) => ({ X, y, columns: X[0].map((_, j) => `x${j + 1}`) });

const CIRCLE = formulas("x, y", "x + y", "x^2 + y^2 = 1");
const CUBIC = formulas("x", "x^3 - 3x");
const TIES = { sense: "maximise", q: "1, 1", A: "1 1", relations: "<=", b: "4" };
const DEGENERATE = { sense: "maximise", q: "3, 9", A: "1 4; 1 2", relations: "<=", b: "8, 4" };
const DIET = { q: "4, 3, 5", A: "2 1 1; 1 3 2; 1 1 1", relations: ">= >= =", b: "8, 9, 5" };
const TROLLEY = { A: "0 1; 0 0", B: "0; 1" };
const SPLIT = { A: "1 0; 0 -1", B: "0; 1" };
const MEETING = { tables: "pairs", pairs: "(3, 2), (0, 0)\n0,0 2,3" };
const APART = dataOf(
  [
    [0, 0],
    [2, 2],
    [3, 3],
  ],
  [-1, 1, 1],
);
const XOR = dataOf(
  [
    [0, 0],
    [1, 1],
    [0, 1],
    [1, 0],
  ],
  [1, 1, -1, -1],
);
const LINE = dataOf([[0], [1], [10], [13]]);
const ROOF = dataOf([[0], [1], [2]], [0, 3, 0]);

benchTest("every tab's examples are solved with described figures, and the page is accessible", async (page) => {
  const tabs = await page.getByRole("group", { name: "Kind of problem" }).getByRole("button").all();
  assert.equal(tabs.length, 8);
  for (const [turn, tab] of tabs.entries()) {
    await tab.click();
    await outcome(page);
    const menu = page.getByLabel("Example");
    for (let index = await menu.locator("option").count(); --index > 0; ) {
      await menu.selectOption({ index });
      assert.match(await outcome(page), /^(Solved.*Evidence.*Steps|Infeasible|Unbounded|No solution)/);
      assert.equal(await page.locator("[role=alert], .katex-error").count(), 0);
      assert.doesNotMatch(await outcome(page), /NaN|undefined/);
    }
    for (const figure of await page.locator("figure").all()) {
      assert.match(await figure.locator(".drawing > svg").getAttribute("aria-label"), /^(?!.*(undefined|NaN)).*\d/);
    }
    await fitsWidth(page, 360);
    await audit(page, turn % 2 ? NARROW_AND_DARK : WIDE_AND_LIGHT);
  }
});

const SOLVED = [
  ["minimize", formulas("x, y", "sqrt(x y)", "s.t. 2x + 4y <= 40, x, y >= 0", { sense: "maximise" }), "= (10, 5)"],
  ["minimize", formulas("x, y", "(x - 2)^2 + (y + 1)^2", "0 <= x, y <= 1"), "global minimum", "= (1, 0)"],
  ["minimize", formulas("x, y, z", "(x - 2)^2 + y^2 + (z + 1)^2", "x <= y, z <= 5"), "= (1, 1, -1)"],
  ["minimize", CUBIC, "only a local minimum", "x^* = 1"],
  ["minimize", formulas("x, y", "x^3 + y^3 - 3x y"), "Unbounded", "local minimum at (x, y) = (1, 1)"],
  ["minimize", formulas("x", "x", "x > 0"), "Use <=, >= or ="],
  ["minimize", formulas("x", "x + z"), '"z" is not a known name'],
  ["qp", TIES, "Optimal value = 4", "one of many", "(4, 0)", "(0, 4)"],
  ["qp", DIET, "= (3, 2, 0)", "Optimal value = 18"],
  ["qp", { q: "1", A: "1; 1", relations: "<= >=", b: "1, 2", signs: "free" }, "Infeasible", "\\lambda = (1, 1)"],
  ["qp", { q: "-1" }, "Unbounded", "d = 1"],
  ["qp", { ...TIES, b: "4, 5" }, "A has 1 row, so b needs as many entries"],
  ["controllability", { A: "0 1 0; -1 0 0; 0 0 2", B: "0 0 1" }, "rank 1, not 3", "out of reach: ±i"],
  ["lqr", { A: "1", B: "1", Q: "3" }, "K = 3", "poles: −2"],
  ["lqr", { time: "discrete", A: "1", B: "1", horizon: "3", terminal: "1" }, "P = \\frac{21}{13}", "1.6"],
  ["lqr", SPLIT, "No solution", "not stabilisable"],
  ["nash", MEETING, "exactly 3", "x = (\\frac{3}{5}, \\frac{2}{5})"],
  ["nash", { ...MEETING, pairs: "1,2 3" }, "Row 1, column 2"],
  ["svm", {}, XOR, "Infeasible"],
  ["svm", { C: "1" }, XOR, "leaves 4 undecided", "no margin"],
  ["kmeans", { k: "2" }, LINE, "J = 5"],
  ["kmeans", { k: "5" }, LINE, "the data set has only 4 points"],
  // The parabola is (x − 2001)²/7, whose terms cancel to seven digits.
  ["regression", { degree: "2" }, dataOf([[2000], [2001], [2008]], [1 / 7, 0, 7]), "572000.14", "-571.71428"],
];

benchTest("homework is solved as it is written, and what has no answer or cannot be read says why", async (page) => {
  for (const [kind, entries, ...rest] of SOLVED) {
    const data = rest[0].X && rest.shift();
    has(await solved(page, kind, entries, data), ...rest);
  }
});

const [RIGHT, WRONG] = [/^Correct/, /^Not correct/];
const CHECKED = [
  ["minimize", CIRCLE, "optimum", { x: "-0.707, -0.707" }, RIGHT],
  ["minimize", CIRCLE, "optimum", { x: "-0.71, -0.71" }, /^More digits/],
  ["minimize", CIRCLE, "optimum", { x: "0.707, 0.707" }, /^Not correct.*has a better value/],
  ["minimize", CIRCLE, "point", { x: "0.707, 0.707", multipliers: "-1/sqrt(2)" }, RIGHT],
  ["minimize", CUBIC, "optimum", { x: "1" }, /^Not correct.*unbounded/],
  ["minimize", formulas("x", "abs(x - 1/3)"), "optimum", { x: "0.333" }, RIGHT],
  ["minimize", formulas("x, y", "-x", "0 <= y <= (1 - x)^3"), "optimum", { x: "1, 0" }, /cannot be judged/],
  ["qp", TIES, "point", { x: "1.33, 2.67" }, RIGHT],
  ["qp", TIES, "point", { x: "1, 1", multipliers: "1" }, WRONG],
  ["qp", DEGENERATE, "point", { x: "0, 2", multipliers: "0, 4.5" }, RIGHT],
  ["qp", DEGENERATE, "dual", { multipliers: "1.5, 1.5, 0, 0" }, RIGHT],
  ["qp", DEGENERATE, "dual", { multipliers: "3, 0" }, /^Not correct.*better bound/],
  ["qp", DIET, "dual", { multipliers: "1, 0, -2" }, RIGHT],
  ["qp", DIET, "dual", { multipliers: "2, 2, 0" }, /^Not correct.*not feasible/],
  ["controllability", SPLIT, "witness", { vector: "-5, 0" }, RIGHT],
  ["controllability", SPLIT, "rank", { rank: "2" }, WRONG],
  ["lqr", TROLLEY, "gain", { K: "1, sqrt(3)" }, RIGHT],
  ["lqr", TROLLEY, "gain", { K: "1, 2" }, WRONG],
  ["lqr", SPLIT, "gain", { K: "1, 2" }, /no answer is right/],
  ["nash", MEETING, "equilibrium", { x: "0.6, 0.4", y: "2/5, 3/5" }, RIGHT],
  ["nash", MEETING, "all", { points: "(1, 1), (0, 0)" }, WRONG],
  ["svm", {}, "primal", { w: "1/2, 1/2", b: "-1" }, RIGHT, APART],
  ["svm", {}, "primal", { w: "1, 1", b: "-2" }, WRONG, APART],
  ["kmeans", { k: "2" }, "optimal", { centers: "11.5, 0.5" }, RIGHT, LINE],
  ["kmeans", { k: "2" }, "rest", { centers: "0, 8" }, WRONG, LINE],
  ["regression", { degree: "1" }, "coefficients", { x: "1, 0" }, RIGHT, ROOF],
  ["regression", { degree: "1" }, "coefficients", { x: "0, 1" }, WRONG, ROOF],
];

benchTest("a student's own answers are told apart", async (page) => {
  for (const [kind, entries, question, answer, verdict, data] of CHECKED) {
    assert.match(await checked(page, kind, entries, question, answer, data), verdict, JSON.stringify(answer));
  }
});

benchTest(
  "by keyboard: a fault takes the focus, a verdict is announced, and the link brings it all back",
  async (page) => {
    await page.getByRole("radio", { name: "Solve it" }).press("ArrowRight");
    await field(page, "Objective").fill("(x - 3)^2 + y^2");
    await button(page, "Check").press("Enter");
    assert.equal(await outcome(page), "Fill this in.");
    await field(page, "Point").and(page.locator(":focus")).waitFor();
    await page.keyboard.type("1, 0\n");
    await page.locator("[aria-live] [data-status=correct]").waitFor();
    await audit(page, NARROW_AND_DARK);

    const link = await copiedLink(page);
    assert.equal(page.url(), link);
    await page.getByText("Skip to the content").press("Enter");
    await page.waitForURL(link);
    await page.reload();
    await button(page, "Check").click();
    assert.match(await outcome(page), RIGHT);
    has(await textOf(page.locator(".statement")), "- 3");
  },
);

benchTest(
  "a dropped CSV, workbook or LIBSVM file gives one result, which downloads as JSON, CSV, SVG and PNG",
  async (page) => {
    assert.doesNotMatch(await scriptsOf(page), /\/(export|files|delimited|workbook|nash)-/);
    const files = {
      "a.xlsx": [
        workbookOf({
          One: [
            ["u", "v", "kind"],
            [0.5, 0, "no"],
            [2.5, 2, "yes"],
            [3, 3, "yes"],
          ],
        }),
        3,
      ],
      "b.txt": ["-1 1:0.5\n1 1:2.5 2:2\n1 1:3 2:3\n1 1:4 2:4\n", 4],
      "c.csv": [Buffer.from("\uFEFFTrial\r\nu;v;kind\r\n0,5;0;=1+1\r\n\r\n2,5;2;sí\r\n", "utf16le"), 2],
    };
    for (const [name, [content, count]] of Object.entries(files)) {
      await drop(page, name, content);
      await page.getByText(`In use: ${count} points`).waitFor();
      await button(page, "Solve").click();
      has(await outcome(page), "w = (\\frac{1}{2}, \\frac{1}{2})", "b = -\\frac{5}{4}");
    }
    const { version, problem, result } = JSON.parse(await downloaded(page, "JSON"));
    assert.deepEqual([version, problem.X.flat(), result.status, result.w], [1, [0.5, 0, 2.5, 2], "solved", [0.5, 0.5]]);
    const [, first, second] = String(await downloaded(page, "CSV of the points")).split("\r\n");
    assert.deepEqual([first, second], [`1,0.5,0,"'=1+1",0.25,1,on the margin,3`, "2,2.5,2,sí,0.25,1,on the margin,5"]);
    const svg = String(await downloaded(page, "SVG"));
    has(svg, "<title>2 points", ">sí</text>", "src:url(data:");
    assert.doesNotMatch(svg, /var\(|url\(fonts/);
    const png = await downloaded(page, "PNG");
    assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16)], ["PNG", 3 * /width="(\d+)"/.exec(svg)[1]]);

    await drop(page, "d.csv", "u,v,kind\n1,2,a\n3,,b\n");
    await page.getByText('Row 3, column 2 ("v"): the value is missing').waitFor();
    await page.getByText("No data set is in use").waitFor();
  },
  "#svm",
);

benchTest(
  "a long solve shows its progress and is cancelled, and a dropped game is solved next",
  async (page) => {
    const table = (shift) =>
      Array.from({ length: 24 }, (_, i) =>
        Array.from({ length: 24 }, (_, j) => (24 * i + j + shift) ** 3 % 1009).join(" "),
      ).join("\n");
    const entries = { A: table(1), B: table(600) };
    await follow(page, hashOf("problem", { kind: "nash", mode: "solve", entries, question: "", answer: {} }));
    await page.getByRole("progressbar").waitFor();
    await page.getByText(/^\d+ s, [\d,]+ steps/).waitFor();
    await button(page, "Cancel").click();
    assert.equal(await outcome(page), "Cancelled.");
    await drop(page, "game.nfg", 'NFG 1 R "Pennies" { "One" "Two" } { 2 2 }\n1 -1 -1 1 -1 1 1 -1');
    await page.locator(".report").waitFor();
    has(await outcome(page), "exactly one equilibrium", "y = (\\frac{1}{2}, \\frac{1}{2})");
  },
  "#nash",
);

benchTest("the first release's links still open, and a cut or newer one says what it is", async (page) => {
  for (const { hash, shows } of LINKS.workbench) {
    await follow(page, hash);
    if (shows === "Correct") await button(page, "Check").click();
    has(await outcome(page), shows);
  }
  const [{ hash }] = LINKS.workbench;
  for (const [bad, notice] of [
    [hash.slice(0, -9), "cut short"],
    [hash.replace("=1.", "=2."), "newer version"],
    [hashOf("problem", { kind: "svm", mode: "solve", entries: { C: 1 } }), "damaged"],
  ]) {
    await page.evaluate((to) => location.assign(to), bad);
    await page.getByRole("alert").getByText(notice).waitFor();
  }
});

test("a lab's link holds its state, costs nothing until it is used, and the lesson leads to the workbench", () =>
  visit(
    `${site}kkt/`,
    async (page) => {
      const handle = page.locator("saddle-lab").getByRole("button", { name: "Point at" });
      const place = () => handle.getAttribute("aria-label");
      const start = await place();
      assert.doesNotMatch(await scriptsOf(page), /\/(sharing|export|workbench)/);
      await handle.press("Shift+ArrowLeft");
      const moved = await eventually(place, (now) => now !== start);
      await page.waitForURL(/#lab=1\./);
      assert.equal(await copiedLink(page), page.url());
      await page.reload();
      await whenReady(page);
      assert.equal(await place(), moved);

      await page.goto(`${site}kkt/${LINKS.lab.hash}`);
      await page.getByRole("img", { name: LINKS.lab.objective }).waitFor();
      has(await place(), LINKS.lab.point);
      await page.goto(`${site}kkt/${hashOf("lab", { lab: "kkt", state: { x: "far" } })}`);
      await page.getByRole("alert").getByText("damaged").waitFor();

      await page.getByRole("link", { name: "Solve a problem of your own" }).click();
      await page.getByRole("button", { name: "Formulas", pressed: true }).waitFor();
    },
    CLIPBOARD,
  ));
