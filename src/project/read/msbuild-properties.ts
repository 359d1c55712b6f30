import type { SourceProject } from "../model.js";
import type { Assignment, Evaluation } from "../msbuild/evaluation.js";
import { fileIn, resolveWritten } from "../paths.js";
import type { ConfiguredProject } from "./msbuild-configurations.js";
import { kindOfProperty } from "./property-kinds.js";

type Values = Record<string, string>;

export interface SortedProperties extends Pick<SourceProject, "properties" | "configurationProperties"> {
  /** Descriptions of those that the C# project lacks. */
  readonly leftBehind: readonly string[];
}

/** Whether the C# project has this value without being told. */
function isDefault(name: string, value: string, evaluation: Evaluation): boolean {
  const isRelease = /^Release$/i.test(evaluation.text("Configuration"));
  const setting = `${name}=${value}`;
  // The format of the .pdb file is nothing to keep, and the older ones can be written only on Windows.
  if (/^DebugType=(full|pdbonly|portable)$/i.test(setting)) return true;
  if (/^(DelaySign=false|NoWin32Manifest=false|FileAlignment=512|Deterministic=true)$/i.test(setting)) return true;
  // A classic project names runtimes only to make NuGet restore it.
  if (/^RuntimeIdentifiers?$/i.test(name)) return !evaluation.isSdkStyle;
  return setting.toLowerCase() === `optimize=${isRelease}`;
}

/** Such a value would mean something else at the C# project's place, or on another machine. */
function isTiedToItsPlace(value: string, { folder }: Evaluation): boolean {
  const isUrl = /^(https?|git):/i.test(value);
  return /[@%]\(/.test(value) || (!isUrl && /[\\/]/.test(value)) || fileIn(folder, value) !== undefined;
}

function fateOf({ name, isUncertain }: Assignment, evaluation: Evaluation): "carry" | "list" | "none" {
  const value = evaluation.text(name);
  const kind = kindOfProperty(name);
  if (value === "" || isDefault(name, value, evaluation)) return "none";
  if (kind === "assemblyInfo") return "carry";
  if (kind === "listed" || kind === "clickOnce") return /^(false|off|auto)$/i.test(value) ? "none" : "list";
  if (kind !== "carried") return "none";
  if (!isUncertain && !isTiedToItsPlace(value, evaluation)) return "carry";
  // A variable of the project's own has had its effect where it is used.
  return evaluation.usedProperties.has(name.toLowerCase()) ? "none" : "list";
}

function describe(name: string): string {
  if (kindOfProperty(name) === "clickOnce") return "the ClickOnce settings";
  return /BuildEvent$/i.test(name) ? `the ${name}` : `the setting ${name}`;
}

/** The properties that X#'s build and C#'s spell or default differently. */
function translatedProperties(evaluation: Evaluation): Values {
  const prefers32Bit =
    evaluation.flag("Prefer32Bit") &&
    /^(win)?exe$/i.test(evaluation.text("OutputType")) &&
    /^(any ?cpu|)$/i.test(evaluation.text("PlatformTarget"));
  return {
    ...(evaluation.isSdkStyle && { GenerateAssemblyInfo: `${evaluation.flag("GenerateAssemblyInfo") ?? true}` }),
    ...(prefers32Bit && { Prefer32Bit: "true" }),
    ...(evaluation.text("DocumentationFile") && { GenerateDocumentationFile: "true" }),
  };
}

/** Sorts the properties that a project sets, in any configuration. `given` names those of the command line. */
export function sortProperties(
  { evaluation: chosen, configurations }: ConfiguredProject,
  given: readonly string[],
): SortedProperties {
  const leftBehind = new Set<string>();
  const spellings = new Map<string, string>();
  const carriedIn = (evaluation: Evaluation): Values => {
    const fromOutside = given
      .filter((name) => !evaluation.usedProperties.has(name.toLowerCase()) || kindOfProperty(name) === "assemblyInfo")
      .map((name) => ({ name, isUncertain: false }));
    const values: Values = {};
    for (const assignment of [...evaluation.assignments.values(), ...fromOutside]) {
      const name = spellings.get(assignment.name.toLowerCase()) ?? assignment.name;
      spellings.set(name.toLowerCase(), name);
      const fate = fateOf(assignment, evaluation);
      if (fate === "carry") values[name] = evaluation.text(name);
      else if (fate === "list") leftBehind.add(describe(name));
    }
    return values;
  };
  const own = carriedIn(chosen);
  const all = [...configurations].map(([name, evaluation]) => [name, carriedIn(evaluation)] as const);
  const isCommon = ([name, value]: [string, string]): boolean => all.every(([, values]) => values[name] === value);
  const varying = all.map(
    ([name, values]) => [name, Object.entries(values).filter((each) => !isCommon(each))] as const,
  );
  return {
    properties: { ...translatedProperties(chosen), ...Object.fromEntries(Object.entries(own).filter(isCommon)) },
    configurationProperties: Object.fromEntries(varying.map(([name, entries]) => [name, Object.fromEntries(entries)])),
    leftBehind: [...leftBehind],
  };
}

/** The properties that name a file, each under the name that the C# project uses. */
export function filePropertiesOf(evaluation: Evaluation): Values {
  const keyFile = evaluation.flag("SignAssembly") ? evaluation.text("AssemblyOriginatorKeyFile") : "";
  const written = {
    ApplicationIcon: evaluation.text("ApplicationIcon"),
    ApplicationManifest: evaluation.text("ApplicationManifest") || evaluation.text("Win32Manifest"),
    Win32Resource: evaluation.text("Win32Resource"),
    AppConfig: evaluation.text("AppConfig"),
    AssemblyOriginatorKeyFile: keyFile || evaluation.text("KeyOriginatorFile"),
  };
  const given = Object.entries(written).filter(([, path]) => path !== "");
  return Object.fromEntries(given.map(([name, path]) => [name, resolveWritten(evaluation.folder, path)]));
}
