import { expectedSyntax } from "../../diagnostics/catalogue/syntax.js";
import * as grammar from "../generated/XSharpParser.js";
import { XSharpParser as T } from "../generated/XSharpParser.js";
import { written } from "../marking/marked-token.js";
import { SyntaxFailure } from "../syntax-failure.js";
import type { Expression, ExpressionOf, TypeSyntax } from "../tree/index.js";
import { asInitializer, asNamedValue, buildArguments, buildGappedList } from "./arguments.js";
import { buildExpression, buildExpressions, buildOptional } from "./expressions.js";
import { buildLambda } from "./lambdas.js";
import type { LineReader } from "./line-reader.js";
import { buildLiteral } from "./literals.js";
import { buildQuery } from "./queries.js";
import { buildMacroOperand, buildMember } from "./suffixes.js";
import { aliasOf, buildKeywordType, buildNamePart, buildOptionalType, buildType } from "./types.js";

function buildBraceList(
  lines: LineReader,
  node: grammar.BraceListContext,
  elementType?: TypeSyntax,
): ExpressionOf<"arrayLiteral"> {
  const elements = buildGappedList(lines, node._values!);
  return { kind: "arrayLiteral", start: node.start!.start, end: node.stop!.stop, elementType, elements };
}

function buildIntrinsic(lines: LineReader, node: grammar.IntrinsicContext, start: number, end: number): Expression {
  const { keyword = "" } = written(node.start);
  const operands = buildExpressions(lines, node._values);
  const isBitwise = node.start!.type === T.BITWISE;
  if (operands[1] && (!isBitwise || keyword === "_NOT")) {
    throw new SyntaxFailure(operands[1].start, expectedSyntax(`one operand for ${keyword}`, "a second"));
  }
  if (!isBitwise) return { kind: "checked", start, end, isChecked: keyword === "CHECKED", operand: operands[0]! };
  const operator = keyword.slice(1).toLowerCase() as ExpressionOf<"bitwise">["operator"];
  return { kind: "bitwise", start, end, operator, operands };
}

function buildTypeOperation(node: grammar.TypeOperationContext, start: number, end: number): Expression {
  const type = buildOptionalType(node._typeName);
  if (node.start!.type === T.DEFAULT) return { kind: "default", start, end, type };
  if (!type) throw new SyntaxFailure(end, expectedSyntax("a type", "')'"));
  return { kind: node.start!.type === T.TYPEOF ? "typeOf" : "sizeOf", start, end, type };
}

function buildRarePrimary(lines: LineReader, node: grammar.PrimaryContext, start: number, end: number): Expression {
  const first = node.start!;
  if (node instanceof grammar.ArrayLiteralContext) {
    return { ...buildBraceList(lines, node._elements!, buildOptionalType(node._typeName)), start };
  }
  if (node instanceof grammar.ConversionContext) {
    const form = node._isReinterpret ? "reinterpret" : "conversion";
    return {
      kind: "cast",
      start,
      end,
      form,
      type: buildKeywordType(first),
      operand: buildExpression(lines, node._value!),
    };
  }
  if (node instanceof grammar.TypedCastContext) {
    const form = first.type === T.CASTCLASS ? "castClass" : "pointer";
    return {
      kind: "cast",
      start,
      end,
      form,
      type: buildType(node._typeName!),
      operand: buildExpression(lines, node._value!),
    };
  }
  if (node instanceof grammar.IifContext) {
    const condition = buildExpression(lines, node._condition!);
    const whenTrue = buildOptional(lines, node._whenTrue);
    return { kind: "iif", start, end, condition, whenTrue, whenFalse: buildOptional(lines, node._whenFalse) };
  }
  if (node instanceof grammar.ImplicitMemberContext) {
    return buildMember(lines, first.type === T.SELF_COLON ? { kind: "self", start, end: start } : undefined, node);
  }
  if (node instanceof grammar.TypeValueContext)
    return { kind: "typeKeyword", start, end, type: buildKeywordType(first) };
  if (node instanceof grammar.IntrinsicContext) return buildIntrinsic(lines, node, start, end);
  if (node instanceof grammar.TypeOperationContext) return buildTypeOperation(node, start, end);
  if (node instanceof grammar.LambdaContext) return buildLambda(lines, node);
  if (node instanceof grammar.QueryContext) return buildQuery(lines, node);
  if (node instanceof grammar.MacroValueContext) {
    return { kind: "macro", start, end, operand: buildMacroOperand(lines, node._macro!) };
  }
  if (node instanceof grammar.AnonymousObjectContext) {
    return { kind: "anonymousObject", start, end, members: buildExpressions(lines, node._members).map(asNamedValue) };
  }
  if (node instanceof grammar.TupleContext) {
    return { kind: "tuple", start, end, elements: buildExpressions(lines, node._members).map(asNamedValue) };
  }
  throw new Error(`No tree is built for ${node.constructor.name}.`);
}

export function buildPrimary(lines: LineReader, node: grammar.PrimaryContext): Expression {
  const { start, type } = node.start!;
  const end = node.stop!.stop;
  if (node instanceof grammar.NameValueContext) {
    return { kind: "name", start, end, name: buildNamePart(node._name!), alias: aliasOf(node._alias) };
  }
  if (node instanceof grammar.LiteralValueContext) return buildLiteral(lines, node.start!);
  if (node instanceof grammar.KeywordValueContext) {
    return { kind: type === T.SELF ? "self" : type === T.SUPER ? "super" : "argList", start, end };
  }
  if (node instanceof grammar.ParenthesizedContext) {
    return { kind: "parenthesized", start, end, expressions: buildExpressions(lines, node._values) };
  }
  if (node instanceof grammar.NewObjectContext) {
    const values = buildArguments(lines, node._values!);
    const initializer = node._initializer && asInitializer(buildBraceList(lines, node._initializer));
    return { kind: "new", start, end, type: buildType(node._typeName!), arguments: values, initializer };
  }
  return buildRarePrimary(lines, node, start, end);
}
