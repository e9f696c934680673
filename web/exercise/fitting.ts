// Saved answers may hold anything, so only those that a control could have given are put back.
import type { Answers, Typed, Variant } from "../../wasm/src/types/index.js";

export function fits({ parts }: Variant, partId: string, name: string, value: Typed): boolean {
  const part = parts.find(({ id }) => id === partId);
  const field = part?.fields.find((candidate) => candidate.name === name);
  if (typeof value === "string") return field !== undefined || (part?.program !== undefined && name === "code");
  return field !== undefined && Array.isArray(value) && (field.options !== undefined || value.every(Array.isArray));
}

export function fitting(answers: Answers, variant: Variant): Answers {
  const fieldsOf = (part: string) =>
    Object.fromEntries(Object.entries(answers[part] ?? {}).filter(([name, value]) => fits(variant, part, name, value)));
  return Object.fromEntries(variant.parts.filter(({ id }) => answers[id]).map(({ id }) => [id, fieldsOf(id)]));
}
