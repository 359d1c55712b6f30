import type { Type } from "../symbols/index.js";

export type IntegerCategory = "sbyte" | "byte" | "short" | "ushort" | "int" | "uint" | "long" | "ulong";
// prettier-ignore
export type PrimitiveCategory =
  | IntegerCategory | "char" | "float" | "double" | "decimal" | "bool" | "string" | "object" | "void" | "nint" | "nuint"
  | "dateTime";
// prettier-ignore
export type RuntimeCategory =
  | "usual" | "array" | "arrayOf" | "voFloat" | "date" | "symbol" | "codeblock" | "psz" | "currency" | "binary" | "winBool"
  | "winDate";
/** The types that the language treats specially. */
export type Category = PrimitiveCategory | RuntimeCategory;

// prettier-ignore
export const primitiveNames: Readonly<Record<PrimitiveCategory, string>> = {
  sbyte: "System.SByte", byte: "System.Byte", short: "System.Int16", ushort: "System.UInt16", int: "System.Int32",
  uint: "System.UInt32", long: "System.Int64", ulong: "System.UInt64", char: "System.Char", float: "System.Single",
  double: "System.Double", decimal: "System.Decimal", bool: "System.Boolean", string: "System.String",
  object: "System.Object", void: "System.Void", nint: "System.IntPtr", nuint: "System.UIntPtr",
  dateTime: "System.DateTime",
};

export const runtimeNames: Readonly<Record<RuntimeCategory, { readonly shim: string; readonly xsharp: string }>> = {
  usual: { shim: "VoRuntime.Usual", xsharp: "XSharp.__Usual" },
  array: { shim: "VoRuntime.VoArray", xsharp: "XSharp.__Array" },
  arrayOf: { shim: "VoRuntime.VoArray`1", xsharp: "XSharp.__ArrayBase`1" },
  voFloat: { shim: "VoRuntime.VoFloat", xsharp: "XSharp.__Float" },
  date: { shim: "VoRuntime.VoDate", xsharp: "XSharp.__Date" },
  symbol: { shim: "VoRuntime.VoSymbol", xsharp: "XSharp.__Symbol" },
  codeblock: { shim: "VoRuntime.Codeblock", xsharp: "XSharp.Codeblock" },
  psz: { shim: "VoRuntime.Psz", xsharp: "XSharp.__Psz" },
  currency: { shim: "VoRuntime.VoCurrency", xsharp: "XSharp.__Currency" },
  binary: { shim: "VoRuntime.VoBinary", xsharp: "XSharp.__Binary" },
  winBool: { shim: "VoRuntime.WinBool", xsharp: "XSharp.__WinBool" },
  winDate: { shim: "VoRuntime.WinDate", xsharp: "XSharp.__WinDate" },
};

const categories = new Map<string, Category>();
for (const [category, name] of Object.entries(primitiveNames)) categories.set(name, category as Category);
for (const [category, { shim, xsharp }] of Object.entries(runtimeNames)) {
  categories.set(shim, category as Category).set(xsharp, category as Category);
}

export function categoryOf(type: Type): Category | undefined {
  return type.kind === "named" ? categories.get(type.definition.fullName) : undefined;
}

export function is(type: Type, category: Category): boolean {
  return categoryOf(type) === category;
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
