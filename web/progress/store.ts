// All of a student's sheets for one course, kept in step with local storage and so with the other tabs.
import { siteUrl } from "../assets.js";
import { parseSheet, writeSheet } from "./format.js";
import { blankSheet, merge, nameOf, type Sheet, type VariantName } from "./sheet.js";
import { Shelf, type Unreadable } from "./shelf.js";

function parseNamed(text: string, name: string): Sheet {
  const sheet = parseSheet(text);
  if (nameOf(sheet) !== name) throw new Error(`${name} holds another variant's sheet.`);
  return sheet;
}

/** Fires `change` whenever a sheet, or the state of the storage, may have changed. */
export class Progress extends EventTarget {
  unreadable: Unreadable[] = [];
  private readonly byExercise = new Map<string, Map<string, Sheet>>();
  private readonly shelf: Shelf<Sheet>;

  /** `course` is its address, which keeps it apart from the other courses of an origin. */
  constructor(readonly course: string) {
    super();
    this.shelf = new Shelf(`saddlepoint:${course}:progress:`, parseNamed);
    this.shelf.onChange = (names) => (names ? this.catchUp(names) : this.reload());
    this.reload();
  }

  get sheets(): Sheet[] {
    return [...this.byExercise.keys()].flatMap((id) => this.sheetsOf(id));
  }

  get trouble(): "blocked" | "full" | undefined {
    if (this.shelf.isBlocked) return "blocked";
    return this.shelf.hasUnsaved ? "full" : undefined;
  }

  /** Of every version of the exercise. */
  sheetsOf(id: string): Sheet[] {
    return [...(this.byExercise.get(id)?.values() ?? [])];
  }

  sheet(variant: VariantName): Sheet {
    return this.byExercise.get(variant.id)?.get(nameOf(variant)) ?? blankSheet(variant);
  }

  record(variant: VariantName, news: Partial<Sheet>): void {
    this.add([merge(blankSheet(variant), news)]);
  }

  /** Merges these in, and tells how many of them held something new. */
  add(sheets: Sheet[]): number {
    const news = sheets.filter((sheet) => {
      const before = writeSheet(merge(this.sheet(sheet)));
      return writeSheet(this.keep(sheet)) !== before;
    });
    this.announce();
    return news.length;
  }

  erase(): void {
    this.shelf.clear();
    this.reload();
  }

  eraseUnreadable(): void {
    this.shelf.removeUnreadable();
    this.reload();
  }

  private absorb(sheet: Sheet): Sheet {
    const merged = merge(this.sheet(sheet), sheet);
    this.byExercise.set(sheet.id, (this.byExercise.get(sheet.id) ?? new Map()).set(nameOf(sheet), merged));
    return merged;
  }

  private keep(sheet: Sheet): Sheet {
    const stored = this.shelf.stored(nameOf(sheet));
    const merged = this.absorb(merge(sheet, stored));
    const text = writeSheet(merged);
    if (!stored || writeSheet(stored) !== text || this.shelf.hasUnsaved) this.shelf.put(nameOf(sheet), text);
    return merged;
  }

  /** Storage has no locks, so another tab's write may have replaced one of ours. Writing the merger back mends that. */
  private catchUp(names: string[]): void {
    const sheets = names.flatMap((name) => this.shelf.stored(name) ?? []);
    if (sheets.length < names.length) this.unreadable = this.shelf.survey().unreadable;
    this.add(sheets);
  }

  private reload(): void {
    const { items, unreadable } = this.shelf.survey();
    this.unreadable = unreadable;
    this.byExercise.clear();
    for (const sheet of items) this.absorb(sheet);
    this.announce();
  }

  private announce(): void {
    this.dispatchEvent(new Event("change"));
  }
}

/** A lesson that is one file has no site, and is a course of its own. */
function courseAddress(): string {
  try {
    const root = siteUrl("./");
    return root.origin === location.origin ? root.pathname : root.href;
  } catch {
    return location.pathname;
  }
}

let shared: Progress | undefined;

/** Storage is not touched until this is first called. */
export function courseProgress(): Progress {
  shared ??= new Progress(courseAddress());
  return shared;
}
