// <saddle-lab name="…">: loads a lab, keeps its state, and draws it again whenever that changes.
import { html, nothing, type PropertyValues, unsafeCSS } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import type { RemoteCore } from "../../wasm/src/worker-client.js";
import { assets } from "../assets.js";
import { core, messageOf } from "../core.js";
import { Shell, shellStyles } from "../embedding/shell.js";
import { Plot } from "../plot/element.js";
import { coalesce, RecentResults } from "../scheduling.js";
import { phrase } from "../typeset.js";
import { typedIn } from "../widgets.js";
import type { Lab, View } from "./define.js";
import styles from "./lab.css";

/** The greatest height of a figure in pixels, by how many rows of figures there are. */
const tallest = (rows: number) => (rows === 1 ? 380 : 240);

export class LabElement extends Shell {
  static override styles = [shellStyles, unsafeCSS(styles)];

  @state() private lab?: Lab;
  @state() private state: object = {};
  @state() private view?: View;
  /** A new object for each choice, even of the same preset, so that the controls start afresh. */
  @state() private chosen = { preset: 0 };

  private readonly recent = new RecentResults();
  private readonly solve: RemoteCore["solve"] = (problem) => this.recent.get(problem, () => core.solve(problem));

  private readonly set = (change: object): void => {
    this.state = { ...this.state, ...change };
    void this.recompute();
  };

  private readonly recompute = coalesce(async () => {
    const { lab, state } = this;
    if (!lab) return;
    this.recent.nextRound();
    try {
      this.view = lab.view(state, await lab.compute(state, this.solve), this.set);
      this.failure = "";
    } catch (error) {
      this.failure = messageOf(error);
    }
  });

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("name")) this.invalidate();
  }

  protected async load(): Promise<void> {
    const { name } = this;
    this.lab = this.view = undefined;
    this.failure = "";
    try {
      if (!name) throw new Error('Give this lab a "name".');
      // The core starts while the lab's code is on its way.
      const [lab] = await Promise.all([assets().lab(name), core.about()]);
      if (name !== this.name) return;
      this.lab = lab;
    } catch (error) {
      this.failure = messageOf(error);
      return;
    }
    await this.choose(0);
    await this.updateComplete;
    await Plot.allDrawn(this.renderRoot);
    this.toggleAttribute("ready", this.view !== undefined);
  }

  private choose(preset: number): Promise<void> {
    this.chosen = { preset };
    this.state = this.lab?.presets[preset]?.state ?? {};
    return this.recompute();
  }

  private header({ title, presets }: Lab) {
    const { preset } = this.chosen;
    const note = presets[preset]?.note;
    return html`<header>
      <p class="title">${phrase(title)}</p>
      ${
        presets.length > 1
          ? html`<select aria-label="Preset" @change=${(event: Event) => this.choose(Number(typedIn(event)))}>
              ${presets.map(({ name }, i) => html`<option value=${i} .selected=${live(i === preset)}>${name}</option>`)}
            </select>`
          : nothing
      }
      <button class="link" @click=${() => this.choose(preset)}>Start again</button>
      ${note ? html`<p class="note">${phrase(note)}</p>` : nothing}
    </header>`;
  }

  private figures({ scenes }: View) {
    const wide = scenes.filter((scene) => scene.wide).length;
    const height = tallest(wide + Math.ceil((scenes.length - wide) / 2));
    return html`<div class="figures ${this.failure ? "outdated" : ""}" part="figures">
      ${scenes.map(
        (
          scene,
        ) => html`<saddle-plot class=${scene.wide || scenes.length === 1 ? "wide" : ""} exportparts="handle, toggle"
          .tallest=${height} .scene=${scene}></saddle-plot>`,
      )}
    </div>`;
  }

  protected override render() {
    const { lab, view, failure } = this;
    if (!lab || !view) return this.drawWaiting("lab");
    const controls = lab.controls?.(this.state, this.set);
    return html`<section class="lab" part="frame" aria-label=${lab.title}>
      ${this.header(lab)} ${this.figures(view)}
      ${view.panel ? html`<div class="panel" part="panel">${keyed(this.chosen, view.panel)}</div>` : nothing}
      ${controls ? html`<div class="panel" part="controls">${keyed(this.chosen, controls)}</div>` : nothing}
      ${failure ? html`<p class="failure" role="alert">${failure}</p>` : nothing}
      ${this.drawEmbedCode({ kind: "lab", name: this.name, title: lab.title })}
    </section>`;
  }
}
