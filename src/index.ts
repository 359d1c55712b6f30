import type { Diagnostic } from "./diagnostics/diagnostic.js";
import { hasErrors } from "./diagnostics/policy.js";
import { Migration } from "./project/migration.js";
import type { ConversionOptions } from "./project/options.js";
import type { OutputFile } from "./project/output/output-file.js";
import type { Summary } from "./report/summary.js";
import { normalizeText } from "./source/decode.js";

export type { Diagnostic, Severity } from "./diagnostics/diagnostic.js";
export { Failure } from "./diagnostics/failure.js";
export { formatDiagnostic } from "./diagnostics/views/text.js";
export type { ConversionOptions, OutputFile, Summary };

export type SourceOptions = Omit<ConversionOptions, "output" | "configuration" | "property" | "project" | "endOfLine">;

export interface SourceResult {
  /** False when there is an error. The C# is there all the same, with `#error` where something is missing. */
  readonly succeeded: boolean;
  readonly csharp: string;
  readonly diagnostics: readonly Diagnostic[];
}

export interface ProjectOptions extends ConversionOptions {
  /** Overwrite files in `output` that xs2cs did not write, or that were edited since. */
  readonly force?: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface ProjectResult {
  readonly succeeded: boolean;
  /** Every file of the output folder, whether or not it was written. */
  readonly files: readonly OutputFile[];
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: Summary;
}

/** Converts the text of one X# file. Rejects with a `Failure` when the options are wrong. */
export async function convertSource(text: string, options: SourceOptions = {}): Promise<SourceResult> {
  const { ownTranslations, diagnostics } = await Migration.of({ ...options, inputs: [], text: normalizeText(text) });
  const file = ownTranslations[0]?.converted.files.find((each) => each.source);
  return { succeeded: !hasErrors(diagnostics), csharp: file?.text ?? "", diagnostics };
}

/**
 * Converts files, folders, projects or solutions as `xs2cs convert` does, and writes the result if `output` is given.
 * Rejects with a `Failure` when the options are wrong, or a file cannot be read or written.
 */
export async function convertProject(
  inputs: string | readonly string[],
  options: ProjectOptions = {},
): Promise<ProjectResult> {
  const migration = await Migration.of({ ...options, inputs: [inputs].flat() });
  const output = migration.assemble({ folder: options.output ?? "." });
  if (options.output !== undefined) migration.write(options.output, output, options);
  const { diagnostics } = migration;
  return { succeeded: !hasErrors(diagnostics), files: output.files, diagnostics, summary: migration.summarize() };
}
