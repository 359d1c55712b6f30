import { DefaultErrorStrategy, type Parser } from "antlr4ng";
import { XSharpParser } from "../generated/XSharpParser.js";
import type { Marker } from "../marking/marker.js";
import { lineRules, type LineRule, type LineTree } from "./line-rules.js";
import { LineStream } from "./line-stream.js";
import { describeMismatch } from "./mismatches.js";

/** The first mistake ends the line: the next line is a safer place to go on than any token of this one. */
class StopAtFirstMistake extends DefaultErrorStrategy {
  override recoverInline(parser: Parser): never {
    throw describeMismatch(parser);
  }

  override reportError(parser: Parser): never {
    throw describeMismatch(parser);
  }

  override sync(): void {}

  override reportMatch(): void {}
}

const stream = new LineStream();
const parser = new XSharpParser(stream);
parser.errorHandler = new StopAtFirstMistake();
// The grammar labels all that the builder reads, so nodes need no lists of children.
parser.buildParseTrees = false;

/**
 * Marks and parses the line at the marker, and leaves the marker at its end of statement.
 * @throws SyntaxFailure
 */
export function parseLine<Rule extends LineRule>(rule: Rule, marker: Marker): LineTree<Rule> {
  lineRules[rule](marker);
  marker.take(marker.peek().kind === "eos" ? XSharpParser.EOS : XSharpParser.UNKNOWN);
  marker.index--;
  stream.load(marker.marked);
  return parser[rule]() as LineTree<Rule>;
}
