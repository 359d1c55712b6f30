import type { LexedText } from "../lexer/lexer.js";
import type { SourceText, Token } from "../lexer/token.js";
import type { Trivia } from "../tree/index.js";
import type { Rule } from "./rules/rule.js";

/** The token indexes of the directives that divide and close a conditional. */
export interface ConditionalExtent {
  otherwise: number | undefined;
  close: number | undefined;
}

export const opensConditional = ({ key }: Token): boolean => key === "#IF" || key === "#IFDEF" || key === "#IFNDEF";

/** A source file or header, with what is known of it whoever includes it. */
export class LexedSource {
  readonly tokens: readonly Token[];
  readonly trivia: readonly Trivia[];
  /** By the index of their directive. */
  readonly rules = new Map<number, Rule>();
  private conditionals: Map<number, ConditionalExtent> | undefined;
  private lastSearch = { from: 0, found: -1 };

  constructor(
    readonly source: SourceText,
    lexed: LexedText,
    /** Only for a standard header, whose rules are cut short in `tokens`: all that follows a rule's directive. */
    readonly wholeRule?: (directive: Token) => readonly Token[],
  ) {
    this.tokens = lexed.tokens;
    this.trivia = lexed.trivia;
  }

  /** The index of the `eos` that ends the line at `start`. A `;` does not, unless a directive follows it. */
  endOfLine(start: number): number {
    const { tokens } = this;
    const isDirective = tokens[start]?.kind === "directive";
    let at = start;
    for (let token = tokens[at]; token; token = tokens[++at]) {
      if (token.kind !== "eos") continue;
      if (token.text !== ";" || (!isDirective && tokens[at + 1]?.kind === "directive")) return at;
    }
    return tokens.length - 1;
  }

  extentOf(conditional: number): ConditionalExtent {
    return (
      (this.conditionals ??= this.pairConditionals()).get(conditional) ?? { otherwise: undefined, close: undefined }
    );
  }

  /** The tokens of the first line from `start` on that is no directive; none at the end of the text. */
  nextStatement(start: number): readonly Token[] {
    if (start < this.lastSearch.from || start > this.lastSearch.found) {
      let found = start;
      while (this.tokens[found]?.kind === "directive") found = this.endOfLine(found) + 1;
      this.lastSearch = { from: start, found };
    }
    const { found } = this.lastSearch;
    return this.tokens.slice(found, this.endOfLine(found));
  }

  /** The text from the token at `first` up to the `eos` at `end`. */
  textOf(first: number, end: number): string {
    return this.source.text.slice(this.tokens[first]?.start ?? 0, this.tokens[end]?.start).trimEnd();
  }

  private pairConditionals(): Map<number, ConditionalExtent> {
    const extents = new Map<number, ConditionalExtent>();
    const open: ConditionalExtent[] = [];
    for (let at = 0, token = this.tokens[at]; token; token = this.tokens[(at = this.endOfLine(at) + 1)]) {
      if (token.kind !== "directive") continue;
      const innermost = open.at(-1);
      if (opensConditional(token)) {
        const extent = { otherwise: undefined, close: undefined };
        extents.set(at, extent);
        open.push(extent);
      } else if (innermost && token.key === "#ELSE") innermost.otherwise ??= at;
      else if (innermost && token.key === "#ENDIF") {
        innermost.close = at;
        open.pop();
      }
    }
    return extents;
  }
}
