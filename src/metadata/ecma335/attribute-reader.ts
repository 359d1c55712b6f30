import { FormatError } from "../metadata-error.js";
import type { AttributeRecord, ConstantRecord, Signature } from "../records.js";
import { splitReference } from "../type-names.js";
import { AttributeList } from "./attribute-list.js";
import type { ByteReader } from "./byte-reader.js";
import { readScalar } from "./constants.js";
import { decodeIndex, encodeIndex, type TableName } from "./schema.js";
import { primitiveTypes, type SignatureReader } from "./signatures.js";
import type { Metadata } from "./tables.js";

type Argument = AttributeRecord["arguments"][number];

const boxed = { vector: 0x1d, type: 0x50, object: 0x51, enum: 0x55 };
const nullString = 0xff;
const nullArray = 0xffffffff;
const maxBoxing = 8;

/** Reads custom attributes (ECMA-335 II.23.3). Named arguments are not needed, and not read. */
export class AttributeReader {
  private readonly classNames = new Map<number, string>();

  constructor(
    private readonly metadata: Metadata,
    private readonly signatures: SignatureReader,
    private readonly underlyingTypeOf: (enumName: string) => string,
  ) {}

  on(table: TableName, row: number): AttributeList {
    const { CustomAttribute } = this.metadata.tables;
    const rows = CustomAttribute.parent.rowsWith(encodeIndex("HasCustomAttribute", table, row));
    if (rows.length === 0) return AttributeList.empty;
    return new AttributeList(
      rows.map((attribute) => ({
        fullName: this.className(CustomAttribute.type.at(attribute)),
        readArguments: () => this.readArguments(attribute),
      })),
    );
  }

  private className(constructor: number): string {
    let name = this.classNames.get(constructor);
    if (name === undefined) this.classNames.set(constructor, (name = this.findClassName(constructor)));
    return name;
  }

  private findClassName(constructor: number): string {
    const { TypeDef, MemberRef } = this.metadata.tables;
    const { table, row } = decodeIndex("CustomAttributeType", constructor);
    if (table === "MethodDef") {
      let owner = TypeDef.count;
      while (TypeDef.methods.at(owner) > row) owner--;
      return this.signatures.definitionName(owner);
    }
    const parent = decodeIndex("MemberRefParent", MemberRef.class.at(row));
    if (parent.table === "TypeRef") return splitReference(this.signatures.referenceName(parent.row))[1];
    // What is left is a generic attribute, and none of those matters.
    return parent.table === "TypeDef" ? this.signatures.definitionName(parent.row) : "";
  }

  private readArguments(attribute: number): Argument[] {
    const { CustomAttribute, MethodDef, MemberRef } = this.metadata.tables;
    const { table, row } = decodeIndex("CustomAttributeType", CustomAttribute.type.at(attribute));
    const signature = this.metadata.blob((table === "MethodDef" ? MethodDef : MemberRef).signature, row);
    const { parameters } = this.signatures.method(signature);
    if (parameters.length === 0) return [];
    const blob = this.metadata.blob(CustomAttribute.value, attribute);
    blob.skip(2);
    return parameters.map(({ type }) => this.readValue(blob, type, 0));
  }

  private readValue(blob: ByteReader, type: Signature, depth: number): Argument {
    if (depth > maxBoxing) throw new FormatError("an attribute's arguments nest too deep");
    if (typeof type === "object" && "array" in type) {
      const count = blob.u32();
      if (count === nullArray) return null;
      return { items: blob.list(count, () => this.readValue(blob, type.array, depth + 1)).flatMap(flatten) };
    }
    if (typeof type !== "string") throw new FormatError("an attribute has an argument of a type that is not allowed");
    const [, name] = splitReference(type);
    if (name === "System.Object") return this.readValue(blob, readBoxedType(blob), depth + 1);
    if (name === "System.String") return readString(blob);
    if (name === "System.Type") return readTypeName(blob);
    return readScalar(blob, name) ?? readScalar(blob, this.underlyingTypeOf(name)) ?? null;
  }
}

function flatten(argument: Argument): readonly ConstantRecord[] {
  return typeof argument === "object" && argument && "items" in argument ? argument.items : [argument];
}

function readBoxedType(blob: ByteReader): Signature {
  const code = blob.u8();
  return code === boxed.vector ? { array: boxedElementType(blob.u8(), blob), rank: 1 } : boxedElementType(code, blob);
}

function boxedElementType(code: number, blob: ByteReader): string {
  if (code === boxed.type) return "System.Type";
  if (code === boxed.object) return "System.Object";
  const type = code === boxed.enum ? readTypeName(blob) : primitiveTypes[code];
  if (!type) throw new FormatError("an attribute has an argument of an unknown type");
  return type;
}

function readString(blob: ByteReader): string | null {
  if (blob.peek() !== nullString) return blob.text(blob.compressed(), "utf8");
  blob.skip(1);
  return null;
}

/** Leaves out the assembly, which follows the first comma outside brackets. */
function readTypeName(blob: ByteReader): string | null {
  const name = readString(blob);
  if (name === null) return null;
  const comma = name.indexOf(",", name.lastIndexOf("]") + 1);
  return comma < 0 ? name : name.slice(0, comma);
}
