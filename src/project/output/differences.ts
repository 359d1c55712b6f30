import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { join } from "node:path";
import { type Change, compareWithFolder } from "./changes.js";
import { readManifest } from "./manifest.js";
import { bytesOf, isBinary, readBytes } from "./file-content.js";
import type { OutputFile } from "./output-file.js";

export interface Difference {
  readonly path: string;
  readonly kind: "added" | "changed" | "stale";
  /** A unified diff from the file on the disk to the fresh one. */
  readonly patch: string;
}

/** Past this many edits, finding the shortest diff takes too long, and nobody would read it. */
const maximumEdits = 2000;

function replacement(names: readonly string[], before: string, after: string): string {
  const [removed = [], added = []] = [before, after].map((text) =>
    text === "" ? [] : text.replace(/\n$/, "").split("\n"),
  );
  const range = (lines: readonly string[]): string => `${Math.min(lines.length, 1)},${lines.length}`;
  const head = [`--- ${names[0]}`, `+++ ${names[1]}`, `@@ -${range(removed)} +${range(added)} @@`];
  return [...head, ...removed.map((line) => `-${line}`), ...added.map((line) => `+${line}`), ""].join("\n");
}

function patchOf(folder: string, { path, ...change }: Change): string {
  const before = change.before ? readBytes(join(folder, path)) : undefined;
  const after = change.after && bytesOf(change.after, "lf");
  const names = [before ? `a/${path}` : "/dev/null", after ? `b/${path}` : "/dev/null"] as const;
  if ([before, after].some((bytes) => bytes && isBinary(bytes))) return `Binary files ${names.join(" and ")} differ\n`;
  const [old = "", fresh = ""] = [before, after].map((bytes) => bytes?.toString().replaceAll("\r\n", "\n") ?? "");
  const options = { context: 3, maxEditLength: maximumEdits, headerOptions: FILE_HEADERS_ONLY };
  const patch = before && after ? createTwoFilesPatch(...names, old, fresh, undefined, undefined, options) : undefined;
  return patch ?? replacement(names, old, fresh);
}

/** How `folder` differs from `files`, line ends aside. Writes nothing. */
export function findDifferences(folder: string, files: readonly OutputFile[]): Difference[] {
  return compareWithFolder(folder, files, readManifest(folder), "lf")
    .changes.filter((change) => !change.isLineEndsOnly)
    .map((change) => ({
      path: change.path,
      kind: !change.before ? "added" : change.after ? "changed" : "stale",
      patch: patchOf(folder, change),
    }));
}
