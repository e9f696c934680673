// Elements in somebody else's page, on another origin than the course.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { whenReady } from "../../scripts/browser.mjs";
import { blocksOf } from "../node/manual.mjs";
import { button, eventually, exerciseOn, fixtureCourse, graded, open, visit } from "./harness.mjs";
import { host, hostFolder } from "./hosts.mjs";

const folder = mkdtempSync(join(tmpdir(), "saddlepoint-"));
after(() => rmSync(folder, { recursive: true }));
const saddlepoint = (...args) => execFileSync(process.execPath, ["dist/cli.js", ...args]);
saddlepoint("build", fixtureCourse, "--out", join(folder, "fixture"));
saddlepoint("build", "starter", "--out", join(folder, "course"));

let outage = () => false;
const files = await hostFolder(folder, (request, response) => outage(request, response));
const site = `${files}fixture/`;
const script = `<script type="module" src="${site}embed.js"></script>`;
const choice = '<saddle-exercise name="forms/choice" seed="7"></saddle-exercise>';
const lab = '<saddle-lab name="line-search"></saddle-lab>';

const fromManual = (text) =>
  text.replaceAll("https://example.edu/", files).replaceAll("https://example.edu", files.slice(0, -1));
const [policy] = blocksOf("docs/embedding.md", "csp").map((text) => fromManual(text).replace(/\s+/g, " ").trim());

const pages = [];
const other = await host((request, response) => {
  const page = pages[Number(request.url.slice(1))];
  response.writeHead(200, { "Content-Type": "text/html; charset=utf-8", ...page?.headers }).end(page?.body);
});
const within = [files, other];

/** The address of a new page, or other file, on the other origin. */
const publish = (body, headers) => `${other}${pages.push({ body, headers }) - 1}`;
const pageWith = (html, headers) =>
  publish(`<!doctype html><link rel="icon" href="${site}assets/icon.svg">${html}`, headers);

async function answerChoice(scope) {
  await scope.getByRole("radio", { name: "It has none" }).check();
  await button(scope, "Check").click();
  await scope.locator(".feedback.correct").waitFor();
}

test("twenty elements load as they come into view, and share one worker", () =>
  open(pageWith(script + `${choice}<div style="height: 2000px"></div>`.repeat(20) + script), async (page) => {
    const elements = page.locator("saddle-exercise");
    const ready = page.locator("saddle-exercise[ready]");
    await ready.waitFor();
    await answerChoice(elements.first());
    assert.equal(await ready.count(), 1);
    for (let i = 1; i < 20; i++) {
      await elements.nth(i).evaluate((element) => element.scrollIntoView());
      await ready.nth(i).waitFor();
      assert.equal(await ready.count(), i + 1);
    }
    assert.equal(page.workers().length, 1);
  }));

test("the host's styles change nothing inside, and ours nothing outside", async () => {
  const hostile = `<style>
    html { font-size: 62.5% }
    :root { --ink: red; --sans: cursive }
    body { font: italic small-caps 900 40px/3 cursive; color: red; letter-spacing: 5px; word-spacing: 9px; direction: rtl;
      text-transform: uppercase; text-indent: 3em; text-align: right; white-space: pre; word-break: break-all;
      list-style: square inside; stroke: red; fill: red; text-shadow: 2px 2px red; cursor: wait }
    button, svg, p, span, h3, input, .katex { display: none !important }
  </style>`;
  const elements = `<div style="position: absolute; left: 0; top: 0; width: 900px; display: grid">${lab}${choice}</div>`;
  const looks = [];
  for (const style of ["", hostile]) {
    await visit(
      pageWith(style + script + elements),
      async (page) => {
        const look = (all) =>
          all.map((node) => {
            const { width, height } = node.getBoundingClientRect();
            const { color, font, fill, stroke, textShadow, cursor } = getComputedStyle(node);
            return [node.localName, width, height, color, font, fill, stroke, textShadow, cursor].join();
          });
        looks.push(await page.locator("[part=frame], [part=frame] *").evaluateAll(look));
      },
      { within },
    );
  }
  assert.ok(looks[0].length > 100);
  assert.deepEqual(looks[1], looks[0]);
  assert.equal(readFileSync(join(folder, "fixture/assets/fonts.css"), "utf8").replace(/@font-face{[^}]*}\s*/g, ""), "");
});

test("an element has a width in a host that shrinks to fit, and never overflows a phone", () =>
  visit(
    pageWith(`${script}<div style="display: flex">${choice}</div><div style="display: grid">${choice}</div>`),
    async (page) => {
      const widths = await page.locator("saddle-exercise").evaluateAll((all) => all.map((one) => one.offsetWidth));
      assert.deepEqual(widths, [344, 344]);
      const sheets = () => [...document.styleSheets].map((sheet) => sheet.href.split("/").pop());
      assert.deepEqual(await page.evaluate(sheets), ["fonts.css"]);
    },
    { within, viewport: { width: 360, height: 800 } },
  ));

test("the manual's examples work, and its theme takes effect", () => {
  const html = blocksOf("docs/embedding.md", "html").map(fromManual).join("\n");
  const own = publish(readFileSync("starter/matrices/markov-chain.yaml"));
  return visit(
    pageWith(html.replace("homework/markov-chain.yaml", own)),
    async (page) => {
      const exercise = exerciseOn(page, "matrices/eigenvector");
      const colour = await button(exercise, "Check").evaluate((node) => getComputedStyle(node).backgroundColor);
      assert.equal(colour, "rgb(122, 31, 43)");
      await exercise.getByRole("textbox").first().fill("{100}");
      await button(exercise, "Check").click();
      await page.getByText("matrices/eigenvector, variant 7: 0%").waitFor();

      const frame = page.locator("iframe");
      await frame.scrollIntoViewIfNeeded();
      const inside = frame.contentFrame().locator("saddle-exercise[ready]");
      await button(inside, "Solution").click();
      const gap = async () => (await frame.boundingBox()).height - (await inside.boundingBox()).height;
      await eventually(gap, (pixels) => pixels >= 0 && pixels < 1);
    },
    { within },
  );
});

test("src loads an instructor's file under the documented policy, and only then the YAML reader", () => {
  const yaml = readFileSync("starter/matrices/markov-chain.yaml", "utf8");
  const src = publish(Buffer.from(`\uFEFF${yaml.replaceAll("\n", "\r\n")}`, "utf16le"));
  return visit(
    pageWith(script + lab + choice, { "Content-Security-Policy": policy }),
    async (page) => {
      const readers = () => performance.getEntriesByType("resource").filter(({ name }) => /reader/.test(name)).length;
      assert.equal(await page.evaluate(readers), 0);
      await page.evaluate((src) => {
        window.violations = [];
        document.addEventListener("securitypolicyviolation", (event) => violations.push(event.violatedDirective));
        document.querySelector("saddle-exercise").setAttribute("src", src);
      }, src);
      const exercise = page.locator("saddle-exercise[ready]", { hasText: "Where a chain settles" });
      await exercise.locator("textarea.code").fill(/solution: \|\n(.*?)\n {6}cases/s.exec(yaml)[1]);
      const { id, seed, score } = await graded(exercise);
      assert.deepEqual([id, seed, score], ["matrices/markov-chain", 7, 2 / 3]);
      assert.equal(await page.evaluate(readers), 1);
      assert.deepEqual(await page.evaluate(() => violations), []);
    },
    { within },
  );
});

test("a mistake in the file that src names is shown with its line", () => {
  const yaml = readFileSync("starter/matrices/eigenvector.yaml", "utf8");
  const sources = [yaml.replace("title:", "titel:"), yaml.replace("max(values)", "max(valeus)")].map((text) =>
    publish(text),
  );
  const elements = [...sources, `${site}absent.yaml`].map((src) => `<saddle-exercise src="${src}"></saddle-exercise>`);
  return open(pageWith(script + elements.join("")), async (page) => {
    for (const hasText of [/:4: titel .*Did you mean "title"/, /:13: derived.largest .*"values"/, /not found/]) {
      await page.getByRole("alert").filter({ hasText }).waitFor();
    }
  });
});

test("text from a file or a student makes no markup and runs no script", () => {
  const attack = '<img src=x onerror="hacked=1"><script>hacked=1</script> [a](javascript:hacked=1) ![b](x)';
  const text = `${attack} $\\href{javascript:hacked=1}{c} \\htmlId{d}{e} \\includegraphics{x}$ $\\text{<img src=x>}$`;
  const program = {
    name: "f",
    starter: attack,
    solution: "const f = () => 1",
    arguments: [],
    cases: [{ title: text }],
  };
  const exercise = {
    ...{ id: "a/b", version: 1, title: text, statement: text, hints: [text], solution: text },
    figure: {
      description: text,
      x: { label: text, range: [0, 1] },
      y: { label: text, range: [0, 1] },
      marks: [{ type: "text", at: [0.5, 0.5], text, legend: text }],
    },
    parts: [
      { prompt: text, label: text, check: "value", answer: 1 },
      { prompt: text, check: "value", choices: { a: text, b: text }, answer: "a" },
      { prompt: text, check: "value", answer: 1, program },
    ],
  };
  return visit(
    pageWith(`${script}<saddle-exercise src="${publish(JSON.stringify(exercise))}"></saddle-exercise>`),
    async (page) => {
      const element = page.locator("saddle-exercise");
      for (const name of ["Hint", "Solution"]) await button(element, name).click();
      const typed = `\`\`\` \` [link](page.html) **bold** ${text}`;
      await element.getByRole("textbox").first().fill(typed);
      for (const verb of ["return", "throw", "throw new Error"]) {
        await element.locator("textarea.code").fill(`function f() { ${verb}(${JSON.stringify(typed)}) }`);
        await graded(element);
        await element.locator(".feedback", { hasText: "page.html" }).waitFor();
        assert.equal(
          await element.locator("img, script, a:not([href=x]), #d, .feedback li strong:text-is('bold')").count(),
          0,
          verb,
        );
      }
      assert.equal(await page.evaluate(() => window.hacked), undefined);
    },
    { within },
  );
});

const OUTAGES = {
  "the core is missing": [/core\.wasm/, 503, /core\.wasm: the server answered 503/],
  "a login page comes in place of the core": [/core\.wasm/, 200, /core\.wasm is not WebAssembly/],
  "the worker is missing": [/worker\.js/, 404, /script did not load/],
  "a lab is missing": [/labs\//, 503, /lab "line-search" could not be loaded/],
};

for (const [name, [path, status, hasText]] of Object.entries(OUTAGES)) {
  test(`when ${name}, the element says so, and one retry mends the page`, (context) => {
    outage = (request, response) => path.test(request.url) && response.writeHead(status).end("<html>");
    context.after(() => {
      outage = () => false;
    });
    return open(pageWith(script + lab + choice), async (page) => {
      await page.locator("saddle-lab").getByRole("alert").filter({ hasText }).waitFor();
      await page.locator("saddle-exercise[ready], saddle-exercise [role=alert]").waitFor();
      outage = () => false;
      await button(page, "Try again").first().click();
      await page.locator("[ready]").nth(1).waitFor();
    });
  });
}

test("copied code works in another page, and a frame reports its height and grade", async () => {
  let codes;
  await visit(
    `${site}forms/`,
    async (page) => {
      assert.equal(await button(page, "Copy embed code").count(), await page.locator("saddle-exercise").count());
      const exercise = exerciseOn(page, "forms/choice");
      await exercise.evaluate((element) => element.setAttribute("seed", 7));
      await exercise.getByText("variant 7").waitFor();
      const copied = async (name, kind) => {
        await button(exercise, name).click();
        await exercise.getByText(`Copied the ${kind} code.`).waitFor();
        return page.evaluate(() => navigator.clipboard.readText());
      };
      codes = [await copied("Copy embed code", "script"), await copied("Copy the iframe code", "iframe")];
    },
    { permissions: ["clipboard-read", "clipboard-write"] },
  );
  assert.equal(codes[0], `${script}\n${choice}`);
  const listener = '<script>messages = []; addEventListener("message", ({ data }) => messages.push(data))</script>';
  await open(pageWith(listener + codes[1]), async (page) => {
    await answerChoice(page.frameLocator("iframe"));
    const lastOf = (type) => page.evaluate((type) => messages.findLast((message) => message.type === type), type);
    const { id, seed, score } = await eventually(() => lastOf("saddle-graded"), Boolean);
    assert.deepEqual([id, seed, score], ["forms/choice", 7, 0.5]);
    assert.ok((await lastOf("saddle-height")).height > 200);
  });
});

test("every lab has a frame, which works in a sandbox that blocks storage", () => {
  const names = (path, suffix) => readdirSync(join(folder, "fixture", path)).map((file) => file.replace(suffix, ""));
  assert.deepEqual(names("frames/lab", ".html"), names("assets/labs", ".js"));
  const frame = (path) => `<iframe sandbox="allow-scripts" height="400" src="${site}frames/${path}.html"></iframe>`;
  return open(pageWith(frame("lab/line-search") + frame("exercise/forms/choice")), async (page) => {
    await page.frameLocator("iframe >> nth=0").locator("saddle-lab[ready]").waitFor();
    await assert.rejects(page.frames()[2].evaluate(() => localStorage.length));
    await answerChoice(page.frameLocator("iframe >> nth=1"));
  });
});

test("a page on disk can embed a hosted course", () => {
  writeFileSync(join(folder, "local.html"), script + choice);
  return open(pathToFileURL(join(folder, "local.html")).href, async (page) => {
    await whenReady(page);
    await answerChoice(page);
  });
});

test("a standalone lesson works from disk with no network, lab and programs included", () => {
  const file = join(folder, "lesson.html");
  saddlepoint("build", "--standalone", "line-search", "--out", file);
  const { href } = pathToFileURL(file);
  return visit(
    href,
    async (page) => {
      await page.locator("saddle-lab[ready] svg").first().waitFor();
      const exercise = exerciseOn(page, "line-search/write-backtracking");
      await button(exercise, "Solution").click();
      await exercise.locator("textarea.code").fill(await exercise.locator(".answer pre").innerText());
      await graded(exercise);
      await exercise.locator(".part:has(textarea.code) .feedback.correct").waitFor();
      assert.ok(
        await page.evaluate(() => [...document.fonts].some((f) => f.family === "KaTeX_Math" && f.status === "loaded")),
      );
    },
    { within: [href, "data:"], offline: true },
  );
});
