import { sameType, type Type } from "../../symbols/index.js";
import type { Bound } from "../bound.js";
import { fitsIn } from "../constant-folding.js";
import { tupleElements } from "../known-types.js";
import { integerBits, is, isNumber } from "../type-categories.js";
import type { Request } from "./request.js";

// Values that can be written in the wanted type, so that the C# needs no conversion.

/** VO's _SIZEOF is a DWORD. Any other number is made straight from the `int` that C#'s `sizeof` gives. */
export function sizeAsNumber({ binder, value, from, to, wanted, convert }: Request): Bound | undefined {
  const isSize = value.kind === "convert" && value.operand.kind === "typeOperator" && is(from, "uint");
  return isSize && (isNumber(to) || is(to, "usual")) ? convert(binder, value.operand, to, wanted) : undefined;
}

export function iifOfLiterals({ value, to }: Request): Bound | undefined {
  if (value.kind !== "conditional" || integerBits(to) < 32) return undefined;
  const { whenTrue, whenFalse } = value;
  const fits = (arm: Bound): boolean =>
    arm.kind === "literal" && is(arm.type, "int") && fitsIn(arm.constant as bigint, to);
  if (!fits(whenTrue) || !fits(whenFalse)) return undefined;
  return { ...value, type: to, whenTrue: { ...whenTrue, type: to }, whenFalse: { ...whenFalse, type: to } };
}

/** A FLOAT literal that is used as a REAL8 is just its number, and a SYMBOL used as a STRING just its name. */
export function unwrappedLiteral({ binder, value, to, wanted, convert }: Request): Bound | undefined {
  const content = value.kind === "new" ? value.arguments[0]?.value : undefined;
  if (content?.kind !== "literal") return undefined;
  const { constant, type } = content;
  const isReal = is(value.type, "voFloat") && is(type, "double") && (is(to, "double") || is(to, "float"));
  const isName =
    is(value.type, "symbol") && is(to, "string") && typeof constant === "string" && /^[A-Z_\d]+$/.test(constant);
  return isReal || isName ? convert(binder, content, to, wanted) : undefined;
}

export function real4Literal({ value, from, to }: Request): Bound | undefined {
  return value.kind === "literal" && is(from, "double") && is(to, "float") ? { ...value, type: to } : undefined;
}

/** STACKALLOC gives a pointer or a span, whichever is wanted. */
export function stackAllocAsSpan({ value, from, to, wanted }: Request): Bound | undefined {
  if (value.kind !== "newArray" || from.kind !== "pointer" || to.kind !== "named") return undefined;
  const isSpan =
    /^System\.(ReadOnly)?Span`1$/.test(to.definition.fullName) && sameType(to.typeArguments[0]!, from.element);
  return isSpan ? { kind: "convert", type: to, form: wanted, operand: value } : undefined;
}

export function tupleLiteral({ binder, value, to, wanted, convert }: Request): Bound | undefined {
  if (value.kind !== "tuple") return undefined;
  const targets = tupleElements(to);
  if (targets?.length !== value.elements.length) return undefined;
  const elements = value.elements.map((element, i) => ({
    ...element,
    value: convert(binder, element.value, targets[i] as Type),
  }));
  return { kind: "convert", type: to, form: wanted, operand: { ...value, elements } };
}
