// <saddle-trainer>: train, pause and reset. It asks for one slice at a time, once the one before has been shown.
import { css, html, LitElement, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { sharedStyles } from "../styles/shared.js";
import { phrase } from "../typeset.js";
import { CALM, wantsCalm } from "./motion.js";

export interface ShownRun {
  step: number;
  /** Whether training cannot go on: it has converged or diverged. */
  ended: boolean;
  caption: string;
  /** The steps between two pictures, and between two pauses. */
  slice: number;
  lap: number;
  advance(steps: number): void;
  reset(): void;
}

export class Trainer extends LitElement {
  static override styles = [
    sharedStyles,
    css`
      :host { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; }
      .button { min-width: 4.6em; padding: 3px 10px; }
      span { flex: 1 1 14em; margin-left: 8px; font-variant-numeric: tabular-nums; }
    `,
  ];

  @property({ attribute: false }) run?: ShownRun;

  @state() private running = false;
  private awaitsSlice = false;
  private startedAt = 0;
  private timer?: number;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.halt();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("run") || !this.run || !this.awaitsSlice) return;
    this.awaitsSlice = false;
    const { step, lap, ended } = this.run;
    if (ended || (step % lap === 0 && step > 0 && step !== this.startedAt)) this.running = false;
    if (!ended) this.timer = window.setTimeout(() => this.advance(), this.running && wantsCalm() ? CALM.pace : 16);
  }

  /** A pause ends with a slice of no steps, so that changing the data or the rate does not take the last one again. */
  private advance(): void {
    window.clearTimeout(this.timer);
    if (!this.run) return;
    const { step, slice, lap } = this.run;
    const steps = Math.min(wantsCalm() ? Math.ceil(lap / CALM.pictures) : slice, lap - (step % lap));
    this.awaitsSlice = this.running;
    this.run.advance(this.running ? steps : 0);
  }

  private halt(): void {
    window.clearTimeout(this.timer);
    this.running = this.awaitsSlice = false;
  }

  private toggle(): void {
    this.running = !this.running;
    this.startedAt = this.run?.step ?? 0;
    if (!this.awaitsSlice) this.advance();
  }

  private reset(): void {
    this.halt();
    this.run?.reset();
  }

  protected override render() {
    const { running } = this;
    return html`
      <button class="button" aria-label=${running ? "Pause training" : "Train"} @click=${this.toggle}>
        ${running ? "Pause" : "Train"}
      </button>
      <button class="button" aria-label="Reset training" @click=${this.reset}>Reset</button>
      <span aria-live=${running ? "off" : "polite"}>${phrase(this.run?.caption ?? "")}</span>`;
  }
}
