import { FormatError } from "../metadata-error.js";

/** Reads little-endian values from a range of bytes, and never past it. */
export class ByteReader {
  constructor(
    private readonly bytes: Buffer,
    public position = 0,
    private readonly end = bytes.length,
  ) {}

  get remaining(): number {
    return this.end - this.position;
  }

  /** Returns where the skipped bytes start. */
  skip(length: number): number {
    if (length > this.remaining) throw new FormatError("its data ends too early");
    this.position += length;
    return this.position - length;
  }

  peek(): number | undefined {
    return this.remaining > 0 ? this.bytes[this.position] : undefined;
  }

  u8(): number {
    return this.bytes[this.skip(1)] as number;
  }

  u16(): number {
    return this.bytes.readUInt16LE(this.skip(2));
  }

  u32(): number {
    return this.bytes.readUInt32LE(this.skip(4));
  }

  integer(size: number, isSigned: boolean): bigint {
    const start = this.skip(size);
    const value = size === 8 ? this.bytes.readBigUInt64LE(start) : BigInt(this.bytes.readUIntLE(start, size));
    return isSigned ? BigInt.asIntN(size * 8, value) : value;
  }

  real(size: 4 | 8): number {
    return size === 4 ? this.bytes.readFloatLE(this.skip(4)) : this.bytes.readDoubleLE(this.skip(8));
  }

  /** ECMA-335 II.23.2. */
  compressed(): number {
    const first = this.u8();
    if (first < 0x80) return first;
    if (first < 0xc0) return ((first & 0x3f) << 8) | this.u8();
    return ((first & 0x1f) << 24) | this.bytes.readUIntBE(this.skip(3), 3);
  }

  /** Reads `count` items of at least a byte each. */
  list<Item>(count: number, read: () => Item): Item[] {
    if (count > this.remaining) throw new FormatError("a list is longer than its data");
    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  text(length: number, encoding: "utf8" | "utf16le"): string {
    return this.bytes.toString(encoding, this.skip(length), this.position);
  }

  take(length: number): ByteReader {
    return new ByteReader(this.bytes, this.skip(length), this.position);
  }
}
