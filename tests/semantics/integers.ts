/** The integer types of X#, by their .NET names. */
export const integerTypes = {
  SByte: { bits: 8, isSigned: true },
  Byte: { bits: 8, isSigned: false },
  Int16: { bits: 16, isSigned: true },
  UInt16: { bits: 16, isSigned: false },
  Int32: { bits: 32, isSigned: true },
  UInt32: { bits: 32, isSigned: false },
  Int64: { bits: 64, isSigned: true },
  UInt64: { bits: 64, isSigned: false },
};

export type IntegerType = keyof typeof integerTypes;
export type ValueType = IntegerType | "Boolean";

export const bitsOf = (type: ValueType): number => (type === "Boolean" ? 1 : integerTypes[type].bits);
export const isSigned = (type: ValueType): boolean => type !== "Boolean" && integerTypes[type].isSigned;

export function wrap(value: bigint, type: ValueType): bigint {
  return isSigned(type) ? BigInt.asIntN(bitsOf(type), value) : BigInt.asUintN(bitsOf(type), value);
}

export const fits = (value: bigint, type: ValueType): boolean => wrap(value, type) === value;

/** Whether every value of one type is a value of the other. */
export function widensTo(from: ValueType, to: ValueType): boolean {
  return from === to || (bitsOf(from) < bitsOf(to) && (isSigned(to) || !isSigned(from)));
}

/** The type that X# takes a literal to have where it looks for the smallest. */
export function smallestType(value: bigint, declared: ValueType): ValueType {
  const order: IntegerType[] = isSigned(declared)
    ? ["Byte", "UInt16", "Int32", "UInt32", "Int64"]
    : ["SByte", "Byte", "Int16", "UInt16", "Int32", "UInt32"];
  return order.find((type) => fits(value, type)) ?? declared;
}
