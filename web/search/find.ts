// Asks the index, and picks the sentence that shows why each entry was found.
import type MiniSearch from "minisearch";
import type { SearchOptions, SearchResult } from "minisearch";
import { type Entry, normalised, type Phrase, WORD, wordsOf } from "./entries.js";

export interface Hit extends Omit<Entry, "sentences"> {
  excerpt?: Phrase;
  /** The words of the index that matched. */
  terms: Set<string>;
}

const STRICT: SearchOptions = {
  boost: { title: 4, place: 0.7 },
  prefix: (term) => term.length > 1,
  combineWith: "AND",
};
const MISSPELT: SearchOptions = { ...STRICT, fuzzy: (term) => (term.length > 5 ? 2 : term.length > 3 && 1) };
const ANY_WORD: SearchOptions = { ...MISSPELT, combineWith: "OR" };

function hitOf(result: SearchResult): Hit {
  const { sentences, ...entry } = result as SearchResult & Entry;
  const terms = new Set(result.terms);
  const matches = (sentence: Phrase) =>
    new Set((wordsOf(sentence).match(WORD) ?? []).map(normalised).filter((word) => terms.has(word))).size;
  // Half a word more for a whole sentence than for a table's cell or a box's name.
  const merits = sentences.map((sentence) => matches(sentence) + (wordsOf(sentence).length > 45 ? 0.5 : 0));
  return { ...entry, terms, excerpt: sentences[merits.indexOf(Math.max(...merits))] };
}

/** The best first. If nothing has all the words as typed, near spellings will do, and then some of the words. */
export function find(index: MiniSearch<Entry>, query: string): { hits: Hit[]; exact: boolean } {
  for (const options of [STRICT, MISSPELT, ANY_WORD]) {
    const results = index.search(query, options);
    if (results.length > 0) return { hits: results.map(hitOf), exact: options === STRICT };
  }
  return { hits: [], exact: true };
}
