// course.yaml: which lessons a course has, in which order.
import * as z from "zod";

const RESERVED = ["assets", "assignments", "frames", "notices", "practice", "progress", "search", "workbench"];

const name = z.string().regex(/^[A-Za-z0-9][\w-]*$/, "A name is letters, digits, - and _.");

const lessonSchema = z.strictObject({
  builtin: name.optional().describe("A built-in lesson to use. Other keys, and files in its folder, replace its own."),
  name: name
    .refine((text) => !RESERVED.includes(text.toLowerCase()), "The site keeps this name for its own files.")
    .optional()
    .describe("The lesson's folder and its address."),
  title: z.string().optional(),
  summary: z.string().optional().describe("A sentence under the title and on the map."),
  prerequisites: z.array(name).optional().describe("Names of other lessons."),
  lab: name.optional().describe("The lab beside the text; the one named like the lesson unless given."),
  exercises: z
    .array(z.string())
    .optional()
    .describe("File names without .yaml, or LESSON/NAME for a built-in exercise; all in the folder unless given."),
});

export const outlineSchema = z.strictObject({
  title: z.string(),
  headline: z.string().optional().describe("The home page's heading."),
  summary: z.string().optional().describe("The home page's opening text."),
  lab: name.optional().describe("The figure on the home page."),
  tracks: z.array(z.strictObject({ title: z.string(), lessons: z.array(lessonSchema).min(1) })).min(1),
});

export type Outline = z.infer<typeof outlineSchema>;
export type LessonEntry = z.infer<typeof lessonSchema>;
