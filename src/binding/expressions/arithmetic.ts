import { badOperands, losesBits } from "../../diagnostics/catalogue/bodies.js";
import { describeType, nullableElement, sameType, type Type } from "../../symbols/index.js";
import { largerType, operandType } from "../apparent-type.js";
import type { Binder } from "../binder.js";
import { pinned, type Bound, type Operator } from "../bound.js";
import { fitsIn, foldBinary, wrapInteger } from "../constant-folding.js";
import { convert } from "../conversions/convert.js";
import { step } from "../conversions/steps.js";
import { integerBits, integerShape, is, isInteger, isSystemFraction } from "../type-categories.js";
import { csharpOperatorType, xsharpOperatorType } from "./integer-operator.js";

// The operators that .NET has for its own numbers.

export const comparisons: readonly Operator[] = ["<", "<=", ">", ">=", "==", "!="];

export const isShiftOperator = (operator: Operator): boolean => operator === "<<" || operator === ">>";

export function failOperands(binder: Binder, operator: string, ...operands: readonly Bound[]): never {
  return binder.fail(badOperands(operator, operands.map(({ type }) => `'${describeType(type)}'`).join(" and ")));
}

export function promoted(binder: Binder, type: Type): Type {
  return is(type, "char") || (integerShape(type)?.bits ?? 32) < 32 ? binder.type("int") : type;
}

function operand(binder: Binder, value: Bound, type: Type): Bound {
  const target = nullableElement(value.type) ? binder.types.nullable(type) : type;
  return convert(binder, pinned(value), target);
}

function fractionType(binder: Binder, ...operands: readonly Bound[]): Type | undefined {
  const category = (["double", "float", "decimal"] as const).find((each) =>
    operands.some(({ type }) => is(nullableElement(type) ?? type, each)),
  );
  return category && binder.type(category);
}

const ignoresSign: readonly Operator[] = ["+", "-", "*", "&", "|", "^", "==", "!="];

function onIntegers(binder: Binder, operator: Operator, first: Bound, second: Bound): Bound {
  const type = xsharpOperatorType(binder, first, second);
  const bits = integerBits(type);
  const isCut = (each: Bound): boolean => each.constant === undefined && integerBits(each.type) > bits;
  if (operator !== "&" && (isCut(first) || isCut(second))) binder.warn(losesBits(describeType(type)));
  // If signed and unsigned give the same bits, C#'s own operator serves, and the operands need no cast.
  const own = csharpOperatorType(binder, first, second);
  const givesSameBits =
    own &&
    !sameType(own, type) &&
    integerShape(own)?.bits === bits &&
    ignoresSign.includes(operator) &&
    (first.constant === undefined || second.constant === undefined) &&
    !binder.has("ovf");
  if (!givesSameBits) return operation(binder, operator, first, second, type);
  const result = operation(binder, operator, first, second, own);
  return sameType(result.type, own) ? step(result, type, "unchecked") : result;
}

/** Both operands are numbers or nullable numbers. */
export function arithmetic(binder: Binder, operator: Operator, first: Bound, second: Bound): Bound {
  const type = isShiftOperator(operator)
    ? promoted(binder, nullableElement(first.type) ?? first.type)
    : fractionType(binder, first, second);
  const result = type ? operation(binder, operator, first, second, type) : onIntegers(binder, operator, first, second);
  if (!isInteger(result.type)) return result;
  return { ...result, largestOperand: largerType(operandType(binder, first), operandType(binder, second)) };
}

function operation(binder: Binder, operator: Operator, first: Bound, second: Bound, type: Type): Bound {
  const isShift = isShiftOperator(operator);
  const isLifted = [first, second].some(({ type }) => nullableElement(type));
  if ((isShift || ["&", "|", "^"].includes(operator)) && isSystemFraction(type))
    failOperands(binder, operator, first, second);
  const [left, right] = [operand(binder, first, type), operand(binder, second, isShift ? binder.type("int") : type)];
  const constant = foldBinary(operator, left.constant, right.constant, type);
  if (comparisons.includes(operator))
    return { kind: "binary", type: binder.type("bool"), constant, operator, left, right };
  if (isLifted) return { kind: "binary", type: binder.types.nullable(type), operator, left, right };
  if (typeof constant !== "bigint" || fitsIn(constant, type))
    return { kind: "binary", type, constant, operator, left, right };
  // A constant sum or product that outgrows 32 bits becomes a 64-bit one; anything else wraps.
  if ((operator === "+" || operator === "*") && integerShape(type)?.bits === 32) {
    return arithmetic(binder, operator, step(left, binder.type(is(type, "int") ? "long" : "ulong"), "cast"), right);
  }
  return { kind: "binary", type, constant: wrapInteger(constant, type), operator, left, right, overflows: true };
}

/** In the VO and Vulcan dialects, integer arithmetic keeps the type of its operands. */
export function keepOperandType(binder: Binder, operator: Operator, result: Bound, left: Bound, right: Bound): Bound {
  const [a, b] = [integerShape(left.type), integerShape(right.type)];
  if (!binder.hasRuntime || !a || !b || !isInteger(result.type)) return result;
  if (!isShiftOperator(operator) && a.bits !== b.bits) return result;
  const kept = left.constant === undefined ? left.type : right.type;
  const { constant } = result;
  return typeof constant === "bigint" && !fitsIn(constant, kept) ? result : step(result, kept, "unchecked");
}
