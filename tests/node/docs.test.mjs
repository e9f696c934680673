// The manual stays true: its examples run, its links lead somewhere, and its index is complete.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { parseExercise } from "saddlepoint/exercise";
import { sp } from "./engine.mjs";
import { blocksOf, pages, root, textOf } from "./manual.mjs";

for (const page of ["README.md", "docs/api.md"]) {
  test(`the examples of ${page} give what their comments say`, () => {
    for (const block of blocksOf(page, "js")) {
      const checked = block.replace(/^(.+); \/\/ (.+)$/gm, "assert.deepEqual($1, $2);");
      assert.notEqual(checked, block);
      execFileSync(process.execPath, ["--input-type=module"], {
        cwd: root,
        input: `import assert from "node:assert/strict";\n${checked}`,
      });
    }
  });
}

test("the example exercise passes its self-test", () => {
  const exercise = parseExercise(blocksOf("docs/exercise-format.md", "yaml")[0]);
  for (let seed = 1; seed <= 10; seed++) assert.deepEqual(sp.selfTest(sp.variant(exercise, seed)).failures, []);
});

const anchorsOf = (page) =>
  [...textOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test("every link leads to a file, and to a heading if it names one", () => {
  for (const page of pages) {
    for (const [link, file, anchor] of textOf(page).matchAll(/\]\(([\w./-]+\.(?:md|png))?(?:#([\w-]+))?\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(root, target)), `${page} has ${link}`);
      if (anchor) assert.ok(anchorsOf(target).includes(anchor), `${page} has ${link}`);
    }
  }
});

test("the index names every kind and check, beside a page that describes it", () => {
  const rows = [...textOf("docs/api.md").matchAll(/^\| \[.*?\]\((.*?)\) \|(.*)$/gm)];
  const { kinds, checks } = sp.about();
  for (const name of [...kinds, ...checks]) {
    const row = rows.find(([, , names]) => names.includes(`\`${name}\``));
    assert.ok(row, `${name} is in the index`);
    assert.ok(textOf(`docs/${row[1]}`).includes(`\`${name}\``), `${name} is in ${row[1]}`);
  }
});
