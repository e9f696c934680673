// One solve or check in flight: its progress, and the way to stop it.
import { html } from "lit";
import type { Progress } from "../../wasm/src/types/index.js";
import { core } from "../core.js";
import { number } from "../format.js";
import type { Solve } from "./bench.js";

export class Job {
  private readonly controller = new AbortController();
  private progress?: Progress;

  constructor(private readonly redraw: () => void) {}

  readonly solve: Solve = (problem) =>
    core.solve(problem, {
      signal: this.controller.signal,
      onProgress: (progress) => {
        this.progress = progress;
        this.redraw();
      },
    });

  cancel(): void {
    this.controller.abort();
  }

  draw(onCancel: () => void) {
    const { elapsed, steps, residual, fraction } = this.progress ?? {};
    const facts = [
      elapsed !== undefined && `${elapsed.toFixed(1)} s`,
      steps !== undefined && `${steps.toLocaleString("en-GB")} steps`,
      residual !== undefined && `residual ${number(residual, 2)}`,
    ];
    return html`<div class="working">
      ${
        fraction === undefined
          ? html`<progress aria-label="Progress"></progress>`
          : html`<progress aria-label="Progress" value=${fraction}></progress>`
      }
      <button class="button" @click=${onCancel}>Cancel</button>
      <span class="hint">${facts.filter(Boolean).join(", ")}</span>
    </div>`;
  }
}
