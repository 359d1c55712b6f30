import { dirname } from "node:path";
import { bestFramework } from "../frameworks.js";
import type { ReadSettings } from "../model.js";
import { Evaluation, type ProjectFiles } from "../msbuild/evaluation.js";
import { escapeValue } from "../msbuild/expansion.js";
import { namesIn, stemOf } from "../paths.js";

/** What a solution says about one of its projects. */
export interface SolutionContext {
  readonly solution?: string;
  readonly groups?: readonly string[];
  readonly configuration?: string;
  readonly platform?: string;
}

export interface ConfiguredProject {
  /** In the chosen configuration. */
  readonly evaluation: Evaluation;
  readonly configurations: ReadonlyMap<string, Evaluation>;
  readonly allFrameworks: readonly string[];
  /** Of the frameworks that an SDK-style project names, the one that is converted or moved from. */
  readonly declaredFramework?: string;
}

/** Projects use `$(SolutionDir)` even when they are named alone. */
function nearestSolutionFolder(start: string): string {
  for (let folder = start; dirname(folder) !== folder; folder = dirname(folder)) {
    if (namesIn(folder).some((name) => /\.slnx?$/i.test(name))) return folder;
  }
  return start;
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

/** Evaluates a project once for each of its configurations. Throws a `Failure`. */
export function configureProject(
  file: string,
  context: SolutionContext,
  settings: ReadSettings,
  files: ProjectFiles,
): ConfiguredProject {
  const name = escapeValue(stemOf(file));
  const solutionFolder = context.solution ? dirname(context.solution) : nearestSolutionFolder(dirname(file));
  const globals: Record<string, string> = context.platform ? { Platform: context.platform } : {};
  const evaluate = (configuration: string): Evaluation => {
    const defaults = {
      ...{ Name: name, AssemblyName: name, RootNamespace: name.replaceAll(" ", "_"), Platform: "AnyCPU" },
      SolutionDir: escapeValue(`${solutionFolder}/`),
      DefineConstants: /^debug$/i.test(configuration) ? "DEBUG;TRACE" : /^release$/i.test(configuration) ? "TRACE" : "",
    };
    return new Evaluation(file, files, { ...globals, ...settings.properties, Configuration: configuration }, defaults);
  };

  const wanted = context.configuration ?? settings.configuration ?? "Debug";
  const first = evaluate(wanted);
  const declared = declaredIn(first);
  const [platform] = declared.platforms;
  if (platform && !declared.platforms.some((each) => /^anycpu$/i.test(each))) globals.Platform ??= platform;
  const allFrameworks = first.text("TargetFramework") ? [] : first.list("TargetFrameworks");
  const framework = settings.framework ?? allFrameworks[0];
  if (framework && first.isSdkStyle) globals.TargetFramework = framework;

  const configurations = new Map<string, Evaluation>();
  const spellingOf = (configuration: string): string =>
    declared.configurations.find((each) => each.toLowerCase() === configuration.toLowerCase()) ?? configuration;
  for (const each of new Set(declared.configurations.map(spellingOf))) configurations.set(each, evaluate(each));
  const declaredFramework =
    first.text("TargetFramework") || (framework && bestFramework(allFrameworks, framework)) || allFrameworks[0];
  const evaluation = configurations.get(spellingOf(wanted)) ?? evaluate(wanted);
  return { evaluation, configurations, allFrameworks, declaredFramework };
}
