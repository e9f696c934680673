// An exercise's figure, once its placeholders are filled. One schema gives the types and the messages.
import * as z from "zod";

const point = z.tuple([z.number(), z.number()]);
const range = z.tuple([z.number(), z.number()]);

/** A role is a meaning; the palette gives it the same colour in every lesson. */
export const roles = [
  "objective",
  "constraint",
  "iterate",
  "optimum",
  "first",
  "second",
  "third",
  "fourth",
  "neutral",
  "answer",
] as const;

const style = {
  role: z.enum(roles).optional(),
  legend: z.string().optional().describe("The mark's entry in the legend; TeX goes between dollar signs."),
  dashed: z.boolean().optional(),
};

function mark<Type extends string, Fields extends z.ZodRawShape>(type: Type, fields: Fields) {
  return z.strictObject({ type: z.literal(type), ...fields, ...style });
}

export const markSchema = z.discriminatedUnion("type", [
  mark("contours", { formula: z.string(), levels: z.array(z.number()).optional() }),
  mark("region", { constraints: z.array(z.string()).describe("Inequalities shade a region; an equation is a curve.") }),
  mark("graph", { formula: z.string().describe("A function of the horizontal variable.") }),
  mark("points", {
    at: z.array(point),
    labels: z.array(z.union([z.string(), z.number()])).optional(),
    members: z.array(z.number()).optional().describe("The number that picking each point adds to the answer."),
  }),
  mark("path", { through: z.array(point), dots: z.boolean().optional() }),
  mark("polygon", { through: z.array(point) }),
  mark("arrow", { from: point, to: point, label: z.string().optional() }),
  mark("line", { normal: point, offset: z.number().describe("The line is normal · (x, y) + offset = 0.") }),
  mark("band", { range: range.describe("A shaded stretch of the horizontal axis.") }),
  mark("text", { at: point, text: z.string() }),
]);

const axis = z.strictObject({
  label: z.string(),
  range,
  variable: z.string().optional().describe("Its name in formulas: x or y unless given."),
});

export const figureSchema = z.strictObject({
  description: z.string().describe("What the figure shows, for readers who cannot see it."),
  x: axis,
  y: axis,
  equal: z.boolean().optional().describe("Equal scales, for figures in which angles matter."),
  marks: z.array(markSchema),
});

export type Role = (typeof roles)[number];
export type Mark = z.infer<typeof markSchema>;
export type Figure = z.infer<typeof figureSchema>;
