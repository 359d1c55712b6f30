import { Failure } from "../../diagnostics/failure.js";
import { switchNames } from "../../options/compiler-options.js";
import type { PartialOptions } from "../../options/defaults.js";
import { dialectOf, parseDialect } from "../../options/dialects.js";
import { splitArguments, splitList } from "../../options/response-file.js";
import { type CompilerArguments, parsePlatform, parseSwitches, parseTarget } from "../../options/switches.js";
import { frameworkSymbols, parseFramework } from "../frameworks.js";
import type { ReadSettings } from "../model.js";
import type { Evaluation } from "../msbuild/evaluation.js";
import { isFile, resolveWritten } from "../paths.js";

/** What X#'s build passes to the compiler for a project's properties. Throws a `Failure`. */
export function compilerOptionsOf(evaluation: Evaluation, settings: ReadSettings): PartialOptions {
  const { folder } = evaluation;
  const propertyOf = (name: string): string => (name === "nostddefs" ? "NoStandardDefs" : name);
  const switches = Object.fromEntries(switchNames.map((name) => [name, evaluation.flag(propertyOf(name)) ?? false]));
  const dialect = settings.compilerArguments.options.dialect ?? parseDialect(evaluation.text("Dialect") || "Core");
  // The build passes /ovf alone, and these two only where the dialect has memory variables.
  switches.fovf = false;
  if (!dialectOf({ dialect }).hasMemVars) switches.memvar = switches.undeclared = false;
  const header = evaluation.text("StandardDefs");
  const isBareName = !/[\\/]/.test(header) && !isFile(resolveWritten(folder, header));
  return {
    dialect,
    switches,
    target: parseTarget(evaluation.text("OutputType") || "exe"),
    platform: parsePlatform(evaluation.text("PlatformTarget") || "anycpu"),
    defaultNamespace: evaluation.flag("NS") ? evaluation.text("RootNamespace").replaceAll(" ", "_") : undefined,
    mainClass: evaluation.text("StartupObject") || undefined,
    includePaths: evaluation.list("IncludePaths").map((path) => resolveWritten(folder, path)),
    standardHeader: isBareName ? header || undefined : resolveWritten(folder, header),
    encoding: evaluation.text("CodePage") || undefined,
  };
}

/** The switches that a project writes out itself, which come after those of its properties. Throws a `Failure`. */
export function writtenSwitchesOf(evaluation: Evaluation): CompilerArguments {
  const responseFiles = evaluation.list("CompilerResponseFile").map((path) => `@${path}`);
  return parseSwitches([...responseFiles, ...splitArguments(evaluation.text("CommandLineOption"))], evaluation.folder);
}

/** The symbols of the project and its configuration. */
export function symbolsOf(evaluation: Evaluation): string[] {
  const hasNoTrace = evaluation.isSdkStyle && evaluation.flag("DisableDiagnosticTracing");
  return splitList(evaluation.text("DefineConstants").replace(/\s+/g, ";")).filter(
    (symbol) => /^[\p{L}_][\p{L}\w]*$/u.test(symbol) && !(hasNoTrace && symbol === "TRACE"),
  );
}

/** Those of `/define` among the written switches. A switch that is wrong is reported where it is applied. */
export function writtenSymbolsOf(evaluation: Evaluation): readonly string[] {
  try {
    return writtenSwitchesOf(evaluation).options.defines ?? [];
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}

/** The symbols that the SDK adds for the framework. X#'s props make every project one for Windows 7. */
export function implicitSymbolsOf(evaluation: Evaluation, framework: string): string[] {
  if (!evaluation.isSdkStyle || evaluation.flag("DisableImplicitFrameworkDefines")) return [];
  const hasPlatform = (parseFramework(framework)?.version ?? 0) >= 50000;
  const platform = hasPlatform ? ["WINDOWS", "WINDOWS7_0", "WINDOWS7_0_OR_GREATER"] : [];
  return [...new Set([...frameworkSymbols(framework), ...platform])];
}
