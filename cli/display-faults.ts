// What would go wrong in showing a variant. Each fault starts with the path of its key.
import type { Saddlepoint } from "../wasm/src/engine.js";
import { describeFault, pathText, validate } from "../wasm/src/exercise/faults.js";
import { figureSchema, markSchema } from "../wasm/src/exercise/figure.js";
import { suggestion } from "../wasm/src/exercise/nearest.js";
import type { Figure, Mark, Variant, VariantPart } from "../wasm/src/types/index.js";
import { renderMarkdown } from "../web/markdown.js";

type Prose = [path: string, text: string];

/** What grading added to a variant: the marks drawn, and the feedback given. */
interface Extras {
  marks: Mark[];
  messages: string[];
}

function proseOfPart({ prompt, fields, program }: VariantPart, i: number): Prose[] {
  const texts = {
    prompt: [prompt],
    label: fields.map((field) => field.label),
    answer: fields.map((field) => field.answer.shown),
    choices: fields.flatMap((field) => field.options ?? []).map((option) => option.text),
    program: (program?.cases ?? []).map((testCase) => testCase.title),
  };
  return Object.entries(texts).flatMap(([key, list]) => list.map((text): Prose => [`parts[${i}].${key}`, text]));
}

function wordsOf(mark: Mark): string[] {
  const labels = mark.type === "points" ? (mark.labels ?? []).map(String) : [];
  return [mark.legend, "label" in mark && mark.label, "text" in mark && mark.text, ...labels].filter(
    (text) => typeof text === "string",
  );
}

function proseOf({ title, statement, parts, hints, solution, figure }: Variant, { marks, messages }: Extras): Prose[] {
  const onFigure = figure ? [figure.x.label, figure.y.label, ...figure.marks.flatMap(wordsOf)] : [];
  return [
    ...Object.entries({ title, statement, solution }),
    ...parts.flatMap(proseOfPart),
    ...hints.map((hint, i): Prose => [`hints[${i}]`, hint]),
    ...onFigure.map((text): Prose => ["figure", text]),
    ...[...messages, ...marks.flatMap(wordsOf)].map((text): Prose => ["parts", text]),
  ];
}

function formulaFaults(sp: Saddlepoint, figure: Figure, mark: Mark, path: string): string[] {
  if (!("formula" in mark)) return [];
  const variables = [figure.x.variable ?? "x", figure.y.variable ?? "y"].slice(0, mark.type === "graph" ? 1 : 2);
  const reading = sp.read(mark.formula, { type: "expression", variables });
  return reading.ok ? [] : [`${path}: The formula of a ${mark.type} mark cannot be read. ${reading.message}`];
}

function figureFaults(sp: Saddlepoint, { figure, parts, exercise }: Variant, drawn: Mark[]): string[] {
  const user = exercise.parts.findIndex((part) => part.draw || part.pick);
  const drawers = exercise.parts.flatMap((part, i) => (part.draw ? [i] : []));
  const drawPath = drawers.length === 1 ? ["parts", drawers[0] as number, "draw"] : ["parts"];
  if (!figure)
    return drawn.length > 0 || parts.some((part) => part.pick)
      ? [`parts[${user}] draws or picks, but there is no figure.`]
      : [];
  const malformed = [
    ...validate(figureSchema, figure, ["figure"]).faults,
    ...drawn.flatMap((mark) => validate(markSchema, mark, drawPath).faults),
  ];
  if (malformed.length > 0) return malformed.map(describeFault);
  const emptyAxes = (["x", "y"] as const).filter((axis) => !(figure[axis].range[0] < figure[axis].range[1]));
  return [
    ...emptyAxes.map((axis) => `figure.${axis}.range is empty.`),
    ...figure.marks.flatMap((mark, i) => formulaFaults(sp, figure, mark, `figure.marks[${i}]`)),
    ...drawn.flatMap((mark) => formulaFaults(sp, figure, mark, pathText(drawPath))),
  ];
}

function pickFaults({ exercise, parts }: Variant): string[] {
  return exercise.parts.flatMap(({ pick }, i) => {
    const fields = parts[i]?.fields.map((field) => field.name) ?? [];
    const picked: string[] = Object.values(pick ?? {}).flat();
    const unknown = picked.filter((name) => !fields.includes(name));
    return unknown.map((name) => `parts[${i}].pick: There is no field "${name}".${suggestion(name, fields)}`);
  });
}

/** Texts in `rendered` are skipped, and the others are added to it. */
export function displayFaults(
  sp: Saddlepoint,
  variant: Variant,
  extras: Extras = { marks: [], messages: [] },
  rendered = new Set<string>(),
): string[] {
  const inFigure = [...figureFaults(sp, variant, extras.marks), ...pickFaults(variant)];
  if (inFigure.length > 0) return inFigure;
  return proseOf(variant, extras).flatMap(([path, text]) => {
    if (rendered.has(text)) return [];
    rendered.add(text);
    try {
      renderMarkdown(text, { strict: true });
      return [];
    } catch (error) {
      return [`${path}: ${(error as Error).message.replaceAll("\n", " ")}`];
    }
  });
}
