import * as messages from "../../../diagnostics/catalogue/preprocessor.js";
import { evaluateCondition } from "../condition.js";
import type { Assumption } from "../configuration.js";
import type { Cursor, Line } from "../cursor.js";
import { limits } from "../limits.js";
import { Output } from "../output.js";
import { applyPragma } from "../pragmas.js";
import { FileProblem, LineProblem } from "../problem.js";
import { conditionalId, keepBranches, reasonAgainstKeeping } from "./kept-branches.js";

type ReadRange = (start: number, end: number) => void;

/** The lines after `opener`, up to the directive at `end`. */
interface Branch {
  readonly opener: Line;
  readonly end: number;
}

/** Reads a conditional with all its branches, and returns the index of the token after it. */
export function readConditional(cursor: Cursor, opener: Line, readRange: ReadRange): number {
  const { file } = cursor;
  if (file.conditionalDepth >= limits.conditionalDepth) {
    throw new FileProblem(messages.preprocessorLimit("nested conditionals", limits.conditionalDepth));
  }
  file.conditionalDepth++;
  try {
    return new Conditional(cursor, opener, readRange).read();
  } finally {
    file.conditionalDepth--;
  }
}

class Conditional {
  private readonly first: Branch;
  private readonly second: Branch | undefined;
  private readonly closer: Line | undefined;
  private readonly end: number;

  constructor(
    private readonly cursor: Cursor,
    private readonly opener: Line,
    private readonly readRange: ReadRange,
  ) {
    const { otherwise, close = cursor.lexed.tokens.length } = cursor.lexed.extentOf(opener.start);
    const divider = otherwise === undefined ? undefined : cursor.lineAt(otherwise);
    this.first = { opener, end: otherwise ?? close };
    this.second = divider && { opener: divider, end: close };
    this.closer = cursor.lineAt(close);
    this.end = this.closer ? this.closer.end + 1 : close;
  }

  read(): number {
    const { cursor, opener } = this;
    const { output, configuration } = cursor.file;
    if (!this.closer)
      output.report(opener.first, messages.unmatchedDirective(opener.first.key.toLowerCase(), "#endif"));
    const { result: holds, symbols } = configuration.watching(() => this.decide(opener, true));
    const decisive = symbols.filter((symbol) => {
      const otherwise = { symbol, isDefined: !configuration.isChosen(symbol) };
      return configuration.assuming(otherwise, () => this.decide(opener, false)) !== holds;
    });
    const [symbol] = decisive;
    if (symbol !== undefined && symbols.length === 1 && !cursor.file.textBlock) {
      this.readBoth({ symbol, isDefined: configuration.isChosen(symbol) === holds }, holds);
    } else {
      if (symbols.length > 1) this.warn(symbols.join(" and "), "it depends on several symbols at once");
      else if (symbol !== undefined) this.warn(symbol, "it stands in a block of text");
      this.writeChosen(holds, (branch) => this.readBranch(branch));
    }
    return this.end;
  }

  /** A malformed condition is false. */
  private decide(line: Line, reports: boolean): boolean {
    const { file } = this.cursor;
    try {
      const { holds, restsOnLostSign } = evaluateCondition(file, line.first, this.cursor.operandsOf(line));
      if (reports && restsOnLostSign)
        file.output.report(line.first, messages.compilerOddity("#if ignores a minus sign"));
      return holds;
    } catch (error) {
      if (!(error instanceof LineProblem)) throw error;
      if (reports) file.output.report(line.first, error.problem);
      return false;
    }
  }

  private warn(symbols: string, reason: string): void {
    this.cursor.file.output.report(this.opener.first, messages.frozenConfiguration(symbols, reason));
  }

  private readBranch({ opener, end }: Branch): void {
    const { cursor } = this;
    cursor.file.textBlock?.resumeAfter(opener.eos);
    this.readRange(opener.end + 1, end);
    const next = cursor.lineAt(end);
    if (!next) return;
    cursor.file.textBlock?.read(cursor, next);
    cursor.copyTriviaAbove(next);
  }

  /** The directives and the other branch stay as comments. */
  private writeChosen(holds: boolean, write: (branch: Branch) => void): void {
    for (const branch of [this.first, this.second]) {
      if (!branch) continue;
      this.cursor.showAsComment(branch.opener);
      if (holds === (branch === this.first)) write(branch);
      else this.skip(branch);
    }
    if (!this.closer) return;
    this.cursor.showAsComment(this.closer);
    this.cursor.file.textBlock?.resumeAfter(this.closer.eos);
  }

  /** X# carries out `#pragma` even here, and compiles a nested `#if` that is true. */
  private skip({ opener, end }: Branch): void {
    const { cursor } = this;
    const { file, lexed } = cursor;
    let shownUpTo = opener.eos.end;
    const showUpTo = (index: number): void => {
      const text = lexed.source.text.slice(shownUpTo, lexed.tokens[index]?.start).trimEnd();
      if (!cursor.isHeader && text !== "") file.output.addAsComment(text);
      cursor.skipTrivia(index);
    };
    for (let line = cursor.lineAt(opener.end + 1); line && line.start < end;) {
      let next = line.end + 1;
      if (line.first.key === "#PRAGMA") applyPragma(file, line.first, cursor.operandsOf(line), false);
      else if (line.first.key === "#IF" && this.decide(line, false)) {
        showUpTo(line.start);
        file.output.report(line.first, messages.compilerOddity("a true #if is compiled inside a branch that is not"));
        next = readConditional(cursor, line, this.readRange);
        shownUpTo = lexed.tokens[next - 1]?.end ?? shownUpTo;
      }
      line = cursor.lineAt(next);
    }
    showUpTo(end);
  }

  /** `condition` is what the first branch assumes. */
  private readBoth(condition: Assumption, holds: boolean): void {
    const { cursor, closer } = this;
    const { file } = cursor;
    let leavesTextOpen = false;
    // The comments on the directives are needed only if those are not shown whole.
    const remarks: Output[] = [];
    const translate = (branch: Branch | undefined, isDefined: boolean): Output =>
      file.configuration.assuming({ symbol: condition.symbol, isDefined }, () =>
        file.capture(() => {
          if (!branch) return;
          const pending = file.textBlock;
          file.textBlock = undefined;
          remarks.push(file.capture(() => cursor.copyTriviaOn(branch.opener)));
          this.readBranch(branch);
          leavesTextOpen ||= file.textBlock !== undefined;
          if (holds !== (branch === this.first)) file.textBlock = pending;
        }),
      );
    const first = translate(this.first, condition.isDefined);
    const second = translate(this.second, !condition.isDefined);
    const branches = { id: conditionalId(this.opener.first), condition, first, second };
    const reason = leavesTextOpen
      ? "a block of text crosses its end"
      : reasonAgainstKeeping(file, branches, cursor.lexed.nextStatement(this.end));
    if (reason !== undefined) {
      this.warn(condition.symbol, reason);
      this.writeChosen(holds, () => file.output.append(holds ? first : second));
    } else {
      const [onFirst = new Output(), onSecond = new Output()] = remarks;
      onFirst.append(first);
      onSecond.append(second);
      keepBranches(file, { ...branches, first: onFirst, second: onSecond });
      if (closer) cursor.copyTriviaOn(closer);
    }
  }
}
