// The JSON Schemas that let an editor complete and check keys. The bundler writes them to dist/schemas.
import * as z from "zod";
import { figureSchema } from "../../wasm/src/exercise/figure.js";
import { exerciseSchema } from "../../wasm/src/exercise/schema.js";
import { load } from "../../wasm/src/node.js";
import { assignmentSchema } from "../assignment/load.js";
import { foldersIn } from "./exercise-files.js";
import { outlineSchema } from "./outline.js";
import { BUILT_IN_COURSE, labNames } from "./package.js";

type Json = z.core.JSONSchema.BaseSchema;

const PLACEHOLDER: Json = { type: "string", pattern: "<<" };

const toJson = (schema: z.ZodType) => z.toJSONSchema(schema, { target: "draft-7" }) as Json;

/** In the file, a placeholder may stand for any value of a figure, or for part of a list. */
function withPlaceholders(schema: Json): Json {
  const { properties, items, oneOf, ...rest } = schema;
  const loosen = (inner: unknown): Json => ({ anyOf: [withPlaceholders(inner as Json), PLACEHOLDER] });
  const loosened = Object.entries(properties ?? {}).map(([key, inner]) => [key, loosen(inner)]);
  return {
    ...rest,
    ...(properties && { properties: Object.fromEntries(loosened) }),
    ...(items && { items: Array.isArray(items) ? items.map(loosen) : loosen(items) }),
    ...(oneOf && { anyOf: oneOf.map(withPlaceholders) }),
  };
}

/** Editors offer `examples` as completions, and still accept names that a later release adds. */
function offer(schema: unknown, key: string, examples: string[]): void {
  if (typeof schema !== "object" || schema === null) return;
  Object.assign((schema as Json).properties?.[key] ?? {}, { examples });
  for (const inner of Object.values(schema)) offer(inner, key, examples);
}

export async function jsonSchemas(): Promise<Record<string, Json>> {
  const [exercise, course] = [toJson(exerciseSchema), toJson(outlineSchema)];
  const { $schema: _, ...figure } = toJson(figureSchema);
  Object.assign(exercise.properties ?? {}, { figure: withPlaceholders(figure) });
  offer(exercise, "check", [...new Set(["value", "conditions", ...(await load()).about().checks])]);
  offer(course, "lab", labNames());
  offer(course, "builtin", foldersIn(BUILT_IN_COURSE));
  return { exercise, course, assignment: toJson(assignmentSchema) };
}
