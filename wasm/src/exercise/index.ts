export { type Exercise, exerciseSchema } from "./schema.js";
