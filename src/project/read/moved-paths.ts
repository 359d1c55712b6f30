import { existsSync } from "node:fs";
import { win32 } from "node:path";
import { foldersUpFrom, resolveWritten } from "../paths.js";

/** A project is often kept in a folder beside those of its sources. */
const levelsAbove = 2;

/**
 * Where an absolute path of another machine lies here: the longest end of it that exists in one of `folders`, or just
 * above. A relative path, and one that exists as written, give nothing.
 */
export function findMoved(written: string, folders: readonly string[]): string | undefined {
  if (!win32.isAbsolute(written) || existsSync(written)) return undefined;
  const parts = written.split(/[\\/]/).filter((part) => part !== "" && !part.endsWith(":"));
  const above = folders.flatMap((folder) => foldersUpFrom(folder).slice(1, 1 + levelsAbove));
  for (let start = 0; start < parts.length; start++) {
    // A bare name above the project is too likely to be something else.
    const bases = start === parts.length - 1 ? folders : [...folders, ...above];
    const found = bases.map((base) => resolveWritten(base, ...parts.slice(start))).find((path) => existsSync(path));
    if (found) return found;
  }
  return undefined;
}
