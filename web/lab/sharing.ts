// Links to a lab's state. Loaded with the first change, or for a link, since a lesson can start without it.
import type { RemoteCore } from "../../wasm/src/worker-client.js";
import { assetUrl, siteUrl } from "../assets.js";
import type { Link } from "./copy-link.js";
import type { Lab } from "./define.js";
import { damagedLink, isRecord, readHash, replaceHash, writeHash } from "./link.js";
import { isStateLike } from "./linked-state.js";

export interface Snapshot {
  /** The position of the preset from which the state was reached. */
  preset: number;
  state: object;
}

const NAME = "lab";

let directory: Promise<Record<string, string[]>> | undefined;

/** The site's pages that show this lab: its lessons, and last its frame, which every lab has. */
async function pagesOf(name: string): Promise<URL[]> {
  directory ??= fetch(assetUrl("lab-pages.json")).then((response) => response.json());
  const lessons = await directory.catch(() => {
    directory = undefined;
  });
  return [...(lessons?.[name] ?? []), `frames/lab/${encodeURIComponent(name)}.html`].map(siteUrl);
}

const isHere = (page: URL) =>
  page.origin === location.origin && page.pathname === location.pathname.replace(/index\.html$/, "");

const ownsAddress = async (name: string) => (await pagesOf(name)).some(isHere);

/** Nothing for a state that is too large, or that would be refused when the link is opened. */
const hashOf = async (name: string, { presets }: Lab, { preset, state }: Snapshot) =>
  isStateLike(state, presets) ? writeHash(NAME, { lab: name, preset: presets[preset]?.name, state }) : undefined;

/** What the address says of this lab, if anything. Throws a `BadLink` if that cannot be used. */
export async function fromAddress(name: string, lab: Lab, solve: RemoteCore["solve"]): Promise<Snapshot | undefined> {
  const link = (await ownsAddress(name)) ? await readHash(NAME, location.hash) : undefined;
  if (!link) return undefined;
  const preset = lab.presets.find((each) => each.name === link.preset) ?? lab.presets[0];
  // A key that the lab has gained since the link was made takes the preset's value.
  const required = Object.entries(preset.state).filter(([key]) => lab.presets.every(({ state }) => key in state));
  const state = isRecord(link.state) && { ...Object.fromEntries(required), ...link.state };
  if (link.lab !== name || !isStateLike(state, lab.presets)) throw damagedLink();
  try {
    // Only states that worked are put in links.
    lab.view(state, await lab.compute(state, solve), () => {});
    lab.controls?.(state, () => {});
  } catch {
    throw damagedLink();
  }
  return { preset: lab.presets.indexOf(preset), state };
}

/** A page that only embeds the lab keeps its address. The opening state needs none, and an outdated one must go. */
export async function toAddress(name: string, lab: Lab, snapshot: Snapshot): Promise<void> {
  if (!(await ownsAddress(name))) return;
  const hash = snapshot.state === lab.presets[0].state ? undefined : await hashOf(name, lab, snapshot);
  if (hash || location.hash.startsWith(`#${NAME}=`)) replaceHash(hash ?? "");
}

export async function linkTo(name: string, lab: Lab, snapshot: Snapshot): Promise<Link> {
  const pages = await pagesOf(name);
  const page = pages.slice(0, -1).find(isHere) ?? pages[0];
  const hash = await hashOf(name, lab, snapshot);
  if (hash) return { href: `${page}${hash}` };
  const start = { ...snapshot, state: lab.presets[snapshot.preset]?.state ?? {} };
  return {
    href: `${page}${(await hashOf(name, lab, start)) ?? ""}`,
    caveat: "This state does not fit in a link, so the link opens the preset.",
  };
}
