// The script of a lesson that is one file. A page opened from disk can fetch nothing, so everything is in the page.
import type { Exercise } from "../../wasm/src/types/index.js";
import { useAssets } from "../assets.js";
import { defineElements } from "../embedding/define.js";

export interface Contents {
  exercises: Record<string, Exercise>;
  /** The worker's script, which holds the core and the interpreter. */
  worker: string;
}

const { exercises, worker }: Contents = JSON.parse(document.getElementById("contents")?.textContent ?? "");

useAssets({
  async exercise(name) {
    const exercise = exercises[name];
    if (!exercise) throw new Error(`This file has no exercise "${name}".`);
    return exercise;
  },
  // The bundler includes every file that this pattern can match.
  lab: async (name) => (await import(`../labs/${name}.ts`)).default,
  // A page from disk may start a classic worker from a blob, but not a module.
  startWorker: () => new Worker(URL.createObjectURL(new Blob([worker], { type: "text/javascript" }))),
});
defineElements();
