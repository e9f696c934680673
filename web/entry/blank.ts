import type { Typed } from "../../wasm/src/types/index.js";

export function isBlank(typed: Typed): boolean {
  return typeof typed === "object" ? typed.every(isBlank) : String(typed).trim() === "";
}
