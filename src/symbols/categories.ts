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

export function categoryNamed(fullName: string): Category | undefined {
  return categories.get(fullName);
}
