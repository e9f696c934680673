// The CSV gradebook, written a row at a time.
import { existsSync, mkdirSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { dirname } from "node:path";
import Papa from "papaparse";
import { type Assignment, maxPointsOf, sum } from "../../web/assignment/assignment.js";
import { normaliseId } from "../../web/assignment/seeds.js";
import type { Submission } from "../../web/assignment/submission.js";
import { UserError } from "../../web/site/text-file.js";
import type { Marks } from "./marker.js";

interface Row extends Marks {
  file: string;
  submission: Submission;
  assignment: Assignment;
}

/** Without it, Excel reads UTF-8 as a local code page. */
const BYTE_ORDER_MARK = "\uFEFF";

/** Excel holds 32,767 characters. */
const LONGEST_CELL = 10_000;

const FORMULA = /^[=+\-@＝＋－＠]/;
const MONTH =
  "(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|(nov|dec)(ember)?)";
/** What a spreadsheet would rewrite, as 007, 1e5, 3/4, mar1 or true. A short whole number comes through as it is. */
const NOT_TEXT = new RegExp(
  String.raw`^(?![1-9]\d{0,10}$|e)(?=.*\d)([\d\s.,:/%()$£€+\-e]|[ap]m|${MONTH})+$|^(true|false)$`,
  "i",
);

/** A formula can also start after a separator, where a spreadsheet set up for semicolons splits the cell. */
const defused = (text: string) =>
  text
    .replace(/\p{Cc}+/gu, " ")
    .trim()
    .slice(0, LONGEST_CELL)
    .replace(/;(?=[\s"]*[=+\-@＝＋－＠])/g, ";'");

const rounded = (value: number) => Number(value.toFixed(4));

export function checkDestination(out?: string): void {
  if (out === undefined || /\.csv$/i.test(out) || (out !== "" && !existsSync(out))) return;
  throw new UserError(`--out must name a CSV file, such as grades.csv, not "${out}".`);
}

export class Gradebook {
  private readonly exercises: string[];

  private constructor(
    assignments: Assignment[],
    private readonly escapes: RegExp,
    private readonly file?: FileHandle,
  ) {
    this.exercises = [...new Set(assignments.flatMap(({ items }) => items.map((item) => item.exercise.id)))];
  }

  /** Without `out` it goes to standard output. `forImport` leaves ids as a program expects them. */
  static async open(assignments: Assignment[], { out, forImport }: { out?: string; forImport: boolean }) {
    if (out) mkdirSync(dirname(out), { recursive: true });
    const file = out ? await open(out, "w") : undefined;
    if (!forImport) await file?.appendFile(BYTE_ORDER_MARK);
    const escapes = forImport ? FORMULA : new RegExp(`${FORMULA.source}|${NOT_TEXT.source}`, "i");
    const gradebook = new Gradebook(assignments, escapes, file);
    const first = ["student", "name", "assignment", "points", "out of", "percent"];
    await gradebook.write([...first, ...gradebook.exercises, "flags", "saved", "file"]);
    return gradebook;
  }

  add({ file, submission: { student, saved = "" }, assignment, points, flags }: Row): Promise<void> {
    const [total, most] = [sum([...points.values()]), maxPointsOf(assignment)];
    const totals = [total, most, Number(((100 * total) / most).toFixed(2))];
    const marks = [...totals, ...this.exercises.map((id) => points.get(id))];
    const cells = marks.map((mark) => (mark === undefined ? "" : rounded(mark)));
    return this.write([
      normaliseId(student.id),
      student.name,
      assignment.name,
      ...cells,
      flags.join(" | "),
      saved,
      file,
    ]);
  }

  async close(): Promise<void> {
    await this.file?.close();
  }

  /** Waits for each row to be taken, so that rows never pile up behind a slow reader. */
  private async write(cells: (string | number)[]): Promise<void> {
    const row = cells.map((cell) => (typeof cell === "string" ? defused(cell) : cell));
    const line = `${Papa.unparse([row], { escapeFormulae: this.escapes })}\r\n`;
    if (this.file) await this.file.appendFile(line);
    else await new Promise((resolve) => process.stdout.write(line, resolve));
  }
}
