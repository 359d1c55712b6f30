import type { TokenSource, TokenStream } from "antlr4ng";
import type { Token } from "../lexer/token.js";
import { mark } from "../marking/mark.js";
import type { MarkedToken } from "../marking/marked-token.js";
import type { Place } from "../marking/readings.js";
import { TokenRange } from "../marking/token-range.js";
import { ExpectedTokens } from "./expected-tokens.js";
import type { OpenRules } from "./open-rules.js";

function unsupported(): never {
  throw new Error("The parser decides on one token, and so only reads one token after another.");
}

/** Hands the parser its tokens. Each gets its type when it is first looked at, from those that the parser then expects. */
export class LineStream implements TokenStream, Place {
  range = new TokenRange([]);
  /** Of the next token, in `range`. */
  index = 0;
  rules!: OpenRules;
  private expected = ExpectedTokens.of([], false);
  private current: MarkedToken | undefined;
  private previous: MarkedToken | null = null;

  load(rules: OpenRules, range: TokenRange, index: number): void {
    this.rules = rules;
    this.range = range;
    this.index = index;
    this.current = undefined;
    this.previous = null;
  }

  peek(ahead: number): Token {
    return this.range.at(this.index + ahead);
  }

  accepts(type: number): boolean {
    return this.expected.has(type);
  }

  take(): MarkedToken {
    const token = this.current ?? this.markNext();
    this.index += token.count;
    this.previous = token;
    this.current = undefined;
    return token;
  }

  LT(offset: number): MarkedToken | null {
    if (offset === 1) return this.current ?? this.markNext();
    return offset === -1 ? this.previous : unsupported();
  }

  LA(offset: number): number {
    return offset === 1 ? (this.current ?? this.markNext()).type : unsupported();
  }

  private markNext(): MarkedToken {
    this.expected = this.rules.expected();
    return (this.current = mark(this));
  }

  get size(): number {
    return unsupported();
  }

  get tokenSource(): TokenSource {
    return unsupported();
  }

  readonly consume = unsupported;
  readonly get = unsupported;
  readonly seek = unsupported;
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
