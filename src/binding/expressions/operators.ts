import { dynamicType, isReferenceType, nullableElement, pointerTo, sameType, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { asWritten, pinned, withoutParentheses, type Bound, type Operator } from "../bound.js";
import { foldBinary } from "../constant-folding.js";
import { convertsInCSharp } from "../conversions/classify.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import { hasStandardCast } from "../conversions/standard.js";
import { step } from "../conversions/steps.js";
import { delegateSignature } from "../member-lookup.js";
import { isNullPointer, knownCall } from "../runtime-calls.js";
import {
  is,
  isEnum,
  isInteger,
  isNativeInteger,
  isRuntimeType,
  isSystemNumber,
  isVoidPointer,
  underlying,
} from "../type-categories.js";
import { arithmetic, comparisons, failOperands, isShiftOperator, keepOperandType, promoted } from "./arithmetic.js";
import { applyOperator, declaredOperators, operatorKeys, userOperator } from "./user-operators.js";

// Picks the .NET operator for two operands. What only X# has is dealt with before, in binary.ts.

export function binaryNode(type: Type, operator: Operator, left: Bound, right: Bound): Bound {
  const constant = foldBinary(operator, left.constant, right.constant, left.type);
  return {
    kind: "binary",
    type,
    operator,
    left,
    right,
    constant: isSystemNumber(type) || is(type, "bool") || is(type, "string") || isEnum(type) ? constant : undefined,
  };
}

const hasUsualOperators = ({ type }: Bound): boolean => is(type, "voFloat") || is(type, "date");
const plain = (type: Type): Type => nullableElement(type) ?? type;

function enumOperator(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound {
  const [a, b] = [plain(left.type), plain(right.type)];
  const isComparison = comparisons.includes(operator);
  const type = isEnum(a) ? left.type : right.type;
  const isBitwise = ["&", "|", "^"].includes(operator);
  if (sameType(a, b) && (isComparison || isBitwise))
    return binaryNode(
      isComparison ? binder.type("bool") : nullableElement(right.type) ? right.type : type,
      operator,
      left,
      right,
    );
  const other = isEnum(a) ? right : left;
  if (isComparison && other.constant === 0n && !isEnum(other.type))
    return binaryNode(binder.type("bool"), operator, left, right);
  if (isInteger(other.type) && isBitwise)
    return binaryNode(type, operator, convert(binder, left, type), convert(binder, right, type));
  const asNumber = (value: Bound): Bound => {
    const number = underlying(plain(value.type));
    return step(value, nullableElement(value.type) ? binder.types.nullable(number) : number, "cast");
  };
  if (isInteger(other.type) && (operator === "+" || (operator === "-" && other === right))) {
    const offset = convert(binder, other, underlying(plain(type)));
    return other === right ? binaryNode(type, operator, left, offset) : binaryNode(type, operator, offset, right);
  }
  return applyBinary(binder, operator, asNumber(left), asNumber(right));
}

function comparePointers(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound {
  const hasPointer =
    left.type.kind === "pointer" || right.type.kind === "pointer" || (operator !== "==" && operator !== "!=");
  const common = hasPointer ? pointerTo(binder.type("void")) : isNativeInteger(left.type) ? left.type : right.type;
  const operand = (value: Bound): Bound => {
    const address = value.type.kind === "pointer" ? pinned(value) : convert(binder, value, common);
    return asWritten(address).type.kind === "null" ? address : pinned(address);
  };
  return binaryNode(binder.type("bool"), operator, operand(left), operand(right));
}

/** A pointer plus or minus an offset, or the distance between two pointers. A PTR counts in bytes. */
function movePointer(binder: Binder, operator: Operator, pointer: Bound, offset: Bound, isFirst: boolean): Bound {
  const typed = isVoidPointer(pointer.type) ? step(pointer, pointerTo(binder.type("byte")), "cast") : pinned(pointer);
  if (offset.type.kind === "pointer")
    return binaryNode(binder.type("long"), operator, typed, step(offset, typed.type, "cast"));
  const distance = isInteger(offset.type) ? offset : convert(binder, offset, binder.type("int"));
  const [left, right] = isFirst ? [typed, distance] : [distance, typed];
  return step(binaryNode(typed.type, operator, left, right), pointer.type, "implicit");
}

function pointerOperator(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound {
  if (comparisons.includes(operator)) return comparePointers(binder, operator, left, right);
  const isAddress = ({ type }: Bound): boolean => type.kind === "pointer" || isNativeInteger(type);
  const [pointer, offset] = isAddress(left) ? [left, right] : [right, left];
  if (pointer.type.kind === "pointer" && (operator === "+" || (operator === "-" && pointer === left)))
    return movePointer(binder, operator, pointer, offset, pointer === left);
  if (is(left.type, "nint") && isInteger(right.type) && (operator === "+" || operator === "-"))
    return binaryNode(left.type, operator, left, convert(binder, right, binder.type("int")));
  const asNumber = (value: Bound): Bound =>
    isAddress(value) ? pinned(convert(binder, value, binder.type("long"), "cast")) : value;
  const result = applyBinary(binder, operator, asNumber(left), asNumber(right));
  return isNativeInteger(pointer.type) ? convert(binder, result, pointer.type, "cast") : result;
}

function equality(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound | undefined {
  const isObject = ({ type }: Bound): boolean =>
    type.kind === "null" || type.kind === "parameter" || isReferenceType(type);
  const isNullTest = left.type.kind === "null" || right.type.kind === "null";
  const isTuple = left.type.kind === "named" && left.type.definition.name === "ValueTuple";
  if (!isNullTest && !isTuple && !(isObject(left) && isObject(right))) return undefined;
  // Beside NULL, C# would try the operators that a FLOAT or DATE has for a USUAL.
  const boxed = (value: Bound): Bound =>
    hasUsualOperators(value) ? step(value, binder.type("object"), "cast") : value;
  if (isNullTest) return binaryNode(binder.type("bool"), operator, boxed(left), boxed(right));
  const areRelated = isTuple || hasStandardCast(binder.types, left.type, right.type);
  return binaryNode(
    binder.type("bool"),
    operator,
    areRelated ? left : step(left, binder.type("object"), "cast"),
    right,
  );
}

/** USUAL's own operator, which takes any pair of values. */
export function usualOperator(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound | undefined {
  const key = operatorKeys[operator] ?? "";
  const usual = binder.type("usual");
  const isShift = isShiftOperator(operator);
  // The shim's further overloads give the same results, and spare casts.
  const rivals = declaredOperators(binder, key, [usual]).filter(
    ({ member }) =>
      binder.runtime.hasMixedOperators || isShift || member.parameters.every(({ type }) => is(type, "usual")),
  );
  const asOperand = (value: Bound): Bound =>
    isSystemNumber(value.type) || is(value.type, "string") ? value : toUsualValue(binder, value);
  const applied = applyOperator(binder, key, rivals, [asOperand(left), isShift ? right : asOperand(right)]);
  return applied && binaryNode(applied.type, operator, ...(applied.operands as [Bound, Bound]));
}

/** An operand of a concatenation. Given a FLOAT or DATE, C# would call that type's `+` for a USUAL instead. */
function joined(binder: Binder, value: Bound): Bound {
  if (!hasUsualOperators(value)) return value;
  return knownCall(binder.type("object"), "ToString", binder.type("string"), [], pinned(value));
}

function builtIn(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound | undefined {
  const [a, b] = [plain(left.type), plain(right.type)];
  const isEquality = operator === "==" || operator === "!=";
  if (is(a, "bool") && is(b, "bool") && (isEquality || ["&", "|", "^"].includes(operator))) {
    return binaryNode(isEquality ? a : nullableElement(left.type) ? left.type : right.type, operator, left, right);
  }
  if (operator === "+" && (is(a, "string") || is(b, "string")))
    return binaryNode(binder.type("string"), operator, joined(binder, left), joined(binder, right));
  if ((operator === "+" || operator === "-") && delegateSignature(a))
    return binaryNode(a, operator, left, convert(binder, right, a));
  if ([a, b].some(isEnum) && [a, b].every((type) => isEnum(type) || isSystemNumber(type)))
    return enumOperator(binder, operator, left, right);
  if ([a, b].some((type) => type.kind === "pointer" || isNativeInteger(type)))
    return pointerOperator(binder, operator, left, right);
  return isEquality ? equality(binder, operator, left, right) : undefined;
}

/** An operand that has no operator of its own may convert to a type that has. */
function throughConversion(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound | undefined {
  const simple = (value: Bound): Bound | undefined => {
    if (isEnum(value.type)) return step(value, underlying(value.type), "cast");
    if (isSystemNumber(value.type) || is(value.type, "bool") || is(value.type, "string")) return value;
    const categories = ["int", "uint", "long", "ulong", "double", "decimal", "bool", "string"] as const;
    const type = categories
      .map((category) => binder.type(category))
      .find((candidate) => convertsInCSharp(binder, value, candidate));
    return type && step(value, type, "cast");
  };
  const [a, b] = [simple(left), simple(right)];
  if (a && b && (a !== left || b !== right)) {
    const isBitwise = ["&", "|", "^", "<<", ">>"].includes(operator);
    const whole = (value: Bound): Bound =>
      isBitwise && is(value.type, "double") ? convert(binder, value, binder.type("int")) : value;
    return applyBinary(binder, operator, whole(a), whole(b));
  }
  return binder.hasRuntime ? usualOperator(binder, operator, pinned(toUsualValue(binder, left)), right) : undefined;
}

export function applyBinary(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound {
  if (isSystemNumber(plain(left.type)) && isSystemNumber(plain(right.type))) {
    return keepOperandType(binder, operator, arithmetic(binder, operator, left, right), left, right);
  }
  if (left.type.kind === "dynamic" || right.type.kind === "dynamic")
    return binaryNode(dynamicType, operator, left, right);
  // FLOAT and CURRENCY convert to each other, so C# cannot choose; X# takes the left operand's type.
  if ([left, right].some(({ type }) => is(type, "voFloat")) && [left, right].some(({ type }) => is(type, "currency")))
    return applyBinary(binder, operator, left, pinned(convert(binder, right, left.type)));
  const key = operatorKeys[operator] ?? "";
  if (is(left.type, "usual") || is(right.type, "usual")) {
    return (
      withUsual(binder, operator, left, right) ??
      exclusiveOrWithUsual(binder, operator, left, right) ??
      failOperands(binder, operator, left, right)
    );
  }
  const isNull = (value: Bound): boolean =>
    asWritten(value).type.kind === "null" || isNullPointer(withoutParentheses(value));
  const testsRuntimeReference =
    [left, right].some(isNull) &&
    [left, right].every((value) => isNull(value) || (isRuntimeType(value.type) && isReferenceType(value.type)));
  const applied =
    testsRuntimeReference || [left, right].some(({ type }) => isNativeInteger(type))
      ? undefined
      : userOperator(binder, key, [left, right]);
  if (applied) return binaryNode(applied.type, operator, ...(applied.operands as [Bound, Bound]));
  return (
    builtIn(binder, operator, left, right) ??
    throughConversion(binder, operator, left, right) ??
    failOperands(binder, operator, left, right)
  );
}

/** X# prefers the operator of the other operand's type, except for adding to or subtracting from a FLOAT or DATE. */
function withUsual(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound | undefined {
  const key = operatorKeys[operator] ?? "";
  const other = is(left.type, "usual") ? right.type : left.type;
  // The shim's FLOAT and DATE have overloads that give USUAL's result.
  const staysUsual =
    (operator === "+" || operator === "-") &&
    (is(other, "voFloat") || is(other, "date")) &&
    !binder.runtime.hasMixedOperators;
  const own = staysUsual || is(other, "usual") ? [] : declaredOperators(binder, key, [other]);
  const applied = own.length > 0 ? applyOperator(binder, key, own, [left, right]) : undefined;
  return applied
    ? binaryNode(applied.type, operator, ...(applied.operands as [Bound, Bound]))
    : usualOperator(binder, operator, left, right);
}

/** USUAL has no XOR of its own, so it converts to the type of an integer or LOGIC beside it. */
function exclusiveOrWithUsual(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound | undefined {
  const other = is(left.type, "usual") ? right.type : left.type;
  if (operator !== "^" || !(isInteger(other) || is(other, "bool"))) return undefined;
  const operand = (value: Bound): Bound => pinned(convert(binder, value, promoted(binder, other)));
  return applyBinary(binder, operator, operand(left), operand(right));
}
