import type { Parser, ParserRuleContext } from "antlr4ng";
import { OperandContext, XSharpParser } from "../generated/XSharpParser.js";
import { ExpectedTokens } from "./expected-tokens.js";

/** The rules that the parser is in the middle of. The lists have an entry for each, outermost first. */
export class OpenRules {
  count = 0;
  private readonly rules: number[] = [];
  /** The state and the node of the rule that called it. */
  private readonly callerStates: number[] = [];
  private readonly callers: (ParserRuleContext | null)[] = [];

  constructor(private readonly parser: Parser) {}

  enter(rule: number): void {
    const level = this.count++;
    this.rules[level] = rule;
    this.callerStates[level] = this.parser.state;
    this.callers[level] = this.parser.context;
  }

  /** Returns the node of the rule that goes on. */
  leave(): ParserRuleContext | null {
    return this.callers[--this.count] ?? null;
  }

  /** The types that the grammar allows for the next token. */
  expected(): ExpectedTokens {
    let expected = ExpectedTokens.at(this.parser.state);
    for (let level = this.count - 1; expected.isOpen && level > 0; level--) {
      expected = expected.returningTo(this.callerStates[level]!);
    }
    return expected;
  }

  includes(rule: number): boolean {
    return this.rules.lastIndexOf(rule, this.count - 1) >= 0;
  }

  /** Whether the innermost expression is the whole of this rule so far, and has had no operator yet. */
  isInFirstOperandOf(rule: number): boolean {
    const level = this.rules.lastIndexOf(XSharpParser.RULE_expression, this.count - 1);
    const expression = level === this.count - 1 ? this.parser.context : this.callers[level + 1];
    return this.rules[level - 1] === rule && expression instanceof OperandContext;
  }
}
