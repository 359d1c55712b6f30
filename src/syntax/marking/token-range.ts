import type { Token } from "../lexer/token.js";

const endOfRange: Token = {
  kind: "eos",
  text: "",
  key: "",
  keyword: undefined,
  spaced: true,
  source: { path: "", text: "" },
  start: 0,
  end: 0,
  line: 0,
};

/** The tokens before `limit`: of a file, of a lambda's body, or of a fragment. Past them, the statement ends. */
export class TokenRange {
  private closers: Map<number, number> | undefined;

  constructor(
    readonly tokens: readonly Token[],
    readonly limit: number = tokens.length,
    /** A fragment is code inside a string token, such as the hole of `i"{a}"`. All its tokens have that position. */
    private readonly fixedPosition?: number,
    private readonly outer?: TokenRange,
  ) {}

  at(index: number): Token {
    return (index < this.limit && this.tokens[index]) || endOfRange;
  }

  positionOf(index: number): number {
    return this.fixedPosition ?? index;
  }

  before(limit: number): TokenRange {
    return new TokenRange(this.tokens, limit, this.fixedPosition, this.outer ?? this);
  }

  endOfStatement(from: number): number {
    let index = from;
    while (this.at(index).kind !== "eos") index++;
    return index;
  }

  /** Like `endOfStatement`, but passes over the lines of lambdas, for a statement that did not parse. */
  endOfBrokenStatement(from: number): number {
    const open: number[] = [];
    for (let index = from; ; index++) {
      const { key, kind } = this.at(index);
      if (key === "{") open.push(index);
      else if (key === "}") open.pop();
      if (kind !== "eos") continue;
      const opensBody = ["=>", "|", "||", "{"].includes(this.at(index - 1).key);
      const close = opensBody ? this.closingBrace(open.pop() ?? -2) : undefined;
      if (close === undefined) return index;
      index = close;
    }
  }

  /** The first token at or after `from` that is no end of statement, or the limit. */
  skipEmpty(from: number): number {
    let index = from;
    while (index < this.limit && this.at(index).kind === "eos") index++;
    return index;
  }

  /** The `}` that closes the brace at `open`, on whatever line. */
  closingBrace(open: number): number | undefined {
    const close = (this.outer ?? this).matchBraces().get(open);
    return close !== undefined && close < this.limit ? close : undefined;
  }

  /** The innermost `{` that is open at `index`. */
  openingBrace(index: number): number {
    let open = index;
    for (let depth = 1; depth > 0 && --open >= 0;) {
      const { key } = this.at(open);
      if (key === "}") depth++;
      else if (key === "{") depth--;
    }
    return open;
  }

  private matchBraces(): Map<number, number> {
    if (this.closers) return this.closers;
    const closers = new Map<number, number>();
    const open: number[] = [];
    this.tokens.forEach(({ key }, index) => {
      if (key === "{") open.push(index);
      else if (key === "}") closers.set(open.pop() ?? -1, index);
    });
    return (this.closers = closers);
  }
}
