// What a misspelt name was meant to be.
import { closest, distance } from "fastest-levenshtein";

const MOST_LISTED = 12;

/** The nearest of `valid`, if it is near enough to be a slip of the pen. */
export function nearest(name: string, valid: readonly string[]): string | undefined {
  if (valid.length === 0) return undefined;
  const lower = valid.map((other) => other.toLowerCase());
  const best = closest(name.toLowerCase(), lower);
  const isNear = distance(name.toLowerCase(), best) <= Math.max(2, name.length / 3);
  return isNear ? valid[lower.indexOf(best)] : undefined;
}

/** A sentence, with a space before it, that offers the nearest name, or all of them if they are few and none is near. */
export function suggestion(name: string, valid: readonly string[]): string {
  if (valid.length === 0) return "";
  const near = nearest(name, valid);
  if (near !== undefined) return ` Did you mean "${near}"?`;
  return valid.length > MOST_LISTED ? ` The nearest is "${closest(name, valid)}".` : ` Use ${valid.join(", ")}.`;
}
