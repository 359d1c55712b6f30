import { ParserRuleContext, type Token } from "antlr4ng";

/**
 * Stands in for `ParserRuleContext` as the base of the parse tree's nodes. That class declares fields, which V8
 * defines slowly once a class has many subclasses: it took a third of all parsing. This one only assigns them.
 */
class AssignedFields {
  declare start: Token | null;
  declare stop: Token | null;
  declare parent: ParserRuleContext | null;
  declare invokingState: number;

  constructor(parent: ParserRuleContext | null, invokingState: number) {
    this.start = null;
    this.stop = null;
    this.parent = parent;
    this.invokingState = invokingState;
  }

  /** A labelled alternative takes over from its rule's node. There are no children to copy. */
  copyFrom(node: ParserRuleContext): void {
    this.start = node.start;
  }
}

Object.setPrototypeOf(AssignedFields.prototype, ParserRuleContext.prototype);

export const ParseNode = AssignedFields as unknown as typeof ParserRuleContext;
