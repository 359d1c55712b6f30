import { losesBits } from "../../diagnostics/catalogue/bodies.js";
import { describeType, isReferenceType, nullableElement, sameType, type Type } from "../../symbols/index.js";
import type { Expression, ExpressionOf } from "../../syntax/tree/index.js";
import { apparentType, largerType } from "../apparent-type.js";
import type { Binder } from "../binder.js";
import { asWritten, pinned, sameValue, withoutParentheses, type Bound } from "../bound.js";
import { fitsIn } from "../constant-folding.js";
import { convertsInCSharp } from "../conversions/classify.js";
import { convert, toCondition } from "../conversions/convert.js";
import { hasStandardConversion } from "../conversions/standard.js";
import { bestCommonType } from "../overloads/inference.js";
import { nil } from "../runtime-calls.js";
import { integerBits, is, isFraction, isInteger, isNativeInteger, isNumber } from "../type-categories.js";
import { visitExpression } from "../walk.js";

/** A literal takes the other arm's type if it fits; otherwise the larger type wins, and of two as large, the first. */
function integerType(binder: Binder, first: Bound, second: Bound): Type {
  const [a, b] = [apparentType(binder, first), apparentType(binder, second)];
  const beside = (arm: Bound, own: Type, other: Bound, others: Type): Type => {
    if (typeof arm.constant !== "bigint" || other.constant !== undefined || sameType(own, others)) return own;
    const value = withoutParentheses(arm);
    return value.kind === "literal" && !value.isCast && fitsIn(arm.constant, others) ? others : arm.type;
  };
  return largerType(beside(first, a, second, b), beside(second, b, first, a));
}

function integerConditional(binder: Binder, condition: Bound, first: Bound, second: Bound): Bound {
  const type = integerType(binder, first, second);
  const arms = [sameValue(first), sameValue(second)] as const;
  const isKept = ({ constant, type: own }: Bound): boolean =>
    typeof constant === "bigint" ? fitsIn(constant, type) : hasStandardConversion(binder.types, own, type);
  const bits = integerBits(type);
  if (bits < 32 && isKept(first) && isKept(second) && arms.some((arm) => is(arm.type, "int"))) {
    const operand = conditionalOf(binder, binder.type("int"), condition, ...arms);
    return { kind: "convert", type, constant: operand.constant, operand, form: "cast", keepsValue: true };
  }
  if ([first, second].some((arm) => !isKept(arm) && integerBits(arm.type) > bits && mayGrow(arm)))
    binder.warn(losesBits(describeType(type)));
  return conditionalOf(binder, type, condition, first, second);
}

/** Whether the value can need more bits than its operands have. */
function mayGrow(arm: Bound): boolean {
  const value = withoutParentheses(arm);
  return value.kind === "binary" && ["+", "-", "*", "<<"].includes(value.operator);
}

/** The type of an IIF of which one arm is a `typed` value and the other NULL. */
function withNull(binder: Binder, typed: Type): Type {
  if (isReferenceType(typed) || nullableElement(typed) || typed.kind === "pointer") return typed;
  return binder.hasRuntime ? binder.type("usual") : binder.types.nullable(typed);
}

function resultType(binder: Binder, first: Bound, second: Bound): Type {
  const [a, b] = [first.type, second.type];
  if (sameType(a, b)) return a;
  const hasNoType = (type: Type): boolean => type.kind === "null" || type.kind === "none";
  if (hasNoType(a) || hasNoType(b)) {
    const typed = hasNoType(a) ? b : a;
    return a.kind === "none" || b.kind === "none" ? typed : withNull(binder, typed);
  }
  if (isNumber(a) && isNumber(b) && isFraction(a) !== isFraction(b)) return isFraction(a) ? a : b;
  if (binder.hasRuntime && (is(a, "usual") || is(b, "usual") || binder.has("vo10"))) return binder.type("usual");
  if ([a, b].every((type) => type.kind === "pointer" || isNativeInteger(type))) return a.kind === "pointer" ? a : b;
  return (binder.has("vo10") ? undefined : bestCommonType(binder, [a, b])) ?? binder.type("object");
}

export function conditional(binder: Binder, condition: Bound, first: Bound, second: Bound): Bound {
  return isInteger(first.type) && isInteger(second.type)
    ? integerConditional(binder, condition, first, second)
    : conditionalOf(binder, resultType(binder, first, second), condition, first, second);
}

function conditionalOf(binder: Binder, type: Type, condition: Bound, first: Bound, second: Bound): Bound {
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
  const condition = toCondition(binder, binder.bindValue(syntax.condition));
  const arm = (value: Expression | undefined): Bound => (value ? binder.bindValue(value) : nil(binder));
  const [first, second] = [arm(syntax.whenTrue), arm(syntax.whenFalse)];
  if (is(first.type, "void") || is(second.type, "void"))
    return { kind: "conditional", type: binder.type("void"), condition, whenTrue: first, whenFalse: second };
  return conditional(binder, condition, first, second);
}

/** A VOID step may put the whole list into a lambda, which cannot capture a parameter that aliases its argument. */
function markParametersCaptured(values: readonly Bound[]): void {
  const enter = (node: Bound): void => {
    if (node.kind === "local" && node.local.role === "parameter") node.local.isCaptured = true;
  };
  for (const value of values) visitExpression(value, { expression: { enter } });
}

export function bindParenthesized(binder: Binder, expressions: readonly Expression[]): Bound {
  const values = expressions.map((expression) => binder.bindValue(expression));
  if (values.slice(0, -1).some(({ type }) => is(type, "void"))) markParametersCaptured(values);
  const last = values.pop() as Bound;
  if (values.length === 0)
    return { kind: "parenthesized", type: last.type, constant: last.constant, operand: pinned(last) };
  const value = is(last.type, "void")
    ? last
    : pinned(convert(binder, last, binder.type(binder.hasRuntime ? "usual" : "object")));
  return { kind: "sequence", type: value.type, temporaries: [], before: values, value, after: [] };
}
