// Training in slices. The run so far is part of a lab's state, and each computation takes one slice of it.
import { html } from "lit";
import type { TrainingResult, TrainingState } from "../../wasm/src/types/index.js";
import { number } from "../format.js";
import type { Point, Range, Scene } from "../plot/scene.js";
import type { ShownRun } from "./trainer.js";

export interface Progress {
  /** What is being trained, as JSON. */
  model?: string;
  /** The keys to add to the problem. */
  slice: { state?: TrainingState; steps: number };
  /** (step, loss) up to the start of the slice. */
  losses: Point[];
}

export const UNTRAINED: Progress = { slice: { steps: 0 }, losses: [] };

/** Progress with another model does not count. */
export function progressFor(model: object, progress: Progress): Progress {
  const key = JSON.stringify(model);
  return progress.model === key ? progress : { ...UNTRAINED, model: key };
}

export interface TrainingRun {
  progress: Progress;
  result: TrainingResult;
}

function lossesOf({ progress, result: { state, loss } }: TrainingRun): Point[] {
  return [...progress.losses.filter(([step]) => step < state.step), [state.step, loss]];
}

const ENDINGS: Record<string, string> = {
  solved: " The gradient vanishes.",
  diverged: " **Diverged.** Reset, and lower the rate.",
};

export function trainer(run: TrainingRun, control: { slice: number; lap: number; onChange(to: Progress): void }) {
  const { state, loss, status } = run.result;
  const { slice, lap, onChange } = control;
  const shown: ShownRun = {
    step: state.step,
    ended: status !== "limit",
    caption: `Step ${state.step}, loss ${number(loss)}.${ENDINGS[status] ?? ""}`,
    slice,
    lap,
    advance: (steps) => onChange({ ...run.progress, slice: { state, steps }, losses: lossesOf(run) }),
    reset: () => onChange(UNTRAINED),
  };
  return html`<saddle-trainer class="wide" .run=${shown}></saddle-trainer>`;
}

/** Whole powers of ten round the positive values, and at least `least`. */
export function decadesOf(values: number[], least: Range): Range {
  const exponents = [...values.filter((value) => value > 0 && Number.isFinite(value)), ...least].map(Math.log10);
  return [10 ** Math.floor(Math.min(...exponents)), 10 ** Math.ceil(Math.max(...exponents))];
}

export function lossScene(run: TrainingRun, lap: number): Scene {
  const losses = lossesOf(run);
  const { state, loss } = run.result;
  const values = losses.map(([, value]) => value);
  return {
    description: `The loss went from ${number(values[0] ?? loss)} to ${number(loss)} in ${state.step} steps.`,
    x: { label: "step", range: [0, lap * Math.max(1, Math.ceil(state.step / lap))] },
    y: { label: "loss", range: decadesOf(values, [0.01, 1]), log: true },
    marks: [
      { type: "path", through: losses, role: "objective", legend: "loss" },
      { type: "points", at: losses.slice(-1), role: "objective" },
    ],
  };
}
