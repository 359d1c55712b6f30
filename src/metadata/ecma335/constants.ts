import type { ConstantRecord } from "../records.js";
import type { ByteReader } from "./byte-reader.js";
import { encodeIndex } from "./schema.js";
import { primitiveTypes } from "./signatures.js";
import type { Metadata } from "./tables.js";

const integerTypes = new Map<string, readonly [size: number, isSigned: boolean]>([
  ["System.SByte", [1, true]],
  ["System.Byte", [1, false]],
  ["System.Int16", [2, true]],
  ["System.UInt16", [2, false]],
  ["System.Int32", [4, true]],
  ["System.UInt32", [4, false]],
  ["System.Int64", [8, true]],
  ["System.UInt64", [8, false]],
]);

/** Reads nothing, and gives `undefined`, unless `type` is a number, a char or a Boolean. */
export function readScalar(blob: ByteReader, type: string): ConstantRecord | undefined {
  const integer = integerTypes.get(type);
  if (integer) return { integer: blob.integer(...integer).toString() };
  if (type === "System.Boolean") return blob.u8() !== 0;
  if (type === "System.Char") return String.fromCharCode(blob.u16());
  if (type !== "System.Single" && type !== "System.Double") return undefined;
  const value = blob.real(type === "System.Single" ? 4 : 8);
  return { real: Object.is(value, -0) ? "-0" : String(value) };
}

export function readConstant(metadata: Metadata, table: "Field" | "Param", row: number): ConstantRecord | undefined {
  const { Constant } = metadata.tables;
  const [constant] = Constant.parent.rowsWith(encodeIndex("HasConstant", table, row));
  if (!constant) return undefined;
  const type = primitiveTypes[Constant.type.at(constant) & 0xff] ?? "System.Object";
  const blob = metadata.blob(Constant.value, constant);
  return type === "System.String" ? blob.text(blob.remaining, "utf16le") : (readScalar(blob, type) ?? null);
}
