import { join } from "node:path";
import { isFile, realPathOf } from "../paths.js";
import type { Manifest } from "./manifest.js";
import { bytesOf, fingerprint, readBytes } from "./file-content.js";
import type { EndOfLine, OutputFile } from "./output-file.js";

/** How one file on the disk differs from a fresh conversion. */
export interface Change {
  readonly path: string;
  /** The fingerprint of what is on the disk. Absent for a file that is to be added. */
  readonly before?: string;
  /** Absent for a stale file. */
  readonly after?: OutputFile;
  /** Who made what is on the disk. */
  readonly author: "nobody" | "xs2cs" | "editor" | "stranger";
  readonly isLineEndsOnly: boolean;
}

export interface Comparison {
  readonly changes: readonly Change[];
  /** Of every file of the fresh conversion. */
  readonly fingerprints: ReadonlyMap<string, string>;
}

export function compareWithFolder(
  folder: string,
  files: readonly OutputFile[],
  manifest: Manifest,
  endOfLine: EndOfLine,
): Comparison {
  const recorded = new Map<string, string[]>();
  for (const [path, print] of [...manifest.files, ...manifest.pending]) {
    recorded.set(path.toLowerCase(), [...(recorded.get(path.toLowerCase()) ?? []), print]);
  }
  const bytesAt = (path: string): Buffer | undefined =>
    isFile(join(folder, path)) ? readBytes(join(folder, path)) : undefined;
  const changeOf = (path: string, present: Buffer | undefined, after?: OutputFile): Change => {
    if (!present) return { path, after, author: "nobody", isLineEndsOnly: false };
    const before = fingerprint(present);
    const known = recorded.get(path.toLowerCase());
    const author = !known ? "stranger" : known.includes(before) ? "xs2cs" : "editor";
    return { path, before, after, author, isLineEndsOnly: after !== undefined && before === fingerprints.get(path) };
  };

  const fingerprints = new Map<string, string>();
  const changes: Change[] = [];
  for (const file of files) {
    // When the output lies in the input, a file of the user's that is already in place stays theirs.
    const isInPlace = "copyOf" in file && realPathOf(file.copyOf) === realPathOf(join(folder, file.path));
    if (isInPlace && !recorded.has(file.path.toLowerCase())) continue;
    const [present, fresh] = [bytesAt(file.path), bytesOf(file, endOfLine)];
    fingerprints.set(file.path, fingerprint(fresh));
    if (!present?.equals(fresh)) changes.push(changeOf(file.path, present, file));
  }
  const stale = [...new Set([...manifest.files.keys(), ...manifest.pending.keys()])].filter(
    (path) => !fingerprints.has(path),
  );
  changes.push(...stale.map((path) => changeOf(path, bytesAt(path))).filter((change) => change.before));
  return { changes, fingerprints };
}
