// Emscripten's loader, which the bundler takes from the build folder.
declare module "saddlepoint-core" {
  export default function createCore(settings: object): Promise<import("./boundary.js").Core>;
}

// core.wasm, for a bundle that cannot fetch it.
declare module "saddlepoint-core-base64" {
  const text: string;
  export default text;
}
