import type { Diagnostic } from "./diagnostic.js";

/** Stops a command: wrong usage, or a file that cannot be read or written. */
export class Failure extends Error {
  readonly diagnostics: readonly Diagnostic[];

  constructor(...diagnostics: Diagnostic[]) {
    super(diagnostics.map((diagnostic) => diagnostic.text).join("\n"));
    this.name = "Failure";
    this.diagnostics = diagnostics;
  }
}

const reasons: Readonly<Record<string, string>> = {
  ENOENT: "it does not exist",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "a part of the path is not a folder",
  EEXIST: "a file is in the way",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EROFS: "the file system is read-only",
  EBUSY: "another program is using it",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its links form a loop",
};

export function errorCodeOf(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

/** Why a file operation failed, in words that can follow a colon. */
export function reasonOf(error: unknown): string {
  return reasons[errorCodeOf(error) ?? ""] ?? (error as Error).message;
}
