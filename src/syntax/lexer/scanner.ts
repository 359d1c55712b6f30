import type { Trivia } from "../tree/index.js";
import { endOfLine, endOfMatch, endOfName, isDigit, isNameStart } from "./characters.js";
import { closedBlock, continuedString, dottedNull, emptyDate, wordOperator } from "./fox-text.js";
import type { Vocabulary } from "./keywords.js";
import { endOfString, scanNumber } from "./literal-ends.js";
import { isMemberOperator, operatorAt } from "./operators.js";
import type { SourceText, Token, TokenKind } from "./token.js";

export interface LexicalRules {
  readonly vocabulary: Vocabulary;
  /** Each spelling met so far, so that it is upper-cased and stored once. */
  readonly words: Map<string, Pick<Token, "text" | "key" | "keyword">>;
  /** `&&`, and `*` at the start of a statement. */
  readonly hasOldComments: boolean;
  readonly hasBracketStrings: boolean;
  readonly hasSingleQuotedStrings: boolean;
  /** `&prefix.suffix` names the memory variable `prefix + "suffix"`. */
  readonly hasMacroSuffixes: boolean;
  readonly hasFoxSyntax: boolean;
}

const dottedOperator = /\.(?:and|or|not|xor)\./iy;
const dottedLogic = /\.[tfyn]\./iy;
const bracedDate = /\{\^\d+-\d+-\d+(?:(?:[ \t]+|:)\d+(?::\d+){0,2}[ \t]*(?:[ap]m)?)?[ \t]*\}/iy;
const oldPragma = /~"[^"\n]*"/y;
const stringPrefix = /^(?:[cei]|ei|ie)$/i;

/** One pass over one text. */
export class Scanner {
  private readonly text: string;
  private readonly tokens: Token[] = [];
  private readonly trivia: Trivia[] = [];
  private offset = 0;
  private line = 1;
  private last: Token | undefined;
  private inDirective = false;
  /** The last lines that held code, a comment or nothing. */
  private codeLine = 0;
  private commentLine = 0;
  private blankLine = -1;

  constructor(
    private readonly source: SourceText,
    private readonly rules: LexicalRules,
    /** The text goes on from other code, so it does not start a statement. */
    private readonly isFragment = false,
  ) {
    this.text = source.text;
  }

  scan(): { tokens: Token[]; trivia: Trivia[]; lineCount: number } {
    const { text } = this;
    while (this.offset < text.length) {
      const code = text.charCodeAt(this.offset);
      if (code === 32 || code === 9) this.offset++;
      else if (isNameStart(code)) this.scanWord(this.offset);
      else if (code === 10) this.scanLineEnd();
      else if (isDigit(code)) this.scanNumber();
      else if (code === 26) break;
      else if (!this.scanSpecial()) this.scanOperator();
    }
    const lineCount = text.endsWith("\n") || text === "" ? this.line - 1 : this.line;
    if (this.inDirective || this.inStatement()) this.add("eos", this.offset, "\n");
    return { tokens: this.tokens, trivia: this.trivia, lineCount };
  }

  private add(
    kind: TokenKind,
    end: number,
    text: string = this.text.slice(this.offset, end),
    key: string = text,
    keyword?: string,
  ): void {
    const { source, offset: start, line } = this;
    this.last = { kind, text, key, keyword, spaced: this.last?.end !== start, source, start, end, line };
    this.tokens.push(this.last);
    this.offset = end;
    this.codeLine = line;
  }

  private inStatement(): boolean {
    return this.last !== undefined && this.last.kind !== "eos";
  }

  /** What follows the `=>` of a `#command` starts a statement too. */
  private startsStatement(): boolean {
    return this.last ? this.last.kind === "eos" || this.last.key === "=>" : !this.isFragment;
  }

  /** The keyword that the last token is, unless its place makes it a name. */
  private lastKeyword(): string | undefined {
    const before = this.tokens[this.tokens.length - 2];
    return before && isMemberOperator(before.key) ? undefined : this.last?.keyword;
  }

  private followsCloser(): boolean {
    const key = this.last?.key;
    return key === ")" || key === "]" || key === "}";
  }

  private scanLineEnd(): void {
    if (this.inDirective || this.inStatement()) {
      this.add("eos", this.offset + 1, "\n");
      this.inDirective = false;
    } else {
      if (this.codeLine < this.line && this.commentLine < this.line) this.noteBlankLine();
      this.offset++;
    }
    this.line++;
  }

  private noteBlankLine(): void {
    if (this.blankLine < this.line - 1) {
      this.trivia.push({ at: this.tokens.length, ownLine: true, kind: "blank", text: "" });
    }
    this.blankLine = this.line;
  }

  private scanWord(nameStart: number): void {
    let end = endOfName(this.text, nameStart + 1);
    if (this.rules.hasMacroSuffixes && this.startsMacroSuffix(end)) end = endOfName(this.text, end + 1);
    const text = this.text.slice(this.offset, end);
    if (text.length <= 2 && this.scanPrefixedString(text, end)) return;
    let word = this.rules.words.get(text);
    if (!word) {
      const key = text.toUpperCase();
      word = { text, key, keyword: this.rules.vocabulary.keywords.get(key) };
      this.rules.words.set(text, word);
    }
    if (!this.rules.hasFoxSyntax || !this.scanFoxWord(word, end))
      this.add("word", end, word.text, word.key, word.keyword);
  }

  /** `AND` is an operator, and `ENDWITH` the two words `END WITH`. */
  private scanFoxWord({ text, key }: Pick<Token, "text" | "key">, end: number): boolean {
    const closed = this.startsStatement() ? closedBlock(key, this.text, end) : undefined;
    if (closed) {
      this.add("word", this.offset + 3, undefined, "END", "END");
      this.add("word", end, undefined, closed, closed);
      return true;
    }
    const isMarker = this.inDirective && this.last?.key === "<";
    const operator = isMarker
      ? undefined
      : wordOperator(key, this.tokens, this.lastKeyword(), { text: this.text, end });
    if (operator) this.add("operator", end, text, operator);
    return operator !== undefined;
  }

  private startsMacroSuffix(dot: number): boolean {
    const { text, offset } = this;
    return text[dot] === "." && text[offset - 1] === "&" && endOfMatch(dottedOperator, text, dot) < 0;
  }

  private scanPrefixedString(prefix: string, open: number): boolean {
    const quote = this.text[open];
    if ((quote !== '"' && quote !== "'") || !stringPrefix.test(prefix)) return false;
    const lower = prefix.toLowerCase();
    if (quote === "'" && lower !== "c") return false;
    return this.scanString(lower === "c" ? "char" : "string", open, quote, lower !== "i");
  }

  private scanString(kind: TokenKind, open: number, closer: string, hasEscapes: boolean): true {
    const end = endOfString(this.text, open, closer, hasEscapes);
    if (end >= 0) this.add(kind, end);
    else if (!this.scanContinuedString(open, closer)) this.add("invalid", endOfLine(this.text, open));
    return true;
  }

  private scanContinuedString(open: number, closer: string): boolean {
    const found = this.rules.hasFoxSyntax ? continuedString(this.text, open, closer) : undefined;
    if (!found) return false;
    this.add("string", found.end, this.text.slice(this.offset, open) + found.joined);
    this.codeLine = this.line += found.lineBreaks;
    return true;
  }

  /** After `\` or `\\` at its start, the rest of a line is text to print. */
  private scanTextLine(): boolean {
    const { text, offset } = this;
    if (!this.rules.hasFoxSyntax || !this.startsStatement() || this.inDirective) return false;
    this.add("operator", offset + (text[offset + 1] === "\\" ? 2 : 1));
    const end = endOfLine(text, offset);
    this.add("string", end, `"${text.slice(this.offset, end).replaceAll('"', '""')}"`);
    return true;
  }

  private scanNumber(): true {
    const { kind, end } = scanNumber(this.text, this.offset);
    this.add(kind, end);
    return true;
  }

  private scanOperator(): void {
    const operator = operatorAt(this.text, this.offset);
    if (operator) this.add("operator", this.offset + operator.length, operator);
    else this.add("invalid", this.offset + ((this.text.codePointAt(this.offset) ?? 0) > 0xffff ? 2 : 1));
  }

  /** Handles the characters that may start something other than an operator. */
  private scanSpecial(): boolean {
    const { text, offset } = this;
    switch (text.charAt(offset)) {
      case '"':
        return this.scanString("string", offset, '"', false);
      case "'":
        return this.scanSingleQuoted();
      case "[":
        return this.scanBracketString();
      case "/":
      case "&":
        return this.scanComment();
      case "*":
        return this.scanStarComment();
      case ";":
        return this.scanSemicolon();
      case ".":
        return this.scanDot();
      case "#":
        return this.scanHash();
      case "$":
        return this.scanCurrency();
      case "{":
        return this.scanBracedDate();
      case "\\":
        return this.scanTextLine();
      case "@":
        return this.scanEscapedName();
      case "~":
        return this.scanOldPragma();
      case "\uFEFF":
      case "\f":
      case "\u00A0":
        this.offset++;
        return true;
      default:
        return false;
    }
  }

  private scanSingleQuoted(): true {
    const isString = this.rules.hasSingleQuotedStrings;
    return this.scanString(isString ? "string" : "char", this.offset, "'", !isString);
  }

  private scanBracketString(): boolean {
    return this.opensBracketString() && this.scanString("string", this.offset, "]", false);
  }

  private scanStarComment(): boolean {
    if (!this.rules.hasOldComments || !this.startsStatement()) return false;
    this.scanLineComment("line", 1);
    while (this.rules.hasFoxSyntax && this.trivia.at(-1)?.text.endsWith(";") && this.offset + 1 < this.text.length) {
      this.line++;
      this.offset++;
      this.scanLineComment("line", 0);
    }
    return true;
  }

  /** `$1.50` and `$.5`. Any other `$` is the operator. */
  private scanCurrency(): boolean {
    const { text, offset } = this;
    return isDigit(text.charCodeAt(offset + (text[offset + 1] === "." ? 2 : 1))) && this.scanNumber();
  }

  private scanBracedDate(): boolean {
    if (this.rules.hasFoxSyntax && this.scanPattern("date", emptyDate)) return true;
    return this.text[this.offset + 1] === "^" && this.scanPattern("date", bracedDate);
  }

  /** `@@class` is a name, and never a keyword. */
  private scanEscapedName(): boolean {
    const { text, offset } = this;
    if (text[offset + 1] !== "@" || !isNameStart(text.charCodeAt(offset + 2))) return false;
    this.scanWord(offset + 2);
    return true;
  }

  private scanPattern(kind: TokenKind, pattern: RegExp): boolean {
    const end = endOfMatch(pattern, this.text, this.offset);
    if (end < 0) return false;
    const text = this.text.slice(this.offset, end);
    this.add(kind, end, text, text.toUpperCase());
    return true;
  }

  private opensBracketString(): boolean {
    if (!this.rules.hasBracketStrings || this.followsCloser()) return false;
    if (this.last?.kind !== "word") return !this.inDirective && !this.startsStatement();
    const keyword = this.lastKeyword();
    return keyword === "RETURN" || keyword === "GET";
  }

  private scanDot(): boolean {
    if (isDigit(this.text.charCodeAt(this.offset + 1))) return this.scanNumber();
    if (this.scanPattern("operator", dottedOperator)) return true;
    // The `.N.` of `Shape.N.Count` is no literal.
    const continuesName = this.last?.kind === "word" && this.last.end === this.offset;
    return !continuesName && (this.scanPattern("logic", dottedLogic) || this.scanDottedNull());
  }

  private scanDottedNull(): boolean {
    const end = this.rules.hasFoxSyntax ? endOfMatch(dottedNull, this.text, this.offset) : -1;
    if (end >= 0) this.add("word", end, undefined, ".NULL.", "DB_NULL");
    return end >= 0;
  }

  private scanHash(): boolean {
    const { text, offset, last } = this;
    if (!isNameStart(text.charCodeAt(offset + 1))) return false;
    const isGlued = last?.end === offset;
    if (isGlued && (this.followsCloser() || (last.kind === "word" && !this.lastKeyword()))) return false;
    const end = endOfName(text, offset + 2);
    const written = text.slice(offset, end);
    const key = written.toUpperCase();
    const directive = this.startsStatement() ? this.rules.vocabulary.directives.get(key) : undefined;
    if (directive) {
      this.add("directive", end, written, directive);
      this.inDirective = true;
    } else if (key === "#USING" && this.startsStatement()) this.add("word", end, written, key, "USING");
    else this.add("symbol", end, written);
    return true;
  }

  /** With only comments after it, `;` joins the next line to this one. Elsewhere it ends the statement. */
  private scanSemicolon(): true {
    const { text, offset } = this;
    const end = this.skipBlanksAndComments(offset + 1);
    if (end < text.length && text[end] !== "\n") {
      if (this.inStatement()) this.add("eos", offset + 1, ";");
      else this.offset++;
      return true;
    }
    this.codeLine = this.line;
    this.offset++;
    while (this.offset < end) if (!this.scanComment()) this.offset++;
    if (end < text.length) {
      this.offset++;
      this.line++;
    }
    return true;
  }

  private skipBlanksAndComments(start: number): number {
    const { text } = this;
    for (let at = start; ;) {
      if (text[at] === " " || text[at] === "\t") at++;
      else if (text.startsWith("/*", at)) {
        const close = text.indexOf("*/", at + 2);
        if (close < 0) return at;
        at = close + 2;
      } else return this.startsLineComment(at) ? endOfLine(text, at) : at;
    }
  }

  private startsLineComment(at: number): boolean {
    return this.text.startsWith("//", at) || (this.rules.hasOldComments && this.text.startsWith("&&", at));
  }

  private scanComment(): boolean {
    const { text, offset } = this;
    if (text.startsWith("/*", offset)) return this.scanBlockComment();
    if (!this.startsLineComment(offset)) return false;
    const isDoc = text.startsWith("///", offset) && text[offset + 3] !== "/";
    return isDoc ? this.scanLineComment("doc", 3) : this.scanLineComment("line", 2);
  }

  private scanLineComment(kind: "line" | "doc", markerLength: number): true {
    const end = endOfLine(this.text, this.offset);
    this.addComment(kind, this.text.slice(this.offset + markerLength, end).trimEnd(), end);
    return true;
  }

  private scanBlockComment(): true {
    const close = this.text.indexOf("*/", this.offset + 2);
    const text = this.text.slice(this.offset + 2, close < 0 ? undefined : close);
    if (close < 0) this.add("invalid", this.text.length, "/*");
    else this.addComment("block", text, close + 2);
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.line++;
    this.commentLine = this.line;
    return true;
  }

  /** X# ignores VO's `~"ONLYEARLY+"`; it stays as a comment. */
  private scanOldPragma(): boolean {
    const end = endOfMatch(oldPragma, this.text, this.offset);
    if (end >= 0) this.addComment("line", ` ${this.text.slice(this.offset, end)}`, end);
    return end >= 0;
  }

  private addComment(kind: Trivia["kind"], text: string, end: number): void {
    this.trivia.push({ at: this.tokens.length, ownLine: this.codeLine < this.line, kind, text });
    this.commentLine = this.line;
    this.offset = end;
  }
}
