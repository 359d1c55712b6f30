import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Metadata } from "../../metadata/ecma335/tables.js";
import { FormatError } from "../../metadata/metadata-error.js";
import { errorCodeOf } from "../../diagnostics/failure.js";
import { isFile, resolveWritten } from "../paths.js";

/** Which assemblies a DLL references. Each file is read once. */
export class AssemblyDependencies {
  private readonly names = new Map<string, readonly string[]>();

  namesOf(path: string): readonly string[] {
    if (!this.names.has(path)) this.names.set(path, readReferencedNames(path));
    return this.names.get(path)!;
  }

  /** The DLLs in its folder that it needs, directly or not. */
  beside(path: string): string[] {
    const found = new Set([path]);
    for (const each of found) {
      const siblings = this.namesOf(each).map((name) =>
        resolveWritten(dirname(path), `${name.replace(/[\\/]/g, "")}.dll`),
      );
      for (const sibling of siblings.filter(isFile)) found.add(sibling);
    }
    return [...found].slice(1);
  }
}

function readReferencedNames(path: string): string[] {
  try {
    const metadata = new Metadata(readFileSync(path));
    const { AssemblyRef } = metadata.tables;
    return Array.from({ length: AssemblyRef.count }, (_, index) => metadata.string(AssemblyRef.name, index + 1));
  } catch (error) {
    // The conversion reports a DLL that it cannot read.
    if (error instanceof FormatError || errorCodeOf(error)) return [];
    throw error;
  }
}
