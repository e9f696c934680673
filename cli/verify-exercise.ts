// An exercise tests itself on many seeds.

import type { Saddlepoint } from "../wasm/src/engine.js";
import type { Exercise, Variant } from "../wasm/src/types/index.js";
import { displayFaults } from "./display-faults.js";

export interface Verification {
  distinctVariants: number;
  /** Each starts with the path of its key, and is given once, with the first seed that showed it. */
  faults: string[];
  /** How many faults there were, counted for every seed. */
  failures: number;
}

/** What a student reads before answering; two variants that agree in this are the same question. */
function questionOf({ statement, figure, parts }: Variant): string {
  return JSON.stringify([
    statement,
    figure,
    parts.map((part) => [part.prompt, part.fields.map((field) => field.options)]),
  ]);
}

export async function verifyExercise(sp: Saddlepoint, exercise: Exercise, seeds: number): Promise<Verification> {
  const firstSeeds = new Map<string, number>();
  let count = 0;
  const questions = new Set<string>();
  const rendered = new Set<string>();
  const unseenMistakes = new Set(
    exercise.parts.flatMap((part, i) =>
      part.program ? [] : (part.mistakes ?? []).map((_, k) => `parts[${i}].mistakes[${k}]`),
    ),
  );

  async function faultsOf(seed: number): Promise<string[]> {
    const variant = sp.variant(exercise, seed);
    questions.add(questionOf(variant));
    await sp.prepare(variant);
    const { failures, messages, marks, mistakesSeen } = sp.selfTest(variant);
    for (const mistake of mistakesSeen) unseenMistakes.delete(mistake);
    return [...failures, ...displayFaults(sp, variant, { marks, messages }, rendered)];
  }

  for (let seed = 1; seed <= seeds; seed++) {
    const found = await faultsOf(seed).catch((error: Error) => [error.message]);
    for (const fault of found) if (!firstSeeds.has(fault)) firstSeeds.set(fault, seed);
    count += found.length;
  }
  const faults = [...firstSeeds].map(([fault, seed]) => `${fault} (seed ${seed})`);
  // In a few seeds, a mistake may well happen to give the right answer each time.
  if (faults.length === 0 && seeds >= 30) {
    faults.push(
      ...[...unseenMistakes].map((mistake) => `${mistake} is never a wrong answer, so its feedback is never shown.`),
    );
  }
  return { distinctVariants: questions.size, faults, failures: Math.max(count, faults.length) };
}
