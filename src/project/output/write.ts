import { chmodSync, existsSync, lstatSync, mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { cannotWrite, editedFile, foreignFile } from "../../diagnostics/catalogue/cli.js";
import { errorCodeOf, Failure, reasonOf } from "../../diagnostics/failure.js";
import { displayPath, isFile, isInside, namesIn, realPathOf } from "../paths.js";
import { type Change, compareWithFolder } from "./changes.js";
import { pause, withFolderLock } from "./folder-lock.js";
import { emptyManifest, type Manifest, manifestName, printManifest, readManifest } from "./manifest.js";
import { bytesOf, fingerprint, readBytes } from "./file-content.js";
import type { EndOfLine, OutputFile } from "./output-file.js";

export interface WriteSettings {
  readonly endOfLine?: EndOfLine;
  readonly force?: boolean;
  /** A report never replaces C#. */
  readonly isReport?: boolean;
  /** Absolute paths that are never overwritten or removed, not even by force. */
  readonly inputs?: Iterable<string>;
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

/** On Windows a virus scanner or an indexer holds a new file for a moment, and it cannot be moved meanwhile. */
function renamePatiently(from: string, to: string): void {
  for (let milliseconds = 10; ; milliseconds *= 2) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const mayPass = process.platform === "win32" && ["EPERM", "EACCES", "EBUSY"].includes(errorCodeOf(error) ?? "");
      if (!mayPass || milliseconds > 1000) throw error;
      pause(milliseconds);
    }
  }
}

/** Some version control systems make files read-only, and Windows does not replace such a file. */
function allowReplacing(path: string): void {
  const present = lstatSync(path, { throwIfNoEntry: false });
  if (present?.isFile() && (present.mode & 0o200) === 0) chmodSync(path, present.mode | 0o200);
}

function writeAtomically(path: string, content: Buffer | string): void {
  const temporary = path + temporaryEnding;
  attempt(path, () => {
    mkdirSync(dirname(path), { recursive: true });
    rmSync(temporary, { force: true });
    try {
      writeFileSync(temporary, content, { flag: "wx" });
      allowReplacing(path);
      renamePatiently(temporary, path);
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

function refuseUnsafe(folder: string, changes: readonly Change[], { force, inputs = [] }: WriteSettings): void {
  const top = realPathOf(folder);
  const realInputs = new Set(changes.some((change) => change.before) ? Array.from(inputs, realPathOf) : []);
  const problems = changes.flatMap(({ path, author, isLineEndsOnly }) => {
    const place = join(folder, path);
    const shown = displayPath(place);
    if (!isInside(top, realPathOf(dirname(place))))
      return cannotWrite(shown, "a link leads it out of the output folder");
    if (realInputs.has(realPathOf(place))) return cannotWrite(shown, "it is an input of this conversion");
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
  return withFolderLock(folder, () => update(folder, files, settings));
}

function update(folder: string, files: readonly OutputFile[], settings: WriteSettings): WriteCounts {
  const { isReport, force = false } = settings;
  const old = manifestOf(folder, force);
  if (isReport && old.isReport === false)
    throw new Failure(cannotWrite(displayPath(folder), "it holds converted C#. Give the report a folder of its own"));
  const endOfLine = settings.endOfLine ?? old.endOfLine ?? "lf";
  const comparison = compareWithFolder(folder, files, old, endOfLine);
  const { fingerprints } = comparison;
  // Line ends are git's business, unless others are wanted now or a run that was changing them did not finish.
  const changes = comparison.changes.filter(
    ({ path, isLineEndsOnly }) =>
      !isLineEndsOnly || (old.endOfLine ?? endOfLine) !== endOfLine || old.pending.has(path),
  );
  refuseUnsafe(folder, changes, settings);

  const manifestPath = join(folder, manifestName);
  const stale = changes.filter((change) => !change.after);
  const fresh = changes.filter((change) => change.after);
  for (const path of old.pending.keys()) {
    const leftover = join(folder, path + temporaryEnding);
    if (isFile(leftover) && isInside(realPathOf(folder), realPathOf(dirname(leftover)))) removeFile(leftover, folder);
  }
  if (changes.length > 0) {
    // Recorded first, so that after a crash both the old and the new content are known to be ours.
    const present = new Map([...old.files, ...old.pending]);
    for (const { path, before } of changes) if (before) present.set(path, before);
    const pending = new Map(fresh.map(({ path }) => [path, fingerprints.get(path)!]));
    writeAtomically(manifestPath, printManifest({ isReport, endOfLine: old.endOfLine, files: present, pending }));
  }
  for (const { path } of stale) removeFile(join(folder, path), folder);
  for (const { path, after } of fresh) writeAtomically(join(folder, path), bytesOf(after!, endOfLine));
  // Where letter case does not count, removing the old spelling of a renamed file removed the file.
  const lost = stale.length > 0 ? files.filter(({ path }) => !existsSync(join(folder, path))) : [];
  for (const file of lost) writeAtomically(join(folder, file.path), bytesOf(file, endOfLine));

  const manifest = Buffer.from(printManifest({ isReport, endOfLine, files: fingerprints, pending: new Map() }));
  const isCurrent = isFile(manifestPath) && fingerprint(readBytes(manifestPath)) === fingerprint(manifest);
  if (!isCurrent) writeAtomically(manifestPath, manifest);
  return { written: fresh.length, unchanged: fingerprints.size - fresh.length, removed: stale.length };
}
