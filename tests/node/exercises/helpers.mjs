import { sp } from "../engine.mjs";

/** The variant of a one-off exercise. */
export function variantOf(keys, seed = 1) {
  const parts = (keys.parts ?? [{ answer: 1 }]).map((part) => ({ prompt: "", check: "value", ...part }));
  return sp.variant({ id: "test/one", version: 1, title: "Test", statement: "", solution: "", ...keys, parts }, seed);
}

/** A function that grades text typed into the only field of the only part. */
export function graderOf(part, keys = {}) {
  const variant = variantOf({ variables: ["x", "y", "lambda"], ...keys, parts: [part] });
  return (typed) => sp.grade(variant, { a: { [variant.parts[0].fields[0].name]: typed } }).parts[0];
}

export const failing = (grade) => grade.feedback.filter((line) => !line.holds).map((line) => line.condition);
