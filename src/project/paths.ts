import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import platformRules, { type PlatformPath, basename, dirname, extname, join, relative, resolve, sep } from "node:path";

export function toPosix(path: string): string {
  return path.replaceAll("\\", "/");
}

export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

export function stemOf(path: string): string {
  return basename(path, extname(path));
}

function statusOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return statusOf(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return statusOf(path)?.isDirectory() ?? false;
}

/** Sorted, so that no result depends on the file system's order. Empty when the folder cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The part of a path that exists, and the names after it. */
function splitAtMissing(path: string): { known: string; rest: string[] } {
  let known = path;
  const rest: string[] = [];
  for (; !existsSync(known) && dirname(known) !== known; known = dirname(known)) rest.unshift(basename(known));
  return { known, rest };
}

/** Where a path leads, as far as it exists: links are followed, and names are spelled as on the disk. */
export function realPathOf(path: string): string {
  const { known, rest } = splitAtMissing(path);
  try {
    return join(realpathSync.native(known), ...rest);
  } catch {
    // Some Windows drives, such as RAM disks, cannot answer this.
    return path;
  }
}

function fold(name: string): string {
  return name.normalize().toLowerCase();
}

/** `path` in the spelling of `real`, from the end for as long as they name the same folders. */
export function respelled(path: string, real: string, separator: string = sep): string {
  const [names, realNames] = [path.split(separator), real.split(separator)];
  const ending: string[] = [];
  while (names.length > 0 && fold(names.at(-1)!) === fold(realNames.at(-1) ?? "")) {
    names.pop();
    ending.unshift(realNames.pop()!);
  }
  return [...names, ...ending].join(separator);
}

/** Where the disk ignores letter case, two spellings must not pass for two files, nor give other output than on Linux. */
export function spelledAsOnDisk(path: string): string {
  return process.platform === "linux" ? path : respelled(path, realPathOf(path));
}

/** What exists at a path in any letter case. Git on Linux may split what Windows has as one folder into several. */
function existingSpellings(path: string): string[] {
  const parent = dirname(path);
  if (parent === path) return [path];
  const name = fold(basename(path));
  return existingSpellings(parent).flatMap((folder) =>
    namesIn(folder).flatMap((entry) => (fold(entry) === name ? join(folder, entry) : [])),
  );
}

function matchCase(path: string): string {
  const { known: start, rest } = splitAtMissing(path);
  let known = spelledAsOnDisk(start);
  for (const name of rest) known = join(known, namesIn(known).find((entry) => fold(entry) === fold(name)) ?? name);
  return existsSync(known) ? known : (existingSpellings(path)[0] ?? known);
}

/** Resolves a path as Windows would: either slash, and any letter case. */
export function resolveWritten(folder: string, ...written: string[]): string {
  return matchCase(resolve(folder, ...written.map(toPosix)));
}

export function withClosingSlash(folder: string): string {
  return /[\\/]$/.test(folder) ? folder : `${folder}/`;
}

/** The folder and those above it, up to the root of its drive or share. */
export function foldersUpFrom(folder: string, rules: PlatformPath = platformRules): string[] {
  const parent = rules.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent, rules)];
}

/** The file of this name, in any letter case, directly in `folder`. Much cheaper than a path for one that is absent. */
export function fileIn(folder: string, name: string): string | undefined {
  const wanted = fold(name);
  const spellings = namesIn(folder).filter((entry) => fold(entry) === wanted);
  return (spellings.includes(name) ? [name] : spellings).map((entry) => join(folder, entry)).find(isFile);
}

/** The nearest file of this name in `folder` or above it. */
export function findAbove(folder: string, name: string): string | undefined {
  for (const current of foldersUpFrom(folder)) {
    const path = /[\\/]/.test(name) ? resolveWritten(current, name) : fileIn(current, name);
    if (path && isFile(path)) return path;
  }
  return undefined;
}

/** True for the folder itself too. */
export function isInside(folder: string, path: string, rules: PlatformPath = platformRules): boolean {
  const route = rules.relative(folder, path);
  return route !== ".." && !route.startsWith(`..${rules.sep}`) && !rules.isAbsolute(route);
}

/** Folders on different drives have none: those on the drive of the first one decide. */
export function commonFolder(folders: readonly string[], rules: PlatformPath = platformRules): string {
  const candidates = foldersUpFrom(folders[0] ?? process.cwd(), rules);
  const reachable = folders.filter((folder) => isInside(candidates.at(-1)!, folder, rules));
  return candidates.find((candidate) => reachable.every((folder) => isInside(candidate, folder, rules)))!;
}

/** What messages call a file: relative to the current folder when it lies below it. */
export function displayPath(path: string): string {
  return isInside(process.cwd(), path) ? relative(process.cwd(), path) || "." : path;
}

/** A file name that every system accepts. */
export function safeName(name: string): string {
  const safe = name.replace(/[<>:"/\\|?*\p{Cc}]/gu, "_").replace(/[. ]+$/, "");
  return /^(con|prn|aux|nul|com\d|lpt\d|\.git|)$/i.test(safe) ? `${safe}_` : safe;
}

/** A relative path with forward slashes that cannot leave the folder it is joined to. */
export function safeRelativePath(path: string): string {
  const segments = toPosix(path).split("/");
  return segments
    .filter((segment) => segment !== "" && segment !== "." && segment !== "..")
    .map(safeName)
    .join("/");
}

/** Hands out names that differ by more than letter case. */
export class UniqueNames {
  private readonly taken: Set<string>;

  constructor(reserved: readonly string[] = []) {
    this.taken = new Set(reserved.map((name) => name.toLowerCase()));
  }

  claim(stem: string, ending = ""): string {
    let name = stem + ending;
    for (let count = 2; this.taken.has(name.toLowerCase()); count++) name = `${stem}_${count}${ending}`;
    this.taken.add(name.toLowerCase());
    return name;
  }
}
