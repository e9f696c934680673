// A game of two players: every equilibrium, in exact fractions.
import { InputError } from "../../../wasm/src/errors.js";
import type {
  BestResponseResult,
  DominanceResult,
  NashEquilibrium,
  NashResult,
  PureNashResult,
} from "../../../wasm/src/types/index.js";
import { textToCells } from "../../entry/cells.js";
import { counted } from "../../format.js";
import type { Bench, Cell, Field, Report, Solve, Step } from "../bench.js";
import { Form, MATRIX, VECTOR } from "../form.js";
import { type Game, responseScenes, smallGameScenes } from "../game-scenes.js";
import { fractionTex, upTo } from "../notation.js";
import { asking } from "../questions.js";

type Posed = { statement: string; game: Game; problem: Game & { kind: "nash" } };

const SENSES = { payoff: "Payoffs", cost: "Costs" };
const KINDS = { general: "Two tables", pairs: "Pairs", "zero-sum": "Zero-sum" };
const MOST_LISTED = 12;
const MOST_WORKED = 3;
const MOST_STRATEGIES = 12;
const EXACT = /^-?\d+(\.\d+|\/\d+)?$/;

const grid = (text: string) => text.split("; ").map((row) => row.split(" "));
const exactly = (value = "") => `$${fractionTex(value)}$`;
const strategyTex = (strategy: string[]) => `(${strategy.map(fractionTex).join(",\\allowbreak\\ ")})`;

/** A fraction or a decimal stays text, which the core reads exactly however long it is. */
async function readTable(form: Form, key: string): Promise<Game["A"]> {
  const numbers = await form.required(key, MATRIX);
  const typed = form.typed(key);
  const cells = typeof typed === "string" ? await textToCells(typed, MATRIX) : typed;
  const exact = (i: number, j: number) => cells?.[i]?.[j]?.trim().match(EXACT)?.[0];
  return numbers.map((row, i) => row.map((value, j) => exact(i, j) ?? value));
}

/** One table as books print it: each cell is "3, 2" or "(3, 2)". */
async function readPairs(form: Form): Promise<Pick<Game, "A" | "B">> {
  const fail = (message: string) => new InputError("pairs", message);
  const lines = form
    .text("pairs")
    .split("\n")
    .filter((line) => line.trim());
  if (lines.length === 0) throw fail("Fill this in.");
  const rows = lines.map(
    (line) =>
      line
        .replace(/\)\s*,?/g, " ")
        .replace(/\s*,\s*/g, ",")
        .match(/[^\s(|&;]+/g) ?? [],
  );
  const cells = rows.map((row, i) => {
    if (row.length !== rows[0]?.length)
      throw fail(`Row ${i + 1} has ${counted(row.length, "cell")}, but row 1 has ${rows[0]?.length}.`);
    return row.map((cell, j) => {
      if (/^[^,]+,[^,]+$/.test(cell)) return cell.split(",");
      throw fail(`Row ${i + 1}, column ${j + 1}: “${cell}” is not a pair such as (3, 2).`);
    });
  });
  const tableOf = (player: number) =>
    readTable(new Form({ pairs: cells.map((row) => row.map((pair) => pair[player] ?? "")) }), "pairs").catch(
      (error) => {
        throw error instanceof InputError ? fail(error.message) : error;
      },
    );
  return { A: await tableOf(0), B: await tableOf(1) };
}

async function readTables(form: Form): Promise<Pick<Game, "A" | "B">> {
  const tables = form.choice("tables", KINDS);
  if (tables === "pairs") return readPairs(form);
  return { A: await readTable(form, "A"), B: tables === "general" ? await readTable(form, "B") : undefined };
}

async function pose(form: Form): Promise<Posed> {
  const sense = form.choice("sense", SENSES);
  const game = { ...(await readTables(form)), sense };
  const { A } = game;
  const aim = sense === "cost" ? "minimise" : "maximise";
  const statement =
    `Player 1 picks one of ${counted(A.length, "row")} with the probabilities $x$, to ${aim} $x^\\top Ay$. ` +
    `Player 2 picks one of ${counted(A[0]?.length ?? 0, "column")} with the probabilities $y$, to ${aim} $${game.B ? "x^\\top By" : "-x^\\top Ay"}$.`;
  return { game, problem: { kind: "nash", ...game }, statement };
}

function summaryOf({ B }: Game, { status, equilibria, components }: NashResult): string {
  const count = equilibria.length;
  if (status !== "solved")
    return `The game is too large to search in full. ${count > 0 ? `The ${count} found are true equilibria, but others may be missing.` : "No equilibrium was reached."}`;
  const value = B ? "" : ` The value of the game is ${exactly(equilibria[0]?.values[0])}.`;
  if (count === components.length)
    return `The game has exactly ${count === 1 ? "one equilibrium" : `${count} equilibria`}.${value}`;
  const sets = components.flatMap(({ subsets }) => subsets).filter((subset) => subset.length > 1);
  const listed = sets
    .slice(0, MOST_LISTED)
    .map((subset) => `{${subset.map((i) => i + 1).join(", ")}}`)
    .join(", ");
  return `The game has infinitely many equilibria: the ${count} extreme ones below, and every mixture within ${listed}${sets.length > MOST_LISTED ? " and other sets" : ""}.${value}`;
}

function dominanceStep({ steps }: DominanceResult): Step {
  const lines = steps.map(({ player, strategy, by }) => {
    const noun = player === 1 ? "row" : "column";
    return `- ${noun} ${strategy + 1}, by ${by.includes("1") ? `${noun} ${by.indexOf("1") + 1}` : `the mixture $${strategyTex(by)}$`}`;
  });
  return { title: "Strike out strictly dominated strategies", text: lines.join("\n") || "There are none." };
}

function pureStep({ bestRows, bestColumns, cells }: PureNashResult): Step {
  const marks = (i: number, j: number) =>
    [bestRows[j]?.includes(i) && "1", bestColumns[i]?.includes(j) && "2"].filter(Boolean);
  const cell = (i: number, j: number) =>
    marks(i, j).length === 2
      ? "**both**"
      : marks(i, j)
          .map((player) => `player ${player}`)
          .join("") || "–";
  const columns = upTo(bestRows.length);
  return {
    title: "Mark the pure best responses",
    text: `A cell that is best for both players is a pure equilibrium. Here ${cells.length === 1 ? "there is one" : `there are ${cells.length || "none"}`}.`,
    table: [
      ["row", ...columns.map((j) => `column ${j + 1}`)],
      ...bestColumns.map((_, i) => [i + 1, ...columns.map((j) => cell(i, j))]),
    ],
  };
}

function verifyingStep(
  { sense }: Game,
  { x, y }: NashEquilibrium,
  { rows, columns }: BestResponseResult,
  k: number,
): Step {
  const lines = (noun: string, played: string[], player: typeof rows): Cell[][] =>
    played.map((share, i) => [
      `${noun} ${i + 1}`,
      exactly(share),
      exactly(player?.values[i]),
      player?.best.includes(i) ? "yes" : "no",
    ]);
  return {
    title: `Verify equilibrium ${k + 1}: only best responses are played`,
    table: [
      ["strategy", "probability", `expected ${sense}`, "best"],
      ...lines("row", x, rows),
      ...lines("column", y, columns),
    ],
  };
}

function rowsOf(equilibria: NashEquilibrium[]): Cell[][] {
  const rows = equilibria.flatMap(({ x, y, values, decimal }, k) =>
    (["x", "y", "values"] as const).flatMap((key) =>
      ({ x, y, values })[key].map((exact, i) => [
        k + 1,
        key,
        i + 1,
        decimal[key][i] ?? "",
        exact.includes("/") ? exact : "",
      ]),
    ),
  );
  return [["equilibrium", "quantity", "entry", "value", "fraction"], ...rows];
}

async function solveGame({ game, problem }: Posed, solve: Solve): Promise<Report> {
  const result = await solve(problem);
  const { status, equilibria, residuals } = result;
  const worked = equilibria.slice(0, MOST_WORKED);
  const responses = await Promise.all(worked.map(({ x, y }) => solve({ kind: "best-response", ...game, x, y })));
  const small = Math.max(game.A.length, game.A[0]?.length ?? 0) <= MOST_STRATEGIES;
  const byHand = small
    ? [
        dominanceStep(await solve({ kind: "dominance", ...game })),
        pureStep(await solve({ kind: "pure-nash", ...game })),
      ]
    : [];
  const scenes = status === "solved" ? await smallGameScenes(game, equilibria, solve) : [];
  const listed = equilibria.slice(0, MOST_LISTED).map(({ x, y, values }, k) => {
    const gains = game.B ? `, with the ${game.sense}s ${values.map((value) => exactly(value)).join(" and ")}` : "";
    return `${k + 1}. $x = ${strategyTex(x)}$ and $y = ${strategyTex(y)}$${gains}`;
  });
  return {
    status,
    summary: summaryOf(game, result),
    solution: [listed.join("\n"), ...(equilibria.length > listed.length ? ["The downloads have the rest."] : [])],
    evidence: [
      {
        name: "Neither player gains by deviating, in exact arithmetic",
        holds: residuals.regret === 0,
        detail: `regret ${residuals.regret}`,
      },
      { name: "Every strategy is a probability vector", holds: residuals.feasibility === 0 },
      {
        name: "All vertices of the best-response polytopes were tried",
        holds: status === "solved",
        detail: `${result.vertices.join(" and ")} vertices`,
      },
    ],
    steps: [
      ...byHand,
      ...worked.map((equilibrium, k) => verifyingStep(game, equilibrium, responses[k] as BestResponseResult, k)),
    ],
    scenes: scenes.length === 0 && worked[0] && responses[0] ? responseScenes(game, worked[0], responses[0]) : scenes,
    problem,
    result,
    tables: { equilibria: rowsOf(equilibria) },
  };
}

async function readGameFile(file: File) {
  if (file.size > 5e6) throw new Error("The file is too large to be a game that can be solved here.");
  const [{ openFile }, { readNfg }] = await Promise.all([import("../../data/read.js"), import("../../data/nfg.js")]);
  const opened = await openFile(new Uint8Array(await file.arrayBuffer()), file.name);
  const { A, B, sense } = readNfg("text" in opened ? opened.text : "");
  // A large table is easier on the page as text than as a grid.
  const typed = (cells: string[][]) =>
    cells.flat().length > 100 ? cells.map((row) => row.join(" ")).join("\n") : cells;
  return { A: typed(A), B: typed(B), sense };
}

const POINTS = { key: "points", shape: { type: "points" } } as const;

const A_FIELD: Field = { key: "A", label: "$A$", shape: MATRIX, hint: "Player 1's table." };
const TABLE_FIELDS: Record<keyof typeof KINDS, Field[]> = {
  general: [A_FIELD, { key: "B", label: "$B$", shape: MATRIX, hint: "Player 2's table." }],
  pairs: [
    {
      key: "pairs",
      label: "Table",
      lines: true,
      hint: "A row on each line, such as `(3, 3) (0, 5)`. Player 1 comes first in each pair.",
    },
  ],
  "zero-sum": [A_FIELD],
};

export default {
  examples: [
    { name: "Where to meet", entries: { A: grid("3 0; 0 2"), B: grid("2 0; 0 3") } },
    { name: "The prisoner's dilemma", entries: { tables: "pairs", pairs: "(3, 3) (0, 5)\n(5, 0) (1, 1)" } },
    { name: "Three by three", entries: { A: grid("3 0 1; 0 2 1; -1 1 0"), B: grid("1 2 0; 3 0 1; 0 1 4") } },
    { name: "Zero-sum, in costs", entries: { tables: "zero-sum", sense: "cost", A: grid("4 1 2; 0 5 1") } },
    { name: "A continuum", entries: { A: grid("-3 3; -3 5"), B: grid("2 7; 4 2") } },
  ],
  file: { label: "Open or drop a Gambit file (.nfg)", accept: ".nfg,.txt", read: readGameFile },
  fields: (form) => [
    { key: "sense", label: "Entries are", options: SENSES },
    { key: "tables", label: "Game", options: KINDS },
    ...TABLE_FIELDS[form.choice("tables", KINDS)],
  ],
  pose,
  solve: solveGame,
  questions: {
    equilibrium: asking(
      "nash/equilibrium",
      "an equilibrium",
      { key: "x", label: "$x$", shape: VECTOR },
      { key: "y", label: "$y$", shape: VECTOR },
    ),
    pure: asking("nash/pure", "all the pure equilibria", {
      ...POINTS,
      label: "Cells",
      hint: "Each as (row, column), counted from 1.",
    }),
    all: asking("nash/all", "all the extreme equilibria", {
      ...POINTS,
      label: "Equilibria",
      hint: "In a 2 × 2 game, each as $(x_1, y_1)$. Otherwise the entries of $x$ and then those of $y$.",
    }),
  },
} satisfies Bench<Posed>;
