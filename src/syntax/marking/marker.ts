import { XSharpParser as T } from "../generated/XSharpParser.js";
import type { Token } from "../lexer/token.js";
import { maximumNesting } from "../limits.js";
import { tooDeep } from "../syntax-failure.js";
import { MarkedToken } from "./marked-token.js";
import type { TokenRange } from "./token-range.js";
import { keywordType, wordSet } from "./token-types.js";

const noWords = wordSet("-");

/**
 * Walks one line and gives each token its type in the grammar. Marking never rejects anything: where the line makes
 * no sense it stops, and the parser reports the place.
 */
export class Marker {
  readonly marked: MarkedToken[] = [];
  /** Keywords that start a clause on this kind of line, and so end an expression: TO and STEP on a FOR line. */
  clauseWords = noWords;

  constructor(
    readonly range: TokenRange,
    public index: number,
    public depth: number,
  ) {}

  peek(ahead = 0): Token {
    return this.range.at(this.index + ahead);
  }

  /** Marks the next `count` tokens as one. */
  take(type: number, count = 1, token: Token = this.peek()): void {
    const { range, index } = this;
    this.marked.push(new MarkedToken(type, token, range.positionOf(index), range.positionOf(index + count - 1), count));
    this.index += count;
  }

  takeKeyword(): void {
    this.take(keywordType(this.peek()));
  }

  takeIf(key: string, type: number): boolean {
    if (this.peek().key !== key) return false;
    this.take(type);
    return true;
  }

  takeKeywordIf(keyword: string): boolean {
    if (this.peek().keyword !== keyword) return false;
    this.takeKeyword();
    return true;
  }

  /** In a declaration, `=` is `:=`. */
  takeAssign(): boolean {
    return this.takeIf(":=", T.ASSIGN) || this.takeIf("=", T.ASSIGN);
  }

  takeWord(type: number = T.NAME): boolean {
    if (this.peek().kind !== "word") return false;
    this.take(type);
    return true;
  }

  takeRest(type: number): void {
    while (this.peek().kind !== "eos") this.take(type);
  }

  /** Adds a marker that stands for no text. */
  insert(type: number): void {
    this.take(type, 0);
  }

  /** Keeps what `mark` marked only if it succeeds. */
  attempt(mark: (marker: Marker) => boolean): boolean {
    const { index } = this;
    const count = this.marked.length;
    if (mark(this)) return true;
    this.index = index;
    this.marked.length = count;
    return false;
  }

  /** Marks items for as long as commas part them. */
  list(markItem: (marker: Marker) => unknown): void {
    do markItem(this);
    while (this.takeIf(",", T.COMMA));
  }

  enter(): void {
    if (++this.depth > maximumNesting) throw tooDeep(this.range.positionOf(this.index));
  }

  leave(): void {
    this.depth--;
  }
}
