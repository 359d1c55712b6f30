import { unclosedBlock, unopenedBlock } from "../../../diagnostics/catalogue/syntax.js";
import type { Message } from "../../../diagnostics/diagnostic.js";
import { maximumNesting } from "../../limits.js";
import { skipDecorations, type LineHead } from "../../marking/line-heads.js";
import { SyntaxFailure, tooDeep } from "../../syntax-failure.js";
import type { Unparsed } from "../../tree/index.js";
import type { BlockShape, OpenBlock } from "./shapes.js";
import type { Builder } from "../builder.js";

const closerWords: Readonly<Record<string, string>> = {
  ENDIF: "IF",
  ENDDO: "DO",
  ENDCASE: "CASE",
  NEXT: "FOR",
  ENDCLASS: "ENDCLASS",
};

/** What the closing line at the reader closes: `IF` for ENDIF, `""` for a bare END. */
function endWord({ range, index }: Builder): string {
  const next = range.at(index + 1);
  return closerWords[range.at(index).keyword ?? ""] ?? (next.kind === "eos" ? "" : (next.keyword ?? next.key));
}

/** Whether the next line divides or closes a block that is open. */
export function belongsToOpenBlock(lines: Builder, head: LineHead): boolean {
  if (head !== "end") return lines.open.some(({ shape }) => shape.dividers.includes(head));
  const word = endWord(lines);
  return lines.open.some(({ shape }) => shape.endWords.includes(word));
}

/** The keywords that lead a line, as a message names them: `ELSE`, `END CLASS`, `DO WHILE`. */
export function leadingWords({ range }: Builder, first: number): string {
  const index = skipDecorations(range, first);
  const { keyword, key } = range.at(index);
  const next = range.at(index + 1);
  const hasSecond = (keyword === "END" || keyword === "DO" || keyword === "BEGIN") && next.kind === "word";
  return hasSecond ? `${keyword} ${next.keyword ?? next.text}` : (keyword ?? key);
}

export function unparsed(lines: Builder, start: number, token: number, message: Message): Unparsed {
  lines.file.report(token, message);
  return { kind: "unparsed", start, end: lines.lastEnd, message };
}

/** Passes over a line that continues or closes nothing. */
export function strayLine(lines: Builder): Unparsed {
  const { position, index } = lines;
  lines.skipLine();
  return unparsed(lines, position, position, unopenedBlock(leadingWords(lines, index)));
}

/** Builds what one line holds; after a mistake, that line alone is left unparsed. */
export function containLine<Node>(lines: Builder, build: (lines: Builder) => Node): Node | Unparsed {
  const { position, depth } = lines;
  try {
    return build(lines);
  } catch (error) {
    if (!(error instanceof SyntaxFailure)) throw error;
    lines.depth = depth;
    return unparsed(lines, position, error.token, error.reason);
  }
}

/** Reads the closing line of the innermost block, if it is next. */
export function closeIfEnded(lines: Builder, head: LineHead): boolean {
  const block = lines.open.at(-1);
  if (!block || head !== "end" || !block.shape.endWords.includes(endWord(lines))) return false;
  block.isClosed = true;
  lines.read("closingLine");
  return true;
}

export function missingCloser(lines: Builder, { first, shape }: OpenBlock): SyntaxFailure {
  const position = lines.range.positionOf(skipDecorations(lines.range, first));
  return new SyntaxFailure(position, unclosedBlock(leadingWords(lines, first), shape.closer));
}

/** @throws SyntaxFailure unless the closing line of the innermost block is next. */
export function close(lines: Builder, head: LineHead): void {
  const block = lines.open.at(-1);
  if (!block || lines.isAbandoned || closeIfEnded(lines, head)) return;
  if (!block.shape.dividers.includes(head)) throw missingCloser(lines, block);
  throw new SyntaxFailure(lines.position, unopenedBlock(leadingWords(lines, lines.index)));
}

/**
 * Builds a block from its opening to its closing line. After a mistake in one of those lines `skipRest` reads on to its
 * end, so that the blocks around it keep their balance.
 */
export function containBlock<Node>(
  lines: Builder,
  shape: BlockShape,
  build: (lines: Builder, block: OpenBlock) => Node,
  skipRest: (lines: Builder, block: OpenBlock) => void,
): Node | Unparsed {
  const { position, depth } = lines;
  if (depth >= maximumNesting - 1) {
    lines.abandon();
    return unparsed(lines, position, position, tooDeep(position).reason);
  }
  const block: OpenBlock = { shape, first: lines.index, isClosed: false };
  lines.open.push(block);
  lines.depth = depth + 1;
  try {
    return build(lines, block);
  } catch (error) {
    if (!(error instanceof SyntaxFailure)) throw error;
    lines.depth = depth + 1;
    if (!block.isClosed) containLine(lines, () => skipRest(lines, block));
    return unparsed(lines, position, error.token, error.reason);
  } finally {
    lines.open.pop();
    lines.depth = depth;
  }
}
