// What <saddle-lab> and <saddle-exercise> share: they load once they come into view, and say why if they cannot.
import { html, LitElement, nothing, unsafeCSS } from "lit";
import { property, state } from "lit/decorators.js";
import { sharedStyles } from "../styles/shared.js";
import { loadFailure } from "../widgets.js";
import type { Embedded } from "./embed-code.js";
import styles from "./shell.css";

export const shellStyles = [sharedStyles, unsafeCSS(styles)];

/** Loading starts this far ahead of the reader. */
const LOOK_AHEAD = "400px";

/** Elements fail together when the core does, so one click tries them all again. */
const retries = new EventTarget();

export abstract class Shell extends LitElement {
  @property() name = "";
  @property() loading: "lazy" | "eager" = "lazy";
  /** Offers the code that embeds this element elsewhere. */
  @property({ type: Boolean }) shareable = false;

  @state() protected failure = "";
  @state() private seen = false;

  private loadDue = true;
  private connection?: AbortController;

  /** Sets `ready` or `failure`, and never rejects. */
  protected abstract load(): Promise<void>;

  /** Called during an update, when what the element shows must be loaded anew. */
  protected invalidate(): void {
    this.removeAttribute("ready");
    this.loadDue = true;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.connection = new AbortController();
    const { signal } = this.connection;
    const notice = (entries: IntersectionObserverEntry[]) => {
      this.seen ||= entries.some((entry) => entry.isIntersecting);
    };
    const observer = new IntersectionObserver(notice, { rootMargin: LOOK_AHEAD });
    observer.observe(this);
    signal.addEventListener("abort", () => observer.disconnect());
    retries.addEventListener("retry", () => this.failure && !this.hasAttribute("ready") && this.load(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.connection?.abort();
  }

  protected override update(changed: Map<PropertyKey, unknown>): void {
    if (this.loadDue && (this.seen || this.loading === "eager")) {
      this.loadDue = false;
      void this.load();
    }
    super.update(changed);
  }

  protected drawWaiting(kind: Embedded["kind"]) {
    const retry = () => retries.dispatchEvent(new Event("retry"));
    const message = this.failure ? loadFailure(this.failure, retry) : `Loading the ${kind}…`;
    return html`<div class="${kind} waiting" part="frame">${message}</div>`;
  }

  protected drawEmbedCode(subject: Embedded) {
    return this.shareable ? html`<saddle-embed-code .subject=${subject}></saddle-embed-code>` : nothing;
  }
}
