import type { Token as GrammarToken } from "antlr4ng";
import { XSharpParser as T, type TypeListContext } from "../../generated/XSharpParser.js";
import { maximumNesting } from "../../limits.js";
import { written, type MarkedToken } from "../../marking/marked-token.js";
import { typesByKeyword } from "../../marking/token-types.js";
import { tooDeep } from "../../syntax-failure.js";
import type { NamedTypeSyntax, NamePart, TupleTypeElement, TypeSyntax } from "../../tree/index.js";
import type { VisitorPart } from "../builder.js";
import { aliasOf, endOf, nameText, optionalIdentifier, startOf } from "../tokens.js";

export function keywordType(token: GrammarToken): TypeSyntax {
  const { keyword, text } = written(token);
  return { kind: "keywordType", start: token.start, end: token.start, keyword: typesByKeyword.get(keyword)!, text };
}

function applySuffix(element: TypeSyntax, suffix: GrammarToken): TypeSyntax {
  const { start } = element;
  const end = suffix.stop;
  if (suffix.type === T.POINTER) return { kind: "pointerType", start, end, element };
  if (suffix.type === T.NULLABLE) return { kind: "nullableType", start, end, element };
  const { kind, text } = written(suffix);
  const rank = kind === "string" ? text.split(",").length : (suffix as MarkedToken).count - 1;
  if (element.kind !== "arrayType") return { kind: "arrayType", start, end, element, ranks: [rank] };
  return { ...element, end, ranks: [...element.ranks, rank] };
}

function omittedTypes(count: number, at: number): TypeSyntax[] {
  return Array.from({ length: count }, () => ({ kind: "omittedType", start: at, end: at }));
}

export const types = {
  visitPlainType(node): TypeSyntax {
    if (this.depth + node._suffixes.length > maximumNesting) throw tooDeep(startOf(node));
    const plain = node._keyword ? keywordType(node._keyword) : this.visitNamedType(node._named!);
    return node._suffixes.reduce(applySuffix, plain);
  },

  visitArrayOfType(node): TypeSyntax {
    return { kind: "arrayOfType", start: startOf(node), end: endOf(node), element: this.type(node._element) };
  },

  visitTupleType(node): TypeSyntax {
    const elements = this.visitTupleElements(node._elements!);
    return { kind: "tupleType", start: startOf(node), end: endOf(node), elements };
  },

  visitTupleElements(node): TupleTypeElement[] {
    return node._items.map((item) => this.visitTupleElement(item));
  },

  visitTupleElement(node): TupleTypeElement {
    return { name: optionalIdentifier(node._name), type: this.type(node._typeName) };
  },

  visitNamedType(node): NamedTypeSyntax {
    const parts = node._parts.map((part) => this.visitTypePart(part));
    return { kind: "namedType", start: startOf(node), end: endOf(node), alias: aliasOf(node._alias), parts };
  },

  visitTypePart(node): NamePart {
    const start = startOf(node);
    const end = endOf(node);
    const text = nameText(node._name);
    if (node.start === node.stop) return { start, end, text };
    const typeArguments = node._typeArguments
      ? this.visitTypeArgumentList(node._typeArguments, end)
      : omittedTypes(1, end);
    return { start, end, text, typeArguments };
  },

  /** Types that are left out are placed at the closing `>`. */
  visitTypeArgumentList(node, close: number = endOf(node)): TypeSyntax[] {
    return node._types ? this.visitTypeList(node._types) : omittedTypes(node._gaps.length + 1, close);
  },

  visitTypeList(node: TypeListContext | undefined): TypeSyntax[] {
    return node ? node._items.map((item) => this.type(item)) : [];
  },
} satisfies VisitorPart;
