// Gambit's .nfg format for games in strategic form, with a list of payoffs or a list of outcomes.
import type { Problem } from "../../wasm/src/types/index.js";
import { counted, DataError, quoted } from "./table.js";

/** Payoffs stay text, which the core reads exactly. */
export type NfgProblem = Problem<"nash"> & { A: string[][]; B: string[][] };

export interface Game {
  problem: NfgProblem;
  title: string;
  players: string[];
  /** Each player's, by name or else by number. */
  strategies: string[][];
}

const TOKEN = /"(?:[^"\\]|\\.)*"|[{}"]|[^\s{},"]+/gs;
const PAYOFF = /^[-+]?(\d+\/0*[1-9]\d*|(\d+\.?\d*|\.\d+)(e[-+]?\d+)?)$/i;
const MOST_STRATEGIES = 1000;

export const isNfg = (text: string) => /^\s*(NFG|EFG)\s+\d\s/.test(text);

class Tokens {
  private readonly all: RegExpMatchArray[];
  private at = 0;

  constructor(private readonly text: string) {
    this.all = [...text.matchAll(TOKEN)];
  }

  get next(): string {
    return this.all[this.at]?.[0] ?? "";
  }

  fault(expected: string): DataError {
    const lines = this.text.slice(0, this.all[this.at]?.index).split("\n");
    const place = `Line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
    if (!this.next) return new DataError(`The file ends where ${expected} should follow.`);
    return new DataError(`${place}: expected ${expected}, but found ${quoted(this.next)}.`);
  }

  take(form: RegExp, expected: string, accepts: (token: string) => boolean = () => true): string {
    const token = this.next.replace(/^[−–]/, "-");
    if (!form.test(token) || !accepts(token)) throw this.fault(expected);
    this.at++;
    return token;
  }

  name(expected: string): string {
    return this.take(/^".*"$/s, `${expected} in quotation marks`)
      .slice(1, -1)
      .replace(/\\(["\\])/g, "$1");
  }

  braced<T>(read: () => T): T {
    this.take(/^\{$/, "{");
    const inside = read();
    this.take(/^\}$/, "}");
    return inside;
  }

  list<T>(item: () => T): T[] {
    return this.braced(() => {
      const items = [item()];
      while (this.next !== "}") items.push(item());
      return items;
    });
  }
}

function strategiesOf(tokens: Tokens): string[] {
  if (tokens.next === "{") return tokens.list(() => tokens.name("a strategy's name")).map((s, at) => s || `${at + 1}`);
  const expected = `a number of strategies from 1 to ${MOST_STRATEGIES}`;
  const length = Number(tokens.take(/^[1-9]\d*$/, expected, (count) => Number(count) <= MOST_STRATEGIES));
  return Array.from({ length }, (_, at) => `${at + 1}`);
}

/** Both players' payoffs in each cell, with the first player's strategy changing fastest. */
function cellsOf(tokens: Tokens, length: number): string[][] {
  const pair = (what: string) => [tokens.take(PAYOFF, what), tokens.take(PAYOFF, what)];
  if (tokens.next !== "{") return Array.from({ length }, () => pair(`one of ${2 * length} payoffs`));
  // Outcome 0 pays nothing.
  const outcomes = [["0", "0"]];
  tokens.braced(() => {
    while (tokens.next === "{") {
      tokens.braced(() => {
        tokens.name("an outcome's name");
        outcomes.push(pair("a payoff"));
      });
    }
  });
  const expected = `an outcome's number from 0 to ${outcomes.length - 1}`;
  const outcome = () => Number(tokens.take(/^\d+$/, expected, (number) => Number(number) < outcomes.length));
  return Array.from({ length }, () => outcomes[outcome()] ?? []);
}

export function readGame(text: string): Game {
  const tokens = new Tokens(text.replace(/\r\n?/g, "\n"));
  if (tokens.next === "EFG") throw new DataError("This game is in extensive form. Export it from Gambit as .nfg.");
  for (const form of [/^NFG$/, /^1$/, /^[RD]$/]) tokens.take(form, "the opening NFG 1 R");
  const title = tokens.name("the title");
  const players = tokens.list(() => tokens.name("a player's name"));
  if (players.length !== 2) {
    throw new DataError(`This game has ${counted(players.length, "player")}. Only games of two can be solved.`);
  }
  const [rows = [], columns = []] = tokens.braced(() => players.map(() => strategiesOf(tokens)));
  if (tokens.next.startsWith('"')) tokens.name("a comment");
  const cells = cellsOf(tokens, rows.length * columns.length);
  if (tokens.next) throw tokens.fault(`the end of a ${rows.length} × ${columns.length} game`);
  const tableOf = (player: number) =>
    rows.map((_, i) => columns.map((_, j) => cells[i + j * rows.length]?.[player] ?? ""));
  const problem: NfgProblem = { kind: "nash", sense: "payoff", A: tableOf(0), B: tableOf(1) };
  return { problem, title, players, strategies: [rows, columns] };
}

/** Throws an `InputError` that names the line and column of a fault. */
export const readNfg = (text: string): NfgProblem => readGame(text).problem;
