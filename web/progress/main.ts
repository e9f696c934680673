// The script of the progress page: the student's record, its way out of the browser and back in, and its erasure.
import { html, nothing, unsafeCSS } from "lit";
import { state } from "lit/decorators.js";
import { messageOf } from "../core.js";
import { counted } from "../format.js";
import { downloadProgress } from "./download.js";
import type { ProgressFile } from "./format.js";
import { isForeign, readProgressFile } from "./import.js";
import pips from "./pips.css";
import styles from "./progress.css";
import { drawOutdated, drawRecord } from "./record.js";
import { ProgressView, viewStyles } from "./view.js";

interface Question {
  text: string;
  /** What the button that agrees says. */
  action: string;
  act(): void;
}

class ProgressPage extends ProgressView {
  static override styles = [viewStyles, unsafeCSS(pips), unsafeCSS(styles)];

  @state() private said = "";
  @state() private failure = "";
  @state() private question?: Question;

  private get dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector("dialog") as HTMLDialogElement;
  }

  private async ask(question: Question): Promise<void> {
    this.said = this.failure = "";
    this.question = question;
    await this.updateComplete;
    this.dialog.showModal();
  }

  private merge({ sheets }: ProgressFile, name: string): void {
    const news = this.progress.add(sheets);
    if (news === 0) this.said = `${name} holds nothing that is not here already.`;
    else if (this.progress.trouble) this.failure = `${name} was read, but this browser could not store all of it.`;
    else this.said = `Added the work on ${counted(news, "variant")} from ${name}.`;
  }

  private async load(event: Event): Promise<void> {
    const input = event.target as HTMLInputElement;
    const [file] = input.files ?? [];
    if (!file) return;
    this.said = this.failure = "";
    try {
      const content = await readProgressFile(file);
      const act = () => this.merge(content, file.name);
      if (!isForeign(content, this.progress.course, this.survey())) return act();
      const text = `${file.name} comes from the course at ${content.course}, and has exercises that are not in this one. Add it all the same?`;
      await this.ask({ text, action: "Add it", act });
    } catch (error) {
      this.failure = `${messageOf(error)} Nothing was changed.`;
    } finally {
      // Choosing the same file again must count as a change.
      input.value = "";
    }
  }

  private askToErase(text: string, erase: () => void): Promise<void> {
    const act = () => {
      erase();
      this.said = "Erased.";
    };
    return this.ask({ text: `${text} This cannot be undone.`, action: "Erase", act });
  }

  private eraseAll(): Promise<void> {
    const aside = this.progress.unreadable.length > 0 ? ", and what was kept aside" : "";
    const text = `Erase all your answers and marks in this course's lessons and practice${aside}?`;
    return this.askToErase(text, () => this.progress.erase());
  }

  private eraseUnreadable(): Promise<void> {
    return this.askToErase("Erase the saved work that could not be read?", () => this.progress.eraseUnreadable());
  }

  private drawDialog() {
    const { text, action, act } = this.question ?? {};
    return html`<dialog aria-labelledby="question">
      <form method="dialog">
        <p id="question">${text}</p>
        <div class="row">
          <button class="button" autofocus>Cancel</button>
          <button class="button primary" @click=${act}>${action}</button>
        </div>
      </form>
    </dialog>`;
  }

  private drawKeeping() {
    const chooseFile = () => this.renderRoot.querySelector("input")?.click();
    return html`<section class="panel" aria-labelledby="keeping">
      <h2 id="keeping">Keep a copy</h2>
      <p>
        Clearing this browser's data clears your progress too. A file keeps it safe, and carries it to another device.
        Importing adds to what is here.
      </p>
      <div class="row">
        <button class="button primary" @click=${() => downloadProgress(this.progress)}>Export to a file</button>
        <button class="button" @click=${chooseFile}>Import a file</button>
        <input type="file" accept=".json,application/json,.txt" hidden @change=${this.load} />
        <button class="link" @click=${this.eraseAll}>Erase my progress</button>
      </div>
      <p role="status">${this.said}</p>
      ${this.failure ? html`<p class="failure" role="alert">${this.failure}</p>` : nothing}
    </section>`;
  }

  protected override render() {
    const lessons = this.survey();
    return html`${this.drawNotices(html`<button class="link" @click=${this.eraseUnreadable}>Erase it</button>`)}
      <div class="columns">
        ${this.drawKeeping()}
        <div>${drawRecord(lessons, this.progress)} ${drawOutdated(lessons, this.progress.sheets)}</div>
      </div>
      ${this.drawDialog()}`;
  }
}

customElements.define("saddle-progress", ProgressPage);
