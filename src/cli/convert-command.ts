import { join, resolve } from "node:path";
import { wrongUsage } from "../diagnostics/catalogue/cli.js";
import { Failure } from "../diagnostics/failure.js";
import { hasErrors } from "../diagnostics/policy.js";
import type { BuildResult } from "../project/build/build.js";
import { Scratch } from "../project/build/scratch.js";
import type { Migration } from "../project/migration.js";
import { sortInputs } from "../project/read/inputs.js";
import type { CommandOptions } from "./arguments.js";
import { counted, quoted } from "./closing-summary.js";
import { printMessages } from "./message-selection.js";
import { stepsAfterErrors } from "./next-step.js";
import { Progress } from "./progress.js";
import { presentResults, requireSeparateReport } from "./results.js";
import { startMigration } from "./start-migration.js";
import { type Streams } from "./terminal.js";

function needsFolder({ commandLine = [] }: CommandOptions): Failure {
  const next = `Next: xs2cs ${commandLine.map(quoted).join(" ")} -o csharp`;
  return new Failure(wrongUsage(`Only a single file can be printed. Name a folder for the C# with -o <dir>.\n${next}`));
}

async function printOneFile(options: CommandOptions, streams: Streams): Promise<number> {
  const { projectFiles } = sortInputs(options.inputs.filter((input) => input !== "-"));
  if (projectFiles.length > 0 || options.inputs.length > 1) throw needsFolder(options);
  const migration = await startMigration(options, streams);
  const { ownTranslations, diagnostics } = migration;
  const [file, ...others] = ownTranslations.flatMap(({ converted }) => converted.files.filter((each) => each.source));
  if (others.length > 0) throw needsFolder(options);
  if (file) streams.stdout.write(options.endOfLine === "crlf" ? file.text.replaceAll("\n", "\r\n") : file.text);
  printMessages(streams, migration, diagnostics, options);
  return hasErrors(diagnostics) ? 1 : 0;
}

async function build(
  migration: Migration,
  folder: string,
  buildFile: string,
  options: CommandOptions,
  streams: Streams,
): Promise<BuildResult> {
  const { buildOutput } = await import("../project/build/build.js");
  const progress = new Progress(options.quiet ? undefined : streams.stderr, "Building");
  const settings = { configuration: options.configuration, onProgress: progress.update };
  const result = await progress.during(
    buildOutput({ folder: resolve(folder), buildFile }, migration.plan, migration.translations, settings),
  );
  migration.report(result.diagnostics);
  return result;
}

async function convert(options: CommandOptions, streams: Streams, scratch: Scratch): Promise<number> {
  const { output: folder } = options;
  const migration = await startMigration(options, streams, options.build ? scratch : undefined);
  const closing: string[] = [];
  let nextStep = "Next: add -o <dir> to write the C#.";
  let built: BuildResult | undefined;
  if (folder !== undefined) {
    const output = migration.assemble({ folder });
    const counts = migration.write(folder, output, options);
    if (counts) {
      closing.push(
        `Wrote ${counted(counts.written, "file")} to ${folder} (${counts.unchanged} unchanged, ${counts.removed} removed).`,
      );
      if (options.build) built = await build(migration, folder, output.buildFile, options, streams);
    }
    const buildFile = quoted(join(folder, output.buildFile));
    nextStep = built ? `Next: open ${buildFile}, and run your tests on it.` : `Next: dotnet build ${buildFile}`;
  }
  const { diagnostics } = migration;
  const summary = migration.summarize(built);
  const hasFailed = hasErrors(diagnostics) || built?.succeeded === false;
  closing.push(...(hasFailed ? stepsAfterErrors(migration, summary, options) : [nextStep]));
  await presentResults(migration, { summary, diagnostics, closing }, options, streams);
  return hasFailed ? 1 : 0;
}

export async function convertCommand(options: CommandOptions, streams: Streams): Promise<number> {
  requireSeparateReport(options);
  if (options.output === undefined) {
    if (options.build) throw new Failure(wrongUsage("--build needs a folder for the C#: add -o <dir>."));
    if (!options.report && (options.format ?? "text") === "text") return printOneFile(options, streams);
  }
  const scratch = new Scratch();
  try {
    return await convert(options, streams, scratch);
  } finally {
    scratch.remove();
  }
}
