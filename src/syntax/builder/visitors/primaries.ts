import { expectedSyntax } from "../../../diagnostics/catalogue/syntax.js";
import { XSharpParser as T } from "../../generated/XSharpParser.js";
import { written } from "../../marking/marked-token.js";
import { SyntaxFailure } from "../../syntax-failure.js";
import type { Expression, ExpressionOf, NamePart } from "../../tree/index.js";
import type { VisitorPart } from "../builder.js";
import { requireFeature } from "../dialect-checks.js";
import { buildLiteral } from "../literals/literals.js";
import { aliasOf, endOf, identifier, nameText, startOf } from "../tokens.js";
import { asInitializer } from "./initializers.js";
import { buildMember } from "./suffixes.js";
import { keywordType } from "./types.js";
import { targetOfSelfColon } from "../xpp/operands.js";

export const primaries = {
  visitNameValue(node): Expression {
    const name = this.visitValueName(node._name!);
    if (node._isMemory) return { kind: "name", start: startOf(node), end: name.end, name, isMemory: true };
    return { kind: "name", start: startOf(node), end: name.end, name, alias: aliasOf(node._alias) };
  },

  visitValueName(node): NamePart {
    const start = startOf(node);
    const end = endOf(node);
    const text = nameText(node._name);
    if (!node._typeArguments) return { start, end, text };
    return { start, end, text, typeArguments: this.visitTypeArgumentList(node._typeArguments, end) };
  },

  visitLiteralValue(node): Expression {
    return buildLiteral(this, node.start!);
  },

  visitKeywordValue(node): Expression {
    const { start, type } = node.start!;
    return { kind: type === T.SELF ? "self" : type === T.SUPER ? "super" : "argList", start, end: start };
  },

  visitParenthesized(node): Expression {
    const expressions = this.visitExpressionList(node._values);
    return { kind: "parenthesized", start: startOf(node), end: endOf(node), expressions };
  },

  visitNewObject(node): Expression {
    const end = endOf(node);
    const type = this.type(node._typeName);
    const values = this.visitArgumentList(node._values!);
    const members = node._members && this.visitNamedValues(node._members);
    const initializer = members && asInitializer({ start: node._open!.start, end }, members);
    return { kind: "new", start: startOf(node), end, type, arguments: values, initializer };
  },

  visitArrayLiteral(node): Expression {
    const elementType = this.optionalType(node._typeName);
    const elements = this.visitGappedList(node._elements!);
    if (elements.includes(undefined)) requireFeature(this.file, "hasRuntimeTypes", "A gap in an array", startOf(node));
    return { kind: "arrayLiteral", start: startOf(node), end: endOf(node), elementType, elements };
  },

  visitTypeValue(node): Expression {
    const isName = this.file.dialect.hasSoftTypeNames && written(node.start).keyword !== "VOID";
    if (isName)
      return {
        kind: "name",
        start: startOf(node),
        end: endOf(node),
        name: identifier(node.start),
        asType: keywordType(node.start!),
      };
    return { kind: "typeKeyword", start: startOf(node), end: endOf(node), type: keywordType(node.start!) };
  },

  visitConversion(node): Expression {
    const form = node._isReinterpret ? "reinterpret" : "conversion";
    const operand = this.expression(node._value);
    return { kind: "cast", start: startOf(node), end: endOf(node), form, type: keywordType(node.start!), operand };
  },

  visitTypedCast(node): Expression {
    const form = node.start!.type === T.CASTCLASS ? "castClass" : "pointer";
    const type = this.type(node._typeName);
    return { kind: "cast", start: startOf(node), end: endOf(node), form, type, operand: this.expression(node._value) };
  },

  visitImplicitMember(node): Expression {
    const { start, type } = node.start!;
    return buildMember(
      this,
      type === T.SELF_COLON ? targetOfSelfColon(this.file, { start, end: start }) : undefined,
      node,
    );
  },

  visitIif(node): Expression {
    return {
      kind: "iif",
      start: startOf(node),
      end: endOf(node),
      condition: this.expression(node._condition),
      whenTrue: this.optionalExpression(node._whenTrue),
      whenFalse: this.optionalExpression(node._whenFalse),
    };
  },

  visitIntrinsic(node): Expression {
    const start = startOf(node);
    const end = endOf(node);
    const { keyword = "" } = written(node.start);
    const operands = this.visitExpressionList(node._values);
    const isBitwise = node.start!.type === T.BITWISE;
    if (operands[1] && (!isBitwise || keyword === "_NOT")) {
      throw new SyntaxFailure(operands[1].start, expectedSyntax(`one operand for ${keyword}`, "a second"));
    }
    if (!isBitwise) return { kind: "checked", start, end, isChecked: keyword === "CHECKED", operand: operands[0]! };
    const operator = keyword.slice(1).toLowerCase() as ExpressionOf<"bitwise">["operator"];
    return { kind: "bitwise", start, end, operator, operands };
  },

  visitTypeOperation(node): Expression {
    const start = startOf(node);
    const end = endOf(node);
    const type = this.optionalType(node._typeName);
    if (node.start!.type === T.DEFAULT) return { kind: "default", start, end, type };
    if (!type) throw new SyntaxFailure(end, expectedSyntax("a type", "')'"));
    return { kind: node.start!.type === T.TYPEOF ? "typeOf" : "sizeOf", start, end, type };
  },

  visitAnonymousObject(node): Expression {
    const members = this.visitNamedValues(node._members);
    return { kind: "anonymousObject", start: startOf(node), end: endOf(node), members };
  },

  visitTuple(node): Expression {
    return { kind: "tuple", start: startOf(node), end: endOf(node), elements: this.visitNamedValues(node._members) };
  },

  visitMacroValue(node): Expression {
    return { kind: "macro", start: startOf(node), end: endOf(node), operand: this.visitMacroOperand(node._macro!) };
  },
} satisfies VisitorPart;
