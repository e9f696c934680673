// Files for the student to keep.
import { writeFile } from "./format.js";
import type { Unreadable } from "./shelf.js";
import type { Progress } from "./store.js";

/** A browser may still be asking where to save, so the address is left to end with the page. */
export function downloadJson(name: string, content: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
}

export function downloadProgress(progress: Progress): void {
  downloadJson(`progress-${new Date().toISOString().slice(0, 10)}.json`, writeFile(progress));
}

export function downloadUnreadable(entries: Unreadable[]): void {
  downloadJson("kept-aside.json", `${JSON.stringify({ format: "saddlepoint-kept-aside/1", entries }, null, 2)}\n`);
}
