import { dirname, join } from "node:path";
import {
  malformedProject,
  notCarriedOver,
  oneFrameworkOnly,
  unknownConfiguration,
} from "../../diagnostics/catalogue/projects.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import { Failure } from "../../diagnostics/failure.js";
import { switchNames } from "../../options/compiler-options.js";
import type { PartialOptions } from "../../options/defaults.js";
import { dialectOf, parseDialect } from "../../options/dialects.js";
import { splitArguments, splitList } from "../../options/response-file.js";
import { parsePlatform, parseSwitches, parseTarget } from "../../options/switches.js";
import { frameworkSymbols, parseFramework } from "../frameworks.js";
import { diagnosticAt, emptyProject, type ReadSettings, type SourceProject } from "../model.js";
import type { Evaluation, ProjectFiles } from "../msbuild/evaluation.js";
import { type EvaluatedItem, evaluateItems } from "../msbuild/items.js";
import { extensionOf, isFile, resolveWritten, stemOf } from "../paths.js";
import { withNativeResources } from "../resources/native-resources.js";
import { itemOf, withCompilerArguments } from "./compiler-arguments.js";
import { type ConfiguredProject, configureProject, type SolutionContext } from "./msbuild-configurations.js";
import { carriedItems, generatedSources, implicitItems } from "./msbuild-items.js";
import { readReferences } from "./msbuild-references.js";
import { withXamlSources } from "./xaml-sources.js";

const carriedProperties =
  `AssemblyTitle AssemblyVersion Authors AutoGenerateBindingRedirects Company Copyright DelaySign
  Description FileVersion InformationalVersion NeutralLanguage PackageId Prefer32Bit Product PublicSign Version
  VersionPrefix VersionSuffix GenerateAssemblyInfo`.split(/\s+/);

function compilerOptionsOf(evaluation: Evaluation, settings: ReadSettings): PartialOptions {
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
    target: parseTarget(evaluation.text("OutputType") || (evaluation.isSdkStyle ? "library" : "exe")),
    platform: parsePlatform(evaluation.text("PlatformTarget") || "anycpu"),
    defaultNamespace: evaluation.flag("NS") ? evaluation.text("RootNamespace").replaceAll(" ", "_") : undefined,
    mainClass: evaluation.text("StartupObject") || undefined,
    includePaths: evaluation.list("IncludePaths").map((path) => resolveWritten(folder, path)),
    standardHeader: isBareName ? header || undefined : resolveWritten(folder, header),
    encoding: evaluation.text("CodePage") || undefined,
  };
}

function classicFrameworkOf(evaluation: Evaluation): string {
  return `net${(evaluation.text("TargetFrameworkVersion") || "4.0").replace(/\D/g, "")}`;
}

/** Unless it says otherwise, a classic program for .NET Framework 4.5 or later runs as 32 bits. */
function prefers32BitUnasked(evaluation: Evaluation): boolean {
  const isProgram = /^(win)?exe$/i.test(evaluation.text("OutputType") || "exe");
  const isAnyCpu = /^(any ?cpu|)$/i.test(evaluation.text("PlatformTarget"));
  const version = parseFramework(classicFrameworkOf(evaluation))?.version ?? 0;
  return !evaluation.isSdkStyle && isProgram && isAnyCpu && version >= 40500;
}

function frameworkOf(evaluation: Evaluation): string {
  const framework = evaluation.text("TargetFramework") || classicFrameworkOf(evaluation);
  if (parseFramework(framework)) return framework.toLowerCase();
  throw new Failure(
    malformedProject(
      `'${evaluation.text("TargetFramework") || evaluation.text("TargetFrameworkVersion")}' is not a target framework.`,
    ),
  );
}

function whatIsLeftBehind(evaluation: Evaluation, items: readonly EvaluatedItem[]): string[] {
  return [
    ...items.filter((item) => /^COM(File)?Reference$/i.test(item.type)).map((item) => `the COM reference ${item.name}`),
    ...items
      .filter((item) => /^(FrameworkReference|AssemblyAttribute|Analyzer)$/i.test(item.type))
      .map((item) => `the ${item.type} ${item.name}`),
    ...evaluation.sdks
      .filter((name) => !/^Microsoft\.NET\.Sdk(\.WindowsDesktop)?$|XSharp/i.test(name))
      .map((name) => `the SDK ${name}`),
    ...["PreBuildEvent", "PostBuildEvent"].filter((name) => evaluation.text(name)).map((name) => `the ${name}`),
    ...evaluation.targets
      .filter(
        ({ element }) => element.children.length > 0 && element.attributes.Name !== "EnsureNuGetPackageBuildImports",
      )
      .map(({ element }) => `the target ${element.attributes.Name}`),
  ];
}

function filePropertiesOf(evaluation: Evaluation): Record<string, string> {
  const names = ["ApplicationIcon", "ApplicationManifest", "Win32Resource"];
  if (evaluation.flag("SignAssembly")) names.push("AssemblyOriginatorKeyFile");
  const given = names.filter((name) => evaluation.text(name));
  return Object.fromEntries(given.map((name) => [name, resolveWritten(evaluation.folder, evaluation.text(name))]));
}

function outputFoldersOf(evaluation: Evaluation): string[] {
  const { folder } = evaluation;
  const configuration = evaluation.text("Configuration");
  const bases = [
    evaluation.text("OutputPath"),
    `bin/${configuration}`,
    `bin/${evaluation.text("Platform")}/${configuration}`,
    "bin/Release",
  ];
  const folders = bases.filter(Boolean).map((base) => resolveWritten(folder, base));
  return folders.flatMap((base) => [join(base, evaluation.text("TargetFramework")), base]);
}

function symbolsOf(evaluation: Evaluation): string[] {
  return splitList(evaluation.text("DefineConstants").replace(/\s+/g, ";")).filter((symbol) =>
    /^[\p{L}_][\p{L}\w]*$/u.test(symbol),
  );
}

function readXSharpProject(
  identity: SourceProject,
  { evaluation, configurations, allFrameworks, declaredFramework }: ConfiguredProject,
  items: readonly EvaluatedItem[],
  settings: ReadSettings,
): SourceProject {
  const framework = settings.framework ?? frameworkOf(evaluation);
  const leftBehind = whatIsLeftBehind(evaluation, items);
  const messages: Message[] = leftBehind.length > 0 ? [notCarriedOver(leftBehind)] : [];
  if (allFrameworks.length > 1) messages.push(oneFrameworkOnly(allFrameworks.join(" and "), framework));
  if (settings.configuration && !configurations.has(evaluation.text("Configuration"))) {
    messages.push(unknownConfiguration(settings.configuration, [...configurations.keys()]));
  }
  const files = carriedItems(items, evaluation);
  const given = carriedProperties.filter((name) => evaluation.text(name));
  const project: SourceProject = {
    ...identity,
    options: {
      ...compilerOptionsOf(evaluation, settings),
      assemblyName: identity.options.assemblyName,
      defines: [...symbolsOf(evaluation), ...(evaluation.isSdkStyle ? frameworkSymbols(framework) : [])],
    },
    rootNamespace: evaluation.text("RootNamespace") || undefined,
    framework,
    ownFramework: declaredFramework?.toLowerCase() ?? classicFrameworkOf(evaluation),
    usesWindowsForms: evaluation.flag("UseWindowsForms") ?? false,
    usesWpf: evaluation.flag("UseWPF") ?? false,
    symbols: Object.fromEntries([...configurations].map(([name, each]) => [name, symbolsOf(each)])),
    items: [...withXamlSources(files), ...generatedSources(items, evaluation.folder)],
    libraryPaths: ["ReferencePath", "AdditionalLibPaths"]
      .flatMap((name) => evaluation.list(name))
      .map((path) => resolveWritten(evaluation.folder, path)),
    properties: {
      ...(evaluation.isSdkStyle && { GenerateAssemblyInfo: "true" }),
      ...(prefers32BitUnasked(evaluation) && { Prefer32Bit: "true" }),
      ...Object.fromEntries(given.map((name) => [name, evaluation.text(name)])),
      ...(evaluation.text("DocumentationFile") && { GenerateDocumentationFile: "true" }),
    },
    fileProperties: filePropertiesOf(evaluation),
    diagnostics: [...evaluation.diagnostics, ...messages.map((message) => diagnosticAt(identity.file, message))],
  };
  const own = parseSwitches(splitArguments(evaluation.text("CommandLineOption")), evaluation.folder);
  return withNativeResources([own, settings.compilerArguments].reduce(withCompilerArguments, project));
}

export function isMsbuildProject(path: string): boolean {
  return /^\.(xs|cs|vb|fs)proj$/.test(extensionOf(path));
}

/** Reads an .xsproj, or as much of another language's project as carrying it over needs. */
export function readMsbuildProject(
  file: string,
  context: SolutionContext,
  settings: ReadSettings,
  files: ProjectFiles,
): SourceProject {
  const language = extensionOf(file) === ".xsproj" ? "xsharp" : "other";
  let identity: SourceProject = {
    ...emptyProject(file, stemOf(file), dirname(file)),
    file,
    language,
    groups: context.groups ?? [],
  };
  try {
    const configured = configureProject(
      file,
      context,
      language === "xsharp" ? settings : { ...settings, framework: undefined },
      files,
    );
    const { evaluation } = configured;
    const items = evaluateItems(evaluation, language === "xsharp" ? implicitItems(evaluation) : []);
    identity = {
      ...identity,
      ...readReferences(evaluation, items),
      options: { assemblyName: evaluation.text("AssemblyName") || identity.name },
      outputFolders: outputFoldersOf(evaluation),
    };
    if (language === "xsharp") return readXSharpProject(identity, configured, items, settings);
    const used = [
      ...items.map((item) => item.path),
      ...evaluation.importedFiles,
      ...Object.values(filePropertiesOf(evaluation)),
    ];
    const usedFiles = used.filter((path) => isFile(path) && !isMsbuildProject(path));
    return {
      ...identity,
      framework: frameworkOf(evaluation),
      items: usedFiles.map((path) => itemOf("None", path, identity.folder)),
    };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const diagnostics = error.diagnostics.map((each) => (each.location ? each : diagnosticAt(file, each)));
    return { ...identity, diagnostics, isConvertible: false };
  }
}
