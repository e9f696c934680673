// build --standalone: one lesson as one HTML file.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { suggestion } from "../wasm/src/exercise/nearest.js";
import type { Course } from "../web/site/course.js";
import { GENERATOR, standalonePage } from "../web/site/standalone.js";
import { UserError } from "../web/site/text-file.js";

/** `out` is the file, or a folder to put LESSON.html in. */
export function buildStandalone(course: Course, name: string, out = "."): number {
  const lesson = course.lessons.find((other) => other.name === name);
  if (!lesson) {
    const names = course.lessons.map((other) => other.name);
    throw new UserError(`The course has no lesson "${name}".${suggestion(name, names)}`);
  }
  const file = /\.html?$/i.test(out) ? out : join(out, `${name}.html`);
  if (existsSync(file) && !readFileSync(file).includes(GENERATOR))
    throw new UserError(`${file} did not come from a build, so nothing was written. Move it, or choose another --out.`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, standalonePage(lesson, course));
  console.log(`Wrote the lesson to ${file}`);
  return 0;
}
