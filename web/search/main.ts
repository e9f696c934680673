// The search page. The address holds the query, so that Back returns to the results.
import { html, nothing, render } from "lit";
import MiniSearch from "minisearch";
import { counted } from "../format.js";
import { formula } from "../typeset.js";
import { type Entry, INDEX_PATH, indexOptions, normalised, type Phrase, WORD } from "./entries.js";
import { find, type Hit } from "./find.js";

const MOST_SHOWN = 30;

const field = document.querySelector("#query") as HTMLInputElement;
const status = document.querySelector(".search [role=status]") as HTMLElement;
const list = document.querySelector(".results") as HTMLElement;

let loading: Promise<MiniSearch<Entry>> | undefined;

async function loadIndex(): Promise<MiniSearch<Entry>> {
  const response = await fetch(`../${INDEX_PATH}`);
  return MiniSearch.loadJSON(await response.text(), indexOptions);
}

function drawPhrase(phrase: Phrase, terms = new Set<string>()) {
  const marked = (text: string) =>
    text
      .split(new RegExp(`(${WORD.source})`, "u"))
      .map((word) => (terms.has(normalised(word)) ? html`<mark>${word}</mark>` : word));
  return phrase.map((piece, i) => (i % 2 === 0 ? marked(piece) : formula(piece)));
}

const drawHit = ({ address, place, title, excerpt, terms }: Hit) => html`<li>
  <p class="eyebrow">${drawPhrase(place)}</p>
  <a href="../${address}">${drawPhrase(title, terms)}</a>
  ${excerpt ? html`<p>${drawPhrase(excerpt, terms)}</p>` : nothing}
</li>`;

function summary(count: number, exact: boolean): string {
  if (count === 0) return "Nothing was found. Try another word.";
  const found = exact ? counted(count, "result") : `Nothing matches exactly. ${counted(count, "near result")}`;
  return count > MOST_SHOWN ? `${found}; these are the best ${MOST_SHOWN}.` : `${found}.`;
}

async function search(): Promise<void> {
  loading ??= loadIndex();
  const index = await loading.catch(() => undefined);
  if (!index) {
    loading = undefined;
    status.textContent = "The index did not load. Check the connection, then press Enter.";
    return;
  }
  const query = field.value.trim();
  const { hits, exact } = find(index, query);
  render(hits.slice(0, MOST_SHOWN).map(drawHit), list);
  status.textContent = query && summary(hits.length, exact);
  history.replaceState(null, "", query ? `?${new URLSearchParams({ q: query })}` : location.pathname);
}

field.value ||= new URLSearchParams(location.search).get("q") ?? "";
field.addEventListener("input", search);
field.form?.addEventListener("submit", (event) => {
  event.preventDefault();
  void search();
});
void search();
