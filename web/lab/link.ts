// State in an address: "#NAME=VERSION.PAYLOAD", where the payload is JSON, deflated with a checksum, in base64url.
import { fromBase64 } from "../../wasm/src/base64.js";

const VERSION = 1;
/** In characters. Browsers take more, but mail and chat programs may not. */
const LONGEST_LINK = 16_000;
/** In bytes, since a short link can inflate to anything. */
const LARGEST_STATE = 500_000;

/** Its message is for the reader. */
export class BadLink extends Error {}

export const damagedLink = () =>
  new BadLink("This link is damaged: perhaps it was cut short when it was copied. Ask for it again.");

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** JSON has no infinities. */
const packNumber = (_key: string, value: unknown) =>
  typeof value === "number" && !Number.isFinite(value) ? { $number: String(value) } : value;

const unpackNumber = (_key: string, value: unknown) =>
  isRecord(value) && typeof value.$number === "string" ? Number(value.$number) : value;

/** Nothing if the state is too large for a link. */
export async function writeHash(name: string, state: object): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(state, packNumber)]);
  if (json.size > LARGEST_STATE) return undefined;
  const bytes = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join(""));
  const payload = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return payload.length > LONGEST_LINK ? undefined : `#${name}=${VERSION}.${payload}`;
}

async function inflate(payload: string): Promise<string> {
  const bytes = fromBase64(payload.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > LARGEST_STATE) throw damagedLink();
      controller.enqueue(chunk);
    },
  });
  return new Response(
    new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit),
  ).text();
}

/** Nothing if the hash is about something else. What it returns is anyone's text, and must still be checked. */
export async function readHash(name: string, hash: string): Promise<Record<string, unknown> | undefined> {
  if (!hash.startsWith(`#${name}=`)) return undefined;
  // A link at the end of a sentence often takes the punctuation along.
  const [, version, payload = ""] = /^(\d+)\.([\w-]*)[.,;:!?)]*$/.exec(hash.slice(name.length + 2)) ?? [];
  if (Number(version) > VERSION) {
    throw new BadLink("This link was made by a newer version of the site. Reload the page to get that version.");
  }
  const state: unknown = await inflate(payload)
    .then((json) => JSON.parse(json, unpackNumber))
    .catch(() => undefined);
  if (Number(version) !== VERSION || !isRecord(state)) throw damagedLink();
  return state;
}

/** Without a step in the history, and without scrolling. */
export function replaceHash(hash: string): void {
  history.replaceState(history.state, "", location.pathname + location.search + hash);
}
