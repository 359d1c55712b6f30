import { brotliCompressSync, constants } from "node:zlib";
import type { AssemblyFile } from "../ecma335/assembly-file.js";
import { addTo } from "../../symbols/multimap.js";
import type { AssemblyRecord, DesktopLibrary } from "../records.js";
import { nameKeyOf, splitNamespace } from "../type-names.js";
import { indexHeaderLength, indexMagic, indexVersion, type IndexDirectory, type NamespaceEntry } from "./format.js";

/** Characters of JSON in a block: larger ones pack better, and cost more at each first lookup. */
const blockLength = 48_000;
const signatureKeys = new Set(["type", "generic", "array", "pointer", "baseType"]);
const signatureListKeys = new Set(["interfaces", "constraints"]);
/** These change with every build, or say nothing about the public API. */
const droppedAssemblyAttributes = /\.(InternalsVisibleTo|CompilerVersion)Attribute$/;

export interface IndexSource {
  readonly file: AssemblyFile;
  readonly desktop?: readonly DesktopLibrary[];
}

interface Namespace {
  readonly types: Map<string, number[]>;
  readonly extensionClasses: Map<string, number[]>;
}

/** The result depends on the API alone: not on the order of `sources`, nor on that of their types and members. */
export function writeIndex(sources: readonly IndexSource[]): Buffer {
  const included = sortBy(
    sources.filter(({ file }) => file.topLevelTypes.length > 0),
    ({ file }) => file.assemblies[0].name,
  );
  const types = included.flatMap(({ file }, assembly) =>
    file.topLevelTypes.map((id) => ({ file, assembly, id, fullName: file.readType(id).fullName })),
  );
  const entries: string[] = [];
  const namespaces = new Map<string, Namespace>();
  for (const { file, assembly, id, fullName } of sortBy(types, (type) => type.fullName)) {
    const [namespaceName, name] = splitNamespace(fullName);
    const key = namespaceName.toLowerCase();
    const namespace: Namespace = namespaces.get(key) ?? { types: new Map(), extensionClasses: new Map() };
    namespaces.set(key, namespace);
    const entry = addType(entries, file, assembly, id);
    addTo(namespace.types, nameKeyOf(name), entry);
    for (const memberKey of file.memberKeys(id).toSorted()) {
      if (!file.findExtensionClasses(key, memberKey).includes(id)) continue;
      if (file.readMembers(id, memberKey).some((member) => member.kind === "method" && member.isExtension)) {
        addTo(namespace.extensionClasses, memberKey, entry);
      }
    }
  }
  const namespaceEntries = [...namespaces].map(([key, { types, extensionClasses }]) => {
    const entry: NamespaceEntry = { types: [...types], extensionClasses: [...extensionClasses] };
    return [key, entries.push(JSON.stringify(entry)) - 1] as const;
  });
  return pack(included.map(describeAssembly), namespaceEntries, entries);
}

function describeAssembly({ file, desktop }: IndexSource): AssemblyRecord {
  const [{ name, namespaces, attributes }] = file.assemblies;
  const kept = attributes?.filter(({ fullName }) => !droppedAssemblyAttributes.test(fullName));
  return { name, namespaces, attributes: kept?.length ? sortBy(kept, JSON.stringify) : undefined, desktop };
}

/** Returns the type's id in the index. */
function addType(entries: string[], file: AssemblyFile, assembly: number, id: number): number {
  const record = file.readType(id);
  const nestedTypes =
    record.nestedTypes &&
    sortBy(record.nestedTypes, ([key]) => key).map(([key, row]) => [key, addType(entries, file, assembly, row)]);
  const keys = file.memberKeys(id).toSorted();
  const entry = entries.length;
  entries.push(serialize({ ...record, assembly, nestedTypes }), JSON.stringify(keys));
  for (const key of keys) entries.push(`[${file.readMembers(id, key).map(serialize).sort().join(",")}]`);
  return entry;
}

/** Leaves the assembly out of type references: within a framework a type moves, and its name stays. */
function serialize(record: object): string {
  const unqualified = (value: unknown): unknown => (typeof value === "string" ? value.replace(/^.*\|/, "") : value);
  return JSON.stringify(record, function (this: object, key, value: unknown) {
    if (signatureKeys.has(key)) return unqualified(value);
    const isSignatureList = signatureListKeys.has(key) || (key === "arguments" && "generic" in this);
    return isSignatureList && Array.isArray(value) ? value.map(unqualified) : value;
  });
}

function pack(assemblies: AssemblyRecord[], namespaces: IndexDirectory["namespaces"], entries: string[]): Buffer {
  const groups: string[][] = [];
  let length = Infinity;
  for (const entry of entries) {
    if (length + entry.length > blockLength) {
      groups.push([]);
      length = 0;
    }
    groups.at(-1)?.push(entry);
    length += entry.length + 1;
  }
  const blocks = groups.map((group) => ({ entryCount: group.length, bytes: compress(group.join("\n")) }));
  const directory: IndexDirectory = {
    assemblies,
    namespaces,
    blocks: blocks.map(({ entryCount, bytes }) => [entryCount, bytes.length]),
  };
  const packedDirectory = compress(JSON.stringify(directory));
  const header = Buffer.alloc(indexHeaderLength, indexMagic);
  header.writeUInt32LE(indexVersion, 8);
  header.writeUInt32LE(packedDirectory.length, 12);
  return Buffer.concat([header, packedDirectory, ...blocks.map(({ bytes }) => bytes)]);
}

function compress(text: string): Buffer {
  return brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 17 } });
}

function sortBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : Number(keyOf(a) > keyOf(b))));
}
