// A corner of local storage that loses nothing. What the browser refuses stays in memory, and text that cannot be
// read is left where it is: the new text goes beside it, under the same name with one more "~" in front.

export interface Unreadable {
  key: string;
  text: string;
}

const nameOf = (slot: string) => slot.replace(/^~+/, "");

function attempt<Result>(task: () => Result): Result | undefined {
  try {
    return task();
  } catch {
    return undefined;
  }
}

export class Shelf<Item> {
  /** Called when another tab has written under these names. Without names, anything may have changed or gone. */
  onChange?: (names?: string[]) => void;
  /** What other tabs have just done. An import or an erasure is many events, which are reported together. */
  private readonly news = new Set<string | undefined>();
  private readonly unsaved = new Map<string, string>();

  /** `parse` throws if the text is damaged, or of a newer format. */
  constructor(
    private readonly prefix: string,
    private readonly parse: (text: string, name: string) => Item,
  ) {
    addEventListener("storage", ({ key, newValue }) => {
      if (key !== null && !key.startsWith(prefix)) return;
      if (this.news.size === 0) setTimeout(() => this.report());
      this.news.add(key === null || newValue === null ? undefined : nameOf(key.slice(prefix.length)));
    });
    // A page hears nothing while it waits in the browser's history.
    addEventListener("pageshow", ({ persisted }) => persisted && this.onChange?.());
  }

  get isBlocked(): boolean {
    return attempt(() => localStorage.length) === undefined;
  }

  get hasUnsaved(): boolean {
    return this.unsaved.size > 0;
  }

  get(name: string): Item | undefined {
    return this.read(this.unsaved.get(name), name) ?? this.stored(name);
  }

  /** What the other tabs see. */
  stored(name: string): Item | undefined {
    return this.read(this.textIn(this.slotOf(name)), name);
  }

  /** If there is room, what was refused before is tried again. */
  put(name: string, text: string): void {
    this.unsaved.set(name, text);
    attempt(() => {
      this.save(name, text);
      for (const [waiting, content] of this.unsaved) this.save(waiting, content);
    });
  }

  /** Everything here. A name may have more than one item. */
  survey(): { items: Item[]; unreadable: Unreadable[] } {
    const keys = attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(this.prefix))) ?? [];
    const items: Item[] = [...this.unsaved.keys()].flatMap((name) => this.get(name) ?? []);
    const unreadable: Unreadable[] = [];
    for (const key of keys.sort()) {
      const slot = key.slice(this.prefix.length);
      const text = this.textIn(slot);
      const item = this.read(text, nameOf(slot));
      if (item !== undefined) items.push(item);
      else if (text !== undefined) unreadable.push({ key, text });
    }
    return { items, unreadable };
  }

  removeUnreadable(): void {
    for (const { key } of this.survey().unreadable) localStorage.removeItem(key);
  }

  clear(): void {
    this.unsaved.clear();
    if (this.isBlocked) return;
    for (const key of Object.keys(localStorage)) if (key.startsWith(this.prefix)) localStorage.removeItem(key);
  }

  private report(): void {
    const names = [...this.news];
    this.news.clear();
    this.onChange?.(names.every((name) => name !== undefined) ? names : undefined);
  }

  private save(name: string, text: string): void {
    localStorage.setItem(this.prefix + this.slotOf(name), text);
    this.unsaved.delete(name);
  }

  private textIn(slot: string): string | undefined {
    return attempt(() => localStorage.getItem(this.prefix + slot)) ?? undefined;
  }

  private read(text: string | undefined, name: string): Item | undefined {
    return text === undefined ? undefined : attempt(() => this.parse(text, name));
  }

  /** The first that is empty or can be read. */
  private slotOf(name: string): string {
    for (let slot = name; ; slot = `~${slot}`) {
      const text = this.textIn(slot);
      if (text === undefined || this.read(text, name) !== undefined) return slot;
    }
  }
}
