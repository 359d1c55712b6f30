import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { isFile, isFolder, namesIn } from "./paths.js";

/** Marks a folder as the output of a conversion. */
export const manifestName = "xs2cs.manifest.json";

/** Build output and tools' own folders. */
export function isGeneratedFolder(name: string): boolean {
  return /^(bin|obj|node_modules|\..*)$/i.test(name);
}

/** The folders directly in `folder`, but for earlier conversions. */
export function subfoldersOf(folder: string): string[] {
  return namesIn(folder).filter(
    (name) => isFolder(join(folder, name)) && !existsSync(join(folder, name, manifestName)),
  );
}

export function filesIn(folder: string): string[] {
  return namesIn(folder)
    .map((name) => join(folder, name))
    .filter(isFile);
}

/** Every file below `root`, in a fixed order. A folder that links lead to twice is entered once. */
export function walkFiles(root: string, enters: (name: string, path: string, depth: number) => boolean): string[] {
  const entered = new Set<string>();
  const walk = (folder: string, depth: number): string[] => {
    const real = realpathSync(folder);
    if (entered.has(real)) return [];
    entered.add(real);
    const below = subfoldersOf(folder).filter((name) => enters(name, join(folder, name), depth));
    return [...filesIn(folder), ...below.flatMap((name) => walk(join(folder, name), depth + 1))];
  };
  return isFolder(root) ? walk(root, 1) : [];
}
