// <saddle-copy-link>: copies a link to what is on show.
import { css, html, LitElement, nothing } from "lit";
import { state } from "lit/decorators.js";
import { messageOf } from "../core.js";
import { sharedStyles } from "../styles/shared.js";

export interface Link {
  href: string;
  /** What the link leaves out. */
  caveat?: string;
}

const MESSAGE_TIME = 4000;

export class CopyLink extends LitElement {
  static override styles = [
    sharedStyles,
    css`
      :host { font: 14px / 1.4 var(--sans); }
      span { margin-left: 8px; font-weight: 600; }
      input { display: block; width: 100%; }
    `,
  ];

  make?: () => Promise<Link>;

  @state() private outcome = "";
  /** Shown where the clipboard cannot be used. */
  @state() private href = "";
  private timer?: number;

  static define(): void {
    if (!customElements.get("saddle-copy-link")) customElements.define("saddle-copy-link", CopyLink);
  }

  private async offer({ href, caveat = "" }: Link): Promise<void> {
    try {
      await navigator.clipboard.writeText(href);
      this.outcome = `Copied. ${caveat}`;
      if (!caveat) this.timer = window.setTimeout(() => Object.assign(this, { outcome: "" }), MESSAGE_TIME);
    } catch {
      // A page that is not served over HTTPS has no clipboard.
      this.href = href;
      this.outcome = `Copy the link from here. ${caveat}`;
      await this.updateComplete;
      this.renderRoot.querySelector("input")?.select();
    }
  }

  private async copy(): Promise<void> {
    window.clearTimeout(this.timer);
    this.outcome = this.href = "";
    try {
      if (this.make) await this.offer(await this.make());
    } catch (error) {
      this.outcome = messageOf(error);
    }
  }

  protected override render() {
    return html`<button class="link" part="button" @click=${this.copy}>Copy link</button><span aria-live="polite">${this.outcome}</span>
      ${this.href ? html`<input type="text" readonly aria-label="Link" .value=${this.href} />` : nothing}`;
  }
}
