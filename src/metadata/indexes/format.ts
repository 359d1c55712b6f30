// An index is a numbered list of JSON entries, one to a line, compressed in blocks so that one can be read alone.
//
//   "XS2CSIDX", version (uint32), length of the directory (uint32), the directory (Brotli), the blocks (Brotli)
//
// A type's id is the number of its `TypeRecord`. The next entry lists its member keys, and each entry after
// that holds the `MemberRecord`s of one key.
import type { AssemblyRecord } from "../records.js";

export const indexMagic = "XS2CSIDX";
export const indexVersion = 1;
export const indexHeaderLength = 16;

export interface IndexDirectory {
  readonly assemblies: readonly AssemblyRecord[];
  /** Where each namespace's `NamespaceEntry` is. */
  readonly namespaces: readonly (readonly [namespaceKey: string, entry: number])[];
  readonly blocks: readonly (readonly [entryCount: number, byteLength: number])[];
}

type TypesByKey = readonly (readonly [nameKey: string, ids: readonly number[]])[];

export interface NamespaceEntry {
  readonly types: TypesByKey;
  /** By the name of an extension method, the classes that declare one. */
  readonly extensionClasses: TypesByKey;
}
