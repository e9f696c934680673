// <saddle-workbench>: a tab for each kind of problem, and the address that holds what is in the open one.
import { html, LitElement, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { core, messageOf } from "../core.js";
import type { Link } from "../lab/copy-link.js";
import { replaceHash } from "../lab/link.js";
import { loadFailure } from "../widgets.js";
import type { Bench } from "./bench.js";
import { KINDS } from "./kinds.js";
import { workbenchStyles } from "./styles.js";
import { isKindName, KIND_NAMES, type KindName, TABS } from "./tabs.js";
import { readWork, type Work, workOn, writeWork } from "./work.js";

/** Milliseconds of rest before the address follows the work. */
const ADDRESS_DELAY = 300;

export class Workbench extends LitElement {
  static override styles = workbenchStyles;

  @state() private kind: KindName = "minimize";
  /** A new object for each opening, so that the desk starts afresh. */
  @state() private opened?: { kind: KindName; bench: Bench; work: Work };
  @state() private failure = "";
  /** What is wrong with the link that was followed. */
  @state() private notice = "";
  /** What the address leaves out. */
  @state() private caveat = "";

  private readonly works = new Map<KindName, Work>();
  private addressTimer?: number;

  private readonly followAddress = async (): Promise<void> => {
    window.clearTimeout(this.addressTimer);
    this.notice = "";
    const linked = await readWork(location.hash).catch((error) => {
      this.notice = messageOf(error);
    });
    if (linked) this.works.set(linked.kind, linked.work);
    const anchor = location.hash.slice(1);
    const kind = isKindName(anchor) ? anchor : linked?.kind;
    if (kind || !this.opened) await this.open(kind ?? this.kind);
    // The link that skips the masthead has taken the address.
    else if (!this.notice) this.scheduleAddress();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("hashchange", this.followAddress);
    void this.followAddress();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("hashchange", this.followAddress);
  }

  private async open(kind: KindName): Promise<void> {
    this.kind = kind;
    this.failure = this.caveat = "";
    try {
      const [{ default: bench }] = await Promise.all([KINDS[kind](), core.about()]);
      if (kind !== this.kind) return;
      // Someone who is checking answers does not want to meet a solution in the next tab.
      const mode = this.opened && this.works.get(this.opened.kind)?.mode;
      const work = this.works.get(kind) ?? workOn(bench.examples[0], mode);
      this.works.set(kind, work);
      this.opened = { kind, bench, work };
    } catch (error) {
      this.failure = `This part of the workbench could not be loaded. ${messageOf(error)}`;
    }
  }

  private async choose(kind: KindName): Promise<void> {
    await this.open(kind);
    this.scheduleAddress();
  }

  private scheduleAddress(): void {
    this.notice = "";
    window.clearTimeout(this.addressTimer);
    this.addressTimer = window.setTimeout(this.writeAddress, ADDRESS_DELAY);
  }

  private readonly writeAddress = async (): Promise<Link> => {
    const { kind } = this;
    const work = this.works.get(kind);
    const { hash, caveat } = work ? await writeWork(kind, work) : { hash: "" };
    if (kind === this.kind && work === this.works.get(kind)) {
      replaceHash(hash);
      this.caveat = caveat ?? "";
    }
    return { href: new URL(hash, location.href).href, caveat };
  };

  private desk() {
    const { opened, failure } = this;
    // A browser remembers that an import failed. The address has the work, so reloading loses nothing.
    if (failure) return loadFailure(failure, () => location.reload());
    if (opened?.kind !== this.kind) return html`<p class="waiting">Loading…</p>`;
    const { kind, bench, work } = opened;
    const keep = (changed: Work) => {
      this.works.set(kind, changed);
      this.scheduleAddress();
    };
    return keyed(
      opened,
      html`<saddle-desk .name=${kind} .bench=${bench} .opening=${work} .onChange=${keep}>
        <saddle-copy-link slot="link" .make=${this.writeAddress}></saddle-copy-link>
        <p slot="caveat" class="hint" role="status">${this.caveat}</p>
      </saddle-desk>`,
    );
  }

  protected override render() {
    const tab = (kind: KindName) =>
      html`<button aria-pressed=${kind === this.kind} @click=${() => this.choose(kind)}>${TABS[kind].title}</button>`;
    return html`<div class="tabs" role="group" aria-label="Kind of problem">${KIND_NAMES.map(tab)}</div>
      ${this.notice ? html`<p class="notice" role="alert">${this.notice}</p>` : nothing} ${this.desk()}`;
  }
}
