// Emscripten's loader, which the bundler takes from the build folder.
declare module "saddlepoint-core" {
  export default function createCore(settings: object): Promise<import("./boundary.js").Core>;
}

// The bytes of core.wasm, for a bundle that cannot fetch them.
declare module "saddlepoint-core-bytes" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}
