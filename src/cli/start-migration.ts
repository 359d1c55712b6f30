import { cannotRead, wrongUsage } from "../diagnostics/catalogue/cli.js";
import { Failure } from "../diagnostics/failure.js";
import type { Scratch } from "../project/build/scratch.js";
import { Migration } from "../project/migration.js";
import type { SourceProject } from "../project/model.js";
import { type ConversionRequest, toPlanRequest } from "../project/options.js";
import { standardInputPath } from "../project/read/loose-files.js";
import { decodeSource, SourceError } from "../source/decode.js";
import type { CommandOptions } from "./arguments.js";
import { tuneEngine } from "./engine-tuning.js";
import { Progress } from "./progress.js";
import type { Streams } from "./terminal.js";

async function readStandardInput({ stdin }: Streams, request: ConversionRequest): Promise<string> {
  const { encoding } = toPlanRequest(request).compilerArguments.options;
  const chunks: Uint8Array[] = [];
  for await (const chunk of stdin) chunks.push(chunk);
  try {
    return decodeSource(Buffer.concat(chunks), encoding);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    throw new Failure(
      cannotRead(standardInputPath, error.problem.kind === "tooLarge" ? "it is too large" : "it is not text"),
    );
  }
}

/** Translates what the command line names. With `scratch`, C# projects that X# code references are built there. */
export async function startMigration(options: CommandOptions, streams: Streams, scratch?: Scratch): Promise<Migration> {
  if (options.inputs.length === 0 && toPlanRequest(options).compilerArguments.sources.length === 0) {
    throw new Failure(wrongUsage("Name a .prg file, a folder, a project or a solution."));
  }
  const text = options.inputs.includes("-") ? await readStandardInput(streams, options) : undefined;
  const buildDependency =
    scratch &&
    (async (project: SourceProject) =>
      (await import("../project/build/dependency.js")).buildDependency(project, scratch));
  tuneEngine();
  const progress = new Progress(options.quiet ? undefined : streams.stderr, "Converting");
  const inputs = options.inputs.filter((input) => input !== "-");
  return progress.during(Migration.of({ ...options, inputs, text, buildDependency, onProgress: progress.update }));
}
