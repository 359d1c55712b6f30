import type { Values } from "./expression.js";
import { bitsOf, fits, type IntegerType, isSigned, smallestType, type ValueType, widensTo } from "./integers.js";

export interface Settings {
  readonly dialect: "core" | "vo";
  readonly vo4: boolean;
}

/** X# would refuse the expression, or it would throw. */
export class Rejected extends Error {}

/** An expression with what the X# compiler knows of it. Logical values are 0 and 1. */
export interface Typed {
  readonly type: ValueType;
  readonly constant?: bigint;
  readonly form?: "literal" | "iif";
  /** Of an arithmetic or bitwise operation that has not been converted: the type of its largest operand. */
  readonly largest?: ValueType;
  /** The type that IIF and the unary operators see, where that is not `type`. */
  readonly apparent?: ValueType;
  /** What a conversion that the source does not show was applied to. */
  readonly unconverted?: Typed;
  run(values: Values): bigint;
}

export function largestOperand(left: Typed, right: Typed): ValueType {
  const [first, second] = [left, right].map((operand) => {
    const { form, largest, constant, type } = operand.unconverted ?? operand;
    return form === "literal" ? smallestType(constant, type) : (largest ?? type);
  });
  return bitsOf(first) >= bitsOf(second) ? first : second;
}

export function convertsSilently(from: Typed, to: ValueType, { dialect, vo4 }: Settings): boolean {
  if (vo4 || widensTo(from.type, to)) return true;
  const mayShrink = from.type === "Int32" || (from.type === "Int64" && to === "UInt64");
  if (from.constant !== undefined && mayShrink && fits(from.constant, to)) return true;
  if (dialect === "vo" && (from.form === "iif" || bitsOf(from.type) < bitsOf(to))) return true;
  return from.largest !== undefined && (from.largest === to || bitsOf(from.largest) < bitsOf(to));
}

/** Positive when the first target suits the operand better, negative when the second does. */
function preference({ type }: Typed, first: ValueType, second: ValueType): number {
  if (first === second) return 0;
  if (type === first || type === second) return type === first ? 1 : -1;
  if (widensTo(first, second) || widensTo(second, first)) return widensTo(first, second) ? 1 : -1;
  return isSigned(first) ? 1 : -1;
}

/** Where each operator suits one operand better, /vo4 goes by the left operand, and otherwise a literal gives way. */
function winsTie(left: Typed, right: Typed, first: ValueType, second: ValueType, { vo4 }: Settings): boolean {
  if (vo4) {
    const tests = [
      (type: ValueType) => type === left.type,
      (type: ValueType) => type === right.type,
      (type: ValueType) => isSigned(type) === isSigned(left.type),
    ];
    const deciding = tests.find((test) => test(first) !== test(second));
    if (deciding) return deciding(first);
  }
  const yields = (literal: Typed, other: Typed) => literal.form === "literal" && other.type === first;
  return yields(right, left) || yields(left, right);
}

const operatorTypes: IntegerType[] = ["Int32", "UInt32", "Int64", "UInt64"];

/** The type in which C# computes with these operands. */
export function promoted(...operands: Typed[]): IntegerType {
  const found = operatorTypes.find((type) => operands.every((each) => widensTo(each.type, type)));
  if (!found) throw new Rejected();
  return found;
}

/** Roslyn uses C#'s table unless an operand is constant; only then do X#'s extra conversions take part. */
export function operatorType(left: Typed, right: Typed, settings: Settings): IntegerType {
  if (left.constant === undefined && right.constant === undefined) return promoted(left, right);
  const applicable = operatorTypes.filter((type) =>
    [left, right].every((each) => convertsSilently(each, type, settings)),
  );
  const beats = (first: ValueType, second: ValueType): boolean => {
    const balance = preference(left, first, second) + preference(right, first, second);
    return balance === 0 ? winsTie(left, right, first, second, settings) : balance > 0;
  };
  const best = applicable.filter((first) => applicable.every((second) => first === second || beats(first, second)));
  if (best.length !== 1) throw new Rejected();
  return best[0];
}
