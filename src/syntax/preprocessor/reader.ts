import * as messages from "../../diagnostics/catalogue/preprocessor.js";
import { readConditional } from "./branches/conditional.js";
import { readCodeLine } from "./code-line.js";
import { Cursor, type Line } from "./cursor.js";
import { readDirective } from "./directives.js";
import type { FileState } from "./file-state.js";
import { includeHeader } from "./include.js";
import { opensConditional, type LexedSource } from "./lexed-source.js";
import { Output, type Place } from "./output.js";
import { FileProblem, LineProblem, malformed } from "./problem.js";

/** Each one adds a layer that every look-up of a define may have to pass. */
const mostSharedIncludes = 16;

/** Reads a source file to its end. Past a limit for the whole file, the rest of it stays as a comment. */
export function readSourceFile(file: FileState, lexed: LexedSource): void {
  const cursor = new Cursor(file, lexed, false);
  for (let line = cursor.lineAt(0); line;) {
    try {
      line = cursor.lineAt(readLine(cursor, line));
    } catch (error) {
      if (!(error instanceof FileProblem) || !line) throw error;
      file.output.report(line.first, error.problem);
      file.output.addAsComment(lexed.source.text.slice(line.first.start).trimEnd());
      return;
    }
  }
  if (file.textBlock) {
    file.output.report(file.textBlock.opener, messages.unmatchedDirective("TEXT", "ENDTEXT"));
    file.textBlock.close();
  }
  cursor.copyTrivia(lexed.tokens.length);
}

/** @throws LineProblem */
export function readHeader(file: FileState, name: string, at: Place): void {
  includeHeader(file, name, at, (header) => readRange(new Cursor(file, header, true), 0, header.tokens.length));
}

/** Files mostly start with the same includes. Where those only define things, all but the first file skip the reading. */
function readIncluded({ file, isHeader }: Cursor, name: string, at: Place): Output {
  const isShareable = !isHeader && file.configuration.guard.length === 0 && !file.textBlock;
  const base = isShareable && ++file.sharedIncludes <= mostSharedIncludes ? file.definitions.untouchedBase : undefined;
  const known = base?.afterInclude.get(name);
  const output = known ? new Output() : file.capture(() => readHeader(file, name, at));
  if (base && output.isEmpty && !file.textBlock) {
    const shared = known ?? file.definitions;
    base.afterInclude.set(name, shared);
    file.definitions = file.definitions.rebasedOn(shared);
  }
  return output;
}

function readRange(cursor: Cursor, start: number, end: number): void {
  for (let line = cursor.lineAt(start); line && line.start < end;) line = cursor.lineAt(readLine(cursor, line));
}

/** Returns the index of the token to go on with. */
function readLine(cursor: Cursor, line: Line): number {
  const { file } = cursor;
  const { first } = line;
  try {
    if (file.textBlock?.read(cursor, line)) return line.end + 1;
    if (first.kind !== "directive") {
      readCodeLine(cursor, line);
      return line.end + 1;
    }
    cursor.copyTriviaAbove(line);
    if (opensConditional(first)) return readConditional(cursor, line, (start, end) => readRange(cursor, start, end));
    if (first.key !== "#INCLUDE") readDirective(cursor, line, first, cursor.operandsOf(line));
    else {
      const [name, extra] = cursor.operandsOf(line);
      if ((name?.kind !== "string" && name?.kind !== "char") || extra) {
        throw malformed(first.key, "one file name in quotes must follow");
      }
      const header = readIncluded(cursor, name.text.slice(1, -1), name);
      cursor.showAsComment(line);
      const start = file.output.tokens.length;
      file.output.append(header);
      const end = file.output.tokens.length - 1;
      if (!cursor.isHeader && end >= start) file.output.inclusions.push({ start, end, line: first.line });
    }
  } catch (error) {
    if (!(error instanceof LineProblem)) throw error;
    cursor.copyTriviaAbove(line);
    file.output.report(first, error.problem);
    cursor.showAsComment(line);
  }
  return line.end + 1;
}
