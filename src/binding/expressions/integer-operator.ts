import { nullableElement, sameType, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { withoutParentheses, type Bound } from "../bound.js";
import { converts } from "../conversions/classify.js";
import { hasStandardConversion } from "../conversions/standard.js";
import { integerShape, is, isInteger } from "../type-categories.js";

// Which of the four integer operators applies. X# has C#'s table, but looks further when an operand is constant, and
// then its own conversions take part: under /vo4, `8 / nInt64` is a division of INTs.

function mayBeNegative({ type, constant }: Bound): boolean {
  return typeof constant === "bigint" && (is(type, "int") || is(type, "long"))
    ? constant < 0n
    : integerShape(nullableElement(type) ?? type)?.signed === true;
}

/** Nothing where C# has no operator: for a UINT64 and a signed number. */
export function csharpOperatorType(binder: Binder, left: Bound, right: Bound): Type | undefined {
  const either = (category: "ulong" | "long" | "uint"): boolean =>
    [left, right].some(({ type }) => is(nullableElement(type) ?? type, category));
  const hasSigned = mayBeNegative(left) || mayBeNegative(right);
  if (either("ulong")) return hasSigned ? undefined : binder.type("ulong");
  if (either("long")) return binder.type("long");
  return binder.type(!either("uint") ? "int" : hasSigned ? "long" : "uint");
}

const isSigned = (type: Type): boolean => integerShape(type)?.signed === true;

/** 1 when `first` suits the operand better, -1 when `second` does. */
function preference(binder: Binder, { type }: Bound, first: Type, second: Type): number {
  if (sameType(type, first) || sameType(type, second)) return sameType(type, first) ? 1 : -1;
  if (hasStandardConversion(binder.types, first, second)) return 1;
  return !hasStandardConversion(binder.types, second, first) && isSigned(first) ? 1 : -1;
}

function isLiteral(operand: Bound): boolean {
  const value = withoutParentheses(operand);
  return (value.kind === "unary" ? value.operand : value).kind === "literal";
}

/** For operators that each suit one operand better. */
function winsTie(binder: Binder, left: Bound, right: Bound, first: Type, second: Type): boolean {
  if (binder.has("vo4") || binder.has("vo11")) {
    const tests = [
      (type: Type): boolean => sameType(type, left.type),
      (type: Type): boolean => sameType(type, right.type),
      (type: Type): boolean => isSigned(type) === isSigned(left.type),
    ];
    const deciding = tests.find((test) => test(first) !== test(second));
    if (deciding) return deciding(first);
  }
  return (isLiteral(right) && sameType(left.type, first)) || (isLiteral(left) && sameType(right.type, first));
}

function bestOperatorType(binder: Binder, left: Bound, right: Bound): Type | undefined {
  const applicable = (["int", "uint", "long", "ulong"] as const)
    .map((category) => binder.type(category))
    .filter((type) => converts(binder, left, type, "xsharp") && converts(binder, right, type, "xsharp"));
  const beats = (first: Type, second: Type): boolean => {
    const balance = preference(binder, left, first, second) + preference(binder, right, first, second);
    return balance === 0 ? winsTie(binder, left, right, first, second) : balance > 0;
  };
  return applicable.find((first) => applicable.every((second) => first === second || beats(first, second)));
}

export function xsharpOperatorType(binder: Binder, left: Bound, right: Bound): Type {
  const inCSharp = csharpOperatorType(binder, left, right);
  const hasConstant = left.constant !== undefined || right.constant !== undefined;
  const looksFurther =
    (!inCSharp || hasConstant) && !sameType(left.type, right.type) && isInteger(left.type) && isInteger(right.type);
  return (
    (looksFurther ? bestOperatorType(binder, left, right) : undefined) ??
    inCSharp ??
    binder.type(is(left.type, "long") ? "long" : "ulong")
  );
}
