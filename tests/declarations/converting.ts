import { join } from "node:path";
import { compileAndRun } from "../../scripts/case-host/host.js";
import { describeError, jobsOf } from "../../scripts/case-host/jobs.js";
import { Migration } from "../../src/project/migration.js";
import type { ConversionOptions } from "../../src/project/options.js";
import { folderWith, sdkProject, solution } from "../project/folders.js";

export interface Project {
  readonly files: Record<string, string>;
  /** MSBuild properties. */
  readonly properties?: Record<string, string>;
  readonly references?: readonly string[];
}

export function convertText(text: string, options: ConversionOptions = {}) {
  return Migration.of({ ...options, inputs: [], text, jobs: 1 });
}

export function convertSolution(projects: Record<string, Project>, options: ConversionOptions = {}) {
  const files: Record<string, string> = {
    "All.sln": solution(...Object.keys(projects).map((name) => `${name}\\${name}.xsproj`)),
  };
  for (const [name, { files: sources, properties = {}, references = [] }] of Object.entries(projects)) {
    files[`${name}/${name}.xsproj`] = sdkProject(
      Object.entries(properties)
        .map(([key, value]) => `<${key}>${value}</${key}>`)
        .join(""),
      references.map((other) => `<ProjectReference Include="..\\${other}\\${other}.xsproj" />`).join(""),
    );
    for (const [path, text] of Object.entries(sources)) files[`${name}/${path}`] = text;
  }
  return Migration.of({ ...options, inputs: [join(folderWith(files), "All.sln")], jobs: 1 });
}

/** Each diagnostic as its line and code. */
export function problemsOf({ diagnostics }: Migration) {
  return diagnostics.map(({ location, code }) => `${location?.line ?? "-"} ${code}`);
}

export function csharpOf({ translations }: Migration) {
  return translations.flatMap(({ converted }) => converted.files.map(({ text }) => text)).join("\n");
}

/** What the last project of each conversion prints, or else the errors. All compile in one batch. */
export async function runAll(migrations: readonly Migration[]) {
  const groups = migrations.map(({ translations }) => jobsOf(translations, {}));
  const jobs = groups.flat();
  const results = await compileAndRun(jobs);
  return groups.map((group, index) => {
    const own = group.map((job) => ({ job, ...results[jobs.indexOf(job)]! }));
    const errors = [
      ...migrations[index]!.diagnostics.filter(({ severity }) => severity === "error").map(({ text }) => text),
      ...own.flatMap(({ job, errors }) => errors.map((error) => describeError(job, error))),
    ];
    const run = own.at(-1)?.run;
    return errors.join("\n") || `${run?.stdout ?? ""}${run?.stderr ?? ""}`.replaceAll("\r", "").trim();
  });
}
