// <saddle-stepper>: reset, back, play and step through numbered stages.
import { css, html, LitElement } from "lit";
import { property, state } from "lit/decorators.js";
import { sharedStyles } from "../styles/shared.js";
import { phrase } from "../typeset.js";
import { typedIn } from "../widgets.js";
import { CALM, wantsCalm } from "./motion.js";

const ICONS = {
  Reset: "M3 3h2v10H3zM13 3v10L5.5 8z",
  Back: "M10 2.5L4.5 8l5.5 5.5 1.3-1.3L7.1 8l4.2-4.2z",
  Play: "M4.5 2.5v11L13.5 8z",
  Pause: "M4 3h3v10H4zM9 3h3v10H9z",
  Step: "M6 2.5L11.5 8 6 13.5l-1.3-1.3L8.9 8 4.7 3.8z",
};

export class Stepper extends LitElement {
  static override styles = [
    sharedStyles,
    css`
      :host { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; }
      .button { display: grid; place-items: center; width: 32px; padding: 0; }
      svg { width: 15px; fill: currentColor; }
      input { width: 110px; margin: 0 8px; }
      span { flex: 1 1 14em; font-variant-numeric: tabular-nums; }
    `,
  ];

  @property({ type: Number }) value = 0;
  @property({ type: Number }) count = 1;
  @property() caption = "";
  pace = 700;
  onChange?: (stage: number) => void;

  @state() private timer?: number;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.pause();
  }

  private get last(): number {
    return Math.max(0, this.count - 1);
  }

  private show(stage: number): void {
    this.value = Math.min(Math.max(stage, 0), this.last);
    this.onChange?.(this.value);
  }

  private pause(): void {
    window.clearInterval(this.timer);
    this.timer = undefined;
  }

  private go(stage: number): void {
    this.pause();
    this.show(stage);
  }

  private play(): void {
    const calm = wantsCalm();
    const stride = calm && this.pace < CALM.pace / 4 ? Math.ceil(this.count / CALM.pictures) : 1;
    const advance = () => {
      this.show(this.value + stride);
      if (this.value >= this.last) this.pause();
    };
    this.timer = window.setInterval(advance, calm ? CALM.pace : this.pace);
    if (this.value >= this.last) this.show(0);
    else advance();
  }

  private button(name: keyof typeof ICONS, act: () => void, disabled = false) {
    return html`<button class="button" title=${name} aria-label=${name} aria-disabled=${disabled} @click=${act}>
      <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[name]} /></svg>
    </button>`;
  }

  protected override render() {
    const playing = this.timer !== undefined;
    return html`
      ${this.button("Reset", () => this.go(0), this.value <= 0)}
      ${this.button("Back", () => this.go(this.value - 1), this.value <= 0)}
      ${this.button(playing ? "Pause" : "Play", () => (playing ? this.pause() : this.play()), this.last === 0)}
      ${this.button("Step", () => this.go(this.value + 1), this.value >= this.last)}
      <input type="range" aria-label="Stage" min="0" max=${this.last} .value=${String(this.value)}
        @input=${(event: Event) => this.go(Number(typedIn(event)))} />
      <span aria-live=${playing ? "off" : "polite"}>${phrase(this.caption)}</span>`;
  }
}
