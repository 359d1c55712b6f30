import type { ParserRuleContext } from "antlr4ng";
import { maximumNesting } from "../limits.js";
import { foxLineHead } from "../marking/fox-heads.js";
import { lineHead, type LineHead, type Surroundings } from "../marking/line-heads.js";
import type { TokenRange } from "../marking/token-range.js";
import { LineParser, type LineRule } from "../parser/line-parser.js";
import { tooDeep } from "../syntax-failure.js";
import { xppClassShape, type OpenBlock } from "./blocks/shapes.js";
import type { FileState } from "./file-state.js";
import { xppLineHead } from "../marking/xpp-heads.js";

const parser = new LineParser();

/** Goes through the lines of a file, of a lambda's body or of a fragment. */
export class LineReader {
  /** The first token of the next line. */
  index: number;
  /** The position of the end of statement that was passed last. */
  lastEnd: number;
  /** The blocks around the next line, outermost first. */
  readonly open: OpenBlock[] = [];
  /** The blocks were nested too deeply, and the rest of the lines were skipped. */
  isAbandoned = false;

  constructor(
    readonly file: FileState,
    readonly range: TokenRange,
    start: number,
    /** How many blocks, expressions and types are open. */
    public depth: number,
  ) {
    this.lastEnd = range.positionOf(start);
    this.index = range.skipEmpty(start);
  }

  get position(): number {
    return this.range.positionOf(this.index);
  }

  head(surroundings: Surroundings): LineHead {
    const { range, index } = this;
    const own = this.file.dialect.hasFoxSyntax ? foxLineHead(range, index, surroundings) : this.xppHead();
    return own ?? lineHead(range, index, surroundings);
  }

  /**
   * Moves past the next line, whether it parses or not.
   * @throws SyntaxFailure
   */
  protected parse(rule: LineRule): ParserRuleContext {
    const { range, index } = this;
    try {
      const tree = parser.parseLine(rule, range, index);
      this.endLineAt(parser.reached - 1);
      return tree;
    } catch (error) {
      this.endLineAt(Math.max(range.endOfBrokenStatement(index), range.endOfStatement(parser.reached)));
      throw error;
    }
  }

  /** Goes one level of nesting deeper, at this token. */
  enter(position: number): void {
    if (++this.depth > maximumNesting) throw tooDeep(position);
  }

  leave(): void {
    this.depth--;
  }

  skipLine(): void {
    this.endLineAt(this.range.endOfBrokenStatement(this.index));
  }

  abandon(): void {
    this.endLineAt(this.range.limit - 1);
    this.isAbandoned = true;
  }

  /** A class that END CLASS closes has the members of the other dialects. */
  private xppHead(): LineHead | undefined {
    const { file, range, index, open } = this;
    if (!file.dialect.hasXppSyntax || index >= range.limit) return undefined;
    if (open.some(({ shape }) => /^END (CLASS|STRUCTURE|INTERFACE)$/.test(shape.closer))) return undefined;
    return xppLineHead(
      range,
      index,
      open.some(({ shape }) => shape === xppClassShape),
    );
  }

  private endLineAt(end: number): void {
    this.lastEnd = this.range.positionOf(end);
    this.index = Math.min(this.range.skipEmpty(end + 1), this.range.limit);
  }
}
