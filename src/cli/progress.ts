import type { OutputStream } from "./terminal.js";

const barWidth = 30;
const clearLine = "\r\x1b[2K";

/** A bar in a terminal, a line now and then elsewhere, and nothing at all for a short run. */
export class Progress {
  private next: number;
  private shown: string | undefined;

  constructor(
    private readonly stream: OutputStream | undefined,
    private readonly label: string,
    private readonly now: () => number = Date.now,
  ) {
    this.next = now() + (stream?.isTTY ? 500 : 10_000);
  }

  readonly update = (done: number, total: number): void => {
    const { stream, label } = this;
    if (!stream || total === 0 || this.now() < this.next) return;
    this.next = this.now() + (stream.isTTY ? 100 : 10_000);
    const share = Math.min(done / total, 1);
    const percent = `${Math.floor(share * 100)}%`;
    if (percent === this.shown) return;
    this.shown = percent;
    if (!stream.isTTY) return void stream.write(`${label}: ${percent}\n`);
    const bar = "#".repeat(Math.round(share * barWidth)).padEnd(barWidth, "-");
    stream.write(clearLine + `${label} [${bar}] ${percent}`.slice(0, (stream.columns || 80) - 1));
  };

  async during<Result>(work: Promise<Result>): Promise<Result> {
    try {
      return await work;
    } finally {
      if (this.shown && this.stream?.isTTY) this.stream.write(clearLine);
    }
  }
}
