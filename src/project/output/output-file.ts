// The library exports these types, so they name none of Node's own.

export type EndOfLine = "lf" | "crlf";

export interface TextFile {
  readonly path: string;
  readonly text: string;
}

/** A file of the output: text with LF line ends, or a copy. `path` is relative, with forward slashes. */
export type OutputFile = TextFile | { readonly path: string; readonly copyOf: string };
