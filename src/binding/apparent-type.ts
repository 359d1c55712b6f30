import type { Type } from "../symbols/index.js";
import type { Binder } from "./binder.js";
import { asWritten, type Bound } from "./bound.js";
import { fitsIn } from "./constant-folding.js";
import { integerBits, integerShape, is } from "./type-categories.js";

// X# takes a small literal for a BYTE or a WORD, and an operation for as large as its largest operand. That decides
// where a result may go without a cast, and the type of an IIF.

const sizes = {
  negative: ["sbyte", "short", "int"],
  signed: ["byte", "ushort", "int", "uint"],
  unsigned: ["sbyte", "byte", "short", "ushort", "int", "uint", "long"],
} as const;

function smallestType(binder: Binder, { constant, type }: Bound): Type {
  const shape = integerShape(type);
  if (typeof constant !== "bigint" || !shape) return type;
  const order = sizes[!shape.signed ? "unsigned" : constant < 0n ? "negative" : "signed"];
  const category = order.find((size) => fitsIn(constant, binder.type(size)));
  return category ? binder.type(category) : type;
}

export function largerType(first: Type, second: Type): Type {
  return integerBits(first) >= integerBits(second) ? first : second;
}

/** What an operand adds to the size of an operation. */
export function operandType(binder: Binder, operand: Bound): Type {
  const value = asWritten(operand);
  if (value.largestOperand || value.isCast) return value.largestOperand ?? value.type;
  if (value.kind === "parenthesized") return operandType(binder, value.operand);
  return value.kind === "literal" || value.kind === "member" ? smallestType(binder, value) : value.type;
}

export function negatedType(binder: Binder, type: Type): Type {
  if (is(type, "byte")) return binder.type("short");
  return is(type, "ushort") ? binder.type("int") : is(type, "uint") ? binder.type("long") : type;
}

/** The type that IIF takes an arm to have. */
export function apparentType(binder: Binder, value: Bound): Type {
  if (value.largestOperand || value.isCast) return value.largestOperand ?? value.type;
  if (value.kind === "parenthesized") return apparentType(binder, value.operand);
  if (value.kind === "literal") return value.hasSuffix ? value.type : smallestType(binder, value);
  if (value.kind !== "unary" || !["+", "-", "~"].includes(value.operator)) return value.type;
  const type = apparentType(binder, value.operand);
  return value.operator === "-" ? negatedType(binder, type) : type;
}
