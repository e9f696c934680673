// The saved copies of the site. Files are stored by their hash, so releases share those that did not change.
import { PrecacheController } from "workbox-precaching";
import { cacheNamesOf, type Release } from "../release.js";
import { Records } from "./records.js";

declare const self: ServiceWorkerGlobalScope;

/** By a file's whole address: its key in the cache, and its hash. */
export type Listing = Record<string, { key: string; integrity: string }>;

const names = cacheNamesOf(self.registration.scope);

export class Copies {
  readonly newest: Listing = {};
  private readonly listings = new Records<Listing>(names.releases);
  private readonly precache = new PrecacheController({ cacheName: names.files });

  constructor(private readonly release: Release) {
    const files = Object.entries(release.files);
    this.precache.addToCacheList(files.map(([url, integrity]) => ({ url, integrity, revision: integrity })));
    for (const [url, key] of this.precache.getURLsToCacheKeys()) {
      this.newest[url] = { key, integrity: this.precache.getIntegrityForCacheKey(key) ?? "" };
    }
  }

  /** Rejects if a file is missing or is not the one listed. The next try goes on from there. */
  async download(event: ExtendableEvent): Promise<void> {
    await this.precache.install(event);
    await this.listings.set(this.release.version, this.newest);
  }

  async listingOf(version: string): Promise<Listing | undefined> {
    return version === this.release.version ? this.newest : this.listings.get(version);
  }

  /** A file that has gone from the cache is fetched again, but only that very file will do. */
  async read(url: string, { key, integrity }: Listing[string]): Promise<Response> {
    const cache = await caches.open(names.files);
    const saved = await cache.match(key, { ignoreVary: true });
    if (saved) return saved;
    const fetched = await fetch(url, { integrity, cache: "reload" });
    await cache.put(key, fetched.clone()).catch(() => {});
    return fetched;
  }

  async keepOnly(versions: Set<string>): Promise<void> {
    for (const version of await this.listings.names()) if (!versions.has(version)) await this.listings.delete(version);
    const listings = await Promise.all([...versions].map((version) => this.listingOf(version)));
    const wanted = new Set(listings.flatMap((listing = {}) => Object.values(listing).map(({ key }) => key)));
    const cache = await caches.open(names.files);
    for (const request of await cache.keys()) if (!wanted.has(request.url)) await cache.delete(request);
  }
}
