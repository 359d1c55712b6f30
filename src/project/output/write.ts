import { existsSync, mkdirSync, realpathSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cannotWrite, editedFile, foreignFile } from "../../diagnostics/catalogue/cli.js";
import { Failure, reasonOf } from "../../diagnostics/failure.js";
import { manifestName } from "../file-walk.js";
import { displayPath, isFile, isInside, namesIn } from "../paths.js";
import { type Change, compareWithFolder } from "./changes.js";
import { emptyManifest, type Manifest, printManifest, readManifest } from "./manifest.js";
import { bytesOf, type EndOfLine, fingerprint, type OutputFile, readBytes } from "./output-file.js";

export interface WriteSettings {
  readonly endOfLine?: EndOfLine;
  readonly force?: boolean;
  /** Absolute paths that are never overwritten or removed, not even by force. */
  readonly inputs?: ReadonlySet<string>;
}

export interface WriteCounts {
  readonly written: number;
  readonly unchanged: number;
  readonly removed: number;
}

/** Fixed, so that the next run can clear away what a killed one left. */
const temporaryEnding = ".xs2cs-tmp";

function attempt(path: string, act: () => void): void {
  try {
    act();
  } catch (error) {
    throw new Failure(cannotWrite(displayPath(path), reasonOf(error)));
  }
}

function writeAtomically(path: string, content: Buffer | string): void {
  const temporary = path + temporaryEnding;
  attempt(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    rmSync(temporary, { force: true });
    try {
      writeFileSync(temporary, content, { flag: "wx" });
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

function removeFile(path: string, top: string): void {
  attempt(path, () => {
    rmSync(path, { force: true });
    for (let folder = dirname(path); folder !== top && namesIn(folder).length === 0; folder = dirname(folder))
      rmdirSync(folder);
  });
}

/** Where a path is once links to folders are followed, as far as it exists. */
function realPathOf(path: string): string {
  let known = dirname(path);
  while (!existsSync(known) && dirname(known) !== known) known = dirname(known);
  return join(realpathSync(known), path.slice(known.length));
}

function refuseUnsafe(folder: string, changes: readonly Change[], { force, inputs }: WriteSettings): void {
  const top = dirname(realPathOf(join(folder, manifestName)));
  const problems = changes.flatMap(({ path, author, isLineEndsOnly }) => {
    const place = join(folder, path);
    const shown = displayPath(place);
    const real = realPathOf(place);
    if (!isInside(top, real)) return cannotWrite(shown, "a link leads it out of the output folder");
    if (inputs?.has(place) || inputs?.has(real)) return cannotWrite(shown, "it is an input of this conversion");
    if (force || isLineEndsOnly) return [];
    return author === "stranger" ? foreignFile(shown) : author === "editor" ? editedFile(shown) : [];
  });
  if (problems.length > 0) throw new Failure(...problems);
}

function manifestOf(folder: string, force: boolean): Manifest {
  try {
    return readManifest(folder);
  } catch (error) {
    if (force && error instanceof Failure) return emptyManifest;
    throw error;
  }
}

/** Brings `folder` up to date, or changes nothing and throws a `Failure` if that would lose someone's work. */
export function writeOutput(folder: string, files: readonly OutputFile[], settings: WriteSettings = {}): WriteCounts {
  const old = manifestOf(folder, settings.force ?? false);
  const endOfLine = settings.endOfLine ?? old.endOfLine ?? "lf";
  const comparison = compareWithFolder(folder, files, old, endOfLine);
  const { fingerprints } = comparison;
  const changes = comparison.changes.filter(
    (change) => !change.isLineEndsOnly || (old.endOfLine ?? endOfLine) !== endOfLine,
  );
  refuseUnsafe(folder, changes, settings);

  const manifestPath = join(folder, manifestName);
  const stale = changes.filter((change) => !change.after);
  const fresh = changes.filter((change) => change.after);
  for (const path of old.pending.keys()) {
    const leftover = join(folder, path + temporaryEnding);
    if (isFile(leftover) && isInside(realpathSync(folder), realPathOf(leftover))) removeFile(leftover, folder);
  }
  if (changes.length > 0) {
    // Recorded first, so that after a crash both the old and the new content are known to be ours.
    const present = new Map([...old.files, ...old.pending]);
    for (const { path, before } of changes) if (before) present.set(path, fingerprint(before));
    const pending = new Map(fresh.map(({ path }) => [path, fingerprints.get(path)!]));
    writeAtomically(manifestPath, printManifest({ endOfLine: old.endOfLine, files: present, pending }));
  }
  for (const { path } of stale) removeFile(join(folder, path), folder);
  for (const { path, after } of fresh) writeAtomically(join(folder, path), after!);
  // Where letter case does not count, removing the old spelling of a renamed file removed the file.
  const lost = stale.length > 0 ? files.filter(({ path }) => !existsSync(join(folder, path))) : [];
  for (const file of lost) writeAtomically(join(folder, file.path), bytesOf(file, endOfLine));

  const manifest = Buffer.from(printManifest({ endOfLine, files: fingerprints, pending: new Map() }));
  const isCurrent = isFile(manifestPath) && fingerprint(readBytes(manifestPath)) === fingerprint(manifest);
  if (!isCurrent) writeAtomically(manifestPath, manifest);
  return { written: fresh.length, unchanged: fingerprints.size - fresh.length, removed: stale.length };
}
