export { parseExercise } from "./parse.js";
export { type Exercise, exerciseSchema } from "./schema.js";
