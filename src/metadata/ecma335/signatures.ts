import { FormatError } from "../metadata-error.js";
import type { Signature, TypeReference } from "../records.js";
import type { ByteReader } from "./byte-reader.js";
import { decodeIndex } from "./schema.js";
import type { Metadata } from "./tables.js";

/** ECMA-335 II.23.1.16. */
// prettier-ignore
export const primitiveTypes: Readonly<Record<number, string>> = {
  0x01: "System.Void", 0x02: "System.Boolean", 0x03: "System.Char", 0x04: "System.SByte", 0x05: "System.Byte",
  0x06: "System.Int16", 0x07: "System.UInt16", 0x08: "System.Int32", 0x09: "System.UInt32", 0x0a: "System.Int64",
  0x0b: "System.UInt64", 0x0c: "System.Single", 0x0d: "System.Double", 0x0e: "System.String",
  0x16: "System.TypedReference", 0x18: "System.IntPtr", 0x19: "System.UIntPtr", 0x1c: "System.Object",
};

// prettier-ignore
const element = {
  pointer: 0x0f, byRef: 0x10, valueType: 0x11, class: 0x12, typeParameter: 0x13, array: 0x14, generic: 0x15,
  functionPointer: 0x1b, vector: 0x1d, methodParameter: 0x1e, requiredModifier: 0x1f, optionalModifier: 0x20,
};
const convention = { mask: 0x0f, variadic: 0x05, generic: 0x10 };
const maxNesting = 100;
const maxRank = 32;

/** The type of a parameter, result, field or property. */
export interface Slot {
  readonly type: Signature;
  readonly isByRef: boolean;
  /** The custom modifiers and by-ref marks before the type, which `DynamicAttribute` counts. */
  readonly prefixLength: number;
}

export interface MethodSignature {
  readonly result: Slot;
  readonly parameters: readonly Slot[];
  readonly isVariadic: boolean;
}

/** Reads signature blobs (ECMA-335 II.23.2), and names the types that they mention. */
export class SignatureReader {
  private readonly definitionNames = new Map<number, string>();
  private readonly referenceNames = new Map<number, TypeReference>();

  constructor(private readonly metadata: Metadata) {}

  definitionName(row: number, depth = 0): string {
    let fullName = this.definitionNames.get(row);
    if (fullName === undefined) {
      checkNesting(depth);
      const { TypeDef, NestedClass } = this.metadata.tables;
      const [nesting] = NestedClass.nested.rowsWith(row);
      fullName = qualify(this.metadata.string(TypeDef.namespace, row), this.metadata.string(TypeDef.name, row));
      if (nesting) fullName = `${this.definitionName(NestedClass.enclosing.at(nesting), depth + 1)}+${fullName}`;
      this.definitionNames.set(row, fullName);
    }
    return fullName;
  }

  referenceName(row: number, depth = 0): TypeReference {
    let name = this.referenceNames.get(row);
    if (name === undefined) {
      checkNesting(depth);
      const { TypeRef, AssemblyRef } = this.metadata.tables;
      const scope = decodeIndex("ResolutionScope", TypeRef.scope.at(row));
      name = qualify(this.metadata.string(TypeRef.namespace, row), this.metadata.string(TypeRef.name, row));
      if (scope.table === "TypeRef") name = `${this.referenceName(scope.row, depth + 1)}+${name}`;
      if (scope.table === "AssemblyRef") name = `${this.metadata.string(AssemblyRef.name, scope.row)}|${name}`;
      this.referenceNames.set(row, name);
    }
    return name;
  }

  /** `index` is a TypeDefOrRef coded index. */
  typeAt(index: number): Signature {
    const { table, row } = decodeIndex("TypeDefOrRef", index);
    if (table !== "TypeSpec") return this.namedType(index);
    return this.slot(this.metadata.blob(this.metadata.tables.TypeSpec.signature, row), 0).type;
  }

  field(blob: ByteReader): Slot {
    blob.skip(1);
    return this.slot(blob, 0);
  }

  /** A property's signature has the same form. */
  method(blob: ByteReader, depth = 0): MethodSignature {
    const flags = blob.u8();
    if (flags & convention.generic) blob.compressed();
    const count = blob.compressed();
    const result = this.slot(blob, depth);
    const parameters = blob.list(count, () => this.slot(blob, depth));
    return { result, parameters, isVariadic: (flags & convention.mask) === convention.variadic };
  }

  private namedType(index: number): TypeReference {
    const { table, row } = decodeIndex("TypeDefOrRef", index);
    if (table === "TypeDef") return this.definitionName(row);
    if (table === "TypeRef") return this.referenceName(row);
    throw new FormatError("a signature names something that is no type");
  }

  private slot(blob: ByteReader, depth: number): Slot {
    checkNesting(depth);
    let isByRef = false;
    for (let prefixLength = 0; ; prefixLength++) {
      const code = blob.u8();
      if (code === element.byRef) isByRef = true;
      else if (code === element.requiredModifier || code === element.optionalModifier) blob.compressed();
      else return { type: primitiveTypes[code] ?? this.composite(code, blob, depth + 1), isByRef, prefixLength };
    }
  }

  private composite(code: number, blob: ByteReader, depth: number): Signature {
    switch (code) {
      case element.class:
      case element.valueType:
        return this.namedType(blob.compressed());
      case element.typeParameter:
        return blob.compressed();
      case element.methodParameter:
        return -1 - blob.compressed();
      case element.pointer:
        return { pointer: this.slot(blob, depth).type };
      case element.vector:
        return { array: this.slot(blob, depth).type, rank: 1 };
      case element.array: {
        const array = this.slot(blob, depth).type;
        const rank = blob.compressed();
        if (rank < 1 || rank > maxRank) throw new FormatError(`an array has ${rank} dimensions`);
        // Sizes, then lower bounds: neither is part of a C# type.
        for (let i = 0; i < 2; i++) blob.list(blob.compressed(), () => blob.compressed());
        return { array, rank };
      }
      case element.generic: {
        blob.skip(1);
        const generic = this.namedType(blob.compressed());
        return { generic, arguments: blob.list(blob.compressed(), () => this.slot(blob, depth).type) };
      }
      case element.functionPointer:
        this.method(blob, depth);
        return { special: "function pointer" };
      default:
        throw new FormatError(`a signature holds the unknown type code ${code}`);
    }
  }
}

export function qualify(namespace: string, name: string): string {
  return namespace ? `${namespace}.${name}` : name;
}

function checkNesting(depth: number): void {
  if (depth > maxNesting) throw new FormatError(`types nest more than ${maxNesting} deep`);
}
