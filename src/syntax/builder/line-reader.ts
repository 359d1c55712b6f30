import { lineHead, type LineHead, type Surroundings } from "../marking/line-heads.js";
import { Marker } from "../marking/marker.js";
import type { TokenRange } from "../marking/token-range.js";
import { parseLine } from "../parser/line-parser.js";
import type { LineRule, LineTree } from "../parser/line-rules.js";
import type { OpenBlock } from "./block-shapes.js";
import type { FileState } from "./file-state.js";

/** Goes through the lines of a file, of a lambda's body or of a fragment. */
export class LineReader {
  /** The first token of the next line. */
  index: number;
  /** The position of the end of statement that was passed last. */
  lastEnd: number;
  /** The blocks around the next line, outermost first. */
  readonly open: OpenBlock[] = [];
  /** A limit was passed, and the rest was skipped. */
  isAbandoned = false;

  constructor(
    readonly file: FileState,
    readonly range: TokenRange,
    start: number,
    public depth: number,
  ) {
    this.lastEnd = range.positionOf(start);
    this.index = range.skipEmpty(start);
  }

  get position(): number {
    return this.range.positionOf(this.index);
  }

  head(surroundings: Surroundings): LineHead {
    return lineHead(this.range, this.index, surroundings);
  }

  /**
   * Moves past the next line, whether it parses or not.
   * @throws SyntaxFailure
   */
  parse<Rule extends LineRule>(rule: Rule): LineTree<Rule> {
    const marker = new Marker(this.range, this.index, this.depth);
    try {
      const tree = parseLine(rule, marker);
      this.endLineAt(marker.index);
      return tree;
    } catch (error) {
      this.endLineAt(Math.max(this.range.endOfBrokenStatement(this.index), this.range.endOfStatement(marker.index)));
      throw error;
    }
  }

  skipLine(): void {
    this.endLineAt(this.range.endOfBrokenStatement(this.index));
  }

  abandon(): void {
    this.endLineAt(this.range.limit - 1);
    this.isAbandoned = true;
  }

  private endLineAt(end: number): void {
    this.lastEnd = this.range.positionOf(end);
    this.index = Math.min(this.range.skipEmpty(end + 1), this.range.limit);
  }
}
