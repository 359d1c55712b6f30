import { expectedSyntax } from "../../diagnostics/catalogue/syntax.js";
import type { ArgumentContext, ArgumentListContext, GappedListContext } from "../generated/XSharpParser.js";
import { SyntaxFailure } from "../syntax-failure.js";
import type { Argument, Expression, ExpressionOf, Initializer, NamedValue } from "../tree/index.js";
import { buildOptional } from "./expressions.js";
import type { LineReader } from "./line-reader.js";
import { identifier, lowerKeyword, optionalIdentifier } from "./names.js";
import { buildOptionalType } from "./types.js";

/** `name := value` parses as an assignment; in some places it names the value. */
export function asNamedValue(value: Expression): NamedValue {
  if (value.kind !== "assignment" || value.operator || value.target.kind !== "name") return { value };
  return { name: value.target.name, value: value.value };
}

function buildArgument(lines: LineReader, node: ArgumentContext): Argument {
  const { start } = node.start!;
  const end = Math.max(start, node.stop!.stop);
  const value = buildOptional(lines, node._value);
  if (node._modifier) {
    const modifier = lowerKeyword<"ref" | "out">(node._modifier);
    const declares = node._declared
      ? { name: identifier(node._declared), type: buildOptionalType(node._typeName) }
      : undefined;
    return { start, end, name: optionalIdentifier(node._label), modifier, value, declares };
  }
  if (value?.kind === "assignment" && lines.file.switchAt("namedargs", start))
    return { start, end, ...asNamedValue(value) };
  return { start, end, value };
}

export function buildArguments(lines: LineReader, { _items: items }: ArgumentListContext): Argument[] {
  if (items.length === 1 && !items[0]!._value && !items[0]!._modifier) return [];
  return items.map((item) => buildArgument(lines, item));
}

/** A gap is `undefined`; an empty list has none. */
export function buildGappedList(lines: LineReader, { _items: items }: GappedListContext): (Expression | undefined)[] {
  if (items.length === 1 && !items[0]!._value) return [];
  return items.map((item) => buildOptional(lines, item._value));
}

function isBraceList(value: Expression): value is ExpressionOf<"arrayLiteral"> {
  return value.kind === "arrayLiteral" && !value.elementType;
}

function asCollection({ start, end, elements }: ExpressionOf<"arrayLiteral">): Initializer {
  const items = elements.map((element) => {
    if (!element) throw new SyntaxFailure(start, expectedSyntax("a value at each place of this initializer", "a gap"));
    const isNested = isBraceList(element) && element.elements.length > 0 && !element.elements.includes(undefined);
    return isNested ? asCollection(element) : element;
  });
  return { kind: "collectionInitializer", start, end, elements: items };
}

/** The braces after `Type{...}` parse as an array literal. They set members if every element is `name := value`. */
export function asInitializer(list: ExpressionOf<"arrayLiteral">): Initializer {
  const members = [];
  for (const element of list.elements) {
    const named = element && asNamedValue(element);
    if (!named?.name) return asCollection(list);
    const isNested = isBraceList(named.value) && !named.value.elements.includes(undefined);
    members.push({ name: named.name, value: isNested ? asInitializer(named.value) : named.value });
  }
  return { kind: "objectInitializer", start: list.start, end: list.end, members };
}
