import type { Constant, Type } from "../symbols/index.js";
import type { Operator } from "./bound.js";
import { categoryOf, integerShape, is, isSystemFraction, underlying } from "./type-categories.js";

export function wrapInteger(value: bigint, type: Type): bigint {
  const shape = integerShape(underlying(type)) ?? { bits: is(type, "char") ? 16 : 64, signed: !is(type, "char") };
  return shape.signed ? BigInt.asIntN(shape.bits, value) : BigInt.asUintN(shape.bits, value);
}

export function fitsIn(value: bigint, type: Type): boolean {
  return wrapInteger(value, type) === value;
}

function numericValue(constant: Constant | undefined, type: Type): bigint | number | undefined {
  if (typeof constant === "string") return is(type, "char") ? BigInt(constant.charCodeAt(0)) : undefined;
  return typeof constant === "bigint" || typeof constant === "number" ? constant : undefined;
}

/** The constant that a built-in conversion gives, if C# counts it as one. */
export function foldConversion(constant: Constant | undefined, from: Type, to: Type): Constant | undefined {
  if (constant === null) return is(to, "string") ? null : undefined;
  const value = numericValue(constant, from);
  if (value === undefined) return undefined;
  if (isSystemFraction(to)) return is(to, "float") ? Math.fround(Number(value)) : Number(value);
  if (typeof value === "number" && !Number.isFinite(value)) return undefined;
  const whole = typeof value === "number" ? BigInt(Math.trunc(value)) : value;
  if (is(to, "char")) return String.fromCharCode(Number(wrapInteger(whole, to)));
  return integerShape(underlying(to)) ? wrapInteger(whole, to) : undefined;
}

/** Whether converting the constant loses its value, which C# accepts only inside `unchecked`. */
export function conversionOverflows(constant: Constant | undefined, from: Type, to: Type): boolean {
  const value = numericValue(constant, from);
  if (value === undefined || !(is(to, "char") || integerShape(underlying(to)))) return false;
  if (typeof value === "number" && !Number.isFinite(value)) return true;
  return !fitsIn(typeof value === "number" ? BigInt(Math.trunc(value)) : value, to);
}

function compare<Value extends bigint | number | string>(
  operator: Operator,
  left: Value,
  right: Value,
): boolean | undefined {
  if (operator === "==") return left === right;
  if (operator === "!=") return left !== right;
  if (operator === "<") return left < right;
  if (operator === "<=") return left <= right;
  if (operator === ">") return left > right;
  return operator === ">=" ? left >= right : undefined;
}

const integerOperations: Partial<Record<Operator, (left: bigint, right: bigint) => bigint | undefined>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => (right === 0n ? undefined : left / right),
  "%": (left, right) => (right === 0n ? undefined : left % right),
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
};

const fractionOperations: Partial<Record<Operator, (left: number, right: number) => number>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
};

function foldIntegers(operator: Operator, left: bigint, right: bigint, type: Type): Constant | undefined {
  if (operator !== "<<" && operator !== ">>")
    return compare(operator, left, right) ?? integerOperations[operator]?.(left, right);
  const count = right & (integerShape(type)?.bits === 64 ? 63n : 31n);
  return operator === "<<" ? wrapInteger(left << count, type) : left >> count;
}

function foldLogics(operator: Operator, left: boolean, right: boolean): boolean {
  if (operator === "&&" || operator === "&") return left && right;
  if (operator === "||" || operator === "|") return left || right;
  return operator === "==" ? left === right : left !== right;
}

/** The exact result for operands of `type`. An integer may not fit in it. */
export function foldBinary(
  operator: Operator,
  left: Constant | undefined,
  right: Constant | undefined,
  type: Type,
): Constant | undefined {
  if (typeof left === "bigint" && typeof right === "bigint") return foldIntegers(operator, left, right, type);
  if (typeof left === "number" && typeof right === "number")
    return compare(operator, left, right) ?? fractionOperations[operator]?.(left, right);
  if (typeof left === "boolean" && typeof right === "boolean") return foldLogics(operator, left, right);
  if (typeof left === "string" && typeof right === "string" && categoryOf(type) === "string")
    return operator === "+" ? left + right : compare(operator, left, right);
  return undefined;
}
