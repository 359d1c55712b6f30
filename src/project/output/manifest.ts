import { join } from "node:path";
import { cannotRead } from "../../diagnostics/catalogue/cli.js";
import { Failure } from "../../diagnostics/failure.js";
import { displayPath, isFile, safeRelativePath } from "../paths.js";
import { readBytes } from "./file-content.js";
import type { EndOfLine } from "./output-file.js";

/** Marks a folder as the output of a conversion. */
export const manifestName = "xs2cs.manifest.json";

/** Users commit the manifest, so every later release must go on reading each earlier version. New keys need no new one. */
const manifestVersion = 1;

/** What xs2cs wrote into an output folder: a fingerprint for each path. */
export interface Manifest {
  readonly isReport?: boolean;
  readonly endOfLine?: EndOfLine;
  readonly files: ReadonlyMap<string, string>;
  /** What a run that did not finish was about to write. Each such file has its old content or this. */
  readonly pending: ReadonlyMap<string, string>;
}

export const emptyManifest: Manifest = { files: new Map(), pending: new Map() };

function toEntries(value: unknown): Map<string, string> {
  const entries = Object.entries((value ?? {}) as Record<string, unknown>);
  // A path that could leave the folder was not written by xs2cs.
  return new Map(
    entries.flatMap(([path, print]) =>
      path === safeRelativePath(path) && path ? [[path, String(print)] as const] : [],
    ),
  );
}

/** Throws a `Failure` for one that is damaged or from a later version. */
export function readManifest(folder: string): Manifest {
  const path = join(folder, manifestName);
  if (!isFile(path)) return emptyManifest;
  const refuse = (reason: string): Failure => new Failure(cannotRead(displayPath(path), reason));
  const text = readBytes(path)
    .toString()
    .replace(/^\uFEFF/, "");
  let data: Partial<Record<keyof Manifest | "version", unknown>> | null;
  try {
    data = JSON.parse(text) as typeof data;
  } catch {
    throw refuse("it is not valid JSON. Restore it, or convert with --force");
  }
  if (typeof data?.version !== "number") throw refuse("it has no version. Restore it, or convert with --force");
  if (data.version > manifestVersion)
    throw refuse("a later version of xs2cs wrote it. Upgrade, or convert with --force");
  return {
    isReport: data.isReport === true,
    endOfLine: data.endOfLine === "crlf" ? "crlf" : "lf",
    files: toEntries(data.files),
    pending: toEntries(data.pending),
  };
}

export function printManifest({ isReport, endOfLine, files, pending }: Manifest): string {
  const data = {
    version: manifestVersion,
    isReport,
    endOfLine,
    files: Object.fromEntries(files),
    pending: pending.size > 0 ? Object.fromEntries(pending) : undefined,
  };
  return `${JSON.stringify(data, undefined, 2)}\n`;
}
