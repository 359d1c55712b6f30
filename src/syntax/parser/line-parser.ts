import { DefaultErrorStrategy, type ParserRuleContext, type Token } from "antlr4ng";
import { XSharpParser } from "../generated/XSharpParser.js";
import { maximumRuleDepth } from "../limits.js";
import type { TokenRange } from "../marking/token-range.js";
import { tooDeep, type SyntaxFailure } from "../syntax-failure.js";
import { LineStream } from "./line-stream.js";
import { describeMismatch } from "./mismatches.js";
import { OneTokenPrediction } from "./one-token-prediction.js";
import { OpenRules } from "./open-rules.js";

/** The rules of the grammar that parse a whole line. */
export type LineRule = keyof XSharpParser & `${string}Line`;

/** The first mistake ends the line: the next line is a safer place to go on than any token of this one. */
class StopAtFirstMistake extends DefaultErrorStrategy {
  constructor(private readonly describe: () => SyntaxFailure) {
    super();
  }

  override recoverInline(): never {
    throw this.describe();
  }

  override reportError(): never {
    throw this.describe();
  }

  override sync(): void {}

  override reportMatch(): void {}
}

/**
 * The generated parser, for one line at a time. The grammar labels all that the visitor reads, and nothing listens, so
 * ANTLR's steps into and out of a rule are replaced by shorter ones.
 */
export class LineParser extends XSharpParser {
  private readonly rules = new OpenRules(this);

  constructor(private readonly stream = new LineStream()) {
    super(stream);
    const describe = (): SyntaxFailure => describeMismatch(stream, this.rules.expected());
    this.errorHandler = new StopAtFirstMistake(describe);
    this.interpreter = new OneTokenPrediction(this, describe);
    this.buildParseTrees = false;
  }

  /** The index after the last token that was taken. */
  get reached(): number {
    return this.stream.index;
  }

  /** @throws SyntaxFailure */
  parseLine(rule: LineRule, range: TokenRange, start: number): ParserRuleContext {
    this.stream.load(this.rules, range, start);
    return this[rule]();
  }

  override consume(): Token {
    return this.stream.take();
  }

  override enterRule(node: ParserRuleContext, state: number, rule: number): void {
    const { rules, stream } = this;
    if (rules.count > maximumRuleDepth) throw tooDeep(stream.range.positionOf(stream.index));
    rules.enter(rule);
    this.state = state;
    this.context = node;
    node.start = stream.LT(1);
  }

  override enterOuterAlt(node: ParserRuleContext): void {
    this.context = node;
  }

  override exitRule(): void {
    this.context!.stop = this.stream.LT(-1);
    this.context = this.rules.leave();
  }

  override enterRecursionRule(node: ParserRuleContext, state: number, rule: number, precedence: number): void {
    this.enterRule(node, state, rule);
    this.precedenceStack.push(precedence);
  }

  /** An operator's node takes over from that of its left operand. */
  override pushNewRecursionContext(node: ParserRuleContext): void {
    const left = this.context!;
    left.stop = this.stream.LT(-1);
    node.start = left.start;
    this.context = node;
  }

  override unrollRecursionContexts(): void {
    this.precedenceStack.pop();
    this.exitRule();
  }
}
