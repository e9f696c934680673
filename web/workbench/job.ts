// One solve or check in flight: its progress, and the way to stop it.
import { html } from "lit";
import type { Progress } from "../../wasm/src/types/index.js";
import { core } from "../core.js";
import { number } from "../format.js";
import type { Solve } from "./bench.js";

const TICK = 500;

export class Job {
  private readonly controller = new AbortController();
  readonly signal = this.controller.signal;
  /** A job has a clock of its own, since it may be several solves, and a check reports nothing. */
  private readonly began = performance.now();
  private readonly clock: number;
  private progress?: Progress;

  constructor(private readonly redraw: () => void) {
    this.clock = window.setInterval(redraw, TICK);
  }

  readonly solve: Solve = (problem) =>
    core.solve(problem, {
      signal: this.signal,
      onProgress: (progress) => {
        this.progress = progress;
        this.redraw();
      },
    });

  /** Whether or not it has finished. */
  end(): void {
    window.clearInterval(this.clock);
    this.controller.abort();
  }

  draw(onCancel: () => void) {
    const { steps, residual, fraction } = this.progress ?? {};
    const facts = [
      `${Math.floor((performance.now() - this.began) / 1000)} s`,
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
