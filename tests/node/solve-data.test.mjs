// `saddlepoint solve` on tables and games.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { workbookOf } from "../workbooks.mjs";
import { assertRefused, folderOf, run } from "./command.mjs";
import { assertNear } from "./engine.mjs";
import { blocksOf } from "./manual.mjs";

const [flowers] = blocksOf("docs/data.md", "csv");
const folder = folderOf({
  "flowers.csv": flowers,
  "flowers.yaml": blocksOf("docs/data.md", "yaml")[0],
  "misspelt.yaml": "kind: svm\ndata: {file: flowers.csv, lable: species}",
  "game.nfg": blocksOf("docs/data.md", "nfg")[0],
  "line.xlsx": workbookOf({
    Old: [
      [0, 0],
      [1, 0],
      [2, 0],
    ],
    New: [
      ["x, cm", "z", "y"],
      [0, 9, 1],
      [1, 4, 3],
      [2, 7, 5],
    ],
  }),
});
const on = (file, ...options) => ["solve", file === "-" ? file : join(folder, file), ...options];

function solved(args, input) {
  const { status, stdout, stderr } = run(args, input);
  assert.equal(status, 0, stderr);
  return { ...JSON.parse(stdout), stderr };
}

test("a table is solved with its own words in the result", () => {
  const { w, b, data, stderr } = solved(on("flowers.csv", "--kind", "svm", "--set", "C=10", "--set", "at=[[5, 1]]"));
  // The nearest points are (2, 0.5) and (4, 1.5), so w = 2d/‖d‖² for d = (2, 1), and f is 0 midway.
  assertNear([...w, b], [0.8, 0.4, -2.8]);
  const classes = { negative: "setosa", positive: "versicolor" };
  assert.deepEqual(data, { columns: ["length", "width"], label: "species", classes, predicted: ["versicolor"] });
  assert.match(stderr, /Skipped row 1 above the table.*Not used: "plot"/s);
});

test("a problem file names its table, and options override it", () => {
  assertNear(solved(on("flowers.yaml")).w, [0.8, 0.4]);
  assertNear(solved(on("flowers.yaml", "--columns", "length", "--classes", "versicolor,setosa")).w, [-1]);
});

test("a sheet and a column with a comma in its name can be chosen", () => {
  const options = ["--kind", "regression", "--sheet", "New", "--columns", "x, cm", "--time-limit", "60"];
  assertNear(solved(on("line.xlsx", ...options)).coefficients, [1, 2]);
});

test("rows that were left out are accounted for", () => {
  const args = on("-", "--kind", "kmeans", "--set", "k=1");
  assertRefused(args, /standard input: Row 3, column 2 \("b"\).*--skip-missing/, "a;b\n1;2\n3;\n5;4\n");
  const { centers, data } = solved([...args, "--skip-missing"], "a;b\n1;2\n3;\n5;4\n");
  assert.deepEqual([centers, data.rows], [[[3, 3]], [2, 4]]);
});

test("a game in Gambit's format is solved exactly", () => {
  const { equilibria, data } = solved(on("game.nfg"));
  assert.deepEqual(equilibria.map(({ x, y }) => `${x} ${y}`).sort(), ["0,1 0,1", "1,0 1,0", "3/5,2/5 2/5,3/5"]);
  assert.deepEqual(data.players, ["Row", "Column"]);
});

test("a missing or misspelt kind, column, key or option is explained", () => {
  assertRefused(on("flowers.csv"), /--kind svm\|logistic\|kmeans/);
  assertRefused(on("flowers.csv", "--kind", "smv"), /Did you mean "svm"/);
  assertRefused(on("flowers.csv", "--kind", "svm", "--label", "speces"), /no column "speces". Did you mean "species"/);
  assertRefused(on("flowers.csv", "--kind", "kmeans"), /--set k=/);
  assertRefused(on("flowers.csv", "--set", "C"), /KEY=VALUE/);
  assertRefused(on("flowers.csv", "--time-limit", "soon"), /seconds/);
  assertRefused(on("misspelt.yaml"), /data.lable is not a key. Did you mean "label"/);
  assertRefused(on("game.nfg", "--label", "a"), /not a table/);
});
