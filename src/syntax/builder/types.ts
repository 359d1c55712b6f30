import type { Token as GrammarToken } from "antlr4ng";
import {
  XSharpParser as T,
  type DataTypeContext,
  type NamedTypeContext,
  type SimpleNameContext,
} from "../generated/XSharpParser.js";
import { written, type MarkedToken } from "../marking/marked-token.js";
import { typesByKeyword } from "../marking/token-types.js";
import type { NamedTypeSyntax, NamePart, TypeSyntax } from "../tree/index.js";
import { nameText, optionalIdentifier } from "./names.js";

export function buildNamePart(node: SimpleNameContext): NamePart {
  const { start } = node.start!;
  const end = node.stop!.stop;
  const text = nameText(node._name);
  if (node.start === node.stop) return { start, end, text };
  const omitted = Array.from({ length: node._gaps.length + 1 }, (): TypeSyntax => ({
    kind: "omittedType",
    start: end,
    end,
  }));
  return { start, end, text, typeArguments: node._typeArguments?._items.map(buildType) ?? omitted };
}

export function aliasOf(token: GrammarToken | null | undefined): string | undefined {
  if (!token) return undefined;
  return written(token).key === "GLOBAL" ? "global" : nameText(token);
}

export function buildNamedType(node: NamedTypeContext): NamedTypeSyntax {
  const parts = node._parts.map(buildNamePart);
  return { kind: "namedType", start: node.start!.start, end: node.stop!.stop, alias: aliasOf(node._alias), parts };
}

export function buildKeywordType(token: GrammarToken): TypeSyntax {
  const { keyword, text } = written(token);
  return { kind: "keywordType", start: token.start, end: token.start, keyword: typesByKeyword.get(keyword)!, text };
}

function applySuffix(element: TypeSyntax, suffix: GrammarToken): TypeSyntax {
  const { start } = element;
  const end = suffix.stop;
  if (suffix.type !== T.RANK)
    return { kind: suffix.type === T.POINTER ? "pointerType" : "nullableType", start, end, element };
  const { kind, text } = written(suffix);
  const rank = kind === "string" ? text.split(",").length : (suffix as MarkedToken).count - 1;
  if (element.kind !== "arrayType") return { kind: "arrayType", start, end, element, ranks: [rank] };
  return { ...element, end, ranks: [...element.ranks, rank] };
}

export function buildType(node: DataTypeContext): TypeSyntax {
  const plain = node._keyword ? buildKeywordType(node._keyword) : node._named && buildNamedType(node._named);
  if (plain) return node._suffixes.reduce(applySuffix, plain);
  const { start } = node.start!;
  const end = node.stop!.stop;
  if (node._element) return { kind: "arrayOfType", start, end, element: buildType(node._element) };
  const elements = node._elements.map((item) => ({
    name: optionalIdentifier(item._name),
    type: buildType(item._typeName!),
  }));
  return { kind: "tupleType", start, end, elements };
}

export function buildOptionalType(node: DataTypeContext | undefined): TypeSyntax | undefined {
  return node && buildType(node);
}
