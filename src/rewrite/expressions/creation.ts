import { asWritten, type Bound, type BoundOf, type NamedBound } from "../../binding/bound.js";
import { is } from "../../binding/type-categories.js";
import { assign, name } from "../../csharp/build.js";
import type * as cs from "../../csharp/tree/index.js";
import { arrayOf, sameType } from "../../symbols/index.js";
import type { BodyContext } from "../body-context.js";
import { symbolReference } from "../program/symbol-table.js";
import { rewriteArguments, rewriteItem } from "./rewrite-expression.js";

export function rewriteItems(context: BodyContext, items: readonly Bound[]): cs.Expression[] {
  return items.map((item) => rewriteItem(context, item));
}

export function rewriteMemberInitializer(context: BodyContext, bound: BoundOf<"memberInitializer">): cs.Expression {
  return assign(name(bound.name), rewriteItem(context, bound.value));
}

/** The member of an anonymous type can take its name from its value. */
export function rewriteAnonymousMember(context: BodyContext, { name: label, value }: NamedBound): cs.Expression {
  const rewritten = rewriteItem(context, value);
  const isImplied = (rewritten.kind === "name" || rewritten.kind === "member") && rewritten.name === label;
  return label === undefined || isImplied ? rewritten : assign(name(label), rewritten);
}

function namedSymbol(
  { file, scope }: BodyContext,
  { type, arguments: [text, other] }: BoundOf<"new">,
): cs.Expression | undefined {
  const symbol = is(type, "symbol") && !other && text?.value.kind === "literal" ? text.value.constant : undefined;
  const reference = typeof symbol === "string" ? symbolReference(scope, symbol) : undefined;
  if (reference) file.symbols.add(symbol as string);
  return reference;
}

export function rewriteNew(context: BodyContext, bound: BoundOf<"new">): cs.Expression {
  const symbol = namedSymbol(context, bound);
  if (symbol) return symbol;
  const hasList = bound.arguments.length > 0 || !bound.initializer;
  return {
    kind: "new",
    type: context.createdTypeName(bound.created ?? bound.type),
    arguments: hasList ? rewriteArguments(context, bound.arguments) : undefined,
    initializer: bound.initializer && rewriteItems(context, bound.initializer),
  };
}

/** Whether `new[] { ... }` has the right type. */
function infersElementType({ type, elements = [], sizes, isStackAlloc }: BoundOf<"newArray">): boolean {
  if (type.kind !== "array" || sizes || isStackAlloc || elements.length === 0) return false;
  return elements.every((element) => sameType(asWritten(element).type, type.element) && !("created" in element));
}

export function rewriteNewArray(context: BodyContext, bound: BoundOf<"newArray">): cs.Expression {
  const { type, elements, sizes, isStackAlloc } = bound;
  const array = type.kind === "pointer" ? arrayOf(type.element) : type;
  return {
    kind: "newArray",
    type: infersElementType(bound) ? undefined : context.typeName(array),
    sizes: sizes && rewriteItems(context, sizes),
    elements: elements && rewriteItems(context, elements),
    isStackAlloc,
  };
}
