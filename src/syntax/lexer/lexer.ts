import type { CompilerOptions } from "../../options/compiler-options.js";
import { dialectOf } from "../../options/dialects.js";
import type { Trivia } from "../tree/index.js";
import { vocabularyOf } from "./keywords.js";
import { Scanner, type LexicalRules } from "./scanner.js";
import type { SourceText, Token } from "./token.js";

export interface LexedText {
  /** Unless there are none, the last one is an `eos`. */
  readonly tokens: readonly Token[];
  /** Comments and blank lines. `at` is an index into `tokens`, or their count at the end of the text. */
  readonly trivia: readonly Trivia[];
  readonly lineCount: number;
}

/** Splits text into tokens by the rules of one dialect. It reports nothing: what is malformed becomes an `invalid` token. */
export class Lexer {
  private readonly rules: LexicalRules;

  constructor(options: Pick<CompilerOptions, "dialect" | "switches">) {
    const dialect = dialectOf(options);
    const { switches } = options;
    this.rules = {
      vocabulary: vocabularyOf(dialect),
      words: new Map(),
      hasOldComments: dialect.hasOldComments && !switches.modernsyntax,
      hasBracketStrings: dialect.hasBracketStrings && !switches.modernsyntax,
      hasSingleQuotedStrings: dialect.hasSingleQuotedStrings,
      hasFoxSyntax: dialect.hasFoxSyntax,
      hasMacroSuffixes: dialect.hasMacroSuffixes && switches.memvar,
    };
  }

  lex(source: SourceText): LexedText {
    return new Scanner(source, this.rules).scan();
  }

  /** The tokens of a piece of one line, without the closing `eos`, all at the place of `at`. */
  lexFragment(text: string, at: Token): Token[] {
    const { tokens } = new Scanner({ path: at.source.path, text }, this.rules, true).scan();
    const { source, start, end, line } = at;
    return tokens.slice(0, -1).map(({ kind, text, key, keyword, spaced }) => {
      return { kind, text, key, keyword, spaced, source, start, end, line };
    });
  }
}
