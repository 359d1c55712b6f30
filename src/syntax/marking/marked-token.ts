import type { Token as GrammarToken } from "antlr4ng";
import type { Token } from "../lexer/token.js";

/** A token with the type that the grammar knows it by. It fills in only what the generated parser reads. */
export class MarkedToken implements GrammarToken {
  constructor(
    public type: number,
    readonly token: Token,
    /** The positions of the first and last token that it stands for. */
    public start: number,
    public stop: number,
    /** How many tokens it stands for; in a fragment, their positions do not tell. */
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

/** The lines of a lambda's body, as indexes: the end of statement that opens them, and the closing brace. */
export class StatementsToken extends MarkedToken {
  open = 0;
  close = 0;
}

/** The lexer's token behind one that a parse tree holds. */
export function written(token: GrammarToken | null | undefined): Token {
  return (token as MarkedToken).token;
}
