import { platformOf } from "../project/output/csproj-platform.js";
import { nothingToRun } from "../diagnostics/catalogue/build.js";
import { Failure } from "../diagnostics/failure.js";
import { hasErrors } from "../diagnostics/policy.js";
import { buildOutput } from "../project/build/build.js";
import { runProgram } from "../project/build/run-program.js";
import { Scratch } from "../project/build/scratch.js";
import { builtShim } from "../project/build/shim-cache.js";
import { defaultFramework } from "../project/frameworks.js";
import type { Migration } from "../project/migration.js";
import { isProgram, shimProjectsOf } from "../project/output/assemble.js";
import type { CommandOptions } from "./arguments.js";
import { printMessages } from "./message-selection.js";
import { startMigration } from "./start-migration.js";
import { printDiagnostics, type Streams } from "./terminal.js";

/** The program's assembly, or nothing when the build has failed and said why. */
async function buildProgram(
  migration: Migration,
  options: CommandOptions,
  streams: Streams,
  scratch: Scratch,
): Promise<string | undefined> {
  const { plan, translations } = migration;
  const programs = translations.filter(isProgram);
  if (programs.length !== 1) throw new Failure(nothingToRun(programs.map((each) => each.converted.name)));
  const { projectFile } = programs[0]!.placement;

  const canUseCache =
    plan.carried.length === 0 && plan.projects.every(({ input }) => input.framework.startsWith(defaultFramework));
  const shimProjects = [...new Set(translations.flatMap(shimProjectsOf))];
  const shim = canUseCache ? await builtShim(shimProjects, scratch.folder("shim")) : undefined;
  const folder = scratch.folder("program");
  migration.write(folder, migration.assemble({ folder, builtShim: shim }), {});
  const properties = {
    RunAnalyzers: "false",
    NuGetAudit: "false",
    // The runtime that an X# project names is one of Windows.
    ...(process.platform !== "win32" && { UseAppHost: "false", RuntimeIdentifier: "", SelfContained: "false" }),
  };
  const settings = { configuration: options.configuration, properties, isTemporary: true };
  const result = await buildOutput({ folder, buildFile: projectFile }, plan, translations, settings);
  printDiagnostics(streams, result.diagnostics);
  // A .NET program that asks for 32 bits has to be started through its own .exe.
  const isNative = process.platform === "win32" && platformOf(programs[0]!.planned) === "x86";
  const assembly = result.succeeded ? result.assemblies.get(projectFile) : undefined;
  return isNative ? assembly?.replace(/\.dll$/, ".exe") : assembly;
}

export async function runCommand(options: CommandOptions, args: readonly string[], streams: Streams): Promise<number> {
  const scratch = new Scratch();
  try {
    // Only Windows can run a .NET Framework program.
    const framework = options.framework ?? (process.platform === "win32" ? undefined : defaultFramework);
    const migration = await startMigration(
      { ...options, framework, onlyFirstFramework: true, output: undefined },
      streams,
      scratch,
    );
    printMessages(streams, migration, migration.diagnostics, options);
    if (hasErrors(migration.diagnostics)) return 1;
    const assembly = await buildProgram(migration, options, streams, scratch);
    return assembly === undefined ? 1 : await runProgram(assembly, args);
  } finally {
    scratch.remove();
  }
}
