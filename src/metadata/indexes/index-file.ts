import { readFileSync } from "node:fs";
import { brotliDecompressSync } from "node:zlib";
import { MetadataError } from "../metadata-error.js";
import type { AssemblyRecord, MemberRecord, TypeRecord, TypeStore } from "../records.js";
import { indexHeaderLength, indexMagic, indexVersion, type IndexDirectory, type NamespaceEntry } from "./format.js";

interface Block {
  readonly firstEntry: number;
  readonly start: number;
  readonly end: number;
  lines?: readonly string[];
}

type Namespace = Record<keyof NamespaceEntry, ReadonlyMap<string, readonly number[]>>;

export function openIndexFile(path: string): IndexFile {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new MetadataError(path, "unreadable", (error as Error).message);
  }
  return new IndexFile(path, bytes);
}

/** The API of many assemblies. A block is unpacked when one of its entries is first needed. */
export class IndexFile implements TypeStore {
  readonly assemblies: readonly AssemblyRecord[];
  private readonly blocks: Block[] = [];
  private readonly namespaces: Map<string, number | Namespace>;
  private readonly memberEntries = new Map<number, ReadonlyMap<string, number>>();

  constructor(
    readonly path: string,
    private readonly bytes: Buffer,
  ) {
    const isIndex = bytes.length >= indexHeaderLength && bytes.toString("latin1", 0, 8) === indexMagic;
    if (!isIndex || bytes.readUInt32LE(8) !== indexVersion) {
      throw new MetadataError(path, "corrupt", `it is not an API index of version ${indexVersion}`);
    }
    let start = indexHeaderLength + bytes.readUInt32LE(12);
    const directory = JSON.parse(this.unpack(indexHeaderLength, start)) as IndexDirectory;
    this.assemblies = directory.assemblies;
    this.namespaces = new Map(directory.namespaces);
    let firstEntry = 0;
    for (const [entryCount, byteLength] of directory.blocks) {
      this.blocks.push({ firstEntry, start, end: start + byteLength });
      firstEntry += entryCount;
      start += byteLength;
    }
  }

  findTypes(namespaceKey: string, nameKey: string): readonly number[] {
    return this.namespace(namespaceKey)?.types.get(nameKey) ?? [];
  }

  findExtensionClasses(namespaceKey: string, nameKey: string): readonly number[] {
    return this.namespace(namespaceKey)?.extensionClasses.get(nameKey) ?? [];
  }

  readType(id: number): TypeRecord {
    return this.entry(id) as TypeRecord;
  }

  memberKeys(id: number): readonly string[] {
    return this.entry(id + 1) as string[];
  }

  readMembers(id: number, nameKey: string): readonly MemberRecord[] {
    let entries = this.memberEntries.get(id);
    if (!entries) {
      entries = new Map(this.memberKeys(id).map((key, i) => [key, id + 2 + i]));
      this.memberEntries.set(id, entries);
    }
    const entry = entries.get(nameKey);
    return entry === undefined ? [] : (this.entry(entry) as MemberRecord[]);
  }

  /** All that the index says, whichever version of Brotli packed it. */
  contents(): string[] {
    return [JSON.stringify(this.assemblies), ...this.blocks.flatMap((block) => this.linesOf(block))];
  }

  private namespace(key: string): Namespace | undefined {
    const known = this.namespaces.get(key);
    if (typeof known !== "number") return known;
    const { types, extensionClasses } = this.entry(known) as NamespaceEntry;
    const namespace = { types: new Map(types), extensionClasses: new Map(extensionClasses) };
    this.namespaces.set(key, namespace);
    return namespace;
  }

  private entry(number: number): unknown {
    const block = this.blocks.findLast(({ firstEntry }) => firstEntry <= number);
    const line = block && this.linesOf(block)[number - block.firstEntry];
    if (line === undefined) throw new MetadataError(this.path, "corrupt", "an entry is missing");
    return JSON.parse(line);
  }

  private linesOf(block: Block): readonly string[] {
    return (block.lines ??= this.unpack(block.start, block.end).split("\n"));
  }

  private unpack(start: number, end: number): string {
    try {
      return brotliDecompressSync(this.bytes.subarray(start, end), { chunkSize: 1 << 16 }).toString();
    } catch {
      throw new MetadataError(this.path, "corrupt", "a block is damaged");
    }
  }
}
