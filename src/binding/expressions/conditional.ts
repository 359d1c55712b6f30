import { isReferenceType, nullableElement, sameType, type Type } from "../../symbols/index.js";
import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { asWritten, pinned, type Bound } from "../bound.js";
import { fitsIn } from "../constant-folding.js";
import { convertsInCSharp } from "../conversions/classify.js";
import { convert, toCondition } from "../conversions/convert.js";
import { hasStandardConversion } from "../conversions/standard.js";
import type { BranchEffect } from "../definite-assignment.js";
import { bestCommonType } from "../overloads/inference.js";
import { nil } from "../runtime-calls.js";
import { integerShape, is, isFraction, isInteger, isNativeInteger, isNumber } from "../type-categories.js";
import { bindValue } from "./bind-expression.js";

function integerType(binder: Binder, first: Bound, second: Bound): Type {
  const fits = (value: Bound, other: Bound): boolean =>
    typeof value.constant === "bigint" && other.constant === undefined && fitsIn(value.constant, other.type);
  if (fits(first, second)) return second.type;
  if (fits(second, first)) return first.type;
  const [a, b] = [first.constant, second.constant];
  if (typeof a === "bigint" && typeof b === "bigint")
    return [first.type, second.type].find((type) => fitsIn(a, type) && fitsIn(b, type)) ?? binder.type("long");
  return (integerShape(first.type)?.bits ?? 0) >= (integerShape(second.type)?.bits ?? 0) ? first.type : second.type;
}

function resultType(binder: Binder, first: Bound, second: Bound): Type {
  const [a, b] = [first.type, second.type];
  if (sameType(a, b)) return a;
  const typed = a.kind === "null" || a.kind === "none" ? b : b.kind === "null" || b.kind === "none" ? a : undefined;
  if (typed) {
    const takesNull =
      isReferenceType(typed) ||
      nullableElement(typed) ||
      typed.kind === "pointer" ||
      a.kind === "none" ||
      b.kind === "none";
    return takesNull ? typed : binder.hasRuntime ? binder.type("usual") : binder.types.nullable(typed);
  }
  if (isInteger(a) && isInteger(b)) return integerType(binder, first, second);
  if (isNumber(a) && isNumber(b) && isFraction(a) !== isFraction(b)) return isFraction(a) ? a : b;
  if (binder.hasRuntime && (is(a, "usual") || is(b, "usual") || binder.has("vo10"))) return binder.type("usual");
  if ([a, b].every((type) => type.kind === "pointer" || isNativeInteger(type))) return a.kind === "pointer" ? a : b;
  return (binder.has("vo10") ? undefined : bestCommonType(binder, [a, b])) ?? binder.type("object");
}

export function conditional(binder: Binder, condition: Bound, first: Bound, second: Bound): Bound {
  const type = resultType(binder, first, second);
  let [whenTrue, whenFalse] = [convert(binder, first, type), convert(binder, second, type)];
  // C# finds the type by itself when one arm has it and the other converts one way only.
  const [a, b] = [asWritten(whenTrue), asWritten(whenFalse)];
  const settles = (own: Bound, other: Bound): boolean =>
    sameType(own.type, type) &&
    (sameType(other.type, type) ||
      other.type.kind === "null" ||
      hasStandardConversion(binder.types, other.type, type) ||
      !convertsInCSharp(binder, own, other.type));
  if (!settles(a, b) && !settles(b, a)) [whenTrue, whenFalse] = [pinned(whenTrue), pinned(whenFalse)];
  const isConstant = [condition, whenTrue, whenFalse].every(({ constant }) => constant !== undefined);
  return {
    kind: "conditional",
    type,
    constant: isConstant ? (condition.constant ? whenTrue : whenFalse).constant : undefined,
    condition,
    whenTrue,
    whenFalse,
  };
}

export function bindIif(binder: Binder, syntax: ExpressionOf<"iif">): Bound {
  const condition = toCondition(binder, bindValue(binder, syntax.condition));
  const effects: BranchEffect[] = [];
  const arm = (value: Expression | undefined): Bound =>
    binder.flow.optional(() => (value ? bindValue(binder, value) : nil(binder)), effects);
  const [first, second] = [arm(syntax.whenTrue), arm(syntax.whenFalse)];
  binder.flow.join(effects);
  if (is(first.type, "void") || is(second.type, "void"))
    return { kind: "conditional", type: binder.type("void"), condition, whenTrue: first, whenFalse: second };
  return conditional(binder, condition, first, second);
}

export function bindParenthesized(binder: Binder, expressions: readonly Expression[]): Bound {
  const values = expressions.map((expression) => bindValue(binder, expression));
  const last = values.pop() as Bound;
  if (values.length === 0)
    return { kind: "parenthesized", type: last.type, constant: last.constant, operand: pinned(last) };
  const value = is(last.type, "void")
    ? last
    : pinned(convert(binder, last, binder.type(binder.hasRuntime ? "usual" : "object")));
  return { kind: "sequence", type: value.type, temporaries: [], before: values, value, after: [] };
}
