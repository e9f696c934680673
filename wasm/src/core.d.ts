// Emscripten's loader, which the bundler takes from the build folder.
declare module "saddlepoint-core" {
  export default function createCore(settings: object): Promise<import("./boundary.js").Core>;
}
