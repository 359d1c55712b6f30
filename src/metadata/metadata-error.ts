/** Bytes that break the format. Whoever knows the file's path turns it into a `MetadataError`. */
export class FormatError extends Error {
  constructor(
    reason: string,
    readonly problem: "notManaged" | "corrupt" = "corrupt",
  ) {
    super(reason);
  }
}

/** An assembly that cannot be used. Assemblies are read lazily, so any lookup in a damaged one may throw this. */
export class MetadataError extends Error {
  override readonly name = "MetadataError";

  constructor(
    readonly path: string,
    readonly problem: "unreadable" | "notManaged" | "corrupt",
    readonly reason: string,
  ) {
    super(`${path}: ${reason}`);
  }
}

export function readingFrom<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof FormatError ? new MetadataError(path, error.problem, error.message) : error;
  }
}
