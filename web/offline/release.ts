// What the builder, the pages and the service worker agree on.

/** A service worker controls only its own folder, so it lies at the top of the site. */
export const SERVICE_WORKER = "service-worker.js";

/** One build of a site. */
export interface Release {
  version: string;
  /** The Subresource Integrity hash of each file, by its address from the top of the site. */
  files: Record<string, string>;
  /** For a local preview: the saved copy is used only when the server does not answer. */
  serverFirst: boolean;
}

/** Every course on an origin sees the same caches, so their names hold the address of the course. */
export const cacheNamesOf = (scope: string) => ({
  files: `saddlepoint files ${scope}`,
  releases: `saddlepoint releases ${scope}`,
  clients: `saddlepoint clients ${scope}`,
});
