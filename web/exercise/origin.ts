// Finds the exercise that an element names: one of the course's, or an instructor's own file.
import type { Exercise } from "../../wasm/src/types/index.js";
import { assets } from "../assets.js";
import { download, importAsset } from "../embedding/site-assets.js";

type Reader = typeof import("../embedding/exercise-reader.js");

export interface Origin {
  name: string;
  src: string;
  exercise: Exercise;
  /** Adds the file and the line, where they are known, to what the core says of the exercise. */
  place(fault: string): string;
}

export async function findExercise(name: string, src: string): Promise<Origin> {
  if (!src && !name) throw new Error('Give this exercise a "name", or the "src" of its file.');
  if (!src) return { name, src, exercise: await assets().exercise(name), place: (fault) => fault };
  const [{ decodeText, parseExercise, placeFault }, response] = await Promise.all([
    importAsset<Reader>("exercise-reader.js", "The reader of exercise files"),
    download(new URL(src, document.baseURI), "The exercise file"),
  ]);
  const text = decodeText(new Uint8Array(await response.arrayBuffer()), src);
  return { name, src, exercise: parseExercise(text, src), place: (fault) => placeFault(text, src, fault) };
}
