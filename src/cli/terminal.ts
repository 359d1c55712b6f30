import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { coloured, formatDiagnostic, type Paint, plain } from "../diagnostics/views/text.js";

export interface OutputStream {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export function paintFor(stream: OutputStream, { NO_COLOR, FORCE_COLOR, TERM }: Streams["env"]): Paint {
  if (NO_COLOR) return plain;
  if (FORCE_COLOR) return FORCE_COLOR === "0" ? plain : coloured;
  return stream.isTTY && TERM !== "dumb" ? coloured : plain;
}

export function printDiagnostics({ stderr, env }: Streams, diagnostics: readonly Diagnostic[]): void {
  const paint = paintFor(stderr, env);
  if (diagnostics.length > 0) stderr.write(diagnostics.map((each) => formatDiagnostic(each, paint)).join(""));
}
