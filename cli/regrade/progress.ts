// Progress on standard error: one line that is rewritten in a terminal, and a line now and then in a log.

export class Progress {
  private readonly inTerminal = process.stderr.isTTY === true;
  private shownAt = Number.NEGATIVE_INFINITY;
  private step = "";

  show(step: string, done: number, total: number): void {
    const now = performance.now();
    if (step === this.step && now - this.shownAt < (this.inTerminal ? 100 : 5000)) return;
    this.step = step;
    this.shownAt = now;
    this.write(`${step} ${done + 1} of ${total}`, this.inTerminal ? "" : "\n");
  }

  /** A line that stays. Students choose their files' names, so control characters are not passed on. */
  say(line: string): void {
    this.write(line.replace(/\p{Cc}/gu, "?"), "\n");
  }

  private write(text: string, end: string): void {
    process.stderr.write(`${this.inTerminal ? "\r\x1b[K" : ""}${text}${end}`);
  }
}
