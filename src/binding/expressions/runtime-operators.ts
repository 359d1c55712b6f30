import type { BinaryOperator } from "../../syntax/tree/index.js";
import type { Binder } from "../binder.js";
import { asWritten, pinned, type Bound, type Operator } from "../bound.js";
import { convertsInCSharp } from "../conversions/classify.js";
import { convert, toUsualValue } from "../conversions/convert.js";
import { functionCall, languageCall, runtimeSpelling, staticCall } from "../runtime-calls.js";
import { is, type Category } from "../type-categories.js";
import { comparisons } from "./arithmetic.js";
import { binaryNode } from "./operators.js";

// The operators that the VO and Vulcan dialects give a meaning of their own.

function either(left: Bound, right: Bound, category: Category): boolean {
  return is(left.type, category) || is(right.type, category);
}

function both(left: Bound, right: Bound, category: Category): boolean {
  return is(left.type, category) && is(right.type, category);
}

/** `=` or `!=` with a USUAL, which compares strings as SET EXACT says. */
function inexactEquality(binder: Binder, operator: "=" | "!=", left: Bound, right: Bound): Bound {
  const name = runtimeSpelling(binder, operator === "=" ? "InexactEquals" : "InexactNotEquals");
  const second = is(right.type, "string") ? right : toUsualValue(binder, right);
  // Without a cast, C# could pick the overload for a string.
  const needsCast =
    !is(right.type, "string") &&
    !is(right.type, "usual") &&
    convertsInCSharp(binder, asWritten(second), binder.type("string"));
  const operands = [toUsualValue(binder, left), needsCast ? pinned(second) : second];
  return staticCall(binder.type("usual"), name, binder.type("bool"), ...operands);
}

/** The type as which X# compares two values, where .NET would pick another or none. */
function comparedAs(operator: Operator, left: Bound, right: Bound): Category | undefined {
  if (either(left, right, "psz") && (operator === "==" || !either(left, right, "usual"))) return "psz";
  if (operator !== "==" || !either(left, right, "symbol")) return undefined;
  if (either(left, right, "usual")) return "symbol";
  return either(left, right, "object") ? "object" : undefined;
}

function comparison(binder: Binder, operator: Operator, left: Bound, right: Bound): Bound | undefined {
  const compare = (operand: (value: Bound) => Bound): Bound =>
    binaryNode(binder.type("bool"), operator, operand(left), operand(right));
  const common = comparedAs(operator, left, right);
  if (common) return compare((value) => pinned(convert(binder, value, binder.type(common))));
  const ordersLogics = both(left, right, "bool") && operator !== "==" && operator !== "!=";
  return ordersLogics ? compare((value) => convert(binder, value, binder.type("int"), "cast")) : undefined;
}

export function runtimeOperator(
  binder: Binder,
  operator: BinaryOperator,
  left: Bound,
  right: Bound,
): Bound | undefined {
  const [bool, string] = [binder.type("bool"), binder.type("string")];
  const asStrings = (): Bound[] => [convert(binder, left, string), convert(binder, right, string)];
  if (operator === "$") return functionCall(binder, "Instr", bool, ...asStrings());
  if ((operator === "=" || operator === "!=") && either(left, right, "usual"))
    return inexactEquality(binder, operator, left, right);
  if (operator === "=" && both(left, right, "string")) return languageCall(binder, "StringEquals", bool, left, right);
  if (
    operator === "-" &&
    either(left, right, "string") &&
    (both(left, right, "string") || either(left, right, "usual"))
  )
    return languageCall(binder, "StringSubtract", string, ...asStrings());
  const compared = operator === "=" ? "==" : comparisons.find((candidate) => candidate === operator);
  return compared && comparison(binder, compared, left, right);
}
