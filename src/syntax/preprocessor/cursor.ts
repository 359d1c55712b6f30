import type { Token } from "../lexer/token.js";
import type { Trivia } from "../tree/index.js";
import type { FileState } from "./file-state.js";
import type { LexedSource } from "./lexed-source.js";

/** One line of a lexed text. */
export interface Line {
  readonly first: Token;
  readonly eos: Token;
  /** The indexes of `first` and `eos`. */
  readonly start: number;
  readonly end: number;
}

/** One reading of a source file or header. It hands out each comment once. */
export class Cursor {
  private nextTrivia = 0;

  constructor(
    readonly file: FileState,
    readonly lexed: LexedSource,
    /** Of a header, only code and the comments on it reach the output. */
    readonly isHeader: boolean,
  ) {}

  lineAt(start: number): Line | undefined {
    const end = this.lexed.endOfLine(start);
    const first = this.lexed.tokens[start];
    const eos = this.lexed.tokens[end];
    return first && eos && { first, eos, start, end };
  }

  /** What follows the directive. */
  operandsOf({ start, end }: Line): Token[] {
    return this.lexed.tokens.slice(start + 1, end);
  }

  /** The next comment or blank line, if it stands before the token at `index` or an earlier one. */
  takeTrivia(index: number): Trivia | undefined {
    const trivia = this.lexed.trivia[this.nextTrivia];
    if (!trivia || trivia.at > index) return undefined;
    this.nextTrivia++;
    return trivia;
  }

  takeAllTrivia(index: number): Trivia[] {
    const taken: Trivia[] = [];
    for (let trivia = this.takeTrivia(index); trivia; trivia = this.takeTrivia(index)) taken.push(trivia);
    return taken;
  }

  skipTrivia(index: number): void {
    while (this.takeTrivia(index));
  }

  /** Puts the comments up to the token at `index` before the next token of the output. */
  copyTrivia(index: number): void {
    for (const { kind, text } of this.takeAllTrivia(index)) this.file.output.addTrivia(kind, text);
  }

  /** For the comments above a directive, which in a header are about that directive alone. */
  copyTriviaAbove({ start }: Line): void {
    if (this.isHeader) this.skipTrivia(start);
    else this.copyTrivia(start);
  }

  /** The same for the comments on the line of a directive. */
  copyTriviaOn({ end }: Line): void {
    if (this.isHeader) this.skipTrivia(end);
    else this.copyTrivia(end);
  }

  /** Shows a line as it was written, with the comments in it. */
  showAsComment({ start, end }: Line): void {
    this.skipTrivia(end);
    if (!this.isHeader) this.file.output.addAsComment(this.lexed.textOf(start, end));
  }
}
