// The layout of the metadata tables: ECMA-335 II.22 and II.24.2.6.

/** In the order of their numbers. */
// prettier-ignore
export const tableNames = [
  "Module", "TypeRef", "TypeDef", "FieldPtr", "Field", "MethodPtr", "MethodDef", "ParamPtr", "Param", "InterfaceImpl",
  "MemberRef", "Constant", "CustomAttribute", "FieldMarshal", "DeclSecurity", "ClassLayout", "FieldLayout",
  "StandAloneSig", "EventMap", "EventPtr", "Event", "PropertyMap", "PropertyPtr", "Property", "MethodSemantics",
  "MethodImpl", "ModuleRef", "TypeSpec", "ImplMap", "FieldRva", "EncLog", "EncMap", "Assembly", "AssemblyProcessor",
  "AssemblyOs", "AssemblyRef", "AssemblyRefProcessor", "AssemblyRefOs", "File", "ExportedType", "ManifestResource",
  "NestedClass", "GenericParam", "MethodSpec", "GenericParamConstraint",
] as const;

export type TableName = (typeof tableNames)[number];

/** The tables that a coded index can point into, in the order of their tags. */
// prettier-ignore
export const codedIndexes = {
  TypeDefOrRef: ["TypeDef", "TypeRef", "TypeSpec"],
  HasConstant: ["Field", "Param", "Property"],
  HasCustomAttribute: [
    "MethodDef", "Field", "TypeRef", "TypeDef", "Param", "InterfaceImpl", "MemberRef", "Module", "DeclSecurity",
    "Property", "Event", "StandAloneSig", "ModuleRef", "TypeSpec", "Assembly", "AssemblyRef", "File", "ExportedType",
    "ManifestResource", "GenericParam", "GenericParamConstraint", "MethodSpec",
  ],
  HasFieldMarshal: ["Field", "Param"],
  HasDeclSecurity: ["TypeDef", "MethodDef", "Assembly"],
  MemberRefParent: ["TypeDef", "TypeRef", "ModuleRef", "MethodDef", "TypeSpec"],
  HasSemantics: ["Event", "Property"],
  MethodDefOrRef: ["MethodDef", "MemberRef"],
  MemberForwarded: ["Field", "MethodDef"],
  Implementation: ["File", "AssemblyRef", "ExportedType"],
  CustomAttributeType: [undefined, undefined, "MethodDef", "MemberRef", undefined],
  ResolutionScope: ["Module", "ModuleRef", "AssemblyRef", "TypeRef"],
  TypeOrMethodDef: ["TypeDef", "MethodDef"],
} as const satisfies Record<string, readonly (TableName | undefined)[]>;

export type CodedIndex = keyof typeof codedIndexes;

/** A number is a width in bytes. */
export type ColumnType = 2 | 4 | 8 | "string" | "guid" | "blob" | TableName | CodedIndex;

// prettier-ignore
export const schema = {
  Module: { generation: 2, name: "string", mvid: "guid", encId: "guid", encBaseId: "guid" },
  TypeRef: { scope: "ResolutionScope", name: "string", namespace: "string" },
  TypeDef: { flags: 4, name: "string", namespace: "string", extends: "TypeDefOrRef", fields: "Field", methods: "MethodDef" },
  FieldPtr: { field: "Field" },
  Field: { flags: 2, name: "string", signature: "blob" },
  MethodPtr: { method: "MethodDef" },
  MethodDef: { rva: 4, implFlags: 2, flags: 2, name: "string", signature: "blob", parameters: "Param" },
  ParamPtr: { parameter: "Param" },
  Param: { flags: 2, sequence: 2, name: "string" },
  InterfaceImpl: { class: "TypeDef", interface: "TypeDefOrRef" },
  MemberRef: { class: "MemberRefParent", name: "string", signature: "blob" },
  Constant: { type: 2, parent: "HasConstant", value: "blob" },
  CustomAttribute: { parent: "HasCustomAttribute", type: "CustomAttributeType", value: "blob" },
  FieldMarshal: { parent: "HasFieldMarshal", nativeType: "blob" },
  DeclSecurity: { action: 2, parent: "HasDeclSecurity", permissions: "blob" },
  ClassLayout: { packing: 2, size: 4, parent: "TypeDef" },
  FieldLayout: { offset: 4, field: "Field" },
  StandAloneSig: { signature: "blob" },
  EventMap: { parent: "TypeDef", events: "Event" },
  EventPtr: { event: "Event" },
  Event: { flags: 2, name: "string", type: "TypeDefOrRef" },
  PropertyMap: { parent: "TypeDef", properties: "Property" },
  PropertyPtr: { property: "Property" },
  Property: { flags: 2, name: "string", signature: "blob" },
  MethodSemantics: { semantics: 2, method: "MethodDef", association: "HasSemantics" },
  MethodImpl: { class: "TypeDef", body: "MethodDefOrRef", declaration: "MethodDefOrRef" },
  ModuleRef: { name: "string" },
  TypeSpec: { signature: "blob" },
  ImplMap: { flags: 2, member: "MemberForwarded", name: "string", scope: "ModuleRef" },
  FieldRva: { rva: 4, field: "Field" },
  EncLog: { token: 4, code: 4 },
  EncMap: { token: 4 },
  Assembly: { hashAlgorithm: 4, version: 8, flags: 4, publicKey: "blob", name: "string", culture: "string" },
  AssemblyProcessor: { processor: 4 },
  AssemblyOs: { platform: 4, version: 8 },
  AssemblyRef: { version: 8, flags: 4, publicKey: "blob", name: "string", culture: "string", hash: "blob" },
  AssemblyRefProcessor: { processor: 4, assembly: "AssemblyRef" },
  AssemblyRefOs: { platform: 4, version: 8, assembly: "AssemblyRef" },
  File: { flags: 4, name: "string", hash: "blob" },
  ExportedType: { flags: 4, typeDefId: 4, name: "string", namespace: "string", implementation: "Implementation" },
  ManifestResource: { offset: 4, flags: 4, name: "string", implementation: "Implementation" },
  NestedClass: { nested: "TypeDef", enclosing: "TypeDef" },
  GenericParam: { number: 2, flags: 2, owner: "TypeOrMethodDef", name: "string" },
  MethodSpec: { method: "MethodDefOrRef", instantiation: "blob" },
  GenericParamConstraint: { owner: "GenericParam", constraint: "TypeDefOrRef" },
} as const satisfies Record<TableName, Record<string, ColumnType>>;

function tagBits(index: CodedIndex): number {
  return 32 - Math.clz32(codedIndexes[index].length - 1);
}

export function codedIndexWidth(index: CodedIndex, rowCount: (table: TableName) => number): 2 | 4 {
  const limit = 1 << (16 - tagBits(index));
  return codedIndexes[index].some((table) => table && rowCount(table) >= limit) ? 4 : 2;
}

export function encodeIndex(index: CodedIndex, table: TableName, row: number): number {
  return (row << tagBits(index)) | (codedIndexes[index] as readonly unknown[]).indexOf(table);
}

export function decodeIndex(index: CodedIndex, value: number): { table: TableName | undefined; row: number } {
  const bits = tagBits(index);
  return { table: codedIndexes[index][value & ((1 << bits) - 1)], row: value >>> bits };
}
