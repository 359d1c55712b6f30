import { misplacedLine } from "../../../diagnostics/catalogue/syntax.js";
import { XSharpParser as T, type LambdaContext } from "../../generated/XSharpParser.js";
import type { MarkedToken } from "../../marking/marked-token.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { Block, Expression, ExpressionOf, ParameterSyntax } from "../../tree/index.js";
import { buildBlock } from "../blocks/statements.js";
import type { Builder, VisitorPart } from "../builder.js";
import { endOf, identifier, startOf } from "../tokens.js";

function buildStatements(outer: Builder, { index, count }: MarkedToken): Block {
  const close = index + count;
  const lines = outer.inner(outer.range.before(close), index);
  const body = buildBlock(lines);
  if (lines.index < close) throw new SyntaxFailure(lines.position, misplacedLine("A declaration", "inside a lambda"));
  return body;
}

function formOf({ start, _hasArrow: hasArrow }: LambdaContext): ExpressionOf<"lambda">["form"] {
  if (start!.type === T.CODEBLOCK_OPEN) return hasArrow ? "lambda" : "codeblock";
  return start!.type === T.LAMBDA_OPEN ? "lambda" : "delegate";
}

export const lambdas = {
  visitLambda(node): Expression {
    const form = formOf(node);
    const listed = node._parameters && this.visitLambdaParameters(node._parameters);
    const parameters = form === "delegate" ? listed : (listed ?? []);
    const body = node._values
      ? this.visitGappedList(node._values).filter((value) => value !== undefined)
      : buildStatements(this, node._statements as MarkedToken);
    const isAsync = Boolean(node._isAsync);
    return { kind: "lambda", start: startOf(node), end: endOf(node), form, isAsync, parameters, body };
  },

  visitLambdaParameters(node): ParameterSyntax[] {
    return node._items.map((item) => this.visitLambdaParameter(item));
  },

  visitLambdaParameter(node): ParameterSyntax {
    const { passing, isConst, type } = this.visitParameterType(node._typing);
    const name = identifier(node._name);
    return { start: name.start, end: endOf(node), attributes: [], name, isSelf: false, passing, isConst, type };
  },
} satisfies VisitorPart;
