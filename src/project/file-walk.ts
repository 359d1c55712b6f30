import { join, relative } from "node:path";
import { Failure } from "../diagnostics/failure.js";
import { manifestName, readManifest } from "./output/manifest.js";
import { isFile, isFolder, namesIn, realPathOf, toPosix } from "./paths.js";

/** Build output and tools' own folders. */
export function isGeneratedFolder(name: string): boolean {
  return /^(bin|obj|node_modules|\..*)$/i.test(name);
}

function foldersIn(folder: string): string[] {
  return namesIn(folder).filter((name) => isFolder(join(folder, name)));
}

/** A conversion or a report may also have been written in among the user's own X#, which must not vanish with it. */
function isEarlierOutput(folder: string): boolean {
  if (!isFile(join(folder, manifestName))) return false;
  const xsharp = walk(folder, (name) => !isGeneratedFolder(name), foldersIn).filter((path) =>
    /\.(prg|xs|xsproj)$/i.test(path),
  );
  try {
    const { files, pending } = readManifest(folder);
    return xsharp.map((path) => toPosix(relative(folder, path))).every((path) => files.has(path) || pending.has(path));
  } catch (error) {
    if (error instanceof Failure) return xsharp.length === 0;
    throw error;
  }
}

/** The folders directly in `folder`, but for earlier conversions. */
export function subfoldersOf(folder: string): string[] {
  return foldersIn(folder).filter((name) => !isEarlierOutput(join(folder, name)));
}

export function filesIn(folder: string): string[] {
  return namesIn(folder)
    .map((name) => join(folder, name))
    .filter(isFile);
}

type FolderFilter = (name: string, path: string, depth: number) => boolean;

function walk(root: string, enters: FolderFilter, list: (folder: string) => string[]): string[] {
  const entered = new Set<string>();
  const visit = (folder: string, depth: number): string[] => {
    const real = realPathOf(folder);
    if (entered.has(real)) return [];
    entered.add(real);
    const below = list(folder).filter((name) => enters(name, join(folder, name), depth));
    return [...filesIn(folder), ...below.flatMap((name) => visit(join(folder, name), depth + 1))];
  };
  return isFolder(root) ? visit(root, 1) : [];
}

/** Every file below `root`, in a fixed order. A folder that links lead to twice is entered once. */
export function walkFiles(root: string, enters: FolderFilter): string[] {
  return walk(root, enters, subfoldersOf);
}
