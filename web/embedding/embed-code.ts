// <saddle-embed-code>: copies the HTML that puts a lab or an exercise in another page.
import { html, LitElement, nothing, unsafeCSS } from "lit";
import { property, state } from "lit/decorators.js";
import { siteUrl } from "../assets.js";
import { escapeHtml } from "../markdown.js";
import { sharedStyles } from "../styles/shared.js";
import { spoken } from "../typeset.js";
import styles from "./embed-code.css";
import { encodePath } from "./site-assets.js";

export interface Embedded {
  kind: "lab" | "exercise";
  name: string;
  title: string;
  seed?: number;
}

function scriptCode({ kind, name, seed }: Embedded): string {
  const attributes = `name="${escapeHtml(name)}"${seed === undefined ? "" : ` seed="${seed}"`}`;
  return `<script type="module" src="${escapeHtml(siteUrl("embed.js").href)}"></script>
<saddle-${kind} ${attributes}></saddle-${kind}>`;
}

function frameCode({ kind, name, title, seed }: Embedded): string {
  const { href } = siteUrl(`frames/${kind}/${encodePath(name)}.html${seed === undefined ? "" : `?seed=${seed}`}`);
  const size = 'width="100%" height="800" style="border: 0"';
  return `<iframe src="${escapeHtml(href)}" title="${escapeHtml(spoken(title))}" ${size}></iframe>`;
}

const FORMS = [
  { name: "script", label: "For a page that allows scripts", write: scriptCode },
  { name: "iframe", label: "For a system that strips scripts", write: frameCode },
] as const;

type Form = (typeof FORMS)[number];

export class EmbedCode extends LitElement {
  static override styles = [sharedStyles, unsafeCSS(styles)];

  @property({ attribute: false }) subject!: Embedded;
  /** What came of the last click. The code is shown while there is one. */
  @state() private outcome = "";

  private async copy({ name, write }: Form): Promise<void> {
    try {
      await navigator.clipboard.writeText(write(this.subject));
      this.outcome = `Copied the ${name} code.`;
    } catch {
      // A page that is not served over HTTPS has no clipboard.
      this.outcome = "The code is selected: copy it from here.";
      await this.updateComplete;
      const field = this.renderRoot.querySelector<HTMLTextAreaElement>(`#${name}`);
      field?.focus();
      field?.select();
    }
  }

  private close(): void {
    this.outcome = "";
    this.renderRoot.querySelector("button")?.focus();
  }

  private drawForm(form: Form) {
    return html`<div class="row">
        <label for=${form.name}>${form.label}</label>
        <button class="link" aria-label="Copy the ${form.name} code" @click=${() => this.copy(form)}>Copy</button>
      </div>
      <textarea id=${form.name} readonly rows="3" .value=${form.write(this.subject)}></textarea>`;
  }

  protected override render() {
    const { outcome } = this;
    return html`<div class="row">
        <span aria-live="polite">${outcome}</span>
        <button class="link quiet" @click=${() => this.copy(FORMS[0])}>Copy embed code</button>
        ${outcome ? html`<button class="link quiet" @click=${this.close}>Close</button>` : nothing}
      </div>
      ${outcome ? FORMS.map((form) => this.drawForm(form)) : nothing}`;
  }
}
