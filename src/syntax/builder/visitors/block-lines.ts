import { expectedSyntax } from "../../../diagnostics/catalogue/syntax.js";
import { written } from "../../marking/marked-token.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { CatchClause, Expression, Identifier, Span, StatementOf, TypeSyntax } from "../../tree/index.js";
import type { VisitorPart } from "../builder.js";
import { identifier, lowerKeyword, nameExpression, optionalIdentifier } from "../tokens.js";

/** What the first line of a block says about its node. */
type Opening<Node> = Omit<Node, "kind" | "body" | keyof Span>;

export const blockLines = {
  visitConditionLine(node): Expression {
    return this.expression(node._value);
  },

  visitCaseLine(node): { value: Expression; type?: TypeSyntax; when?: Expression } {
    const value = this.expression(node._value);
    return { value, type: this.optionalType(node._typeName), when: this.optionalExpression(node._guard) };
  },

  visitForLine(node): Opening<StatementOf<"for">> {
    const declared = node._declared && this.visitVariable(node._declared);
    const first = node._first && this.visitEffect(node._first);
    const assignment = first?.kind === "assignment" && !first.operator ? first : undefined;
    const counter = declared ? nameExpression(declared.name) : assignment?.target;
    const from = declared?.initializer ?? assignment?.value;
    if (!counter || !from) {
      const found = `'${written(node._direction).text}'`;
      throw new SyntaxFailure(node._direction!.start, expectedSyntax("':=' and a first value", found));
    }
    return {
      declares: declared && { isImplied: Boolean(node._isImplied), type: declared.type },
      counter,
      from,
      direction: lowerKeyword<StatementOf<"for">["direction"]>(node._direction),
      to: this.expression(node._last),
      step: this.optionalExpression(node._step),
    };
  },

  visitForeachLine(node): Opening<StatementOf<"foreach">> {
    return {
      isAwait: Boolean(node._isAwait),
      name: identifier(node._name),
      isImplied: Boolean(node._isImplied),
      type: this.optionalType(node._typeName),
      source: this.expression(node._source),
    };
  },

  visitCatchLine(node): Opening<CatchClause> {
    const type = this.optionalType(node._typeName);
    return { name: optionalIdentifier(node._name), type, when: this.optionalExpression(node._guard) };
  },

  visitRecoverLine(node): Identifier | undefined {
    return optionalIdentifier(node._name);
  },

  visitResourceLine(node): Opening<StatementOf<"using">> {
    const resource = node._variables ? this.visitVariableList(node._variables) : this.expression(node._value);
    return { isAwait: Boolean(node._isAwait), resource };
  },

  visitWithLine(node): Opening<StatementOf<"with">> {
    if (node._library) this.visitClassLibrary(node._library);
    return { value: this.expression(node._value), type: this.optionalType(node._typeName) };
  },

  /** The word after BEGIN, if the line has one. */
  visitKeywordLine(node): StatementOf<"scope">["form"] | "sequence" | undefined {
    return node._form ? lowerKeyword(node._form) : undefined;
  },

  /** Which block it closes was settled before it was parsed, and the rest is a remark. */
  visitClosingLine(): void {},
} satisfies VisitorPart;
