import { join, resolve } from "node:path";
import { wrongUsage } from "../diagnostics/catalogue/cli.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { Failure } from "../diagnostics/failure.js";
import { formatForGithub } from "../diagnostics/views/github.js";
import { formatSarif } from "../diagnostics/views/sarif.js";
import type { Migration } from "../project/migration.js";
import type { Difference } from "../project/output/differences.js";
import { compressed } from "../project/output/file-content.js";
import { writeOutput } from "../project/output/write.js";
import { displayPath, realPathOf, stemOf } from "../project/paths.js";
import type { Summary } from "../report/summary.js";
import type { CommandOptions } from "./arguments.js";
import { formatClosingSummary } from "./closing-summary.js";
import { printMessages } from "./message-selection.js";
import { placedInRepository } from "./repository-paths.js";
import { paintFor, type Streams } from "./terminal.js";
import { toolVersion } from "./version.js";

export interface Outcome {
  readonly summary: Summary;
  readonly diagnostics: readonly Diagnostic[];
  readonly differences?: readonly Difference[];
  /** The last lines of the closing summary. */
  readonly closing: readonly string[];
}

/** Raised when a field changes its meaning or goes. */
const jsonVersion = 1;

function formatJson({ summary, diagnostics, differences }: Outcome): string {
  const flat = ({ code, severity, text, location }: Diagnostic): object => ({
    code,
    severity,
    message: text,
    ...location,
  });
  const data = {
    version: jsonVersion,
    ...summary,
    generalDiagnostics: undefined,
    missingReferences: summary.missingReferences.map(flat),
    differences,
    diagnostics: diagnostics.map(flat),
  };
  return `${JSON.stringify(data, undefined, 2)}\n`;
}

export function requireSeparateReport({ report, output }: CommandOptions): void {
  if (report && output && realPathOf(resolve(report)) === realPathOf(resolve(output)))
    throw new Failure(wrongUsage("--report and --output need different folders."));
}

async function writeReport(folder: string, migration: Migration, summary: Summary, force?: boolean): Promise<void> {
  const { renderReport } = await import("../report/html/render-report.js");
  const projects = migration.translations.map((each) => each.converted);
  const title = migration.plan.solutionFile ? stemOf(migration.plan.solutionFile) : (projects[0]?.name ?? "xs2cs");
  writeOutput(resolve(folder), Array.from(renderReport(summary, projects, { title }), compressed), {
    force,
    isReport: true,
  });
}

/** Prints the diagnostics in the chosen format, writes the report, and closes with the summary. */
export async function presentResults(
  migration: Migration,
  outcome: Outcome,
  options: CommandOptions,
  streams: Streams,
): Promise<void> {
  const { format = "text", report, quiet } = options;
  const { stdout, stderr, env } = streams;
  const { projectFiles, projects } = migration.plan;
  const mainFile = projectFiles[0] ? displayPath(projectFiles[0]) : projects[0]?.input.sources[0]?.path;
  const placed = (): Diagnostic[] => placedInRepository(outcome.diagnostics, mainFile);
  if (format === "json") stdout.write(formatJson(outcome));
  else if (format === "sarif") stdout.write(formatSarif(placed(), toolVersion()));
  else if (format === "github") stdout.write(formatForGithub(placed()));
  else printMessages(streams, migration, outcome.diagnostics, options);
  if (report) await writeReport(report, migration, outcome.summary, options.force);
  const closing = [...(report ? [`Report: ${join(report, "index.html")}`] : []), ...outcome.closing];
  if (!quiet) stderr.write(formatClosingSummary(outcome.summary, closing, paintFor(stderr, env)));
}
