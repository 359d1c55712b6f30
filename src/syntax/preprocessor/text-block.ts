import { placeToken, type Token } from "../lexer/token.js";
import type { Cursor, Line } from "./cursor.js";
import type { FileState } from "./file-state.js";
import { malformed } from "./problem.js";
import { appendAll, isComma, splitOutsideBrackets, stringToken } from "./token-text.js";

type Piece = string | readonly Token[];

/** The functions that the standard commands apply to each line. They can all be called in one expression. */
const plainFunctions = new Set(["LTRIM", "__TEXTLINE"]);

/**
 * The lines between TEXT and ENDTEXT. `#text := target, separator, perLine, atEnd` gathers them in a variable (so does
 * `+=`); `#text perLine, atEnd` passes each to a function.
 */
export class TextBlock {
  private readonly assignment: readonly Token[];
  private readonly separator: readonly Token[];
  private readonly perLine: readonly Token[];
  private readonly atEnd: readonly Token[];
  /** Each line as an expression, while they can still be joined in one assignment. */
  private readonly lines: Token[][] = [];
  private readonly builder: string | undefined;
  /** The last `eos` before the text that is still to be read. */
  private readUpTo: Token;

  /** @throws LineProblem */
  constructor(
    private readonly file: FileState,
    readonly opener: Token,
    operands: readonly Token[],
    private readonly eos: Token,
  ) {
    const [operator] = operands;
    const assigns = operator?.key === ":=" || operator?.key === "+=";
    const [first = [], ...others] = splitOutsideBrackets(operands.slice(assigns ? 1 : 0), isComma);
    if (first.length === 0) throw malformed("#text", "a variable or a function must follow");
    this.assignment = assigns ? [...first, operator] : [];
    [this.separator = [], this.perLine = [], this.atEnd = []] = assigns ? others : [[], first, ...others];
    this.readUpTo = eos;
    // Functions of the program may do anything, so each gets its own statement, in X#'s order.
    const isPlain =
      this.perLine.length === 0 || (this.perLine.length === 1 && plainFunctions.has(this.perLine[0]!.key));
    if (assigns && !isPlain) {
      this.builder = `textBlock${++file.textBlockCount}`;
      this.addStatement(opener, `VAR ${this.builder} := System.Text.StringBuilder{}`);
    }
  }

  /** Takes the text up to the end of `line`. False for a directive, which keeps its meaning here. */
  read(cursor: Cursor, line: Line): boolean {
    const { first, eos } = line;
    const isDirective = first.kind === "directive" && first.key !== "#ENDTEXT";
    const { text } = first.source;
    let start = this.startOfText(first);
    let lineNumber = first.line - text.slice(start, first.start).split("\n").length + 1;
    this.readUpTo = eos;
    const written = text.slice(start, isDirective ? text.lastIndexOf("\n", first.start) + 1 : eos.start);
    for (const row of written.split("\n")) {
      const place = { ...first, start, end: start + row.length, line: lineNumber++ };
      if (start + row.length >= first.start && /^\s*#?ENDTEXT\b/i.test(row)) {
        cursor.skipTrivia(line.end - 1);
        cursor.copyTrivia(line.end);
        this.close();
        return true;
      }
      // X# drops an empty line, unless a `;` has joined it to the one before.
      if (row !== "" || start > first.start) this.addLine(row, place);
      start += row.length + 1;
    }
    cursor.skipTrivia(isDirective ? line.start : line.end);
    return !isDirective;
  }

  /** Text goes on after the last line that was read, or skipped by a conditional. */
  resumeAfter(eos: Token): void {
    this.readUpTo = eos;
  }

  close(): void {
    this.file.textBlock = undefined;
    const { assignment, atEnd, opener, builder } = this;
    if (assignment.length === 0) {
      if (atEnd.length > 0) this.addStatement(opener, atEnd, "()");
      return;
    }
    const value = builder === undefined ? this.joinedLines() : this.tokensOf(opener, [`${builder}:ToString()`]);
    this.addStatement(opener, assignment, ...call(atEnd, value));
  }

  private startOfText(first: Token): number {
    const { source, end } = this.readUpTo;
    return source === first.source && end <= first.start ? end : first.source.text.lastIndexOf("\n", first.start) + 1;
  }

  private addLine(row: string, text: Token): void {
    const { perLine, builder } = this;
    const value = this.tokensOf(text, call(perLine, this.withSeparator(row, text)));
    if (this.assignment.length === 0) this.addStatement(text, value);
    else if (builder !== undefined) this.addStatement(text, `${builder}:Append(`, value, ")");
    else this.lines.push(value);
  }

  /** A separator with escapes, such as the standard line end, reads best inside the line's own literal. */
  private withSeparator(row: string, at: Token): Token[] {
    const [literal, more] = this.separator;
    if (!literal) return [stringToken(row, at)];
    if (more || !literal.text.startsWith('e"')) return this.tokensOf(at, [[stringToken(row, at)], "+", this.separator]);
    return this.tokensOf(at, [`e"${row.replace(/["\\]/g, "\\$&")}${literal.text.slice(2)}`]);
  }

  private joinedLines(): Token[] {
    if (this.lines.length === 0) return [stringToken("", this.opener)];
    const plus = this.file.lexer.lexFragment("+", this.opener);
    return this.lines.flatMap((line, index) => (index === 0 ? line : [...plus, ...line]));
  }

  private tokensOf(at: Token, pieces: readonly Piece[]): Token[] {
    return pieces.flatMap((piece) => (typeof piece === "string" ? this.file.lexer.lexFragment(piece, at) : piece));
  }

  private addStatement(at: Token, ...pieces: Piece[]): void {
    const { output, budget } = this.file;
    const start = output.tokens.length;
    appendAll(output.tokens, this.tokensOf(at, [...pieces, [placeToken(this.eos, at)]]));
    budget.grow(output.tokens.length - start);
    output.expansions.push({ start, end: output.tokens.length - 1, rule: "TEXT" });
  }
}

function call(callee: readonly Token[], argument: readonly Token[]): Piece[] {
  return callee.length > 0 ? [callee, "(", argument, ")"] : [argument];
}
