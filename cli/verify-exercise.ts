// An exercise tests itself on many seeds.

import type { Saddlepoint } from "../wasm/src/engine.js";
import { figureSchema, markSchema } from "../wasm/src/exercise/figure.js";
import type { Exercise, Mark, Variant } from "../wasm/src/types/index.js";
import { renderMarkdown } from "../web/markdown.js";

export interface Verification {
  distinctVariants: number;
  /** Each starts with the seed that showed it, if one did. */
  faults: string[];
}

/** What a student reads before answering; two variants that agree in this are the same question. */
function questionOf({ statement, figure, parts }: Variant): string {
  return JSON.stringify([
    statement,
    figure,
    parts.map((part) => [part.prompt, part.fields.map((field) => field.options)]),
  ]);
}

function proseOf({ statement, parts, hints, solution, figure }: Variant): string[] {
  const inParts = parts.flatMap(({ prompt, fields, program }) => [
    prompt,
    ...fields.flatMap((field) => [
      field.label,
      field.answer.shown,
      ...(field.options ?? []).map((option) => option.text),
    ]),
    ...(program?.cases ?? []).map((testCase) => testCase.title),
  ]);
  return [statement, ...inParts, ...hints, solution, ...(figure ? [figure.x.label, figure.y.label] : [])];
}

function wordsOf(mark: Mark): string[] {
  const labels = mark.type === "points" ? (mark.labels ?? []).map(String) : [];
  return [mark.legend, "label" in mark && mark.label, "text" in mark && mark.text, ...labels].filter(
    (text) => typeof text === "string",
  );
}

function figureFaults(sp: Saddlepoint, { figure, parts }: Variant, drawn: Mark[]): string[] {
  if (!figure)
    return drawn.length > 0 || parts.some((part) => part.pick)
      ? ["A part draws or picks, but there is no figure."]
      : [];
  const issues = [
    ...(figureSchema.safeParse(figure).error?.issues ?? []).map((issue) => ({ place: "figure", issue })),
    ...drawn.flatMap((mark) =>
      (markSchema.safeParse(mark).error?.issues ?? []).map((issue) => ({ place: `draw (${mark.type})`, issue })),
    ),
  ];
  if (issues.length > 0)
    return issues.map(({ place, issue }) => `${[place, ...issue.path].join(".")}: ${issue.message}`);

  const faults = [figure.x, figure.y]
    .filter(({ range }) => !(range[0] < range[1]))
    .map(({ label }) => `The range of axis ${label} is empty.`);
  const variables = [figure.x.variable ?? "x", figure.y.variable ?? "y"];
  for (const mark of [...figure.marks, ...drawn]) {
    if (!("formula" in mark)) continue;
    const reading = sp.read(mark.formula, {
      type: "expression",
      variables: mark.type === "graph" ? variables.slice(0, 1) : variables,
    });
    if (!reading.ok) faults.push(`The formula of a ${mark.type} mark cannot be read: ${reading.message}`);
  }
  return faults;
}

export async function verifyExercise(sp: Saddlepoint, exercise: Exercise, seeds: number): Promise<Verification> {
  const faults: string[] = [];
  const questions = new Set<string>();
  const rendered = new Set<string>();
  const unseenMistakes = new Set(
    exercise.parts.flatMap((part, i) =>
      part.program ? [] : (part.mistakes ?? []).map((_, k) => `parts[${i}].mistakes[${k}]`),
    ),
  );

  function renderFaults(texts: string[]): string[] {
    return texts.flatMap((text) => {
      if (rendered.has(text)) return [];
      rendered.add(text);
      try {
        renderMarkdown(text, { strict: true });
        return [];
      } catch (error) {
        return [(error as Error).message];
      }
    });
  }

  async function faultsOf(seed: number): Promise<string[]> {
    const variant = sp.variant(exercise, seed);
    questions.add(questionOf(variant));
    await sp.prepare(variant);
    const { failures, messages, marks, mistakesSeen } = sp.selfTest(variant);
    for (const mistake of mistakesSeen) unseenMistakes.delete(mistake);
    const inFigure = figureFaults(sp, variant, marks);
    if (inFigure.length > 0) return [...failures, ...inFigure];
    const onFigure = [...(variant.figure?.marks ?? []), ...marks].flatMap(wordsOf);
    return [...failures, ...renderFaults([...proseOf(variant), ...messages, ...onFigure])];
  }

  for (let seed = 1; seed <= seeds; seed++) {
    const found = await faultsOf(seed).catch((error: Error) => [error.message]);
    faults.push(...found.map((fault) => `seed ${seed}: ${fault}`));
  }
  // In a few seeds, a mistake may well happen to give the right answer each time.
  if (faults.length === 0 && seeds >= 30) {
    faults.push(
      ...[...unseenMistakes].map((mistake) => `${mistake} is never a wrong answer, so its feedback is never shown.`),
    );
  }
  return { distinctVariants: questions.size, faults };
}
