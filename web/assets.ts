// Where the elements get their code and data: from a built site, or from the page itself if that is a single file.
import type { Exercise } from "../wasm/src/types/index.js";
import type { Lab } from "./lab/define.js";

export interface Assets {
  exercise(name: string): Promise<Exercise>;
  lab(name: string): Promise<Lab>;
  startWorker(): Worker;
}

/** The property of `window` under which a page may leave a worker that it has started. */
export const EARLY_WORKER = "saddlepointWorker";

let current: Assets;
let siteRoot: URL | undefined;

export const assets = (): Assets => current;

/** `root` is the address of the site's folder. It is that of embed.js, not of the page. */
export function useAssets(source: Assets, root?: URL): void {
  current = source;
  siteRoot = root;
}

export const siteUrl = (path: string): URL => new URL(path, siteRoot);
export const assetUrl = (path: string): URL => siteUrl(`assets/${path}`);

/** A font declared inside a shadow root is ignored, so the page itself must declare them. */
export function declareFonts(): void {
  const { href } = assetUrl("fonts.css");
  if ([...document.querySelectorAll("link")].some((link) => link.href === href)) return;
  document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href }));
}
