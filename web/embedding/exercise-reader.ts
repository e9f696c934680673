// The YAML parser and the schema, in a script of their own that only an element with `src` loads.
import "./without-eval.js";

export { decodeText } from "../../wasm/src/exercise/decode.js";
export { parseExercise } from "../../wasm/src/exercise/parse.js";
export { placeFault } from "../../wasm/src/exercise/place.js";
