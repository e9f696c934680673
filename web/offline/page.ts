// In the site's own pages: starts the service worker once the page is at rest, and tells of a new version.
import { showNotice } from "./notice.js";
import { cacheNamesOf, SERVICE_WORKER } from "./release.js";

const REST_SECONDS = 3;

const tag = document.querySelector("script[data-release]") as HTMLScriptElement;
const scope = new URL("../", tag.src).href;
const script = scope + SERVICE_WORKER;

/** Settles when every element is ready and nothing has been fetched for a while. */
async function atRest(): Promise<void> {
  let quiet = 0;
  const downloads = new PerformanceObserver(() => {
    quiet = 0;
  });
  downloads.observe({ type: "resource" });
  while (quiet < REST_SECONDS) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const loading = document.querySelector(":is(saddle-lab, saddle-exercise)[loading=eager]:not([ready])");
    quiet = loading || document.readyState !== "complete" ? 0 : quiet + 1;
  }
  downloads.disconnect();
}

function askVersion({ controller }: ServiceWorkerContainer): void {
  // A course in a folder above this one may control the page at first.
  if (controller?.scriptURL === script) controller.postMessage("version");
}

function onVersion(version: string): void {
  document.querySelector("footer .offline-state")?.replaceChildren("The course is saved for use offline.");
  if (version === tag.dataset.release) return;
  showNotice("A new version of the course is ready.", "Reload", () => location.reload());
  // The browser may keep this page for its Back button, but its files are not kept that long.
  window.onpageshow = ({ persisted }) => persisted && location.reload();
}

/** A browser keeps a service worker that has gone from its server. So may the student, but they should know. */
async function reportIfWithdrawn(registration: ServiceWorkerRegistration): Promise<void> {
  const answer = await fetch(script, { method: "HEAD", cache: "no-store" }).catch(() => undefined);
  if (answer?.status !== 404 && answer?.status !== 410) return;
  showNotice("The course is no longer at this address. This is your saved copy.", "Remove the copy", async () => {
    await registration.unregister();
    await Promise.all(Object.values(cacheNamesOf(scope)).map((name) => caches.delete(name)));
    location.reload();
  });
}

async function lookForUpdate(workers: ServiceWorkerContainer): Promise<void> {
  const registration = await workers.register(script, { updateViaCache: "none" });
  if (registration.installing) return;
  await registration.update().catch(() => reportIfWithdrawn(registration));
  if (!registration.installing && !registration.waiting) askVersion(workers);
}

async function start(): Promise<void> {
  const workers = navigator.serviceWorker;
  workers.addEventListener("controllerchange", () => askVersion(workers));
  workers.onmessage = ({ data }) => data?.release && onVersion(data.release);
  await atRest();
  const look = () => document.hidden || lookForUpdate(workers).catch(() => {});
  document.addEventListener("visibilitychange", look);
  window.addEventListener("online", look);
  await lookForUpdate(workers);
}

// Without HTTPS or storage there is no service worker, and the site simply works online.
if (window.top === window) start().catch(() => {});
