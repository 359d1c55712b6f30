import { posix } from "node:path";
import type { ConvertedFile, Needs } from "../../conversion/contract.js";
import type { KeptBehaviour } from "../framework-move/kept-behaviour.js";
import { isNetFramework, parseFramework } from "../frameworks.js";
import type { ProjectItem, SourceProject } from "../model.js";
import { escapeValue } from "../msbuild/expansion.js";
import { safeName } from "../paths.js";
import type { PlannedProject } from "../plan.js";
import { kindOfProperty } from "../read/property-kinds.js";
import type { Library } from "../references/libraries.js";
import { fileElements } from "./csproj-items.js";
import { platformElements } from "./csproj-platform.js";
import { type SymbolProperties, symbolProperties } from "./csproj-symbols.js";
import { initializerOrder } from "./initializer-order.js";
import type { Element } from "./xml-writer.js";

/** What a C# project file says beyond the plan. Paths are relative to the project's folder. */
export interface CsprojFacts {
  readonly framework: string;
  readonly outputType: "Exe" | "WinExe" | "Library";
  readonly needs: Needs;
  readonly startupObject?: string;
  readonly sources: readonly ConvertedFile[];
  readonly items: readonly ProjectItem[];
  readonly fileProperties: Readonly<Record<string, string>>;
  readonly libraries: readonly Library[];
  readonly projectReferences: readonly string[];
  readonly linkedSources: readonly string[];
  /** Folders below the project's that belong to other projects. */
  readonly foreignFolders: readonly string[];
  readonly kept: KeptBehaviour;
  readonly imports: readonly string[];
  readonly hasBinaryResources: boolean;
  /** The symbols that an `#if` or a `[Conditional]` method may test. */
  readonly testedSymbols: ReadonlySet<string>;
}

type Values = Readonly<Record<string, string | false | undefined>>;

function escapeList(value: string): string {
  return value.split(";").map(escapeValue).join(";");
}

function elementsOf(values: Values, escape = escapeValue): Element[] {
  return Object.entries(values).flatMap(([name, value]) => (value ? { name, content: escape(value) } : []));
}

function group(name: string, content: readonly Element[], condition?: string): Element[] {
  return content.length > 0 ? [{ name, attributes: { Condition: condition }, content }] : [];
}

function include(name: string, value: string, metadata: Values = {}): Element {
  return { name, attributes: { Include: escapeValue(value) }, content: elementsOf(metadata) };
}

/** A version such as `1.0.*` comes from the clock, which a deterministic build refuses. */
function hasWildcardVersion({ properties }: SourceProject, { sources }: CsprojFacts): boolean {
  const attribute = /^\[assembly: [\w.:]*AssemblyVersion(Attribute)?\(.*\*/m;
  return (properties.AssemblyVersion ?? "").includes("*") || sources.some(({ text }) => attribute.test(text));
}

function silencedWarnings({ node }: PlannedProject, facts: CsprojFacts): string[] {
  if (!parseFramework(facts.framework)?.isWindows) return [];
  return [
    // Without generated assembly attributes, the analyzer cannot tell that the project is for Windows.
    ...(node.project.properties.GenerateAssemblyInfo === "true" ? [] : ["CA1416"]),
    // An error for each settable property of a control that does not say how the designer stores it.
    "WFO1000",
  ];
}

function mainProperties(planned: PlannedProject, facts: CsprojFacts): Element[] {
  const { project } = planned.node;
  const { options, desktop } = planned.input;
  const isCore = !isNetFramework(facts.framework);
  const isForWindows = parseFramework(facts.framework)?.isWindows;
  const configurations = Object.keys(project.symbols);
  const values = {
    OutputType: facts.outputType,
    TargetFramework: facts.framework,
    AssemblyName: safeName(options.assemblyName),
    RootNamespace: project.rootNamespace ?? options.defaultNamespace,
    StartupObject: facts.outputType !== "Library" && facts.startupObject,
    LangVersion: "latest",
    ImplicitUsings: "disable",
    Nullable: "disable",
    // The sources carry their own assembly attributes.
    GenerateAssemblyInfo: "false",
    Deterministic: hasWildcardVersion(project, facts) && "false",
    CheckForOverflowUnderflow: options.switches.ovf && "true",
    AllowUnsafeBlocks: facts.needs.unsafe && "true",
    UseWindowsForms: desktop.windowsForms && isCore && "true",
    UseWPF: desktop.wpf && "true",
    EnableWindowsTargeting: isForWindows && "true",
    ...project.properties,
    ...(isCore && { Prefer32Bit: undefined }),
    ...facts.kept.properties,
    ...facts.fileProperties,
    SignAssembly: "AssemblyOriginatorKeyFile" in facts.fileProperties && "true",
  };
  const properties = Object.entries(values).flatMap(([name, value]) =>
    elementsOf(
      { [name]: value },
      name in project.properties && kindOfProperty(name) === "carried" ? escapeList : escapeValue,
    ),
  );
  const list = (name: string, values: readonly string[], inherited = ""): Element[] =>
    values.length > 0 ? [{ name, content: inherited + values.join(";") }] : [];
  return [
    ...properties,
    ...platformElements(planned),
    ...list(
      "Configurations",
      configurations.some((name) => !/^(Debug|Release)$/.test(name)) ? configurations.map(escapeValue) : [],
    ),
    ...list("NoWarn", silencedWarnings(planned, facts), "$(NoWarn);"),
    ...list(
      "DefaultItemExcludes",
      facts.foreignFolders.map((folder) => `${escapeValue(folder)}/**`),
      "$(DefaultItemExcludes);",
    ),
  ];
}

function configurationGroups({ configurationProperties = {} }: SourceProject, symbols: SymbolProperties): Element[] {
  return Object.entries(symbols.byConfiguration).flatMap(([name, defines]) => {
    const content = [...defines, ...elementsOf(configurationProperties[name] ?? {}, escapeList)];
    return group("PropertyGroup", content, `'$(Configuration)' == '${escapeValue(name)}'`);
  });
}

function frameworkReferences({ references, input }: PlannedProject, facts: CsprojFacts): Element[] {
  if (parseFramework(facts.framework)?.family === "netstandard" && facts.needs.dynamic) {
    return [{ name: "PackageReference", attributes: { Include: "Microsoft.CSharp", Version: "4.7.0" } }];
  }
  if (!isNetFramework(facts.framework)) return [];
  const names = [
    ...references.frameworkNames,
    ...(input.desktop.windowsForms ? ["System.Windows.Forms"] : []),
    ...(facts.needs.dynamic ? ["Microsoft.CSharp"] : []),
  ];
  const implicit = /^(mscorlib|System(\.(Core|Data|Drawing|Xml|Xml\.Linq))?)$/i;
  return [...new Set(names)].filter((name) => !implicit.test(name)).map((name) => include("Reference", name));
}

function libraryReference({ name, path, embedsInteropTypes, isLoadedAtRunTime }: Library): Element {
  return include("Reference", name, {
    HintPath: path,
    EmbedInteropTypes: embedsInteropTypes && "true",
    // An alias keeps its names out of the way.
    Aliases: isLoadedAtRunTime && "LoadedAtRunTime",
  });
}

/** `dotnet build` cannot turn images into .NET Framework resources as Visual Studio does. */
function preserializedResources(facts: CsprojFacts): Element[] {
  if (!facts.hasBinaryResources || !isNetFramework(facts.framework)) return [];
  const condition = "'$(MSBuildRuntimeType)' == 'Core'";
  const reference = {
    name: "PackageReference",
    attributes: { Include: "System.Resources.Extensions", Version: "8.0.0" },
  };
  return [
    ...group("PropertyGroup", elementsOf({ GenerateResourceUsePreserializedResources: "true" }), condition),
    ...group("ItemGroup", [reference], condition),
  ];
}

export function csprojOf(planned: PlannedProject, facts: CsprojFacts): Element {
  const packages = planned.references.packages.map(({ id, version, metadata }) => ({
    name: "PackageReference",
    attributes: { Include: escapeValue(id), Version: version.split("*").map(escapeValue).join("*") },
    content: elementsOf(metadata ?? {}, escapeList),
  }));
  const linked = facts.linkedSources.map((path) => include("Compile", path, { Link: posix.basename(path) }));
  const { project } = planned.node;
  const symbols = symbolProperties(project, facts.framework, facts.testedSymbols);
  const named = (project.namedItems ?? []).map(({ type, name, metadata }) => include(type, name, metadata));
  const content = [
    ...group("PropertyGroup", [...mainProperties(planned, facts), ...symbols.shared]),
    ...configurationGroups(project, symbols),
    ...preserializedResources(facts),
    ...group(
      "ItemGroup",
      facts.projectReferences.map((path) => include("ProjectReference", path)),
    ),
    ...group("ItemGroup", packages),
    ...group("ItemGroup", named),
    ...group("ItemGroup", [...frameworkReferences(planned, facts), ...facts.libraries.map(libraryReference)]),
    ...group("ItemGroup", facts.kept.items),
    ...group("ItemGroup", initializerOrder(facts.sources)),
    ...group("ItemGroup", [...linked, ...fileElements(facts.items, planned.input.desktop.wpf, project.sdk)]),
    ...facts.imports.map((path) => ({ name: "Import", attributes: { Project: escapeValue(path) } })),
  ];
  return { name: "Project", attributes: { Sdk: project.sdk ?? "Microsoft.NET.Sdk" }, content };
}
