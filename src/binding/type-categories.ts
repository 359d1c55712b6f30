import { runtimeNames, type Category } from "../symbols/categories.js";
import type { Type } from "../symbols/index.js";

export * from "../symbols/categories.js";

export function categoryOf(type: Type): Category | undefined {
  return type.kind === "named" ? type.definition.category : undefined;
}

export function is(type: Type, category: Category): boolean {
  return type.kind === "named" && type.definition.category === category;
}

export interface IntegerShape {
  readonly bits: number;
  readonly signed: boolean;
}

const integerShapes: Partial<Record<Category, IntegerShape>> = {
  sbyte: { bits: 8, signed: true },
  byte: { bits: 8, signed: false },
  short: { bits: 16, signed: true },
  ushort: { bits: 16, signed: false },
  int: { bits: 32, signed: true },
  uint: { bits: 32, signed: false },
  long: { bits: 64, signed: true },
  ulong: { bits: 64, signed: false },
};

export function integerShape(type: Type): IntegerShape | undefined {
  const category = categoryOf(type);
  return category && integerShapes[category];
}

/** 0 for a type that is no integer. */
export function integerBits(type: Type): number {
  return integerShape(type)?.bits ?? 0;
}

export function isInteger(type: Type): boolean {
  return integerShape(type) !== undefined;
}

export function isSystemFraction(type: Type): boolean {
  const category = categoryOf(type);
  return category === "double" || category === "float" || category === "decimal";
}

/** FLOAT and CURRENCY included. */
export function isFraction(type: Type): boolean {
  return isSystemFraction(type) || is(type, "voFloat") || is(type, "currency");
}

export function isNumber(type: Type): boolean {
  return isInteger(type) || isFraction(type);
}

/** What C#'s own arithmetic operators take. */
export function isSystemNumber(type: Type): boolean {
  return isInteger(type) || isSystemFraction(type) || is(type, "char");
}

export function isNativeInteger(type: Type): boolean {
  return is(type, "nint") || is(type, "nuint");
}

export function isRuntimeType(type: Type): boolean {
  const category = categoryOf(type);
  return category !== undefined && category in runtimeNames;
}

export function isEnum(type: Type): boolean {
  return type.kind === "named" && type.definition.form === "enum";
}

export function isInterface(type: Type): boolean {
  return type.kind === "named" && type.definition.form === "interface";
}

/** An enum's integer type; any other type as it is. */
export function underlying(type: Type): Type {
  return (type.kind === "named" && type.definition.form === "enum" && type.definition.enumUnderlyingType) || type;
}

export function isVoidPointer(type: Type): boolean {
  return type.kind === "pointer" && is(type.element, "void");
}

export function containsPointer(type: Type): boolean {
  return type.kind === "pointer" || (type.kind === "array" && containsPointer(type.element));
}
