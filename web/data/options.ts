// The controls that say what a table's columns mean, and how its file is written.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { typedIn } from "../widgets.js";
import { classesOf } from "./classes.js";
import type { Choice } from "./columns.js";
import type { Roles } from "./preview.js";
import { type Opened, sheetOf } from "./read.js";
import { type DecimalMark, type ReadOptions, type Remedy, SEPARATORS, type Separator, type Table } from "./table.js";

const MOST_CLASSES = 50;

const CODE_PAGES: Entry[] = [
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["windows-1257", "Baltic"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["windows-1258", "Vietnamese"],
  ["windows-874", "Thai"],
  ["shift_jis", "Japanese"],
  ["gbk", "Chinese, simplified"],
  ["big5", "Chinese, traditional"],
  ["euc-kr", "Korean"],
  ["macintosh", "Mac Roman"],
];

type Entry = [value: string, text: string];
const entriesOf = (names: string[]) => names.map((name): Entry => [name, name]);

function menu(label: string, entries: Entry[], chosen: string | undefined, onChange: (value: string) => void) {
  return html`<label>${label} <select aria-label=${label} @change=${(event: Event) => onChange(typedIn(event))}>
    ${entries.map(([value, text]) => html`<option value=${value} .selected=${live(value === (chosen ?? ""))}>${text}</option>`)}
  </select></label>`;
}

function drawClasses({ label, choice }: Roles, choose: (change: Choice) => void) {
  const words = label ? classesOf(label).map(({ word }) => word) : [];
  if (words.length < 2 || words.length > MOST_CLASSES) return nothing;
  const pair = choice.classes ?? (words.length === 2 ? words : []);
  const entries: Entry[] = pair.length > 0 ? entriesOf(words) : [["", "choose"], ...entriesOf(words)];
  const pick = (side: number, word: string) => {
    const other = [pair[1 - side], pair[side], ...words].find((name) => name !== undefined && name !== word) ?? word;
    choose({ classes: side === 0 ? [word, other] : [other, word] });
  };
  return ["Class −1", "Class +1"].map((name, side) => menu(name, entries, pair[side], (word) => pick(side, word)));
}

export function drawRoles(roles: Roles, remedy: Remedy | undefined, choose: (change: Choice) => void) {
  const { table, task, choice, label } = roles;
  const names = table.columns.map(({ name }) => name);
  const relabel = (name: string) =>
    choose({ label: name, classes: undefined, columns: choice.columns?.filter((column) => column !== name) });
  const entries: Entry[] = label ? entriesOf(names) : [["", "choose"], ...entriesOf(names)];
  return html`<div class="options">
    ${task === "kmeans" ? nothing : menu(task === "svm" ? "Labels" : "Values to fit", entries, label?.name, relabel)}
    ${task === "svm" ? drawClasses(roles, choose) : nothing}
    ${
      remedy === "skipMissing" || choice.skipMissing !== undefined
        ? html`<label><input type="checkbox" .checked=${live(choice.skipMissing ?? false)}
            @change=${() => choose({ skipMissing: !choice.skipMissing })} />Leave out rows with a missing value</label>`
        : nothing
    }
  </div>`;
}

interface Format {
  opened: Opened;
  table?: Table;
  options: ReadOptions;
  remedy?: Remedy;
}

/** Folded away unless the file leaves something to decide. */
export function drawFormat({ opened, table, options, remedy }: Format, reread: (change: ReadOptions) => void) {
  const found = (what?: string): Entry => ["", what ? `automatic (${what})` : "automatic"];
  const sheets = "sheets" in opened ? opened.sheets : [];
  const codePage = "text" in opened ? opened.codePage : undefined;
  const separators = [found(options.separator ? undefined : table?.separator), ...entriesOf(Object.keys(SEPARATORS))];
  const marks: Entry[] = [found(), ["point", "point, as in 1.5"], ["comma", "comma, as in 1,5"]];
  const rowName = (row: number) => (row === 0 ? "none" : `row ${row}`);
  const headers = [
    found(table && options.header === undefined ? rowName(table.header) : undefined),
    ...Array.from({ length: 31 }, (_, row): Entry => [String(row), rowName(row)]),
  ];
  const isAsked = remedy === "decimal" || remedy === "separator" || remedy === "header";
  const isOpen = isAsked || sheets.length > 1 || codePage !== undefined || Object.keys(options).length > 0;
  return html`<details ?open=${isOpen}><summary>How the table is written</summary><div class="options">
    ${
      sheets.length > 1
        ? menu("Sheet", entriesOf(sheets.map(({ name }) => name)), sheetOf(sheets, options.sheet).name, (sheet) =>
            reread({ sheet, header: undefined }),
          )
        : nothing
    }
    ${codePage ? menu("Alphabet", CODE_PAGES, codePage, (encoding) => reread({ encoding })) : nothing}
    ${
      "text" in opened
        ? menu("Separator", separators, options.separator, (name) =>
            reread({ separator: (name as Separator) || undefined }),
          )
        : nothing
    }
    ${menu("Decimal mark", marks, options.decimal, (mark) => reread({ decimal: (mark as DecimalMark) || undefined }))}
    ${menu("Header", headers, options.header?.toString(), (row) => reread({ header: row ? Number(row) : undefined }))}
  </div></details>`;
}
