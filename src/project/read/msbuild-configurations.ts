import { basename, dirname, extname } from "node:path";
import { bestFramework } from "../frameworks.js";
import type { ReadSettings } from "../model.js";
import { Evaluation, type ProjectFiles } from "../msbuild/evaluation.js";
import { escapeValue } from "../msbuild/expansion.js";
import type { PropertyValues } from "../msbuild/properties.js";
import { foldersUpFrom, namesIn, stemOf, withClosingSlash } from "../paths.js";

/** What a solution says about one of its projects. */
export interface SolutionContext {
  readonly solution?: string;
  readonly groups?: readonly string[];
  readonly configuration?: string;
  readonly platform?: string;
  /** The project's configuration in each of the solution's. */
  readonly configurations?: Readonly<Record<string, string>>;
}

export interface ConfiguredProject {
  /** In the chosen configuration. */
  readonly evaluation: Evaluation;
  readonly configurations: ReadonlyMap<string, Evaluation>;
  /** The chosen configuration for each of its frameworks, when it has several. */
  readonly frameworks: ReadonlyMap<string, Evaluation>;
  /** Of the frameworks that an SDK-style project names, the one that is converted or moved from. */
  readonly declaredFramework?: string;
}

/** Projects use `$(SolutionDir)` even when they are named alone. */
function nearestSolutionFolder(start: string): string {
  return foldersUpFrom(start).find((folder) => namesIn(folder).some((name) => /\.slnx?$/i.test(name))) ?? start;
}

function solutionProperties(solution: string | undefined): PropertyValues {
  if (solution === undefined) return {};
  const values = {
    ...{ SolutionDir: withClosingSlash(dirname(solution)), SolutionPath: solution, SolutionName: stemOf(solution) },
    ...{ SolutionFileName: basename(solution), SolutionExt: extname(solution) },
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, escapeValue(value)]));
}

/** Visual Studio finds a classic project's configurations in its conditions too. */
function declaredIn(evaluation: Evaluation): { configurations: string[]; platforms: string[] } {
  const pattern = /'\$\(Configuration\)(?:\|\$\(Platform\))?'\s*==\s*'([^'|$]+)(?:\|([^']+))?'/gi;
  const matches = evaluation.conditions.flatMap((condition) => [...condition.matchAll(pattern)]);
  return {
    configurations: ["Debug", "Release", ...evaluation.list("Configurations"), ...matches.map((match) => match[1]!)],
    platforms: matches.flatMap((match) => match[2] ?? []),
  };
}

/** A solution's platform has been mapped to the project's, so it wins over the one that was asked for. */
function globalsOf(context: SolutionContext, { properties }: ReadSettings): Record<string, string> {
  return {
    ...solutionProperties(context.solution),
    ...properties,
    ...(context.platform && { Platform: context.platform }),
  };
}

function frameworkAmong(frameworks: readonly string[], wanted: string | undefined): string | undefined {
  return (wanted && bestFramework(frameworks, wanted)) || frameworks[0];
}

/** Evaluates a project once for each of its configurations and frameworks. Throws a `Failure`. */
export function configureProject(
  file: string,
  context: SolutionContext,
  settings: ReadSettings,
  files: ProjectFiles,
): ConfiguredProject {
  const globals = globalsOf(context, settings);
  const defaults = {
    Platform: "AnyCPU",
    SolutionDir: escapeValue(withClosingSlash(nearestSolutionFolder(dirname(file)))),
  };
  const evaluate = (configuration: string, more: PropertyValues = {}): Evaluation =>
    new Evaluation(file, files, { ...globals, ...more, Configuration: configuration }, defaults);

  const asked = context.configuration ?? settings.configuration ?? "Debug";
  const first = evaluate(asked);
  const declared = declaredIn(first);
  const [platform] = declared.platforms;
  const isPlatformGiven = Object.keys(globals).some((name) => /^Platform$/i.test(name));
  if (platform && !isPlatformGiven && !declared.platforms.some((each) => /^anycpu$/i.test(each)))
    globals.Platform = platform;
  const allFrameworks = first.text("TargetFramework") ? [] : first.list("TargetFrameworks");
  const listed = frameworkAmong(allFrameworks, settings.framework ?? settings.preferredFramework);
  const framework = settings.framework ?? listed;
  if (framework && first.isSdkStyle) globals.TargetFramework = framework;

  const spellingOf = (configuration: string): string =>
    declared.configurations.find((each) => each.toLowerCase() === configuration.toLowerCase()) ?? configuration;
  const names = new Set(declared.configurations.map(spellingOf));
  const configurations = new Map([...names].map((name) => [name, evaluate(name)]));
  const several = allFrameworks.length > 1 ? allFrameworks : [];
  return {
    evaluation: configurations.get(spellingOf(asked)) ?? evaluate(asked),
    configurations,
    frameworks: new Map(several.map((name) => [name.toLowerCase(), evaluate(asked, { TargetFramework: name })])),
    declaredFramework: first.text("TargetFramework") || listed,
  };
}
