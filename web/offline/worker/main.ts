// The service worker. A release takes over once it is saved whole, but only for pages that are opened afterwards:
// each page, and each worker that it starts, is tied to the release that it came from.
import { cacheNamesOf, type Release } from "../release.js";
import { Copies, type Listing } from "./copies.js";
import { Records } from "./records.js";

declare const self: ServiceWorkerGlobalScope;
/** Written above this script by the builder. */
declare const RELEASE: Release;

const { scope } = self.registration;
const copies = new Copies(RELEASE);
/** The version of each page and worker, by its id. */
const ties = new Records<string>(cacheNamesOf(scope).clients);

/** The address under which a file is listed. */
function listedAs({ origin, pathname }: URL): string {
  return origin + pathname.replace(/\/index\.html$/, "/").replace(/\/assets\/cores\/[^/]+\.wasm$/, "/assets/core.wasm");
}

async function forgetClosedClients(): Promise<void> {
  for (const id of await ties.names()) if (!(await self.clients.get(id))) await ties.delete(id);
}

async function takeOver(): Promise<void> {
  await self.clients.claim();
  await forgetClosedClients();
  const inUse = new Set([RELEASE.version]);
  for (const id of await ties.names()) inUse.add((await ties.get(id)) ?? RELEASE.version);
  // A client without a tie came from the server, as this release has just done.
  for (const { id } of await self.clients.matchAll({ type: "all" })) {
    if (!(await ties.get(id))) await ties.set(id, RELEASE.version);
  }
  // What a still newer release has downloaded is in no listing yet.
  if (!self.registration.installing && !self.registration.waiting) await copies.keepOnly(inUse);
}

function fromCopy(listing: Listing, request: Request): Promise<Response> {
  const url = listedAs(new URL(request.url));
  const file = listing[url];
  return file ? copies.read(url, file) : fetch(request);
}

const fromServer = (request: Request) => fetch(request).catch(() => fromCopy(copies.newest, request));

async function respond({ request, clientId, resultingClientId }: FetchEvent): Promise<Response> {
  if (RELEASE.serverFirst) return fromServer(request);
  const version = request.mode === "navigate" ? RELEASE.version : await ties.get(clientId);
  const listing = version && (await copies.listingOf(version));
  // Another page of this origin may embed the course, and it has the server's embed.js.
  if (!listing) return fromServer(request);
  if (resultingClientId) await ties.set(resultingClientId, version);
  return fromCopy(listing, request);
}

self.addEventListener("install", (event) => event.waitUntil(copies.download(event).then(() => self.skipWaiting())));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("message", (event) => event.source?.postMessage({ release: RELEASE.version }));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  const url = new URL(request.url);
  if (request.mode === "navigate" && !copies.newest[listedAs(url)]) {
    if (!copies.newest[`${listedAs(url)}/`]) return;
    url.pathname += "/";
    event.respondWith(Response.redirect(url));
    return;
  }
  // Broken storage must not take the site down with it.
  event.respondWith(respond(event).catch(() => fetch(request)));
  if (request.mode === "navigate") event.waitUntil(forgetClosedClients());
});
