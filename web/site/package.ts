// The files that come with the package. This code runs from dist/.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const packagePath = (path: string) => fileURLToPath(new URL(`../${path}`, import.meta.url));

export const BUILT_IN_COURSE = packagePath("exercises");
export const PREBUILT_SITE = packagePath("dist/web");

export function labNames(): string[] {
  return readdirSync(packagePath("dist/web/assets/labs")).map((file) => file.replace(/\.js$/, ""));
}
