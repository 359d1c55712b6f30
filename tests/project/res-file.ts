import { readFileSync } from "node:fs";

/** The resources of a .res file, by "type/name". */
export function readResources(path: string) {
  const bytes = readFileSync(path);
  const resources: Record<string, Buffer> = {};
  for (let start = 32; start < bytes.length;) {
    let at = start + 8;
    const readName = () => {
      if (bytes.readUInt16LE(at) === 0xffff) return bytes.readUInt16LE((at += 4) - 2);
      const from = at;
      while (bytes.readUInt16LE(at) !== 0) at += 2;
      return bytes.toString("utf16le", from, (at += 2) - 2);
    };
    const data = start + bytes.readUInt32LE(start + 4);
    const end = data + bytes.readUInt32LE(start);
    resources[`${readName()}/${readName()}`] = bytes.subarray(data, end);
    start = (end + 3) & ~3;
  }
  return resources;
}

/** An icon or bitmap of one pixel. */
export function image(kind: "icon" | "bitmap") {
  const info = Buffer.alloc(48);
  [40, 1, kind === "icon" ? 2 : 1, 1 + (32 << 16)].forEach((value, index) => info.writeUInt32LE(value, index * 4));
  const header = kind === "icon" ? "0000010001000101000001002000300000001600000" : "424d3e0000000000000036000000";
  return Buffer.concat([Buffer.from(header.padEnd(kind === "icon" ? 44 : 28, "0"), "hex"), info]);
}
