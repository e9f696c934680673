// A lab's state from a link is anyone's text. It is taken only if it is built like the states of the lab's presets.
import { isRecord } from "./link.js";

const DEEPEST = 8;
const LONGEST_TEXT = 4000;
const LONGEST_LIST = 20_000;
/** Labs show their state in Markdown, where these could spell a link to another site. */
const ADDRESS = /[\\/]\/|@|&#?\w+;|(?<!"):/;

/** `models` are what the presets have in this place. Where they have nothing, any plain value will do. */
function fits(value: unknown, models: unknown[], depth: number, inTable = false): boolean {
  const known = models.filter((model) => model !== undefined);
  if (value === undefined) return known.length < models.length || models.length === 0;
  if (value === null || depth > DEEPEST) return false;
  const alike = known.filter((model) => typeof model === typeof value && isRecord(model) === isRecord(value));
  if (typeof value === "string" && (value.length > LONGEST_TEXT || ADDRESS.test(value))) return false;
  // The cells of a table start as numbers, and become text once they are edited.
  if (known.length > 0 && alike.length === 0) return inTable && typeof value === "string";
  if (Array.isArray(value)) {
    const items = alike.flat();
    return value.length <= LONGEST_LIST && value.every((item) => fits(item, items, depth + 1, depth === 2));
  }
  if (!isRecord(value)) return true;
  const records = alike.filter(isRecord);
  const keys = new Set([value, ...records].flatMap(Object.keys));
  const under = (key: string) => records.map((record) => record[key]);
  return [...keys].every((key) => !(key in Object.prototype) && fits(value[key], under(key), depth + 1));
}

export function isStateLike(state: unknown, presets: { state: object }[]): state is object {
  const models = presets.map((preset) => preset.state);
  return fits(state, models, 0);
}
