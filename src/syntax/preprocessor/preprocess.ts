import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { CompilerOptions } from "../../options/compiler-options.js";
import type { Lexer } from "../lexer/lexer.js";
import type { SourceText, Token } from "../lexer/token.js";
import type { Span, SwitchChange, TokenTable, Trivia } from "../tree/index.js";

/** Every position is an index into `tokens`. */
export interface Preprocessed {
  /** No directives; unless there are none, the last one is an `eos`. */
  readonly tokens: readonly Token[];
  readonly trivia: readonly Trivia[];
  readonly expansions: TokenTable["expansions"];
  /** Runs of tokens that came from headers, each with the line of the file's own `#include`. */
  readonly inclusions: readonly (Span & { readonly line: number })[];
  readonly switchChanges: readonly SwitchChange[];
  readonly inactive: readonly Span[];
  readonly diagnostics: readonly Diagnostic[];
  readonly lineCount: number;
}

/** One per project and thread. */
export class Preprocessor {
  constructor(
    readonly options: CompilerOptions,
    private readonly lexer: Lexer,
  ) {}

  preprocess(source: SourceText): Preprocessed {
    const lexed = this.lexer.lex(source);
    return { ...lexed, expansions: [], inclusions: [], switchChanges: [], inactive: [], diagnostics: [] };
  }

  /** Expands the tokens of an interpolated string's hole, which stands at token `at` of the file preprocessed last. */
  expandFragment(tokens: readonly Token[], at: number): readonly Token[] {
    void at;
    return tokens;
  }
}
