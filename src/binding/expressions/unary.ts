import { inTermsOf, nullableElement, type Constant, type Type } from "../../symbols/index.js";
import { apparentType, negatedType } from "../apparent-type.js";
import type { Binder } from "../binder.js";
import { pinned, withoutParentheses, type Bound, type Operator } from "../bound.js";
import { fitsIn, wrapInteger } from "../constant-folding.js";
import { convert } from "../conversions/convert.js";
import { step } from "../conversions/steps.js";
import { lookupMembers, methodsOf } from "../member-lookup.js";
import { is, isEnum, isInteger, isSystemFraction, isSystemNumber, underlying } from "../type-categories.js";
import { failOperands, promoted } from "./arithmetic.js";
import { isSpelledOtherwise } from "./pattern-members.js";
import { userOperator } from "./user-operators.js";

const operatorKeys = { "+": "op_unaryplus", "-": "op_unarynegation", "~": "op_onescomplement", "!": "op_logicalnot" };

function foldUnary(operator: "+" | "-" | "~", value: Constant | undefined, type: Type): bigint | number | undefined {
  if (typeof value !== "bigint" && typeof value !== "number") return undefined;
  if (operator === "+") return value;
  return operator === "-" ? -value : wrapInteger(~BigInt(value), type);
}

/** C#, like X#, reads -2147483648 as an INT, although the digits alone are a DWORD. */
function hasDigitsOfSmallestInt(operand: Bound): boolean {
  return operand.kind === "literal" && operand.constant === 1n << 31n && !/^0[xb]/i.test(operand.digits ?? "");
}

function numericUnary(binder: Binder, operator: "+" | "-" | "~", operand: Bound): Bound {
  const { constant: value, type: own } = operand;
  if (operator === "~" && isSystemFraction(own)) failOperands(binder, operator, operand);
  if (operator === "-" && is(own, "ulong")) {
    return value === 1n << 63n
      ? { kind: "unary", type: binder.type("long"), constant: -value, operator, operand }
      : numericUnary(binder, operator, step(operand, binder.type("double"), "cast"));
  }
  const isSmallestInt = hasDigitsOfSmallestInt(operand);
  const type =
    operator === "-" && is(own, "uint") ? binder.type(isSmallestInt ? "int" : "long") : promoted(binder, own);
  const constant = foldUnary(operator, value, type);
  const overflows = typeof constant === "bigint" && !fitsIn(constant, type);
  const result: Bound = {
    kind: "unary",
    type,
    operator,
    operand: pinned(operand),
    overflows,
    constant: typeof constant === "bigint" ? wrapInteger(constant, type) : constant,
  };
  if (type === own || !isInteger(own) || isSmallestInt) return result;
  // X# brings the result back to the operand's size; a negative needs the next signed one.
  return step(
    result,
    operator === "-" ? negatedType(binder, apparentType(binder, operand)) : own,
    binder.has("ovf") && operator === "-" ? "cast" : "unchecked",
  );
}

const opposites: Partial<Record<Operator, Operator>> = {
  "==": "!=",
  "!=": "==",
  "<": ">=",
  ">=": "<",
  ">": "<=",
  "<=": ">",
};

/** The test that says the opposite, where the operands' type has nothing like NaN or an operator of its own. */
function oppositeOf(test: Bound): Bound | undefined {
  if (test.constant !== undefined) return undefined;
  if (test.kind === "unary" && test.operator === "!" && is(test.operand.type, "bool")) return test.operand;
  if (test.kind === "is" && !test.local) return { ...test, negated: !test.negated };
  if (test.kind !== "binary") return undefined;
  const operator = opposites[test.operator];
  const isPlain = ({ type }: Bound): boolean =>
    isInteger(underlying(type)) ||
    type.kind === "null" ||
    type.kind === "pointer" ||
    is(type, "bool") ||
    is(type, "string") ||
    is(type, "char") ||
    is(type, "object");
  return operator && isPlain(test.left) && isPlain(test.right) ? { ...test, operator } : undefined;
}

export function bindUnary(binder: Binder, written: "+" | "-" | "~" | "^" | "not", operand: Bound): Bound {
  if (written === "^")
    return {
      kind: "unary",
      type: binder.types.named("System.Index"),
      operator: written,
      operand: convert(binder, operand, binder.type("int")),
    };
  const operator = written === "not" ? "!" : written;
  const { type } = operand;
  if (type.kind === "dynamic" || nullableElement(type)) return { kind: "unary", type, operator, operand };
  const opposite = operator === "!" ? oppositeOf(withoutParentheses(operand)) : undefined;
  if (opposite) return opposite;
  const applied = userOperator(binder, operatorKeys[operator], [operand]);
  if (applied) return { kind: "unary", type: applied.type, operator, operand: applied.operands[0] as Bound };
  // .NET Framework has no operators for IntPtr.
  if (is(type, "nint") && operator !== "!") {
    const number = pinned(convert(binder, operand, binder.type("long"), "cast"));
    return convert(binder, numericUnary(binder, operator, number), type, "cast");
  }
  if (operator === "!") {
    const value = pinned(convert(binder, operand, binder.type("bool")));
    return {
      kind: "unary",
      type: value.type,
      constant: value.constant === undefined ? undefined : !value.constant,
      operator,
      operand: value,
    };
  }
  if (isEnum(type) && operator === "~") {
    return {
      kind: "unary",
      type,
      constant: typeof operand.constant === "bigint" ? wrapInteger(~operand.constant, type) : undefined,
      operator,
      operand,
    };
  }
  const number = step(operand, underlying(type), "cast");
  return isSystemNumber(number.type) ? numericUnary(binder, operator, number) : failOperands(binder, operator, operand);
}

function resultOfCalling(binder: Binder, type: Type, name: string): Type | undefined {
  const method = methodsOf(lookupMembers(binder, type, name)).find(({ member }) => member.parameters.length === 0);
  return method && inTermsOf(method.owner, method.member.returnType);
}

export function bindAwait(binder: Binder, operand: Bound): Bound {
  const awaiter = resultOfCalling(binder, operand.type, "GetAwaiter");
  const isMisspelled = (name: string): boolean => isSpelledOtherwise(binder, awaiter as Type, name);
  if (
    awaiter &&
    (isSpelledOtherwise(binder, operand.type, "GetAwaiter") || ["IsCompleted", "GetResult"].some(isMisspelled))
  )
    binder.reject("C# needs the members of this awaiter spelled GetAwaiter, IsCompleted and GetResult");
  const type =
    operand.type.kind === "dynamic" ? operand.type : awaiter && resultOfCalling(binder, awaiter, "GetResult");
  return type ? { kind: "unary", type, operator: "await", operand } : failOperands(binder, "AWAIT", operand);
}
