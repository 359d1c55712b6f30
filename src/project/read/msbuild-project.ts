import { dirname, join } from "node:path";
import { outputFolderNotKept } from "../../diagnostics/catalogue/project-settings.js";
import {
  malformedProject,
  notCarriedOver,
  oneFrameworkOnly,
  unknownConfiguration,
} from "../../diagnostics/catalogue/projects.js";
import type { Message } from "../../diagnostics/diagnostic.js";
import { Failure } from "../../diagnostics/failure.js";
import { parseFramework } from "../frameworks.js";
import { diagnosticAt, emptyProject, type ProjectItem, type ReadSettings, type SourceProject } from "../model.js";
import type { Evaluation, ProjectFiles } from "../msbuild/evaluation.js";
import { isOfType, ItemEvaluation } from "../msbuild/items.js";
import { displayPath, extensionOf, isFile, isInside, resolveWritten, stemOf } from "../paths.js";
import { withNativeResources } from "../resources/native-resources.js";
import { withXamlSources } from "../xaml/generated-sources.js";
import { resolveComReferences } from "./com-references.js";
import { itemOf, withCompilerArguments } from "./compiler-arguments.js";
import {
  compilerOptionsOf,
  implicitSymbolsOf,
  symbolsOf,
  writtenSwitchesOf,
  writtenSymbolsOf,
} from "./compiler-properties.js";
import { configurationDifferences } from "./configuration-differences.js";
import { implicitItems, isHostSdk } from "./implicit-items.js";
import { declaresStart } from "./loose-files.js";
import { type ConfiguredProject, configureProject, type SolutionContext } from "./msbuild-configurations.js";
import { carriedItems, generatedSources, itemsLeftBehind, namedItemsOf } from "./msbuild-items.js";
import { filePropertiesOf, sortProperties } from "./msbuild-properties.js";
import { readReferences, referenceSettingsLeftBehind } from "./msbuild-references.js";
import { withTestPackages } from "./test-projects.js";
import { dialectOf, type DialectFeatures } from "../../options/dialects.js";

function classicFrameworkOf(evaluation: Evaluation): string {
  return `net${evaluation.text("TargetFrameworkVersion").replace(/\D/g, "")}`;
}

function frameworkOf(evaluation: Evaluation): string {
  const framework = evaluation.text("TargetFramework") || classicFrameworkOf(evaluation);
  if (parseFramework(framework)) return framework.toLowerCase();
  const written = evaluation.text("TargetFramework") || evaluation.text("TargetFrameworkVersion");
  throw new Failure(malformedProject(`'${written}' is not a target framework.`));
}

function buildStepsLeftBehind({ sdks, targets, toolImports }: Evaluation): string[] {
  const isBuiltIn = (sdk: string): boolean => /^Microsoft\.NET\.Sdk(\.WindowsDesktop)?$|XSharp/i.test(sdk);
  return [
    ...sdks.filter((name) => !isBuiltIn(name) && !isHostSdk(name)).map((name) => `the SDK ${name}`),
    ...toolImports
      .filter((path) => !/XSharp[\w.]*$|TestTools\.targets$/i.test(path))
      .map((path) => `the import ${path}`),
    ...targets
      .map(({ element }) => element)
      .filter(({ children, attributes }) => children.length > 0 && attributes.Name !== "EnsureNuGetPackageBuildImports")
      .map(({ attributes }) => `the target ${attributes.Name}`),
  ];
}

function outputFoldersOf(evaluation: Evaluation): string[] {
  const configuration = evaluation.text("Configuration");
  const bin = evaluation.text("BaseOutputPath") || "bin";
  const bases = [
    ...["OutDir", "OutputPath"].map((name) => evaluation.text(name)),
    ...[configuration, `${evaluation.text("Platform")}/${configuration}`, "Release"].map((name) => `${bin}/${name}`),
  ];
  const folders = bases.filter(Boolean).map((base) => resolveWritten(evaluation.folder, base));
  return [...new Set(folders.flatMap((base) => [join(base, evaluation.text("TargetFramework")), base]))];
}

/** Where the C# project follows one choice of several, or one of its own. */
function choicesMade({ evaluation, configurations, frameworks }: ConfiguredProject, settings: ReadSettings): Message[] {
  const messages: Message[] = [];
  if (settings.framework && frameworks.size > 0) {
    messages.push(oneFrameworkOnly([...frameworks.keys()].join(" and "), settings.framework));
  }
  if (settings.configuration && !configurations.has(evaluation.text("Configuration"))) {
    messages.push(unknownConfiguration(settings.configuration, [...configurations.keys()]));
  }
  const output = resolveWritten(evaluation.folder, evaluation.text("OutDir") || evaluation.text("OutputPath"));
  if (!isInside(resolveWritten(evaluation.folder, "bin"), output))
    messages.push(outputFolderNotKept(displayPath(output)));
  return messages;
}

/** X#'s props make a project without an `OutputType` a program, which it can be only if it has a `Start`. */
function isLibraryUnsaid(evaluation: Evaluation, items: readonly ProjectItem[], dialect: DialectFeatures): boolean {
  const isUnsaid = evaluation.isSdkStyle && !evaluation.assignments.has("outputtype");
  return isUnsaid && !items.some((item) => declaresStart(item, dialect));
}

function symbolsByFramework({ frameworks }: ConfiguredProject): Record<string, string[]> {
  return Object.fromEntries(
    [...frameworks].map(([name, each]) => [frameworkOf(each), [...symbolsOf(each), ...implicitSymbolsOf(each, name)]]),
  );
}

function sourcesOf(evaluation: Evaluation): string[] {
  const { items } = new ItemEvaluation(evaluation, implicitItems(evaluation));
  return items.filter((item) => isOfType(item, "Compile")).map(({ path }) => path);
}

function readXSharpProject(
  identity: SourceProject,
  configured: ConfiguredProject,
  settings: ReadSettings,
): SourceProject {
  const { evaluation, configurations, declaredFramework } = configured;
  const implicit = implicitItems(evaluation);
  const evaluated = new ItemEvaluation(evaluation, implicit);
  const { items } = evaluated;
  const framework = settings.framework ?? frameworkOf(evaluation);
  const files = [...withXamlSources(carriedItems(items, evaluation)), ...generatedSources(items, evaluation.folder)];
  const libraryPaths = ["ReferencePath", "AdditionalLibPaths"]
    .flatMap((name) => evaluation.list(name))
    .map((path) => resolveWritten(evaluation.folder, path));
  const references = readReferences(evaluation, items);
  const com = resolveComReferences(items, evaluation, [
    ...libraryPaths,
    ...settings.compilerArguments.libraryPaths,
    ...identity.outputFolders,
  ]);
  const { leftBehind: settingsLeftBehind, ...properties } = sortProperties(
    configured,
    Object.keys(settings.properties),
  );
  // Libraries read the annotations at run time. The warnings of `enable` are left out, as all of X#'s are.
  const hasAnnotations = /^(enable|annotations)$/i.test(evaluation.text("Nullable"));
  const leftBehind = [
    ...itemsLeftBehind(evaluated),
    ...referenceSettingsLeftBehind(items, evaluation),
    ...settingsLeftBehind,
    ...buildStepsLeftBehind(evaluation),
  ];
  const messages = [
    ...(leftBehind.length > 0 ? [notCarriedOver(leftBehind)] : []),
    ...com.messages,
    ...choicesMade(configured, settings),
    ...configurationDifferences(configured, { items, implicit }, settings),
  ];
  const options = compilerOptionsOf(evaluation, settings);
  const project: SourceProject = {
    ...{ ...identity, ...references, ...properties, framework, libraryPaths },
    options: {
      ...options,
      ...(isLibraryUnsaid(evaluation, files, dialectOf(options)) && { target: "library" }),
      assemblyName: identity.options.assemblyName,
      defines: [...symbolsOf(evaluation), ...implicitSymbolsOf(evaluation, framework)],
    },
    properties: { ...properties.properties, ...(hasAnnotations && { Nullable: "annotations" }) },
    sdk: evaluation.sdks.find(isHostSdk),
    rootNamespace: evaluation.text("RootNamespace").replaceAll(" ", "_") || undefined,
    ownFramework: declaredFramework?.toLowerCase() ?? classicFrameworkOf(evaluation),
    frameworks: settings.framework || settings.onlyFirstFramework ? {} : symbolsByFramework(configured),
    allSources: [...configured.frameworks.values()].flatMap(sourcesOf),
    usesWindowsForms: evaluation.flag("UseWindowsForms") ?? false,
    usesWpf: evaluation.flag("UseWPF") ?? false,
    symbols: Object.fromEntries(
      [...configurations].map(([name, each]) => [name, [...symbolsOf(each), ...writtenSymbolsOf(each)]]),
    ),
    items: files,
    namedItems: namedItemsOf(items),
    references: [...references.references, ...com.references],
    fileProperties: filePropertiesOf(evaluation),
    diagnostics: [...evaluation.diagnostics, ...messages.map((message) => diagnosticAt(identity.file, message))],
  };
  // The symbols of the project's own switches are in each configuration's already.
  const switched = { ...withCompilerArguments(project, writtenSwitchesOf(evaluation)), symbols: project.symbols };
  return withNativeResources(withTestPackages(withCompilerArguments(switched, settings.compilerArguments)));
}

function readOtherProject(identity: SourceProject, evaluation: Evaluation): SourceProject {
  const { items } = new ItemEvaluation(evaluation);
  const used = [
    ...items.map((item) => item.path),
    ...evaluation.importedFiles,
    ...Object.values(filePropertiesOf(evaluation)),
  ];
  const usedFiles = used.filter((path) => isFile(path) && !isMsbuildProject(path));
  return {
    ...identity,
    ...readReferences(evaluation, items),
    sdk: evaluation.sdks.find(isHostSdk),
    namedItems: namedItemsOf(items),
    framework: frameworkOf(evaluation),
    items: usedFiles.map((path) => itemOf("None", path, identity.folder)),
  };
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
  const isXSharp = extensionOf(file) === ".xsproj";
  let identity: SourceProject = {
    ...emptyProject(file, stemOf(file), dirname(file)),
    file,
    language: isXSharp ? "xsharp" : "other",
    groups: context.groups ?? [],
    solutionConfigurations: context.configurations,
  };
  try {
    const configured = configureProject(
      file,
      context,
      isXSharp ? settings : { ...settings, framework: undefined },
      files,
    );
    const { evaluation } = configured;
    identity = {
      ...identity,
      options: { assemblyName: evaluation.text("AssemblyName") || identity.name },
      outputFolders: outputFoldersOf(evaluation),
    };
    return isXSharp ? readXSharpProject(identity, configured, settings) : readOtherProject(identity, evaluation);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const diagnostics = error.diagnostics.map((each) => (each.location ? each : diagnosticAt(file, each)));
    return { ...identity, diagnostics, isConvertible: false };
  }
}
