// A student's work in the few characters that an LMS keeps: a tag, then deflated JSON in base 64.
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import type { Answers } from "../../wasm/src/types/index.js";
import { type Work, workSchema } from "../assignment/submission.js";
import { attemptsUsed, same } from "../assignment/work.js";

const TAG = "sp1:";

type Fields = Answers[string] | null;
/** `checked` is left out where it equals the answer, and both where the part has none. */
type PackedPart = [id: string, incorrect: number, correct: 0 | 1, answer?: Fields, checked?: Fields];
/** A seed stands for its exercise, and is shorter than the id. */
type PackedWork = [seed: number, version: number, ...parts: PackedPart[]];

function packPart(work: Work, id: string): PackedPart {
  const marks = [id, attemptsUsed(work, id), work.correct.includes(id) ? 1 : 0] as const;
  const [answer, checked] = [work.answers[id] ?? null, work.checked[id] ?? null];
  if (!same(answer, checked)) return [...marks, answer, checked];
  return answer ? [...marks, answer] : [...marks];
}

function packWork(work: Work): PackedWork {
  const ids = new Set([...Object.keys({ ...work.answers, ...work.incorrect }), ...work.correct]);
  return [work.seed, work.version, ...[...ids].sort().map((id) => packPart(work, id))];
}

const deflated = (data: unknown) => deflateSync(strToU8(JSON.stringify(data)), { level: 9 });

const encode = (works: PackedWork[]) => TAG + btoa(strFromU8(deflated(works), true));

/**
 * At most `room` characters. Marks and attempts are always kept; answers are left out, the bulkiest first, until the
 * rest fit. `omitted` names their exercises.
 */
export function suspend(exercises: Work[], room: number): { data: string; omitted: string[] } {
  const works = exercises.map(packWork);
  let data = encode(works);
  if (data.length <= room) return { data, omitted: [] };

  const answered = works.flatMap(([, , ...parts], i) =>
    parts
      .filter((part) => part.length > 3)
      .map((part) => ({ part, id: exercises[i]?.id, size: deflated(part).length })),
  );
  const omitted = new Set<string | undefined>();
  for (const { part, id } of answered.sort((a, b) => b.size - a.size)) {
    part.splice(3);
    omitted.add(id);
    data = encode(works);
    if (data.length <= room) break;
  }
  return { data, omitted: exercises.map((work) => work.id).filter((id) => omitted.has(id)) };
}

function unpackWork([seed, version, ...parts]: PackedWork, id: string): Work {
  const byPart = (read: (part: PackedPart) => unknown) =>
    Object.fromEntries(parts.map((part) => [part[0], read(part)]).filter(([, value]) => value));
  return workSchema.parse({
    id,
    version,
    seed,
    answers: byPart(([, , , answer]) => answer),
    checked: byPart(([, , , answer, checked = answer]) => checked),
    incorrect: byPart(([, incorrect]) => incorrect),
    correct: Object.keys(byPart(([, , correct]) => correct)),
  });
}

/** The saved work on those exercises whose seeds are in `fresh`. Throws if the data is not what `suspend` wrote. */
export function unsuspend(data: string, fresh: Work[]): Work[] {
  if (data === "") return [];
  if (!data.startsWith(TAG)) throw new Error("The suspend data is of another format.");
  // An LMS that posts it as a form may have turned + into a space.
  const bytes = strToU8(atob(data.slice(TAG.length).replaceAll(" ", "+")), true);
  const works: PackedWork[] = JSON.parse(strFromU8(inflateSync(bytes)));
  return fresh.flatMap(({ id, seed }) => works.filter((work) => work[0] === seed).map((work) => unpackWork(work, id)));
}
