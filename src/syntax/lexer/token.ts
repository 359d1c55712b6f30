/** The decoded text of a source file or header, with LF line ends. */
export interface SourceText {
  readonly path: string;
  readonly text: string;
}

export type TokenKind =
  /** A name or a keyword, also TRUE, NIL and `#using`. Which of the two it is, is settled after preprocessing. */
  | "word"
  /** Also punctuation and `.AND.`. `>>` is two tokens, as it may close two lists of type arguments. */
  | "operator"
  /** `#define`, `#ifdef`, ... at the start of a statement or after `=>`. */
  | "directive"
  /** Any form, with its prefix and delimiters: `"a"`, `e"a"`, `i"a"`, `[a]`, and `'a'` in VO. */
  | "string"
  | "char"
  | "integer"
  | "real"
  | "date"
  | "binary"
  | "symbol"
  /** `.T.`, `.F.`, `.Y.` and `.N.`. */
  | "logic"
  /** End of statement: its text is `;` or a line feed. Empty statements get none, but a directive always ends in a line feed. */
  | "eos"
  /** An unclosed string or comment, or a stray character. The parser reports those that reach it. */
  | "invalid";

export interface Token {
  readonly kind: TokenKind;
  /** As written, `@@` included. */
  readonly text: string;
  /** For comparing: upper case for a word, an operator or a logic; the full name for a directive (`#DEFINE` for `#defi`); else the text. */
  readonly key: string;
  /** The keyword that a word can be in this dialect, in its main spelling: `FUNCTION` for `func`. */
  readonly keyword: string | undefined;
  /** Blanks, a comment or a line end stand before it. */
  readonly spaced: boolean;
  readonly source: SourceText;
  /** Offsets into the source; `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  readonly line: number;
}

/** The same token at the place of the text that the user wrote. All tokens keep one shape, which keeps their readers fast. */
export function placeToken(token: Token, first: Token, last: Token = first, spaced: boolean = token.spaced): Token {
  const { kind, text, key, keyword } = token;
  const end = last.source === first.source && last.end > first.end ? last.end : first.end;
  return { kind, text, key, keyword, spaced, source: first.source, start: first.start, end, line: first.line };
}
