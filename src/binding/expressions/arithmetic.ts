import { badOperands } from "../../diagnostics/catalogue/bodies.js";
import { describeType, nullableElement, type Type } from "../../symbols/index.js";
import type { Binder } from "../binder.js";
import { pinned, type Bound, type Operator } from "../bound.js";
import { fitsIn, foldBinary, wrapInteger } from "../constant-folding.js";
import { convert, step } from "../conversions/convert.js";
import { integerShape, is, isInteger, isSystemFraction } from "../type-categories.js";

// The operators that .NET has for its own numbers.

export const comparisons: readonly Operator[] = ["<", "<=", ">", ">=", "==", "!="];

export function failOperands(binder: Binder, operator: string, ...operands: readonly Bound[]): never {
  return binder.fail(badOperands(operator, operands.map(({ type }) => `'${describeType(type)}'`).join(" and ")));
}

export function promoted(binder: Binder, type: Type): Type {
  return is(type, "char") || (integerShape(type)?.bits ?? 32) < 32 ? binder.type("int") : type;
}

function mayBeNegative({ type, constant }: Bound): boolean {
  return typeof constant === "bigint" && (is(type, "int") || is(type, "long"))
    ? constant < 0n
    : integerShape(nullableElement(type) ?? type)?.signed === true;
}

/** The type in which C# computes, or, where it has none, the one that X# does. */
function commonType(binder: Binder, operator: Operator, left: Bound, right: Bound): Type {
  const [a, b] = [nullableElement(left.type) ?? left.type, nullableElement(right.type) ?? right.type];
  const either = (category: "double" | "float" | "decimal" | "ulong" | "long" | "uint"): boolean =>
    is(a, category) || is(b, category);
  for (const category of ["double", "float", "decimal"] as const) if (either(category)) return binder.type(category);
  const hasSigned = mayBeNegative(left) || mayBeNegative(right);
  if (either("ulong")) return hasSigned && is(a, "long") ? a : binder.type("ulong");
  if (either("long")) return binder.type("long");
  if (!either("uint")) return binder.type("int");
  // With /vo4 an INT and a DWORD meet in the left one's type. After a positive constant, only order and division can tell.
  const cannotTell = !hasSigned && right.constant === undefined && !["/", "%", "<", "<=", ">", ">="].includes(operator);
  if ((is(a, "int") || is(b, "int")) && binder.has("vo4") && !cannotTell) return a;
  return binder.type(hasSigned ? "long" : "uint");
}

function operand(binder: Binder, value: Bound, type: Type): Bound {
  const target = nullableElement(value.type) ? binder.types.nullable(type) : type;
  return convert(binder, pinned(value), target);
}

/** Both operands are numbers or nullable numbers. The result has C#'s type. */
export function arithmetic(binder: Binder, operator: Operator, first: Bound, second: Bound): Bound {
  const isShift = operator === "<<" || operator === ">>";
  const isLifted = [first, second].some(({ type }) => nullableElement(type));
  const type = isShift
    ? promoted(binder, nullableElement(first.type) ?? first.type)
    : commonType(binder, operator, first, second);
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
  const isShift = operator === "<<" || operator === ">>";
  if (!isShift && a.bits !== b.bits) return result;
  const kept = left.constant === undefined ? left.type : right.type;
  const { constant } = result;
  return typeof constant === "bigint" && !fitsIn(constant, kept) ? result : step(result, kept, "unchecked");
}
