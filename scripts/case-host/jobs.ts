import type { ConversionRequest } from "../../src/project/options.js";
import { Migration } from "../../src/project/migration.js";
import { isProgram, type Translation } from "../../src/project/output/assemble.js";
import { supportFiles } from "../../src/project/output/shim-files.js";
import { formatDiagnostic } from "../../src/diagnostics/views/text.js";
import { compileAndRun, type CompileError, type HostJob } from "./host.js";

/** One job for each project, with the settings that its .csproj would have. Programs are run when `run` is given. */
export function jobsOf(translations: readonly Translation[], run?: HostJob["run"]): HostJob[] {
  const jobs = new Map<string, HostJob>();
  for (const translation of translations) {
    const { converted, planned } = translation;
    const { input, runtime } = planned;
    const needs = (["fox", "xpp", "data", "runtime"] as const).find((need) => converted.needs[need]);
    const support =
      needs && input.runtime === "xsharp" && runtime.hasLanguageTypes ? supportFiles(converted.needs) : [];
    jobs.set(input.name, {
      sources: [...converted.files.map(({ outputPath, text }) => ({ path: outputPath, text })), ...support],
      assemblyName: input.options.assemblyName,
      isProgram: isProgram(translation),
      shim: input.runtime === "shim" ? needs : undefined,
      references: input.assemblyReferences,
      companions: runtime.assemblies.map((each) => each.path),
      dependencies: input.projectReferences.map((name) => jobs.get(name)!),
      defines: input.options.defines,
      startupObject: isProgram(translation) ? converted.startupObject : undefined,
      isChecked: input.options.switches.ovf,
      isUnsafe: converted.needs.unsafe,
      run: isProgram(translation) ? run : undefined,
    });
  }
  return [...jobs.values()];
}

/** The error, and the line of C# that has it. */
export function describeError({ sources }: HostJob, { code, text, path, line }: CompileError): string {
  const written = sources.find((source) => source.path === path)?.text.split("\n")[line - 1];
  return `${path}(${line}): ${code}: ${text}${written ? `\n    ${written.trim()}` : ""}`;
}

/** What each X# program prints. Throws when one does not convert, compile or end well. */
export async function outputsOf(
  programs: readonly (Omit<ConversionRequest, "inputs"> & { text: string })[],
): Promise<string[]> {
  const jobs: HostJob[] = [];
  for (const program of programs) {
    const { translations, diagnostics } = await Migration.of({ ...program, inputs: [], jobs: 1 });
    const errors = diagnostics.filter((each) => each.severity === "error");
    if (errors.length > 0) throw new Error(errors.map((each) => formatDiagnostic(each)).join(""));
    jobs.push(...jobsOf(translations, {}));
  }
  return (await compileAndRun(jobs)).map(({ errors, run }, index) => {
    if (!run)
      throw new Error(
        errors.map((error) => describeError(jobs[index]!, error)).join("\n") || "There is no Start function.",
      );
    if (run.stderr !== "" || typeof run.status === "string")
      throw new Error(`The program failed (${run.status}):\n${run.stderr}`);
    return run.stdout;
  });
}
