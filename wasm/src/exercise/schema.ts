// The exercise file. Prose and data may hold <<placeholders>>; `formula` keys are in the exercise language as they stand.
import * as z from "zod";

/** The version of the file format. Files that name none are of the first. */
export const EXERCISE_FORMAT = 1;

const name = z.string().regex(/^[A-Za-z][A-Za-z0-9_]*$/, "A name is a letter followed by letters, digits or _.");
const prose = z.string().describe("Markdown with TeX between dollar signs.");
const data = z.json();
const mapping = z.record(z.string(), data);
const formula = z.union([z.string(), z.number(), z.boolean()]);

const field = z.strictObject({
  label: prose.optional(),
  type: z
    .enum(["number", "integer", "vector", "matrix", "expression", "expressions", "interval", "set", "points"])
    .optional()
    .describe("Needed only where the answer does not show it, as for a set."),
  variables: z.array(name).optional().describe("The variables that a formula may use."),
  dimension: z.int().min(1).optional().describe("The number of coordinates of each point."),
  anySize: z.boolean().optional().describe("Do not give away the size of a vector or matrix."),
});

const condition = z.strictObject({
  name: z.string(),
  holds: z.string().describe("A relation in the student's answer, `typed.FIELD`."),
  pass: prose.optional(),
  fail: prose,
});

const mistake = z.strictObject({
  answer: data.describe("A wrong answer."),
  when: formula.optional().describe("Recognises the mistake in `typed`, in place of a match with `answer`."),
  feedback: prose,
});

const program = z.strictObject({
  name,
  starter: z.string(),
  solution: z.string(),
  arguments: z
    .array(data)
    .describe("Data, or {value: FORMULA}, {gradient: FORMULA} or {hessian: FORMULA} for a function."),
  traces: z.enum(["value", "gradient", "hessian"]).optional().describe("The function whose calls make up `path`."),
  cases: z
    .array(z.strictObject({ title: prose, with: z.record(name, formula).optional().describe("Values to replace.") }))
    .min(1),
});

const part = z.strictObject({
  prompt: prose,
  check: z.string().describe("The name of a check, such as kkt/point or value."),
  points: z.number().positive().optional(),
  problem: data.optional().describe("Replaces the exercise's problem for this part."),
  options: mapping.optional().describe("Settings of the check."),
  given: mapping.optional().describe("Fields of the check that the exercise fills in itself."),
  label: prose.optional().describe("The label of a part's only field."),
  type: field.shape.type,
  fields: z.record(name, field).optional(),
  choices: z.record(z.string(), prose).optional(),
  answer: data.describe("One right answer; by field if there are several."),
  conditions: z.array(condition).optional(),
  mistakes: z.array(mistake).optional(),
  follows: z.array(name).optional().describe("Values to take from the student's earlier answers if those were wrong."),
  pick: z
    .union([
      z.strictObject({ point: name }),
      z.strictObject({ members: name }),
      z.strictObject({ line: z.tuple([name, name]) }),
    ])
    .optional(),
  draw: z
    .array(z.union([mapping, z.string()]))
    .optional()
    .describe("Marks that show the student's answer on the figure."),
  program: program.optional(),
});

export const exerciseSchema = z.strictObject({
  format: z.literal(EXERCISE_FORMAT).optional(),
  id: z.string().regex(/^[\w-]+(\/[\w-]+)*$/, "An id is words joined by - and /, such as kkt/find-multipliers."),
  version: z.int().min(1).describe("Raise it with any change that alters a variant."),
  title: z.string(),
  level: z.enum(["warm-up", "core", "exam"]).optional(),
  variables: z.array(name).optional().describe("Names that stay symbols in formulas."),
  parameters: z.record(name, formula).optional().describe("Random draws, in order."),
  derived: z.record(name, formula).optional().describe("Values computed from the others, in any order."),
  require: z.array(formula).optional().describe("The parameters are drawn again until all of these hold."),
  problem: data.optional(),
  statement: prose,
  figure: mapping.optional(),
  parts: z.array(part).min(1).max(26),
  hints: z.array(prose).optional(),
  solution: prose,
});

export type Exercise = z.infer<typeof exerciseSchema>;
