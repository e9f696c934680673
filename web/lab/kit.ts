// Everything that a lab imports.
export type { RemoteCore } from "../../wasm/src/worker-client.js";
export { complex, counted, number, texMatrix, texNumber, tuple } from "../format.js";
export * from "../plot/scene.js";
export * from "../plot/surface.js";
export * from "./controls.js";
export * from "./define.js";
export * from "./readouts.js";
export * from "./sketch.js";
export * from "./training.js";
