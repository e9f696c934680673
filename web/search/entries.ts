// What the search index holds, and how its words are read: the same when it is built and when it is asked.
import type { Options } from "minisearch";

export const INDEX_PATH = "search/index.json";

/** Words and TeX by turns, words first. */
export type Phrase = string[];

/** A section of a lesson, an exercise, or a tab of the workbench. */
export interface Entry {
  id: number;
  /** From the top of the site. */
  address: string;
  place: Phrase;
  title: Phrase;
  sentences: Phrase[];
}

const STOP_WORDS = new Set(
  "a an and are as at be by do does for how in is it of on or that the to what why with".split(" "),
);

/** A formula is found by its Greek letters and operators' names, but not by its layout. */
const NAMES_IN_TEX = /(?<=\\operatorname\{)\w+|(?<=\\)(alpha|beta|gamma|delta|lambda|mu|sigma|theta|kappa|nabla)\b/g;

export const wordsOf = (phrase: Phrase) =>
  phrase.map((piece, i) => (i % 2 === 0 ? piece : (piece.match(NAMES_IN_TEX) ?? []).join(" "))).join(" ");

export const WORD = /[\p{L}\p{M}\p{N}]+/gu;

/** One form for Hölder and Holder, minimise and minimize, centres and center. */
export function normalised(word: string): string {
  return word
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/(?<=..[iy])z(?=e|a|ing)/, "s")
    .replace(/(?<=...)ies$/, "y")
    .replace(/(?<=..[^isu])s$/, "")
    .replace(/^center/, "centre");
}

export const indexOptions: Options<Entry> = {
  fields: ["title", "place", "sentences"],
  storeFields: ["address", "place", "title", "sentences"],
  stringifyField: (value: Phrase | Phrase[], field) =>
    field === "sentences" ? (value as Phrase[]).map(wordsOf).join(" ") : wordsOf(value as Phrase),
  tokenize: (text) => text.replace(/['’]s\b/g, "").match(WORD) ?? [],
  processTerm: (word) => (STOP_WORDS.has(word.toLowerCase()) ? null : normalised(word)),
};
