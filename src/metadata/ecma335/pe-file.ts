import { FormatError } from "../metadata-error.js";
import { ByteReader } from "./byte-reader.js";

const dosSignature = 0x5a4d;
const peSignature = 0x4550;
const pe32Plus = 0x20b;
const cliDirectory = 14;
const metadataSignature = 0x424a5342;

/** The metadata streams of a .NET PE file, by name (ECMA-335 II.24.2, II.25). */
export function readStreams(file: Buffer): Map<string, Buffer> {
  const root = findMetadataRoot(file);
  const reader = new ByteReader(file, root);
  if (reader.u32() !== metadataSignature) throw new FormatError("its metadata has no signature");
  reader.skip(8);
  reader.skip(reader.u32() + 2);
  const streams = new Map<string, Buffer>();
  for (let count = reader.u16(); count > 0; count--) {
    const start = root + reader.u32();
    const end = start + reader.u32();
    let name = "";
    while (!name.includes("\0") && name.length < 32) name += reader.text(4, "utf8");
    if (end > file.length) throw new FormatError("a metadata stream lies outside the file");
    streams.set(name.split("\0")[0] as string, file.subarray(start, end));
  }
  return streams;
}

function findMetadataRoot(file: Buffer): number {
  const at = (position: number): ByteReader => new ByteReader(file, position);
  if (file.length < 0x40 || at(0).u16() !== dosSignature) throw new FormatError("it is not a DLL or EXE", "notManaged");
  const header = at(0x3c).u32();
  if (at(header).u32() !== peSignature) throw new FormatError("it has no PE header", "notManaged");

  const optionalHeader = header + 24;
  const directories = optionalHeader + (at(optionalHeader).u16() === pe32Plus ? 112 : 96);
  const cliHeader = at(directories - 4).u32() > cliDirectory ? at(directories + cliDirectory * 8).u32() : 0;
  if (cliHeader === 0) throw new FormatError("it is native code, without .NET metadata", "notManaged");

  const sectionCount = at(header + 6).u16();
  const sections = optionalHeader + at(header + 20).u16();
  const positionOf = (address: number): number => {
    for (let i = 0; i < sectionCount; i++) {
      const section = at(sections + i * 40 + 12);
      const [start, size, position] = [section.u32(), section.u32(), section.u32()];
      if (address >= start && address < start + size) return address - start + position;
    }
    throw new FormatError("an address lies outside its sections");
  };
  return positionOf(at(positionOf(cliHeader) + 8).u32());
}
