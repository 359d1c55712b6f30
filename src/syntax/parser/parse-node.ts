import { ParserRuleContext, type Token } from "antlr4ng";

/**
 * Stands in for `ParserRuleContext` as the base of the parse tree's nodes. V8 sets the fields of that class slowly, as
 * it has so many subclasses: they took a third of all parsing. A node here has only its first and last token and its
 * labelled parts. It knows neither its parent nor its children; `LineParser` keeps the rules that are open.
 */
class BareNode {
  declare start: Token | null;

  /** A labelled alternative takes over from its rule's node. */
  copyFrom(node: ParserRuleContext): void {
    this.start = node.start;
  }
}

Object.setPrototypeOf(BareNode.prototype, ParserRuleContext.prototype);

export const ParseNode = BareNode as unknown as typeof ParserRuleContext;
