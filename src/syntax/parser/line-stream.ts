import type { TokenSource, TokenStream } from "antlr4ng";
import type { MarkedToken } from "../marking/marked-token.js";

function unsupported(): never {
  throw new Error("The grammar is LL(1): its parser only reads one token after another.");
}

/** The tokens of one line. The last one repeats for ever. */
export class LineStream implements TokenStream {
  index = 0;
  private tokens: readonly MarkedToken[] = [];
  private current!: MarkedToken;
  private previous: MarkedToken | null = null;

  load(tokens: readonly MarkedToken[]): void {
    this.tokens = tokens;
    this.seek(0);
  }

  get size(): number {
    return this.tokens.length;
  }

  get tokenSource(): TokenSource {
    return unsupported();
  }

  get(index: number): MarkedToken {
    return this.tokens[Math.min(index, this.tokens.length - 1)] ?? unsupported();
  }

  seek(index: number): void {
    this.index = index;
    this.current = this.get(index);
    this.previous = index > 0 ? this.get(index - 1) : null;
  }

  consume(): void {
    this.previous = this.current;
    if (++this.index < this.tokens.length) this.current = this.tokens[this.index] ?? this.current;
  }

  LT(offset: number): MarkedToken | null {
    return offset === 1 ? this.current : offset === -1 ? this.previous : unsupported();
  }

  LA(offset: number): number {
    return offset === 1 ? this.current.type : unsupported();
  }

  readonly mark = unsupported;
  readonly release = unsupported;
  readonly getSourceName = unsupported;
  readonly getText = unsupported;
  readonly getTextFromInterval = unsupported;
  readonly getTextFromContext = unsupported;
  readonly getTextFromRange = unsupported;
  readonly setLine = unsupported;
  readonly setColumn = unsupported;
}
