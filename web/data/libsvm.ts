// LIBSVM's format: on each line a label, then index:value for each feature that is not zero.
import { isNumber } from "./numbers.js";
import { type Cell, type Column, DataError, quoted, type Table, tidy } from "./table.js";

const MOST_CELLS = 2e7;

const wordsOf = (line: string) => tidy(line.replace(/#.*/, "")).split(" ").filter(Boolean);

/** Times of day look like features, but no header stands above these and they fill most lines. */
export function isLibsvm(text: string): boolean {
  const lines = text.split("\n", 100).map(wordsOf);
  const [first = [], ...rest] = lines.filter((words) => words.length > 1);
  const isRecord = ([, ...features]: string[]) =>
    2 * features.filter((f) => /^\d+:[^:;]+$/.test(f)).length > features.length;
  return !/[,;]/.test(first[0] ?? "") && isRecord(first) && 2 * rest.filter(isRecord).length >= rest.length - 1;
}

export function readLibsvm(text: string): Table {
  const records = text
    .split("\n")
    .map((line, at) => ({ number: at + 1, words: wordsOf(line) }))
    .filter(({ words }) => words.length > 0);
  const features = new Map<number, Map<number, string>>();
  let [lowest, highest] = [1, 0];
  records.forEach(({ number, words: [label = "", ...pairs] }, row) => {
    if (label.includes(":")) throw new DataError(`Row ${number} has no label before ${quoted(label)}.`);
    pairs.forEach((pair, at) => {
      const fault = (what: string) => new DataError(`Row ${number}, entry ${at + 2}: ${quoted(pair)} ${what}`);
      const [, digits, value = ""] = /^(\d+):(.+)$/.exec(pair) ?? [];
      if (!digits || !isNumber(value)) throw fault("is not an index and a number, such as 3:0.5.");
      const index = Number(digits);
      const values = features.get(index) ?? new Map<number, string>();
      if (values.has(row)) throw fault(`gives feature ${index} a second time.`);
      features.set(index, values.set(row, value));
      [lowest, highest] = [Math.min(lowest, index), Math.max(highest, index)];
    });
  });
  if (highest * records.length > MOST_CELLS) {
    throw new DataError(`${records.length} rows of ${highest} features are too many: the limit is 20 million values.`);
  }
  const labels: Cell[] = records.map(({ words }) => words[0] ?? "");
  const columns: Column[] = [{ name: "label", position: "label", isNamed: true, cells: labels }];
  for (let index = lowest; index <= highest; index++) {
    const values = features.get(index);
    const cells = records.map((_, row) => values?.get(row) ?? 0);
    columns.push({ name: `x${index}`, position: String(index), isNamed: true, cells });
  }
  const notes = ["Read in LIBSVM's format, where a feature that is left out is 0."];
  return { columns, rowNumbers: records.map(({ number }) => number), header: 0, decimal: "point", notes };
}
