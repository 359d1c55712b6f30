import type { Token as GrammarToken } from "antlr4ng";
import type { Token } from "../lexer/token.js";

/** A token with the type that the grammar knows it by. It fills in only what the generated parser reads. */
export class MarkedToken implements GrammarToken {
  constructor(
    readonly type: number,
    readonly token: Token,
    /** The positions of the first and last token that it stands for. */
    readonly start: number,
    readonly stop: number,
    /** Where they are in their `TokenRange`, and how many. Inside a string, they all have the string's position. */
    readonly index: number,
    readonly count: number,
  ) {}

  get tokenIndex(): number {
    return this.start;
  }
  get line(): number {
    return this.token.line;
  }
  get column(): number {
    return 0;
  }
  get channel(): number {
    return 0;
  }
  get tokenSource(): null {
    return null;
  }
  get inputStream(): null {
    return null;
  }
}

/** The lexer's token behind one that a parse tree holds. */
export function written(token: GrammarToken | null | undefined): Token {
  return (token as MarkedToken).token;
}
