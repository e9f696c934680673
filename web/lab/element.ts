// <saddle-lab name="…">: loads a lab, keeps its state, and draws it again whenever that changes.
import { html, nothing, type PropertyValues, unsafeCSS } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import type { RemoteCore } from "../../wasm/src/worker-client.js";
import { assets, siteUrl } from "../assets.js";
import { core, messageOf } from "../core.js";
import { Shell, shellStyles } from "../embedding/shell.js";
import { Plot } from "../plot/element.js";
import { coalesce, inTurn, RecentResults } from "../scheduling.js";
import { phrase } from "../typeset.js";
import { typedIn } from "../widgets.js";
import { CopyLink } from "./copy-link.js";
import type { Lab, View } from "./define.js";
import styles from "./lab.css";
import sharingStyles from "./sharing.css";
import type { Snapshot } from "./sharing.js";

CopyLink.define();

/** The greatest height of a figure in pixels, by how many rows of figures there are. */
const tallest = (rows: number) => (rows === 1 ? 380 : 240);

/** Milliseconds of rest before the address follows the state. */
const ADDRESS_DELAY = 300;

const sharing = () => import("./sharing.js");

/** A lesson that is a single file belongs to no site, and has no links. */
function siteRoot(): string | undefined {
  try {
    return siteUrl("./").href;
  } catch {
    return undefined;
  }
}

const isOnSite = () => location.href.startsWith(siteRoot() ?? "#");

export class LabElement extends Shell {
  static override styles = [shellStyles, unsafeCSS(styles), unsafeCSS(sharingStyles)];

  @state() private lab?: Lab;
  @state() private state: object = {};
  @state() private view?: View;
  /** A new object for each choice, even of the same preset, so that the controls start afresh. */
  @state() private chosen = { preset: 0 };
  /** Why the link in the address was not followed. */
  @state() private notice = "";

  /** What the figures show: the last state that worked. */
  private shown?: Snapshot;
  private addressTimer?: number;
  private readonly recent = new RecentResults();
  private readonly solve: RemoteCore["solve"] = (problem) => this.recent.get(problem, () => core.solve(problem));

  private readonly set = (change: object): void => {
    this.state = { ...this.state, ...change };
    void this.recompute().then(this.updateAddress);
  };

  private readonly updateAddress = (): void => {
    const { name, lab, shown } = this;
    this.notice = "";
    window.clearTimeout(this.addressTimer);
    if (!lab || !shown || !isOnSite()) return;
    // Without the network the lab works on, and Copy link says what is wrong.
    const write = () => sharing().then(({ toAddress }) => toAddress(name, lab, shown));
    this.addressTimer = window.setTimeout(() => write().catch(() => {}), ADDRESS_DELAY);
  };

  /** Whether the address holds a state, which is then on show. */
  private readonly followAddress = async (): Promise<boolean> => {
    const { name, lab } = this;
    window.clearTimeout(this.addressTimer);
    if (!lab || !location.hash.startsWith("#lab=") || !isOnSite()) return false;
    try {
      const linked = await (await sharing()).fromAddress(name, lab, this.solve);
      this.notice = "";
      if (linked) await this.choose(linked.preset, linked.state);
      return linked !== undefined;
    } catch (error) {
      this.notice = messageOf(error);
      return false;
    }
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("hashchange", this.followAddress);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("hashchange", this.followAddress);
    window.clearTimeout(this.addressTimer);
  }

  private readonly recompute = coalesce(async () => {
    const { lab, state, chosen } = this;
    if (!lab) return;
    this.recent.nextRound();
    try {
      this.view = lab.view(state, await lab.compute(state, this.solve), this.set);
      this.shown = { preset: chosen.preset, state };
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
    if (!(await this.followAddress())) await inTurn(() => this.choose(0), { urgent: true });
    await this.updateComplete;
    await Plot.allDrawn(this.renderRoot);
    this.toggleAttribute("ready", this.view !== undefined);
  }

  private choose(preset: number, state = this.lab?.presets[preset]?.state ?? {}): Promise<void> {
    this.chosen = { preset };
    this.state = state;
    return this.recompute();
  }

  private header({ title, presets }: Lab) {
    const { preset } = this.chosen;
    const note = presets[preset]?.note;
    const start = (from: number) => this.choose(from).then(this.updateAddress);
    return html`<header>
      <p class="title">${phrase(title)}</p>
      ${
        presets.length > 1
          ? html`<select aria-label="Preset" @change=${(event: Event) => start(Number(typedIn(event)))}>
              ${presets.map(({ name }, i) => html`<option value=${i} .selected=${live(i === preset)}>${name}</option>`)}
            </select>`
          : nothing
      }
      <button class="link" @click=${() => start(preset)}>Start again</button>
      ${note ? html`<p class="note">${phrase(note)}</p>` : nothing}
    </header>`;
  }

  private figures({ scenes }: View) {
    const wide = scenes.filter((scene) => scene.wide).length;
    const isBehind = !this.failure && this.shown?.preset !== this.chosen.preset;
    const height = tallest(wide + Math.ceil((scenes.length - wide) / 2));
    return html`<div class="figures ${this.failure ? "outdated" : ""}" aria-busy=${isBehind} part="figures">
      ${scenes.map(
        (
          scene,
        ) => html`<saddle-plot class=${scene.wide || scenes.length === 1 ? "wide" : ""} exportparts="handle, toggle"
          .tallest=${height} .scene=${scene}></saddle-plot>`,
      )}
    </div>`;
  }

  private footer(lab: Lab) {
    const { name } = this;
    const link = async () => (await sharing()).linkTo(name, lab, this.shown ?? { preset: 0, state: this.state });
    if (!siteRoot()) return nothing;
    return html`<div class="sharing">
      <saddle-copy-link .make=${link}></saddle-copy-link>
      ${this.drawEmbedCode({ kind: "lab", name, title: lab.title })}
    </div>`;
  }

  protected override render() {
    const { lab, view, failure } = this;
    if (!lab || !view) return this.drawWaiting("lab");
    const controls = lab.controls?.(this.state, this.set);
    return html`<section class="lab" part="frame" aria-label=${lab.title}>
      ${this.header(lab)} ${this.notice ? html`<p class="failure" role="alert">${this.notice}</p>` : nothing}
      ${this.figures(view)}
      ${view.panel ? html`<div class="panel" part="panel">${keyed(this.chosen, view.panel)}</div>` : nothing}
      ${controls ? html`<div class="panel" part="controls">${keyed(this.chosen, controls)}</div>` : nothing}
      ${failure ? html`<p class="failure" role="alert">${failure}</p>` : nothing}
      ${this.footer(lab)}
    </section>`;
  }
}
