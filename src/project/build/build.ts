import { realpathSync } from "node:fs";
import { join, posix, relative, resolve } from "node:path";
import type { ConvertedFile } from "../../conversion/contract.js";
import { buildError, csharpError } from "../../diagnostics/catalogue/build.js";
import { resourcesNotCompiled } from "../../diagnostics/catalogue/resources.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { BuildStatus, BuildSummary } from "../../report/summary.js";
import type { Translation } from "../output/assemble.js";
import { displayPath, isInside, stemOf, toPosix } from "../paths.js";
import type { Plan } from "../plan.js";
import { allDependencies } from "../references/project-graph.js";
import { builtAssembly, type LoggedError, loggedErrors } from "./build-log.js";
import { msbuildOptions, propertyOption, requireSdk, runDotnet } from "./dotnet.js";

export interface BuildSettings {
  readonly configuration?: string;
  readonly properties?: Readonly<Record<string, string>>;
  /** Messages name a C# file by its place in the output alone, as the folder will be gone. */
  readonly isTemporary?: boolean;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface BuildResult extends BuildSummary {
  readonly diagnostics: readonly Diagnostic[];
  /** By project file. */
  readonly assemblies: ReadonlyMap<string, string>;
}

/** What `#error` gives. The conversion has reported each of those already. */
const errorDirective = "CS1029";

function toDiagnostic(error: LoggedError, file: ConvertedFile | undefined, shownPath: string): Diagnostic {
  const { code, text, line, column = 1 } = error;
  const sourceLine = line && file?.lineMap.findLast(([csharpLine]) => csharpLine <= line)?.[1];
  if (!file?.source || !line) {
    const lacksTargetingPack =
      (code === "MSB3644" || text.includes("Microsoft.NETFramework.ReferenceAssemblies")) &&
      !/v4\.8\s|\.net48\b/.test(text);
    const advice = lacksTargetingPack ? " (--framework net48 targets a framework that is easier to get.)" : "";
    const message = code.startsWith("CS")
      ? csharpError(code, text)
      : code === resourcesNotCompiled.code
        ? resourcesNotCompiled(text)
        : buildError(code ? `${code}: ${text}${advice}` : text);
    return /[\\/.]/.test(error.origin)
      ? { ...message, location: { path: shownPath, line: line ?? 1, column } }
      : message;
  }
  const written = file.source.text.split("\n", sourceLine || 1).at(-1) ?? "";
  return {
    ...csharpError(code, text, `${shownPath}(${line},${column})`),
    location: { path: file.source.path, line: sourceLine || 1, column: Math.max(written.search(/\S/), 0) + 1 },
    sourceLine: written,
  };
}

/** Once a project's packages cannot be restored, its other errors only follow from that. */
function withoutConsequences(errors: readonly LoggedError[], projectOf: (error: LoggedError) => string): LoggedError[] {
  const unrestored = new Set(errors.filter((error) => error.code.startsWith("NU")).map(projectOf));
  const causes = errors.filter((error) => error.code.startsWith("NU") || !unrestored.has(projectOf(error)));
  const keyOf = (error: LoggedError): string =>
    [projectOf(error), error.origin, error.line, error.column, error.text].join();
  return [...new Map(causes.map((error) => [keyOf(error), error])).values()];
}

/** Errors that differ only in the names that they quote have one cause. */
function causesOf(errors: readonly LoggedError[]): BuildSummary["causes"] {
  const causes = new Map<string, { code: string; text: string; count: number }>();
  for (const error of errors) {
    const code = (error.code === errorDirective && /XC\d{4}/.exec(error.text)?.[0]) || error.code;
    const text = code === error.code ? error.text.replace(/'[^']*'/g, "'…'") : "#error: code that was not converted";
    const cause = causes.get(code) ?? { code, text, count: 0 };
    causes.set(code, { ...cause, count: cause.count + 1 });
  }
  return [...causes.values()].sort((a, b) => b.count - a.count || (a.code < b.code ? -1 : 1));
}

async function runBuild(
  folder: string,
  buildFile: string,
  total: number,
  settings: BuildSettings,
): Promise<{ status: number; log: string }> {
  const properties = { Configuration: settings.configuration ?? "Debug", ...settings.properties };
  const args = [
    `./${buildFile}`,
    ...msbuildOptions,
    ...Object.entries(properties).map(([name, value]) => propertyOption(name, value)),
  ];
  let done = 0;
  const onLine = (line: string): void =>
    void (builtAssembly(line) && settings.onProgress?.(Math.min(++done, total), total));
  if (buildFile.endsWith("proj")) return runDotnet(["build", ...args], folder, onLine);
  // In one command, a package that one project lacks would stop them all.
  const restore = await runDotnet(["restore", ...args], folder);
  const build = await runDotnet(["build", ...args, "--no-restore"], folder, onLine);
  return { status: build.status, log: restore.log + build.log };
}

/** Builds all projects in one pass that goes on past failures, and traces each error to its X# line. */
export async function buildOutput(
  output: { readonly folder: string; readonly buildFile: string },
  plan: Plan,
  translations: readonly Translation[],
  settings: BuildSettings = {},
): Promise<BuildResult> {
  const folder = realpathSync(output.folder);
  const { status, log } = await runBuild(folder, output.buildFile, plan.placements.size, settings);
  if (status !== 0) await requireSdk(folder);
  const placeOf = (path: string): string => toPosix(relative(folder, resolve(folder, path)));
  const files = new Map(
    translations.flatMap(({ converted, placement }) =>
      converted.files.map((file) => [posix.join(placement.folder, file.outputPath), file]),
    ),
  );
  const projectOf = ({ project, origin }: LoggedError): string => placeOf(project?.endsWith("proj") ? project : origin);
  // The place of an error in the SDK's own targets says less than the project that was being built.
  const inOutput = (error: LoggedError): LoggedError =>
    error.project && /\.(targets|props)$/i.test(error.origin) && !isInside(folder, error.origin)
      ? { ...error, origin: error.project, line: undefined, column: undefined }
      : error;
  const errors = withoutConsequences(loggedErrors(log).map(inOutput), projectOf);
  const diagnostics = errors
    .filter((error) => error.code !== errorDirective || !/XC\d{4}/.test(error.text))
    .map((error) => {
      const place = placeOf(error.origin);
      const shown = place.startsWith("..")
        ? error.origin
        : settings.isTemporary
          ? place
          : displayPath(join(output.folder, place));
      return toDiagnostic(error, files.get(place), shown);
    });
  if (status !== 0 && errors.length === 0) diagnostics.push(buildError(log.trim().split("\n").slice(-10).join("\n")));

  const built = log.split("\n").flatMap((line) => builtAssembly(line) ?? []);
  const assemblies = new Map<string, string>();
  for (const { projectFile } of plan.placements.values()) {
    const found = built.find(({ project }) => project === stemOf(projectFile));
    if (found) assemblies.set(projectFile, found.path);
  }
  const errorCounts = new Map<string, number>();
  for (const place of errors.map(projectOf)) errorCounts.set(place, (errorCounts.get(place) ?? 0) + 1);
  const nodes = [
    ...translations.map(({ planned }) => ({ node: planned.node, name: planned.input.name })),
    ...plan.carried.map((node) => ({ node, name: node.project.name })),
  ];
  const projects = nodes.map(({ node, name }) => {
    const { projectFile } = plan.placements.get(node.project)!;
    const count = errorCounts.get(projectFile) ?? 0;
    const isBlocked =
      count === 0 &&
      allDependencies(node).some((each) => !assemblies.has(plan.placements.get(each.project)!.projectFile));
    const isBuilt = status === 0 || (count === 0 && assemblies.has(projectFile));
    const result: BuildStatus = isBuilt ? "built" : isBlocked ? "blocked" : "failed";
    return { name, status: result, errors: count };
  });
  return { succeeded: status === 0, projects, causes: causesOf(errors), diagnostics, assemblies };
}
